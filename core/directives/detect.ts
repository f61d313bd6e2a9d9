import { DIRECTIVES, FUNCTION_CALL } from './table'

const OURS = String.raw`@(?:${[...DIRECTIVES.keys()].join('|')})(?![\w-])|${FUNCTION_CALL.source}`
const OURS_OR_IMPORT = new RegExp(`${OURS}|@import`, 'i')
/** Comments, escapes, strings and URLs are matched so that what stands in them is passed over. */
const PASSED_OVER = String.raw`/\*[^]*?(?:\*/|$)|\\[^]|"[^"\n]*"|'[^'\n]*'|url\([^()"']*\)`
const TOKEN = new RegExp(String.raw`${PASSED_OVER}|(${OURS})|@import\s*((?:"[^"\n]*"|'[^'\n]*'|[^;"'@])*)`, 'gi')

const BUILT_IN_IMPORT = String.raw`@import\s*(?:url\(\s*)?["']?~?(?:tailwindcss|weftcss)(?:/[\w.]+)?["')]`
const MAY_BE_UNCOMPILED = new RegExp(`${OURS}|${BUILT_IN_IMPORT}`)
const UNCOMPILED_TOKEN = new RegExp(`${PASSED_OVER}|(${OURS}|${BUILT_IN_IMPORT})`, 'g')
const AT_RULE_TEXT = /[^;{}]{0,500}/y
const CALL_TEXT = /[^;{})]{0,500}\)?/y

/** Without parsing, the parameters of each `@import`, or `true` if the text uses a directive or a function of ours. */
export function findDirectives(text: string): true | string[] {
  const imports: string[] = []
  if (!OURS_OR_IMPORT.test(text)) return imports
  for (const [, ours, params] of text.matchAll(TOKEN)) {
    if (ours) return true
    if (params !== undefined) imports.push(params.replace(/^(?:\/\*[^]*?\*\/\s*)+/, '').trim())
  }
  return imports
}

/** False for a stylesheet that is sure to need no compiling. One that only imports others may turn out not to. */
export function hasDirectives(text: string): boolean {
  const found = findDirectives(text)
  return found === true || found.length > 0
}

/** A directive, a call of a function of ours, or an import of `tailwindcss`, with its parameters. */
export interface Uncompiled {
  /** Such as `@apply` or `theme()`. */
  name: string
  start: number
  end: number
}

/** What a browser would ignore in this text, because it needed compiling. The text is not parsed, so Sass will do too. */
export function findUncompiled(text: string): Uncompiled[] {
  if (!MAY_BE_UNCOMPILED.test(text)) return []
  const found: Uncompiled[] = []
  const nativeFunctions = new Set(text.match(/(?<=@function\s{1,9})--[\w-]+\(/g))
  for (const { 1: head, index: start } of text.matchAll(UNCOMPILED_TOKEN)) {
    if (!head || nativeFunctions.has(head) || text.startsWith('::', start - 2)) continue
    const isCall = !head.startsWith('@')
    const reader = isCall ? CALL_TEXT : AT_RULE_TEXT
    reader.lastIndex = start
    const written = reader.exec(text)![0].trimEnd()
    // `@apply --name` calls a mixin of CSS itself, or of Polymer.
    if (/^@apply[\s(]*--/.test(written)) continue
    const name = isCall ? `${head})` : head.startsWith('@import') ? '@import "tailwindcss"' : head
    found.push({ name, start, end: start + written.length })
  }
  return found
}
