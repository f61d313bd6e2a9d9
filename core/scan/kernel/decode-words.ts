// Finds the words that hold an escape, and decodes them, so that they can be scanned again.
import { byteAt, findByte } from './byte-set'
import { Byte, NON_ASCII, QUOTES, SPACES } from './bytes'
import { flushDecoded, writeByte, writeCodePoint } from './decoded-text'
import { codePoint, Escape, matters, NOTHING, readEscape } from './escapes'
import { copyAsUtf8 } from './host'
import {
  hasTextAt,
  hasTextBefore,
  MOST_BYTES_PER_CHARACTER,
  paddedArea,
  TEXT_START,
  textEnd,
  WINDOW_SIZE,
} from './window'

const LAST_CODE_POINT: u32 = 0x10ffff
/** How far back from a backslash the start of its string is looked for. */
const STRING_REACH: usize = 512

/** For a word that may be in another encoding than UTF-8. */
const converted = paddedArea(MOST_BYTES_PER_CHARACTER * WINDOW_SIZE)

export function decodeWords(escape: Escape): void {
  let marker: usize
  for (let end = TEXT_START; (marker = findByte(escape, end, textEnd)) < textEnd;) {
    end = endOfWord(marker)
    // Anything shorter is no escape in a class: `&&`, mostly. But a tag goes on after a space: `flex[% END %]`.
    const isTooShort = end - marker < 3 && escape !== Escape.BracketTag
    if (isTooShort || !holdsEscape(escape, marker, end)) continue
    if (escape === Escape.InString && !showsNestedString(marker, end) && isInRawString(marker)) continue
    decodeWord(escape, marker, end)
  }
  flushDecoded()
}

function endOfWord(from: usize): usize {
  while (true) {
    const end = SPACES.find(from)
    // A line continuation joins two lines of a string.
    if (hasTextAt(end - 1, '\\\n')) from = end + 1
    else if (hasTextAt(end - 1, '\\\r\n')) from = end + 2
    else return end
  }
}

function holdsEscape(escape: Escape, firstMarker: usize, end: usize): bool {
  for (let marker = firstMarker; marker < end; marker = findByte(escape, marker + 1, end)) {
    if (matters(escape, marker, end)) return true
  }
  return false
}

/** A quote, a code or a second backslash after a backslash shows that an attribute is itself inside a string. */
function showsNestedString(first: usize, end: usize): bool {
  for (let backslash = first; backslash < end; backslash = findByte(Byte.Backslash, backslash + 1, end)) {
    if (QUOTES.hasAt(backslash + 1) || hasTextAt(backslash, '\\u') || hasTextAt(backslash, '\\\\')) return true
  }
  return false
}

/** In an attribute and under `String.raw`, a backslash is only a backslash. */
function isInRawString(backslash: usize): bool {
  const limit = backslash - min(backslash - TEXT_START, STRING_REACH)
  const backtick = findBackwards(Byte.Backtick, backslash, limit)
  if (backtick >= limit + 'String.raw'.length && hasTextBefore(backtick, 'String.raw')) return true
  const quote = findBackwards(Byte.DoubleQuote, backslash, limit)
  const name = hasTextBefore(quote, 'className=') ? 'className=' : 'class='
  const beforeName = quote - name.length - 1
  const isSpace = SPACES.hasAt(beforeName) || byteAt(beforeName) === Byte.NoBreakSpace
  return beforeName >= limit && isSpace && hasTextBefore(quote, name)
}

/** The address of the last `byte` before `from`, or `limit`. */
function findBackwards(byte: u32, from: usize, limit: usize): usize {
  while (from > limit) if (byteAt(--from) === byte) break
  return from
}

function decodeWord(escape: Escape, marker: usize, end: usize): void {
  let address = marker
  while (!SPACES.hasAt(address - 1)) address--
  if (!isAscii(address, end)) {
    end = copyAsUtf8(address, end, converted)
    store<u8>(end, Byte.Space)
    address = converted
  }
  writeByte(Byte.Space)
  while (address < end) {
    const length = readEscape(escape, address, end)
    if (length === 0 || (codePoint > LAST_CODE_POINT && codePoint !== NOTHING)) {
      writeByte(byteAt(address++))
    } else {
      if (codePoint !== NOTHING) writeCodePoint(codePoint)
      address += length
    }
  }
}

function isAscii(start: usize, end: usize): bool {
  while (start < end && !NON_ASCII.hasAt(start)) start++
  return start === end
}
