// Bare words are classes in `:class="{hidden:!open}"`, `clsx({flex:wide})` and `<p class=flex>`. Anywhere
// else, words in such places are only code, and would add stray utilities such as `.container`.
import {
  CLASS_OF,
  CloseBrace,
  CloseBracket,
  CloseParen,
  COLON,
  Comma,
  Equals,
  hasTextAt,
  LOWER_CASE,
  OpenBrace,
  OpenBracket,
  OpenParen,
  Quote,
  Space,
} from './bytes'
import { byteSet } from './classify-bytes'

/** How far after the name of its binding a key is looked for. */
export const BINDING_REACH = 256

const NAME_ENDINGS = ['lass', 'lassName', 'lassNames', 'lassnames', 'lassList', 'class:list', 'clsx', 'cn', 'cx']
const LAST_LETTERS = byteSet(NAME_ENDINGS.map((ending) => ending.slice(-1)))
const LETTERS_BEFORE_LAST = byteSet(NAME_ENDINGS.map((ending) => ending.slice(-2, -1)))

/** Whether the word that ends at `end` is the name of a class attribute or a class helper. */
export function endsBindingName(bytes: Uint8Array, end: number): boolean {
  if (LAST_LETTERS[bytes[end - 1]] === 0 || LETTERS_BEFORE_LAST[bytes[end - 2]] === 0) return false
  for (const ending of NAME_ENDINGS) if (hasTextAt(bytes, end - ending.length, ending)) return true
  return false
}

/** Whether the word at `start` is the unquoted value of the attribute whose name ends at `binding`. */
export function isUnquotedValue(bytes: Uint8Array, binding: number, start: number): boolean {
  return start === binding + 1 && CLASS_OF[bytes[binding]] === Equals
}

/** The end of the word at `start`, if it is a key of an object in the binding whose name ends at `binding`. Else -1. */
export function endOfBindingKey(bytes: Uint8Array, binding: number, start: number): number {
  const before = CLASS_OF[bytes[start - (CLASS_OF[bytes[start - 1]] === Space ? 2 : 1)]]
  if (before !== OpenBrace && before !== Comma) return -1
  let end = start
  while (LOWER_CASE[bytes[end]] === 1) end++
  const after = CLASS_OF[bytes[end]]
  const endsKey = bytes[end] === COLON || after === Comma || after === CloseBrace
  return endsKey && isInObject(bytes, binding, start) ? end : -1
}

function isInObject(bytes: Uint8Array, binding: number, position: number): boolean {
  let offset = binding
  // The `]` of Angular's `[ngClass]`.
  if (CLASS_OF[bytes[offset]] === CloseBracket) offset++
  if (CLASS_OF[bytes[offset]] === Equals) offset++
  const quote = CLASS_OF[bytes[offset]] === Quote ? bytes[offset++] : -1
  const open: number[] = []
  // The first brace of JSX's `className={...}` opens no object.
  const outermost = quote < 0 && CLASS_OF[bytes[offset]] === OpenBrace ? 1 : 0
  for (; offset < position; offset++) {
    const kind = CLASS_OF[bytes[offset]]
    if (kind === OpenBrace || kind === OpenBracket || kind === OpenParen) open.push(kind)
    else if (kind === CloseBrace || kind === CloseBracket || kind === CloseParen) open.pop()
    if (quote < 0 ? open.length === 0 : bytes[offset] === quote) return false
  }
  return open.length > outermost && open.at(-1) === OpenBrace
}
