import { createRequire } from 'node:module'
import type { Helpers, Result, Root, Transformer } from 'postcss'

export type Transform = (root: Root, helpers: Helpers) => Promise<void>

/** A plugin as a function, the one form that PostCSS 7 and 8 both run. Projects of Tailwind 0 to 2 are often on 7. */
export function forAnyPostcss(name: string, transform: Transform): Transformer {
  const run = async (root: Root, result: Result): Promise<void> => {
    const postcss = createRequire(import.meta.url)('postcss') as typeof import('postcss').default
    const helpersFor = (own: Result): Helpers => ({ ...postcss, postcss, result: own }) as unknown as Helpers
    if (parseInt(result.processor.version) >= 8) return transform(root, helpersFor(result))

    // The nodes of the two versions do not mix, so the stylesheet goes there and back as text.
    const written = root.toString()
    const inner: Transformer = Object.assign((copy: Root, own: Result) => transform(copy, helpersFor(own)), names)
    const { css, messages } = await postcss([inner]).process(written, { from: result.opts.from, map: false })
    result.messages.push(...messages)
    if (css !== written) root.removeAll().append(css)
  }
  const names = { postcssPlugin: name, postcssVersion: '' }
  return Object.assign(run, names)
}
