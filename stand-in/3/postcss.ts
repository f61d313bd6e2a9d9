import type { Result, Transformer, Warning } from 'postcss'
import { plugin as weftcss } from '../../postcss/plugin'
import type * as types from '../types/config'
import { forAnyPostcss } from './any-postcss'

type Argument = string | types.Config | { config: string | types.Config }

/** A watcher's host builds a stylesheet many times. By file, what was printed for it last. */
const printed = new Map<string | undefined, string>()

/** Takes our warnings out of the result. Tailwind 3 gives none, and Create React App fails on any under `CI=true`. */
function printWarnings(result: Result): void {
  const isOurs = (message: object): message is Warning => (message as Warning).plugin === 'weftcss' && 'text' in message
  const text = result.messages.flatMap((message) => (isOurs(message) ? describe(message) : [])).join('\n\n')
  result.messages = result.messages.filter((message) => !isOurs(message))
  if (text && printed.get(result.opts.from) !== text) console.warn(`\n${text}\n`)
  printed.set(result.opts.from, text)
}

function describe({ text, line, column, file }: Warning & { file?: string }): string {
  return `weftcss: ${file ? `${file}:${line}:${column}  ` : ''}${text}`
}

function configOf(given: Argument | null = {}): string | object | undefined {
  if (typeof given === 'string') return given
  // `plugins: { tailwindcss }` in a PostCSS config passes the plugin itself.
  if (!given || typeof given !== 'object' || Object.keys(given).length === 0) return undefined
  return 'config' in given ? given.config : given
}

function createPlugin(given?: Argument): Transformer {
  return forAnyPostcss('tailwindcss', async (root, helpers) => {
    const inner = weftcss({ config: configOf(given), dialect: 'classic' })
    try {
      await inner.prepare!(helpers.result).Once!(root, helpers)
    } finally {
      printWarnings(helpers.result)
    }
  })
}

/** Tailwind 3's PostCSS plugin. It reads every stylesheet as one of that version. */
export const tailwindcss = Object.assign(createPlugin, { postcss: createPlugin() })

// eslint-disable-next-line @typescript-eslint/no-namespace -- the module is the function, so its types are members of that
export declare namespace tailwindcss {
  type Config = types.ByName['Config']
}
