import type { Node } from './ast'
import { unescapeIdentifier } from './escape'
import { findBracketEnd, findStringEnd } from './split'
import { someNode } from './walk'

const STRUCTURAL = /[\\"'()[\]{};:\n\r\f]|\/(?=\*)/g
const PROPERTY = /^(?:[\w\x80-\uffff.%*-]|\\(?!\/\*)[^\n])+$/
/** It takes the space after it. */
const HEX_ESCAPE = /\\[\da-f]{1,6}\s/i
/** Three escapes of eight characters, and what stands before them. */
const LONGEST_URL_NAME = 32
const ENDS_IN_URL = /(?<![\w-])url$/i
const NO_SELECTOR = /^(?:--|@|$)/
const CLOSERS = { '(': ')', '[': ']', '{': '}' }

/**
 * Whether `text` ends where it is printed: its strings, comments and brackets are closed,
 * and none of the `forbidden` characters stands outside them.
 */
export function isContained(text: string, forbidden = ';{', forbiddenOutsideParentheses = ''): boolean {
  let index = nextStructural(text, 0)
  if (index < 0) return true
  const expected: string[] = []
  for (; index >= 0; index = nextStructural(text, index + 1)) {
    const char = text[index]
    if (expected.length === 0 && forbidden.includes(char)) return false
    if (char === forbiddenOutsideParentheses && !expected.includes(')')) return false
    if (char === '\\') {
      // PostCSS does not let a backslash escape the start of a comment.
      if (++index === text.length || text.startsWith('/*', index)) return false
    } else if (char === '"' || char === "'") {
      const end = findStringEnd(text, index)
      if (end < 0 || /[\n\r\f]/.test(text.slice(index, end))) return false
      index = end
    } else if (char === '/') {
      index = text.indexOf('*/', index + 2) + 1
      if (index === 0) return false
    } else if (char === '(' && opensUnquotedUrl(text, index)) {
      const end = findBracketEnd(text, index)
      const isCertain =
        expected.length === 0 && /(?:^|(?<!\\)\s)url$/.test(text.slice(0, index)) && !HEX_ESCAPE.test(text)
      if (end < 0 || !readsAsOneUrl(text.slice(index + 1, end), isCertain)) return false
      index = end
    } else if (char === '(' || char === '[' || char === '{') expected.push(CLOSERS[char])
    else if ((char === ')' || char === ']' || char === '}') && expected.pop() !== char) return false
  }
  return expected.length === 0
}

function nextStructural(text: string, from: number): number {
  STRUCTURAL.lastIndex = from
  return STRUCTURAL.test(text) ? STRUCTURAL.lastIndex - 1 : -1
}

/** Whether any parser may take it for one. A name may be spelt with escapes, and parsers differ on where it starts. */
function opensUnquotedUrl(text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - LONGEST_URL_NAME), index)
  const isUrl = before.includes('\\')
    ? /url$/i.test(unescapeIdentifier(before)) || before.endsWith('url')
    : ENDS_IN_URL.test(before)
  return isUrl && !/^[ \t]*["']/.test(text.slice(index + 1))
}

/**
 * A browser ends an unquoted URL at the first `)`, even in a string. PostCSS does too, unless it starts with a space.
 * Where not all parsers see a URL, it must end at the same place when it is read as a function.
 */
function readsAsOneUrl(content: string, isCertain: boolean): boolean {
  if (!isCertain) return !/[{}[\]()"'\\]|\/\*/.test(content)
  return !/^\s|\)/.test(content) || !/[;:{}[\]"'\\]|\/\*/.test(content)
}

/** Whether flat nodes can be printed without harm to the rules around them. */
export function staysInPlace(nodes: readonly Node[]): boolean {
  return !someNode(nodes, (node) => {
    switch (node.kind) {
      case 'declaration': {
        // PostCSS, and so css-loader, takes a colon in an ordinary value for a missing semicolon, and fails the build.
        const isCustom = node.property.startsWith('--')
        const colon = isCustom || node.value.startsWith('progid:') ? '' : ':'
        return !PROPERTY.test(node.property) || !isContained(node.value, isCustom ? ';' : ';{', colon)
      }
      case 'rule':
        return NO_SELECTOR.test(node.selector) || !isContained(node.selector)
      case 'at-rule':
        return !/^-?[a-z][\w-]*$/i.test(node.name) || !isContained(node.params)
      default:
        return node.kind === 'comment' && node.text.includes('*/')
    }
  })
}
