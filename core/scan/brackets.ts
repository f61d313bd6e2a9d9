import {
  Backslash,
  CLASS_OF,
  CloseBracket,
  CloseParen,
  DASH,
  Dollar,
  OpenBrace,
  OpenBracket,
  OpenParen,
  Quote,
  Space,
} from './bytes'
import { byteSet } from './classify-bytes'
import { bytes, LONGEST_TOKEN } from './window'

/** The scanner looks inside a group that it could not close. With the depth bounded, so are the reads of one byte. */
const MAX_DEPTH = 32
const expectedClosers = new Uint8Array(MAX_DEPTH)

/** `w-[`, `/[`, `hover:[`, `![`, `@[`, and `hover_[` with a classic separator. */
const BEFORE_BRACKET = byteSet([...'-/:!@_'])
/** `w-(` and `/(`. */
const BEFORE_PAREN = byteSet([...'-/'])
/** What starts an array, and never a selector or a property. */
const ARRAY_START = byteSet([...'"\'`{]'])

/** Whether the bracket or parenthesis at `offset` can be part of the class that began at `start`. */
export function opensGroup(start: number, offset: number): boolean {
  const before = bytes[offset - 1]
  if (CLASS_OF[bytes[offset]] === OpenParen) return offset > start && BEFORE_PAREN[before] === 1
  if (offset > start && before === DASH) return true
  return (offset === start || BEFORE_BRACKET[before] === 1) && ARRAY_START[bytes[offset + 1]] === 0
}

/** The offset after the group that opens at `open`, or -1 if it is unbalanced or holds a space or a `${}`. */
export function endOfGroup(open: number): number {
  const limit = open + LONGEST_TOKEN
  let depth = 0
  let quote = 0
  for (let offset = open; offset < limit; offset++) {
    const byte = bytes[offset]
    const kind = CLASS_OF[byte]
    if (kind === Space) return -1
    if (kind === Backslash) {
      if (CLASS_OF[bytes[++offset]] === Space) return -1
    } else if (kind === Dollar) {
      if (quote === 0 && CLASS_OF[bytes[offset + 1]] === OpenBrace) return -1
    } else if (quote !== 0) {
      if (byte === quote) quote = 0
    } else if (kind === Quote) {
      quote = byte
    } else if (kind === OpenBracket || kind === OpenParen) {
      if (depth === MAX_DEPTH) return -1
      expectedClosers[depth++] = kind === OpenBracket ? CloseBracket : CloseParen
    } else if (kind === CloseBracket || kind === CloseParen) {
      if (expectedClosers[--depth] !== kind) return -1
      if (depth === 0) return offset + 1
    }
  }
  return -1
}
