import type { AtRule, Source } from '../css/ast'
import { builtInName } from '../directives/built-in'
import { findDirectives } from '../directives/detect'
import { parseImport } from '../directives/import-params'

const IN_PACKAGE = /[\\/]node_modules[\\/]/
/** An order of layers, or a layer that Tailwind 4 prints. Tailwind 3 has no use for either. */
const CASCADE_LAYERS = /@layer\s+(?:[\w.\s,-]+;|(?:theme|properties)\s*\{)/

const verdicts = new WeakMap<Source, boolean>()

/**
 * Whether the layer stands in finished CSS, such as a library that was built with Tailwind 4. No source need name its
 * classes. Tailwind 3 takes such a layer for its own after postcss-import, and leaves it to the browser otherwise. So it
 * is both: its classes are defined, and it is printed whole as a cascade layer, which loses to all that is defined.
 */
export function isLibraryLayer({ span }: AtRule): boolean {
  if (!span) return false
  const { source } = span
  if (!verdicts.has(source)) {
    const imports = (IN_PACKAGE.test(source.file) || CASCADE_LAYERS.test(source.text)) && findDirectives(source.text)
    verdicts.set(
      source,
      Array.isArray(imports) && !imports.some((params) => builtInName(parseImport(params)?.id ?? '')),
    )
  }
  return verdicts.get(source)!
}
