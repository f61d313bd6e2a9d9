import path from 'node:path'
import { decodeText } from '../../core/text'
import { isStylesheet } from '../disk/file-kinds'
import { findScriptImports, type Import } from './script-imports'

const SCRIPT = /^\.[cm]?[jt]sx?$/
const MARKDOWN = /^\.mdx?$/

/** What a file imports, by its kind. JSON, images and the like import nothing. */
export function findImports(file: string, content: Uint8Array): Import[] {
  const extension = path.extname(file).toLowerCase()
  if (SCRIPT.test(extension)) return findScriptImports(decodeText(content))
  if (MARKDOWN.test(extension)) return findMarkdownImports(decodeText(content))
  return isStylesheet(file) ? findStylesheetImports(decodeText(content)) : []
}

/** In MDX, code is a paragraph that starts with `import` or `export`, outside fenced samples. */
function findMarkdownImports(text: string): Import[] {
  const code: string[] = []
  let fence: string | undefined
  let isCode = false
  for (const line of text.split('\n')) {
    const marker = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1]
    if (fence) {
      if (marker?.startsWith(fence) && line.trim() === marker) fence = undefined
    } else if (marker) {
      fence = marker
    } else {
      // A function may hold blank lines, after which it goes on indented.
      isCode = /^(?:import|export)\b/.test(line) || (isCode && (code.at(-1)!.trim() !== '' || !/^[^\s})]/.test(line)))
      if (isCode) code.push(line)
    }
  }
  return findScriptImports(code.join('\n'))
}

const STYLESHEET_TOKEN =
  /\/\*[^]*?(?:\*\/|$)|(?<!\S)\/\/.*|"[^"\n]*"|'[^'\n]*'|(?:@(?:import|use|forward)\s*(?:url\(\s*)?|\bfrom\s+)(["'])(.*?)\1/gi

/** `@import`, Sass's `@use` and `@forward`, and the `from` of `composes` and `@value`. */
function findStylesheetImports(text: string): Import[] {
  return [...text.matchAll(STYLESHEET_TOKEN)]
    .map((token) => token[2]?.replace(/^~(?!\/)/, ''))
    .filter((request) => request && !/^(?:tailwindcss|weftcss)(?:\/|$)/.test(request))
    .map((request) => ({ kind: 'style', request }))
}
