import { parseArgs } from 'node:util'
import { error } from '../core/diagnostics/diagnostic'
import { didYouMean } from '../core/diagnostics/suggest'

export const HELP = `Usage: weftcss [build] [options]
       weftcss switch          Switches a project from Tailwind. It has a --help of its own.
       weftcss diff OLD NEW    Compares two builds. It has a --help of its own.

Compiles a Tailwind stylesheet of version 4 or older.

  -i, --input FILE      The stylesheet. By default, standard input.
  -o, --output FILE     Where the CSS goes. By default, standard output.
  -w, --watch[=always]  Build again after each change. It ends when a pipe to its standard input is closed, unless "always".
  -p, --poll[=MS]       Watch by polling.
  -m, --minify          Optimise and minify.
      --optimize        Optimise without minifying.
      --map[=FILE]      Write a source map, inline or to a file.
      --cwd FOLDER      The folder to work in, and to search for classes.
  -c, --config FILE     The config of a Tailwind 3 project.
      --content GLOBS   In place of that config's content, separated by commas.
      --no-autoprefixer Leave out the prefixes that a Tailwind 3 stylesheet gets.
      --targets QUERY   Lower the CSS for these browsers. "browserslist" takes the project's own.
      --report FILE     Write a report on the CSS, as .html or .json.
      --silent          Print errors only.
  -h, --help
  -v, --version
`

const FLAGS = {
  input: { type: 'string', short: 'i' },
  output: { type: 'string', short: 'o' },
  watch: { type: 'string' },
  poll: { type: 'string' },
  minify: { type: 'boolean', short: 'm' },
  optimize: { type: 'boolean' },
  map: { type: 'string' },
  cwd: { type: 'string' },
  config: { type: 'string', short: 'c' },
  content: { type: 'string', multiple: true },
  'no-autoprefixer': { type: 'boolean' },
  targets: { type: 'string' },
  report: { type: 'string' },
  silent: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const LACKED = new Map([
  ['--postcss', 'Run PostCSS itself, with `weftcss/postcss` among its plugins.'],
  ['init', 'A project needs no config, and `tailwind.config.js` can be written by hand.'],
  ['canonicalize', 'It has no effect on a build.'],
])

/** The flags whose value may be left out, with what a next word must look like to be that value. */
const OPTIONAL_VALUES = new Map([
  ['--watch', /^always$/],
  ['--poll', /^\d+$/],
  ['--map', /^(?!-|build$)/],
])
const OTHER_NAMES = new Map([
  ['-i', '--input'],
  ['-o', '--output'],
  ['-c', '--config'],
  ['-m', '--minify'],
  ['-w', '--watch'],
  ['-p', '--poll'],
  ['--purge', '--content'],
])

/** A flag with no value has the empty one. */
export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']

/** Tailwind takes `--minify=true` and `--minify true` for the bare flag, and `--watch=false` for none. */
function withoutTruthValues(words: string[]): string[] {
  const isSwitch = (name: string): boolean =>
    OPTIONAL_VALUES.has(name) || FLAGS[name.slice(2) as keyof typeof FLAGS]?.type === 'boolean'
  const result: string[] = []
  for (const word of words) {
    const [, name, value] = /^(--[\w-]+)=(.*)/.exec(word) ?? [undefined, result.at(-1) ?? '', word]
    const isJoined = value !== word
    const truth = (isJoined && !OPTIONAL_VALUES.has(name) ? /^(?:true|false|[01])$/ : /^(?:true|false)$/).test(value)
    if (!isSwitch(name) || !truth) result.push(word)
    else {
      if (!isJoined) result.pop()
      if (value !== 'false' && value !== '0') result.push(OPTIONAL_VALUES.has(name) ? `${name}=` : name)
    }
  }
  return result
}

export function readFlags(given: string[]): Flags {
  const words = given
    .flatMap((word) => (/^-[a-z]{2,}$/.test(word) ? [...word.slice(1)].map((letter) => `-${letter}`) : word))
    .map((word) => word.replace(/^[^=]+/, (name) => OTHER_NAMES.get(name) ?? name))
  const args = withoutTruthValues(words).map((word, index, all) =>
    OPTIONAL_VALUES.get(word)?.test(all[index + 1] ?? '-') === false ? `${word}=` : word,
  )
  const names = Object.keys(FLAGS).map((name) => `--${name}`)
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  for (const token of tokens) {
    const word = token.kind === 'option' ? token.rawName : token.kind === 'positional' ? token.value : ''
    if (LACKED.has(word))
      throw error('invalid-option', `weftcss does not have Tailwind's \`${word}\`. ${LACKED.get(word)}`)
    if (token.kind === 'option' && !Object.hasOwn(FLAGS, token.name))
      throw error(
        'invalid-option',
        `weftcss has no flag \`${word}\`.${didYouMean(word, names) || ' See `weftcss --help`.'}`,
      )
  }
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
    // Tailwind 3 still takes `build input.css`.
    const [input, extra] = positionals.slice(Number(positionals[0] === 'build'))
    if (extra ?? (values.input && input))
      throw new Error(`\`${extra ?? input}\` belongs to no flag. Put a glob in quotes.`)
    return { input, ...values }
  } catch (thrown) {
    throw error('invalid-option', (thrown as Error).message)
  }
}
