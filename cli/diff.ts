import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { DiagnosticError, error } from '../core/diagnostics/diagnostic'
import { type Build, compareBuilds, readBuild, readStylesheet } from '../project/compare'

const HELP = `Usage: weftcss diff OLD NEW [options]

Compares two stylesheets, or two build folders, by their effect on the page.
It exits with 0 if the page is the same, 1 if it is not, and 2 on bad input.

      --json        Print every difference, as JSON.
      --cwd FOLDER  The project's folder, which is searched for the classes that one side lacks.
  -h, --help
`
const FLAGS = { json: { type: 'boolean' }, cwd: { type: 'string' }, help: { type: 'boolean', short: 'h' } } as const

export async function run(args: string[]): Promise<number> {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
    if (values.help) process.stdout.write(HELP)
    if (values.help) return 0
    if (positionals.length !== 2)
      throw error('invalid-option', 'Name two stylesheets, or two build folders: `weftcss diff OLD NEW`.')
    if (values.cwd) process.chdir(values.cwd)
    const [before, after] = positionals.map(read)
    const { text, verdict, exitCode } = compareBuilds(before, after, { project: process.cwd() })
    process.stdout.write(values.json ? `${JSON.stringify(verdict, undefined, 2)}\n` : text)
    return exitCode
  } catch (thrown) {
    // Even a fault of ours must not end in 1, which is a verdict.
    console.error(thrown instanceof DiagnosticError || 'code' in Object(thrown) ? (thrown as Error).message : thrown)
    return 2
  }
}

function read(given: string): Build {
  const file = path.resolve(given)
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (!stats) throw error('invalid-option', `There is no file or folder \`${given}\`.`)
  if (!stats.isDirectory()) return readStylesheet(file, given)
  const build = readBuild(file)
  if (build.stylesheets.length === 0)
    throw error('invalid-option', `\`${given}\` holds no stylesheet. Name the folder that the build writes to.`)
  return build
}
