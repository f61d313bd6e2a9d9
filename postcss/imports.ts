// postcss-import, which Vite puts before all other plugins, would look for `tailwindcss` among the packages.
import fs from 'node:fs'
import path from 'node:path'
import type { Helpers, Root } from 'postcss'
import { builtInName } from '../core/directives/built-in'
import { findDirectives } from '../core/directives/detect'
import { parseImport } from '../core/directives/import-params'
import { readText } from '../project/disk/files'
import { relativePath } from '../project/disk/paths'

const HIDDEN = 'weftcss-import '
const IMPORT = /@import\s+([^;]+)/g

type Resolve = (request: string, folder: string) => string | undefined

/** Turns each import that leads to one of ours into a comment, which may stand between other imports. */
export function hideImports(root: Root, folder: string, resolve: Resolve): void {
  const leadsToBuiltIn = (params: string, from: string, seen: Set<string>): boolean => {
    const id = parseImport(params)?.id
    if (!id || builtInName(id)) return !!id
    const file = resolve(id, from)
    if (!file || seen.has(file)) return false
    const text = readText(fs, file)
    const found = findDirectives(text)
    const imports = found === true ? Array.from(text.matchAll(IMPORT), ([, inner]) => inner) : found
    return imports.some((inner) => leadsToBuiltIn(inner, path.dirname(file), seen.add(file)))
  }
  root.walkAtRules('import', (node) => {
    const isOurs =
      /\s(?:reference\b|(?:source|prefix|theme)\()/.test(node.params) || leadsToBuiltIn(node.params, folder, new Set())
    if (isOurs)
      node.replaceWith({
        text: HIDDEN + encodeURIComponent(node.params),
        source: node.source,
        raws: { before: node.raws.before },
      })
  })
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
