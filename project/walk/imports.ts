import { decodeText } from '../../core/text'
import { isScript, isStylesheet } from '../disk/file-kinds'
import { extensionOf } from '../disk/paths'
import { type Import, jsxRuntimesOf } from './import-kinds'
import { findMarkdownImports } from './markdown-imports'
import { findScriptImports, looseImports } from './script-imports'

const DATA = /^(?:json[c5]?|txt|svg|csv|xml|ya?ml|toml|html?)$/

/** What a file imports, by its kind. One of an unknown kind has a loader of its own, which may make a script of it. */
export function findImports(file: string, content: string | Uint8Array): Import[] {
  const extension = extensionOf(file)
  if (DATA.test(extension)) return []
  const text = decodeText(content)
  if (isScript(file)) return [...findScriptImports(text, extension), ...pragmaImports(text)]
  if (/^mdx?$/.test(extension)) return [...findMarkdownImports(text), ...pragmaImports(text)]
  return isStylesheet(file) ? findStylesheetImports(text) : looseImports(text)
}

function pragmaImports(text: string): Import[] {
  if (!text.includes('@jsxImportSource')) return []
  return [...text.matchAll(/@jsxImportSource\s+([^\s*]+)/g)].flatMap(([, source]) => jsxRuntimesOf(source))
}

const STYLESHEET_TOKEN =
  /\/\*[^]*?(?:\*\/|$)|(?<!\S)\/\/.*|"[^"\n]*"|'[^'\n]*'|(?:@(?:import|use|forward)\s*(?:url\(\s*)?|\bfrom\s+)(["'])(.*?)\1|@import\s*url\(\s*([^\s)]*)/gi

/** `@import`, Sass's `@use` and `@forward`, and the `from` of `composes` and `@value`. */
function findStylesheetImports(text: string): Import[] {
  return [...text.matchAll(STYLESHEET_TOKEN)]
    .map((token) => (token[2] ?? token[3])?.replace(/^~(?!\/)/, ''))
    .filter((request) => request && !/^(?:tailwindcss|weftcss)(?:\/|$)/.test(request))
    .map((request) => ({ kind: 'style', request }))
}
