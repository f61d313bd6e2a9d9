// Bare words are classes in `:class="{hidden:!open}"`, `clsx({flex:wide})` and `<p class=flex>`. Anywhere
// else, words in such places are only code, and would add stray utilities such as `.container`.
import { byteAt } from './byte-set'
import { Byte, LOWER_CASE, QUOTES, SPACES } from './bytes'
import { addToken } from './token-table'
import { hasTextBefore, textEnd } from './window'

/** How far after the name of its binding a key is looked for. */
const REACH: usize = 2048

export const BINDING_NAME_ENDINGS: StaticArray<string> = [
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
export function endsBindingName(end: usize): bool {
  for (let index = 0; index < BINDING_NAME_ENDINGS.length; index++) {
    if (hasTextBefore(end, BINDING_NAME_ENDINGS[index])) return true
  }
  return false
}

/** Adds the object keys in the expression that follows a binding's name, and returns the address after it. */
export function scanBindingKeys(nameEnd: usize): usize {
  let address = nameEnd
  // The `]` of Angular's `[ngClass]`.
  if (byteAt(address) === Byte.CloseBracket) address++
  if (byteAt(address) === Byte.Equals) address++
  // The first brace of JSX's `className={...}` opens no object.
  const jsxBrace = address
  if (QUOTES.hasAt(address)) address++

  /** A bit for each open bracket, set for an object, under a leading 1. */
  let open = 1
  const limit = min(address + REACH, textEnd)
  do {
    const byte = byteAt(address)
    const isBrace = byte === Byte.OpenBrace
    if (isBrace && address !== jsxBrace && byteAt(address - 1) !== Byte.Dollar) open = (open << 1) | 1
    else if (isBrace || byte === Byte.OpenBracket || byte === Byte.OpenParen) open <<= 1
    else if (byte === Byte.CloseBrace || byte === Byte.CloseBracket || byte === Byte.CloseParen) open >>= 1
    address++
    if ((isBrace || byte === Byte.Comma) && open > 1 && (open & 1) === 1) addKey(address)
  } while (open > 1 && address < limit)
  return address
}

function addKey(from: usize): void {
  let start = from
  while (start < textEnd && SPACES.hasAt(start)) start++
  let end = start
  while (LOWER_CASE.hasAt(end)) end++
  const after = byteAt(end)
  if (end > start && (after === Byte.Colon || after === Byte.Comma || after === Byte.CloseBrace)) addToken(start, end)
}
