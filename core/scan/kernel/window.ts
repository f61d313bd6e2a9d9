// The text that is being scanned, in an ASCII-compatible encoding. JavaScript writes it here.
import { byteAt } from './byte-set'
import { Byte } from './bytes'
import { CANDIDATE_LENGTH } from './host'

export const MOST_BYTES_PER_CHARACTER: usize = 3
export const LONGEST_TOKEN: usize = CANDIDATE_LENGTH * MOST_BYTES_PER_CHARACTER

/** A larger source is read in parts. */
export const WINDOW_SIZE: usize = 1 << 19
/** Spaces on either side of the text end every search, and let the scanners look around without checking bounds. */
export const PADDING: usize = 80

export const TEXT_START = paddedArea(WINDOW_SIZE)
export let textEnd = TEXT_START

export function setTextLength(length: usize): void {
  textEnd = TEXT_START + length
  memory.fill(textEnd, u8(Byte.Space), PADDING)
}

/** Reserves room for a text and its padding, and returns the address at which the text starts. */
export function paddedArea(size: usize): usize {
  const start = heap.alloc(size + 2 * PADDING)
  memory.fill(start, u8(Byte.Space), PADDING)
  return start + PADDING
}

/** Whether the ASCII `text`, which is no longer than the padding, stands at `address`. */
export function hasTextAt(address: usize, text: string): bool {
  for (let index = 0; index < text.length; index++) {
    if (byteAt(address + index) !== text.charCodeAt(index)) return false
  }
  return true
}

export function hasTextBefore(end: usize, text: string): bool {
  return hasTextAt(end - text.length, text)
}
