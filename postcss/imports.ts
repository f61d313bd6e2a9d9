// postcss-import, which Vite puts before all other plugins, would look for `tailwindcss` among the packages.
import fs from 'node:fs'
import path from 'node:path'
import type { AtRule, Helpers, Root } from 'postcss'
import { builtInName } from '../core/directives/built-in'
import { parseImport } from '../core/directives/import-params'
import { readText } from '../project/disk/files'
import { relativePath } from '../project/disk/paths'

const HIDDEN = 'weftcss-import '
const PARAMS = String.raw`(?:"[^"\n]*"|'[^'\n]*'|\([^()"']*\)|[^;])*`
const IMPORT = new RegExp(String.raw`@import\b\s*(${PARAMS})`, 'g')
/** All that CSS allows before its last import. */
const OPENING = new RegExp(String.raw`^(?:\s*@(?:charset|layer)\b[^;{]*;)*(?:\s*@import\b${PARAMS}(?:;|$))*`)
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\*[^]*?\*\//g
const OWN_OPTION = /\s(?:reference\b|(?:source|prefix|theme)\()/
const MODERN =
  /@(?:theme|reference|plugin|utility|custom-variant)\b|@import\s*["'](?:tailwindcss|weftcss)(?:\/index(?:\.css)?|\/\w+\.css)?["']/
const CLASSIC = /@tailwind\s+(?:base|components)\b|@import\s*["']tailwindcss\/(?:base|components)\b/

type Resolve = (request: string, folder: string) => string | undefined

const withoutComments = (css: string): string => css.replace(STRING_OR_COMMENT, '$1')
const importsIn = (css: string): string[] => Array.from(css.matchAll(IMPORT), ([, params]) => params)
const isOurs = (params: string): boolean => OWN_OPTION.test(params) || !!builtInName(parseImport(params)?.id ?? '')
const lateImportsIn = (css: string): string[] =>
  importsIn(css.replace(OPENING, '')).flatMap((params) => parseImport(params)?.id ?? [])

/**
 * Turns each import that postcss-import would get wrong into a comment, which may stand between other imports. Those
 * lead to one of ours, or to an import that follows other rules: Tailwind 4 takes that, and postcss-import drops it.
 */
export function hideImports(root: Root, folder: string, resolve: Resolve): void {
  const textsBehind = (params: string, from: string, seen = new Set<string>()): string[] => {
    const id = parseImport(params)?.id
    const file = id && !builtInName(id) ? resolve(id, from) : undefined
    if (!file || seen.has(file)) return []
    seen.add(file)
    const text = withoutComments(readText(fs, file))
    return [text, ...importsIn(text).flatMap((inner) => textsBehind(inner, path.dirname(file), seen))]
  }
  const imports = new Map<AtRule, string[]>()
  root.walkAtRules('import', (node) => void imports.set(node, textsBehind(node.params, folder)))
  if (imports.size === 0) return

  const own = withoutComments(root.toString())
  const all = [own, ...[...imports.values()].flat()]
  const isModern = all.some((text) => MODERN.test(text)) && !all.some((text) => CLASSIC.test(text))
  const late = lateImportsIn(own)
  for (const [node, texts] of imports) {
    const isLate = late.includes(parseImport(node.params)?.id ?? '') || texts.flatMap(lateImportsIn).length > 0
    if ((isModern && isLate) || [node.params, ...texts.flatMap(importsIn)].some(isOurs))
      node.replaceWith({
        text: HIDDEN + encodeURIComponent(node.params),
        source: node.source,
        raws: { before: node.raws.before },
      })
  }
}

export function restoreImports(root: Root, atRule: Helpers['atRule']): void {
  root.walkComments((node) => {
    if (!node.text.startsWith(HIDDEN)) return
    const params = decodeURIComponent(node.text.slice(HIDDEN.length))
    node.replaceWith(atRule({ name: 'import', params, source: node.source, raws: { before: node.raws.before } }))
  })
}

/** A directive that postcss-import has brought in from another folder must still name its own files. */
export function rebaseDirectives(root: Root, folder: string): void {
  root.walkAtRules(/^(?:source|plugin|config|reference|import|tailwind)$/, (node) => {
    const own = node.source?.input.file && path.dirname(node.source.input.file)
    if (!own || own === folder) return
    const start = relativePath(folder, own)
    const written = node.name === 'source' ? /^((?:not\s+)?["'])(?!\/)/ : /(^["']|source\(["'])(?=\.)/g
    node.params = node.params.replace(written, (before) => `${before}./${start}/`)
  })
}
