// Bare words are classes in `:class="{hidden:!open}"`, `clsx({flex:wide})` and `<p class=flex>`. Anywhere
// else, words in such places are only code, and would add stray utilities such as `.container`.
import {
  CLASS_OF,
  CloseBrace,
  CloseBracket,
  CloseParen,
  COLON,
  Comma,
  Dollar,
  Equals,
  LOWER_CASE,
  OpenBrace,
  OpenBracket,
  OpenParen,
  Quote,
  Space,
} from './bytes'
import { addToken } from './token-table'
import { bytes, hasTextAt } from './window'

/** How far after the name of its binding a key is looked for. */
const REACH = 2048

export const BINDING_NAME_ENDINGS = [
  'lass',
  'lassName',
  'lassNames',
  'lassnames',
  'lassList',
  'class:list',
  'clsx',
  'cn',
  'cx',
]

/** Whether the word that ends at `end` is the name of a class attribute or a class helper. */
export function endsBindingName(end: number): boolean {
  return BINDING_NAME_ENDINGS.some((ending) => hasTextAt(end - ending.length, ending))
}

/** Adds the object keys in the expression that follows a binding's name, and returns the offset after it. */
export function scanBindingKeys(nameEnd: number, textEnd: number): number {
  let offset = nameEnd
  // The `]` of Angular's `[ngClass]`.
  if (CLASS_OF[bytes[offset]] === CloseBracket) offset++
  if (CLASS_OF[bytes[offset]] === Equals) offset++
  // The first brace of JSX's `className={...}` opens no object.
  const jsxBrace = CLASS_OF[bytes[offset]] === OpenBrace ? offset : -1
  if (CLASS_OF[bytes[offset]] === Quote) offset++

  /** A bit for each open bracket, set for an object, under a leading 1. */
  let open = 1
  const limit = Math.min(offset + REACH, textEnd)
  do {
    const kind = CLASS_OF[bytes[offset]]
    if (kind === OpenBrace && offset !== jsxBrace && CLASS_OF[bytes[offset - 1]] !== Dollar) open = (open << 1) | 1
    else if (kind === OpenBrace || kind === OpenBracket || kind === OpenParen) open <<= 1
    else if (kind === CloseBrace || kind === CloseBracket || kind === CloseParen) open >>= 1
    offset++
    if ((kind === OpenBrace || kind === Comma) && open > 1 && (open & 1) === 1) addKey(offset)
  } while (open > 1 && offset < limit)
  return offset
}

function addKey(from: number): void {
  let start = from
  while (CLASS_OF[bytes[start]] === Space) start++
  let end = start
  while (LOWER_CASE[bytes[end]] === 1) end++
  const after = CLASS_OF[bytes[end]]
  if (end > start && (bytes[end] === COLON || after === Comma || after === CloseBrace)) addToken(start, end)
}
