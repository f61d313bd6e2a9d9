// The words of a window that hold an escape, in their decoded form, as UTF-8.
import { onDecoded } from './host'
import { MOST_BYTES_PER_CHARACTER, WINDOW_SIZE } from './window'

const REPLACEMENT_CHARACTER: u32 = 0xfffd

const text = heap.alloc(MOST_BYTES_PER_CHARACTER * (WINDOW_SIZE + 1))
let end = text
/** The first half of a surrogate pair, if that was the last thing written, or else 0. */
let highSurrogate: u32 = 0

/** Hands what was written to JavaScript. */
export function flushDecoded(): void {
  if (end > text) onDecoded(text, end)
  end = text
}

export function writeByte(byte: u32): void {
  store<u8>(end++, byte)
  highSurrogate = 0
}

/** Two halves in a row, as in `\ud83d\ude00`, make one character. A half alone gives the replacement character. */
export function writeCodePoint(code: u32): void {
  const isHalf = code >= 0xd800 && code <= 0xdfff
  if (isHalf && code >= 0xdc00 && highSurrogate !== 0) {
    // Takes back the replacement character.
    end -= 3
    writeUtf8(0x10000 + ((highSurrogate - 0xd800) << 10) + (code - 0xdc00))
  } else {
    writeUtf8(isHalf ? REPLACEMENT_CHARACTER : code)
    if (isHalf && code < 0xdc00) highSurrogate = code
  }
}

function writeUtf8(code: u32): void {
  if (code < 0x80) return writeByte(code)
  let following: u32 = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3
  // The first byte starts with as many ones as the character has bytes.
  writeByte((0xff80 >> following) | (code >> (6 * following)))
  while (following-- > 0) writeByte(0x80 | ((code >> (6 * following)) & 0x3f))
}
