// In a template, a tag may touch a class: `class="flex@if($wide) w-full@endif"`, `class="[#if odd]italic[/#if]"`.
// Elsewhere these bytes are operators in code, so they are boundaries only inside a class attribute.
import { endOfGroup, isDecimalPoint, opensGroup } from './token-parts'
import { byteAt } from './byte-set'
import {
  ALPHANUMERIC,
  BEFORE_VARIANT,
  Byte,
  CANDIDATE_STARTS,
  LETTERS,
  QUOTES,
  SPACES,
  TAG_CLOSERS,
  TAG_OPENERS,
  WORD_BYTES,
} from './bytes'
import { Syntax } from './syntaxes'
import { addToken } from './token-table'
import { hasTextBefore, textEnd } from './window'

/** How much of one attribute is read. */
const REACH: usize = 2048

/** If the name that ends at `nameEnd` starts a class attribute, adds the tokens that touch a tag. Returns its end. */
export function scanClassAttribute(syntax: Syntax, nameEnd: usize): usize {
  if (!hasTextBefore(nameEnd + 1, 'class=') || !SPACES.hasAt(nameEnd - ' class'.length)) return nameEnd
  // In a string of the template's language, the quote is escaped.
  const quote = nameEnd + (byteAt(nameEnd + 1) === Byte.Backslash ? 2 : 1)
  if (!QUOTES.hasAt(quote)) return nameEnd
  const valueEnd = endOfValue(quote)
  for (let start = quote + 1; start < valueEnd; start++) {
    const followsTag = TAG_CLOSERS.hasAt(start - 1) || hasTextBefore(start, '):')
    if (!CANDIDATE_STARTS.hasAt(start) || !(followsTag || opensPlainly(syntax, start))) continue
    const end = endBeforeTag(start, valueEnd)
    if (TAG_OPENERS.hasAt(end) || (followsTag && syntax.after.hasAt(end))) addToken(start, end)
    // The first sign of `from-10%%s` is the class's own.
    if (byteAt(end) === Byte.Percent && TAG_OPENERS.hasAt(end + 1)) addToken(start, end + 1)
    // Any other start may be that of a tag, with a class after it.
    if (ALPHANUMERIC.hasAt(start)) start = end - 1
  }
  return valueEnd
}

/** A letter is among the bytes before a class only as the end of an escape, such as `\n`. */
function opensPlainly(syntax: Syntax, start: usize): bool {
  return syntax.before.hasAt(start - 1) && (!LETTERS.hasAt(start - 1) || byteAt(start - 2) === Byte.Backslash)
}

/** A quote in a tag's brackets, as in `@if($size == "wide")`, does not end the value. */
function endOfValue(quote: usize): usize {
  const limit = min(quote + REACH, textEnd)
  let depth = 0
  for (let address = quote + 1; address < limit; address++) {
    const byte = byteAt(address)
    if (byte === Byte.OpenParen || byte === Byte.OpenBracket) depth++
    else if (byte === Byte.CloseParen || byte === Byte.CloseBracket) depth--
    else if (byte === byteAt(quote) && depth <= 0) return address
  }
  return limit
}

function endBeforeTag(start: usize, limit: usize): usize {
  let address = start
  while (address < limit && (address === start || !opensTagInWord(address))) {
    const isPlain = WORD_BYTES.hasAt(address) || isDecimalPoint(address)
    const next = isPlain ? address + 1 : opensGroup(start, address) ? endOfGroup(address) : address
    if (next === address) break
    address = next
  }
  return address
}

/** Three of the openers may also be part of a class: `md:@lg:flex`, `md:*:flex` and `from-10%`. */
function opensTagInWord(address: usize): bool {
  const byte = byteAt(address)
  if (byte === Byte.At || byte === Byte.Asterisk) return !BEFORE_VARIANT.hasAt(address - 1)
  if (byte !== Byte.Percent) return false
  return LETTERS.hasAt(address + 1) || byteAt(address + 1) === Byte.Percent || byteAt(address + 1) === Byte.OpenParen
}
