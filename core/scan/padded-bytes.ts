import { decodeText } from '../text'

/** Spaces on either side of the text let the scanners look a few bytes around without checking bounds. */
export const PADDING = 8

/** Holds nearly every source file. A larger one gets a buffer of its own, which is not kept. */
const SHARED_SIZE = 1 << 20
const MOST_BYTES_PER_CHARACTER = 3
let shared: Buffer | undefined

/** The source in an ASCII-compatible encoding, between paddings. The result is valid until the next call. */
export function paddedBytes(source: string | Uint8Array): Buffer {
  const content = withoutByteOrderMark(source)
  const isText = typeof content === 'string'
  const room = content.length * (isText ? MOST_BYTES_PER_CHARACTER : 1) + 2 * PADDING
  const buffer = room > SHARED_SIZE ? Buffer.allocUnsafeSlow(room) : (shared ??= Buffer.allocUnsafeSlow(SHARED_SIZE))

  if (!isText) buffer.set(content, PADDING)
  const end = PADDING + (isText ? buffer.write(content, PADDING) : content.length)
  for (let index = 0; index < PADDING; index++) buffer[index] = buffer[end + index] = 0x20
  return buffer.subarray(0, end + PADDING)
}

function withoutByteOrderMark(source: string | Uint8Array): string | Uint8Array {
  // Bytes from 0xfe up are never UTF-8: they open UTF-16, which is the one encoding that needs converting.
  if (typeof source === 'string' || source[0] >= 0xfe) return decodeText(source)
  return source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf ? source.subarray(3) : source
}
