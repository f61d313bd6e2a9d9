// The scanners read one fixed buffer, into which each source is copied. The JIT knows the address and the length
// of a typed array in a module's constant, and a loop over one runs more than twice as fast as over an argument.
import { LIMITS } from '../limits'
import { decodeText } from '../text'

const MOST_BYTES_PER_CHARACTER = 3
export const LONGEST_TOKEN = LIMITS.candidateLength * MOST_BYTES_PER_CHARACTER

/** Spaces on either side of the text end every search, and let the scanners look around without checking bounds. */
export const TEXT_START = 16
/** Follows the text. The second half stops a native search for a variable or an escape from reading on. */
const TRAILER = Buffer.from(`${' '.repeat(TEXT_START)}--\\&@%`)

/** A larger source is read in parts, which overlap so that every token is whole in one of them. */
export const WINDOW_SIZE = 1 << 19
const OVERLAP = 2 * LONGEST_TOKEN
/** Stands where a source was cut. It is no boundary, so half a token does not count. */
export const CUT = 0

/** Text in an ASCII-compatible encoding. */
export const bytes = Buffer.alloc(TEXT_START + WINDOW_SIZE + TRAILER.length).fill(' ', 0, TEXT_START)
/** Reads it four bytes at a time. */
export const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** Copies the source into `bytes`, part by part if need be, and calls `scan` with the offset at which each ends. */
export function forEachWindow(source: string | Uint8Array, scan: (end: number) => void): void {
  const content = withoutByteOrderMark(source)
  if (typeof content === 'string' && content.length < WINDOW_SIZE) {
    const length = bytes.write(content, TEXT_START)
    // Otherwise it may have been cut short.
    if (length <= WINDOW_SIZE) return scan(closeWindow(length))
  }
  const encoded = typeof content === 'string' ? Buffer.from(content) : content
  for (let from = 0, isLast = false; !isLast; from += WINDOW_SIZE - OVERLAP) {
    const part = encoded.length > WINDOW_SIZE ? encoded.subarray(from, from + WINDOW_SIZE) : encoded
    isLast = from + part.length === encoded.length
    bytes.set(part, TEXT_START)
    if (from > 0) bytes[TEXT_START] = CUT
    if (!isLast) bytes[TEXT_START + part.length - 1] = CUT
    scan(closeWindow(part.length))
  }
}

function closeWindow(length: number): number {
  bytes.set(TRAILER, TEXT_START + length)
  return TEXT_START + length
}

function withoutByteOrderMark(source: string | Uint8Array): string | Uint8Array {
  // Bytes from 0xfe up are never UTF-8: they open UTF-16, which is the one encoding that needs converting.
  if (typeof source === 'string' || source[0] >= 0xfe) return decodeText(source)
  return source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf ? source.subarray(3) : source
}

/** Whether the ASCII `text`, which is no longer than the padding, stands at `offset`. */
export function hasTextAt(offset: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[offset + index] !== text.charCodeAt(index)) return false
  }
  return true
}
