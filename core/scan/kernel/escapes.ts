// A class is what reaches the DOM: `"content-['\\2192']"` in a script holds one backslash, and
// `class="[&amp;>p]:flex"` one ampersand. This file reads one escape at a time.
import { byteAt } from './byte-set'
import { BEFORE_PERCENT_SIGN, Byte, DIGITS, HEX_DIGITS, QUOTES, SPACE_ESCAPES, SPACES } from './bytes'
import { hasTextAt } from './window'

/** The value of each is the byte that marks it. */
export const enum Escape {
  None = 0,
  /** `\'`, `\x20`, `\u{2192}`, and a line continuation. */
  InString = 0x5c,
  /** `&amp;` and `&#39;`. */
  HtmlEntity = 0x26,
  /** Razor and Blade write `@md:flex` as `@@md:flex`, and Razor also as `@("@")md:flex`. */
  DoubledAt = 0x40,
  /** The tags of Template Toolkit and its like: `[% IF odd %]flex[% END %]`. */
  BracketTag = 0x25,
}

/** The code point of an escape that stands for nothing. */
export const NOTHING: u32 = u32.MAX_VALUE
/** What the last escape that was read stands for. It may lie beyond Unicode. */
export let codePoint: u32 = 0

/** The length of the escape at `address`, in a word that ends at `end`, or 0 if there is none. */
export function readEscape(escape: Escape, address: usize, end: usize): usize {
  if (escape === Escape.BracketTag) return readBracketTag(address)
  if (byteAt(address) !== escape) return 0
  if (escape === Escape.InString) return readStringEscape(address, end)
  return escape === Escape.HtmlEntity ? readEntity(address) : readDoubledAt(address)
}

/** Whether the byte at `marker` marks an escape that may be part of a class. */
export function matters(escape: Escape, marker: usize, end: usize): bool {
  if (escape === Escape.InString) return marker + 1 < end && stringEscapeMatters(marker)
  return readEscape(escape, marker, end) > 0 || (escape === Escape.BracketTag && hasTextAt(marker - 1, '[%'))
}

/** This leaves out text in other scripts, and the `\n` and `\t` that end a word by themselves. */
function stringEscapeMatters(backslash: usize): bool {
  const next = backslash + 1
  if (hasTextAt(next, 'n') || hasTextAt(next, 't')) return false
  if (hasTextAt(next, 'u00') || hasTextAt(next, 'u{') || hasTextAt(next, 'x') || hasTextAt(next, '/')) return true
  if (SPACES.hasAt(next)) return true
  // Any other counts after a dash or a bracket.
  for (let address = backslash - 1; !SPACES.hasAt(address) && byteAt(address) !== Byte.Backslash; address--) {
    if (byteAt(address) === Byte.Dash || byteAt(address) === Byte.OpenBracket) return true
  }
  return false
}

function readStringEscape(backslash: usize, end: usize): usize {
  const next = backslash + 1
  if (next === end || DIGITS.hasAt(next)) return 0
  if (hasTextAt(next, 'u{')) {
    const digits = readNumber(next + 2, 16, 6)
    if (digits > 0 && byteAt(next + 2 + digits) === Byte.CloseBrace) return digits + '\\u{}'.length
  }
  if (hasTextAt(next, 'u') && readNumber(next + 1, 16, 4) === 4) return '\\u0000'.length
  if (hasTextAt(next, 'x') && readNumber(next + 1, 16, 2) === 2) return '\\x00'.length
  if (hasTextAt(next, '\r\n')) return standsFor(NOTHING, 3)
  if (byteAt(next) === Byte.LineFeed || byteAt(next) === Byte.CarriageReturn) return standsFor(NOTHING, 2)
  if (SPACE_ESCAPES.hasAt(next)) return standsFor(Byte.Space, 2)
  // Any other character stands for itself. Only a second backslash would be misread if it were left in place.
  return byteAt(next) === Byte.Backslash ? standsFor(Byte.Backslash, 2) : standsFor(NOTHING, 1)
}

function readEntity(ampersand: usize): usize {
  const name = ampersand + 1
  if (hasTextAt(name, 'amp;')) return standsFor(Byte.Ampersand, 5)
  if (hasTextAt(name, 'lt;')) return standsFor(Byte.LessThan, 4)
  if (hasTextAt(name, 'gt;')) return standsFor(Byte.GreaterThan, 4)
  if (hasTextAt(name, 'quot;')) return standsFor(Byte.DoubleQuote, 6)
  if (hasTextAt(name, 'apos;')) return standsFor(Byte.SingleQuote, 6)
  if (!hasTextAt(name, '#')) return 0
  const isHex = hasTextAt(name, '#x') || hasTextAt(name, '#X')
  const number = name + (isHex ? 2 : 1)
  const digits = isHex ? readNumber(number, 16, 6) : readNumber(number, 10, 7)
  return digits > 0 && byteAt(number + digits) === Byte.Semicolon ? number + digits + 1 - ampersand : 0
}

function readDoubledAt(at: usize): usize {
  if (hasTextAt(at, '@@')) return standsFor(Byte.At, 2)
  const isQuoted = QUOTES.hasAt(at + 2) && byteAt(at + 3) === Byte.At && QUOTES.hasAt(at + 4)
  return isQuoted && hasTextAt(at, '@(') && byteAt(at + 5) === Byte.CloseParen ? standsFor(Byte.At, 6) : 0
}

function readBracketTag(address: usize): usize {
  const isTag = hasTextAt(address, '[%') || (hasTextAt(address, '%]') && !BEFORE_PERCENT_SIGN.hasAt(address - 1))
  return isTag ? standsFor(Byte.Space, 2) : 0
}

function standsFor(code: u32, length: usize): usize {
  codePoint = code
  return length
}

/** Reads up to `mostDigits` into `codePoint`, and returns their count. */
function readNumber(start: usize, radix: u32, mostDigits: usize): usize {
  const digits = radix === 16 ? HEX_DIGITS : DIGITS
  let count: usize = 0
  for (codePoint = 0; count < mostDigits && digits.hasAt(start + count); count++) {
    // The low four bits count from 0 in the digits, and from 1 in the letters of either case.
    const value = (byteAt(start + count) & 0xf) + (DIGITS.hasAt(start + count) ? 0 : 9)
    codePoint = codePoint * radix + value
  }
  return count
}
