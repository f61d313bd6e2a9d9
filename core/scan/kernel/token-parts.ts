// What a token may hold beside the bytes of a word: groups in brackets, and decimal points.
import { byteAt } from './byte-set'
import { ARRAY_STARTS, BEFORE_BRACKET, BEFORE_PAREN, Byte, DIGITS, QUOTES, SPACES } from './bytes'
import { hasTextAt, LONGEST_TOKEN } from './window'

/** The scanner looks inside a group that it could not close. With the depth bounded, so are the reads of one byte. */
const MAX_DEPTH = 32
const expectedClosers = new StaticArray<u32>(MAX_DEPTH)

/** Whether a bracket or parenthesis stands at `address` that can be part of the class that began at `start`. */
export function opensGroup(start: usize, address: usize): bool {
  const byte = byteAt(address)
  if (byte === Byte.OpenParen) return address > start && BEFORE_PAREN.hasAt(address - 1)
  if (byte !== Byte.OpenBracket) return false
  if (address > start && byteAt(address - 1) === Byte.Dash) return true
  return (address === start || BEFORE_BRACKET.hasAt(address - 1)) && !ARRAY_STARTS.hasAt(address + 1)
}

/** The address after the group, or `open` itself if the group is unbalanced or holds a space or a `${}`. */
export function endOfGroup(open: usize): usize {
  let depth = 0
  let quote: u32 = 0
  for (let address = open; address < open + LONGEST_TOKEN && !SPACES.hasAt(address); address++) {
    const byte = byteAt(address)
    if (byte === Byte.Backslash) {
      if (SPACES.hasAt(++address)) break
    } else if (quote !== 0) {
      if (byte === quote) quote = 0
    } else if (byte === Byte.Dollar) {
      if (byteAt(address + 1) === Byte.OpenBrace) break
    } else if (QUOTES.hasAt(address)) {
      quote = byte
    } else if (byte === Byte.OpenBracket || byte === Byte.OpenParen) {
      if (depth === MAX_DEPTH) break
      expectedClosers[depth++] = byte === Byte.OpenBracket ? Byte.CloseBracket : Byte.CloseParen
    } else if (byte === Byte.CloseBracket || byte === Byte.CloseParen) {
      if (expectedClosers[--depth] !== byte) break
      if (depth === 0) return address + 1
    }
  }
  return open
}

/** True in `p-1.5`, and false in Pug's `.p-1.2xl:flex`. */
export function isDecimalPoint(address: usize): bool {
  if (byteAt(address) !== Byte.Dot || !DIGITS.hasAt(address + 1)) return false
  return (DIGITS.hasAt(address - 1) || byteAt(address - 1) === Byte.Dash) && !hasTextAt(address + 2, 'xl:')
}
