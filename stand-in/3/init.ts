// `tailwindcss init`, which writes a first config.
import fs from 'node:fs'
import path from 'node:path'
import { inspect, parseArgs } from 'node:util'
import { defaultTheme } from '../../core/config/tailwind3/defaults'
import { readJson } from '../../project/disk/files'

const HELP = `Usage: tailwindcss init [FILE] [options]

      --esm      Write the config as an ES module.
      --ts       Write it in TypeScript.
  -p, --postcss  Write a postcss.config.js too.
  -f, --full     Spell out the default theme, except the sections that follow others.
  -h, --help
`

const FLAGS = {
  esm: { type: 'boolean' },
  ts: { type: 'boolean' },
  postcss: { type: 'boolean', short: 'p' },
  full: { type: 'boolean', short: 'f' },
  help: { type: 'boolean', short: 'h' },
} as const

export function init(args: string[]): void {
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (thrown) {
    console.error(`${(thrown as Error).message.split('. ')[0]}.\n\n${HELP}`)
    return void (process.exitCode = 1)
  }
  const { values: flags, positionals } = parsed
  if (flags.help) return void process.stdout.write(HELP)

  const isModule = readJson(fs, path.resolve('package.json'))?.type === 'module'
  const file = positionals[0] ?? `tailwind.config.${flags.ts ? 'ts' : 'js'}`
  const isEsm = file.endsWith('.mjs') || (!file.endsWith('.cjs') && (isModule || !!flags.esm))
  const exporting = (asModule: boolean): string => (asModule ? 'export default' : 'module.exports =')
  const config = `{\n  content: [],\n  theme: ${themeText(!!flags.full)},\n  plugins: [],\n}`
  create(
    file,
    /\.[cm]?ts$/.test(file)
      ? `import type { Config } from 'tailwindcss'\n\nexport default ${config} satisfies Config\n`
      : `/** @type {import('tailwindcss').Config} */\n${exporting(isEsm)} ${config}\n`,
  )
  if (flags.postcss)
    create(
      'postcss.config.js',
      `${exporting(isModule)} {\n  plugins: {\n    tailwindcss: {},\n    autoprefixer: {},\n  },\n}\n`,
    )
}

function themeText(isFull: boolean): string {
  if (!isFull) return '{\n    extend: {},\n  }'
  const sections = Object.entries(defaultTheme).filter(([, section]) => typeof section !== 'function')
  const text = inspect({ ...Object.fromEntries(sections), extend: {} }, { depth: null, compact: false })
  return text.replaceAll('\n', '\n  ')
}

function create(file: string, text: string): void {
  if (fs.existsSync(file)) return console.log(`${file} exists already, and is left as it is.`)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text)
  console.log(`Created ${file}`)
}
