// The loop that sees every byte. It finds where each word starts and ends, 64 bytes at a time.
import { byteAt, LANES, lanesOfByte } from './byte-set'
import { Byte, SPACE_ESCAPES, WORD_BYTES_AND_CUT } from './bytes'

/** The bytes that one 64-bit mask covers. */
const CHUNK: usize = 64
/** Text is read in blocks, so that the edges stay in the processor's cache. */
export const BLOCK_SIZE: usize = 2048

/** The address of the start and of the end of each word in turn. */
const edges = heap.alloc((BLOCK_SIZE + 2) * sizeof<usize>())
/** Odd if the last block ended inside a word. */
let edgeCount: u32 = 0

export function edgeAt(index: u32): usize {
  return load<usize>(edges + index * sizeof<usize>())
}

/** Finds the edges in the next block, and returns their count. The last block of a text must end in a space. */
export function findEdges(from: usize, to: usize): u32 {
  let count = edgeCount & 1
  // Carries over the start of an unfinished word.
  store<usize>(edges, edgeAt(edgeCount - count))
  for (let chunk = from; chunk < to; chunk += CHUNK) {
    const startsInWord = u64(count & 1)
    const words = wordBytesIn(chunk, startsInWord)
    for (let changes = words ^ ((words << 1) | startsInWord); changes !== 0; changes &= changes - 1)
      store<usize>(edges + count++ * sizeof<usize>(), chunk + usize(ctz(changes)))
  }
  return (edgeCount = count)
}

/** A bit for each byte of the chunk, set where it is part of a word. */
function wordBytesIn(chunk: usize, startsInWord: u64): u64 {
  let words: u64 = 0
  /** The few bytes whose meaning depends on the byte before. */
  let dependent: u64 = 0
  for (let lane: usize = 0; lane < CHUNK; lane += LANES) {
    const address = chunk + lane
    words |= u64(WORD_BYTES_AND_CUT.lanesAt(address)) << lane
    dependent |= u64(lanesOfByte(Byte.OpenBracket, address) | lanesOfByte(Byte.Backslash, address - 1)) << lane
  }
  for (; dependent !== 0; dependent &= dependent - 1) {
    const bit = dependent & -dependent
    const address = chunk + usize(ctz(dependent))
    if (byteAt(address - 1) === Byte.Backslash) {
      if (SPACE_ESCAPES.hasAt(address)) words &= ~bit
    } else {
      // A bracket starts a word, as in `[color:red]`, but does not go on with one.
      words |= bit & ~((words << 1) | startsInWord)
    }
  }
  return words
}
