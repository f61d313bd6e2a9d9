import { parseArgs } from 'node:util'
import { didYouMean } from '../../core/diagnostics/suggest'
import { Refusal } from './failures'

export const HELP = `Usage: weftcss switch [options]

Switches a project from Tailwind to weftcss: it edits the configs, links the stand-in, and installs.

      --check COMMAND  Run this build before and after, and compare the CSS.
      --dry-run        Show the patch, and write nothing.
      --force          Go on with uncommitted changes, or with no Git repository.
      --no-install     Edit the files, and leave the install to you.
      --cwd FOLDER     The project's folder.
  -h, --help

It exits with 0 if it has switched, with 1 if --check finds that the page differs, and with 2 if it could not switch.
`

const FLAGS = {
  check: { type: 'string' },
  'dry-run': { type: 'boolean' },
  force: { type: 'boolean' },
  'no-install': { type: 'boolean' },
  cwd: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

export function readFlags(args: string[]): Flags {
  const names = Object.keys(FLAGS).map((name) => `--${name}`)
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind === 'positional')
      throw new Refusal(
        `\`${token.value}\` belongs to no flag. Put the command of --check in quotes, and name a folder with --cwd.`,
      )
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(FLAGS, token.name))
      throw new Refusal(
        `weftcss switch has no flag \`${token.rawName}\`.${didYouMean(token.rawName, names) || ' See `weftcss switch --help`.'}`,
      )
    const needsValue = FLAGS[token.name as keyof typeof FLAGS].type === 'string'
    if (needsValue ? !token.value?.trim() || token.value.startsWith('-') : token.value !== undefined)
      throw new Refusal(
        `\`${token.rawName}\` ${needsValue ? 'needs a' : 'takes no'} value. See \`weftcss switch --help\`.`,
      )
  }
  return parseArgs({ args, options: FLAGS }).values
}
