import { decodeText } from '../../core/text'
import { isScript, isStylesheet } from '../disk/file-kinds'
import { extensionOf } from '../disk/paths'
import type { Import } from './import-kinds'
import { findMarkdownImports } from './markdown-imports'
import { findScriptImports, looseImports } from './script-imports'

const DATA = /^(?:json[c5]?|txt|svg|csv|xml|ya?ml|toml|html?)$/

/** What a file imports, by its kind. One of an unknown kind has a loader of its own, which may make a script of it. */
export function findImports(file: string, content: string | Uint8Array): Import[] {
  const extension = extensionOf(file)
  if (isScript(file)) return findScriptImports(decodeText(content), extension)
  if (/^mdx?$/.test(extension)) return findMarkdownImports(decodeText(content))
  if (isStylesheet(file)) return findStylesheetImports(decodeText(content))
  return DATA.test(extension) ? [] : looseImports(decodeText(content))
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
