import { createRequire } from 'node:module'
import type { DialectName } from '../core/design/design-system'
import { error } from '../core/diagnostics/diagnostic'
import { didYouMean } from '../core/diagnostics/suggest'
import { browsersFor } from './browsers'
import schema from './options.json'

export type Pattern = string | RegExp

export interface Options {
  /**
   * Modules to take classes from, beside those that count by default: package names, paths or globs from the
   * project's root, or regular expressions for the absolute path. A file that nothing imports needs `@source`.
   */
  include?: Pattern | Pattern[]
  /** Modules to take no classes from, written as for `include`. It wins over `include`. */
  exclude?: Pattern | Pattern[]
  /** The stylesheet that `@apply` and `theme()` follow where there is no `@reference`, from the project's root. */
  stylesheet?: string
  /** `modern` is Tailwind 4 and `classic` is Tailwind 3. By default each stylesheet's directives decide. */
  dialect?: DialectName
  /** Whether Lightning CSS prefixes and minifies the output. By default it does in production. */
  optimize?: boolean
  /** What a warning, such as one for a misspelt class, becomes. The default is `warn`. */
  diagnostics?: 'warn' | 'error' | 'off'
  /** Class names never to warn about. */
  ignoreNames?: Pattern | Pattern[]
  /** The browsers to lower the CSS for: a Browserslist query, or `browserslist` for the project's own. */
  targets?: string | string[]
  /** With `entry`, a root stylesheet gets only the classes that can share a page with it. The default is `project`. */
  scope?: 'project' | 'entry'
  /** Where to write a report on the CSS, from the project's root. It ends in `.html` or `.json`. */
  report?: string
}

/** The options that can differ from one rule to the next, and so can be given to the loader too. */
export type LoaderOptions = Pick<Options, 'stylesheet' | 'dialect' | 'optimize'>

export function patternsOf(option: Pattern | Pattern[] | undefined): Pattern[] {
  return [option ?? []].flat()
}

/** `receiver` names what was given the options, for the message. */
export function validateOptions(options: unknown, receiver: string): asserts options is Options {
  // The first validation is slow, and most projects give no options.
  if (isRecord(options) && Object.keys(options).length === 0) return
  const { validate, ValidationError } = createRequire(import.meta.url)('schema-utils') as typeof import('schema-utils')
  try {
    validate(schema as Parameters<typeof validate>[0], options as object, { baseDataPath: 'options' })
    // The project's own list waits until its folder is known.
    const { targets } = options as Options
    if (targets && `${targets}` !== 'browserslist') browsersFor(targets, process.cwd())
  } catch (thrown) {
    if (!(thrown instanceof ValidationError)) throw thrown
    const names = Object.keys(schema.properties)
    const unknown = isRecord(options) ? Object.keys(options).find((name) => !names.includes(name)) : undefined
    if (unknown === undefined) {
      throw error('invalid-option', `${receiver} was given a bad option.`, {
        notes: thrown.message.split('\n').slice(1),
      })
    }
    const fix = unknown === 'content' ? ' Classes come from the modules; `@source` adds other files.' : ''
    throw error('invalid-option', `${receiver} has no option \`${unknown}\`.${fix || didYouMean(unknown, names)}`, {
      notes: [`The options are ${names.join(', ')}.`],
    })
  }
}

const LOADER_OPTIONS = ['stylesheet', 'dialect', 'optimize']

export function validateLoaderOptions(options: object): asserts options is LoaderOptions {
  validateOptions(options, '`weftcss/loader`')
  const misplaced = Object.keys(options).find((name) => !LOADER_OPTIONS.includes(name))
  if (misplaced)
    throw error('invalid-option', `Give \`${misplaced}\` to \`UtilitiesPlugin\`, not to \`weftcss/loader\`.`)
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
