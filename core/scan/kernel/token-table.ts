// The candidates met so far, looked up by their bytes. Each has a number, and JavaScript makes a string only for a
// new one. The table has a fixed size and starts afresh when it is full, so a long watch run does not grow.
import { findByte } from './byte-set'
import { Byte, CANDIDATE_STARTS, LETTERS, STUMP_ENDS } from './bytes'
import { HASH_SEED, onTableFull } from './host'
import { LONGEST_TOKEN } from './window'

const TABLE_SIZE: usize = 1 << 22
/** A source with more new text than this makes the table start afresh too. */
const NEW_NAMES_SIZE: usize = 1 << 20
const BUCKET_BITS = 16
const BUCKETS_SIZE: usize = (1 << BUCKET_BITS) * sizeof<usize>()
const BYTE_ORDER_MARK: u32 = 0xbfbbef

/** Nine tokens in ten fit in this many bytes, which are hashed and compared with no loop to mispredict. */
const HEAD_SIZE: usize = 16
/** The 16 bytes at `HEAD_MASKS - length` keep the first `length` bytes of a head. */
const HEAD_MASKS = memory.data<i64>([-1, -1, 0, 0]) + HEAD_SIZE

// Odd numbers with their bits well spread.
const GOLDEN_RATIO: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15
const FIRST_FACTOR = mix(mix(HASH_SEED)) | 1
const SECOND_FACTOR = mix(FIRST_FACTOR) | 1

/** The bytes after the head follow it, padded with zeros to a multiple of 8. */
@unmanaged
class Entry {
  nextInBucket: usize
  length: usize
  number: u32
  lastRound: u32
  headStart: u64
  headEnd: u64
}

/** The address of the first entry of each bucket, or 0. */
const buckets = heap.alloc(BUCKETS_SIZE)
const entries = heap.alloc(TABLE_SIZE)
let entriesEnd = entries
let entryCount: u32 = 0
let round: u32 = 1

/** The numbers of this round's candidates. */
export const FOUND = heap.alloc((TABLE_SIZE / offsetof<Entry>() + 1) * sizeof<u32>())
let foundCount: u32 = 0
/** The text of those that are new to the table, in order, with a space before each. */
export const NEW_NAMES = heap.alloc(NEW_NAMES_SIZE)
let newNamesLength: usize = 0

/** Ends a round, in which each candidate is found once, and returns the count of `FOUND`. */
export function takeFound(): u32 {
  const count = foundCount
  foundCount = 0
  round++
  return count
}

/** Returns the length of `NEW_NAMES`, and empties it. */
export function takeNewNames(): usize {
  const length = newNamesLength
  newNamesLength = 0
  return length
}

export function addToken(start: usize, end: usize): void {
  // Files that were joined have these marks in the middle.
  if ((load<u32>(start) & 0xffffff) === BYTE_ORDER_MARK) start += 3
  const length = end - start
  const masks = HEAD_MASKS - min(length, HEAD_SIZE)
  const headStart = load<u64>(start) & load<u64>(masks)
  const headEnd = load<u64>(start, 8) & load<u64>(masks, 8)
  let hash = headStart * FIRST_FACTOR + headEnd * SECOND_FACTOR
  for (let address = start + HEAD_SIZE; address < end; address += 8) hash = mix(mix(hash ^ eightBytes(address, end)))

  // A new entry goes last in its bucket, as those met earlier are the commoner.
  let link = buckets + usize(hash >> (64 - BUCKET_BITS)) * sizeof<usize>()
  for (let address: usize; (address = load<usize>(link)) !== 0; link = address + offsetof<Entry>('nextInBucket')) {
    const entry = changetype<Entry>(address)
    if (((entry.headStart ^ headStart) | (entry.headEnd ^ headEnd) | (entry.length ^ length)) !== 0) continue
    if (length > HEAD_SIZE && !hasSameTail(address, start, end)) continue
    // Whether a token is new to the round is a coin toss, which arithmetic decides faster than a branch.
    store<u32>(FOUND + foundCount * sizeof<u32>(), entry.number)
    foundCount += u32(entry.lastRound !== round)
    entry.lastRound = round
    return
  }
  if (isPlausible(start, end)) insert(link, start, end)
}

function hasSameTail(entry: usize, start: usize, end: usize): bool {
  const text = entry + offsetof<Entry>('headStart')
  for (let offset = HEAD_SIZE; start + offset < end; offset += 8) {
    if (load<u64>(text + offset) !== eightBytes(start + offset, end)) return false
  }
  return true
}

/** Leaves out numbers, operators, paths, prose in other scripts, stumps such as `bg-`, and words that were cut. */
function isPlausible(start: usize, end: usize): bool {
  if (end - start > LONGEST_TOKEN || !CANDIDATE_STARTS.hasAt(start) || STUMP_ENDS.hasAt(end - 1)) return false
  let letter = start
  while (letter < end && !LETTERS.hasAt(letter)) letter++
  return letter < end && findByte(Byte.Cut, start, end) >= end
}

function insert(link: usize, start: usize, end: usize): void {
  const length = end - start
  const textSize = max(HEAD_SIZE, (length + 7) & ~7)
  const text = entriesEnd + offsetof<Entry>('headStart')
  const isFull = text + textSize > entries + TABLE_SIZE || newNamesLength + 1 + textSize > NEW_NAMES_SIZE
  if (isFull) return startAfresh(start, end)

  const entry = changetype<Entry>(entriesEnd)
  entry.nextInBucket = 0
  entry.length = length
  entry.number = entryCount++
  entry.lastRound = round
  store<usize>(link, entriesEnd)
  store<u32>(FOUND + foundCount++ * sizeof<u32>(), entry.number)
  entriesEnd = text + textSize

  const name = NEW_NAMES + newNamesLength + 1
  store<u8>(name - 1, Byte.Space)
  newNamesLength += length + 1
  entry.headEnd = 0
  for (let offset: usize = 0; offset < length; offset += 8) {
    const bytes = eightBytes(start + offset, end)
    store<u64>(text + offset, bytes)
    store<u64>(name + offset, bytes)
  }
}

/** Empties the table, and adds the token that did not fit. */
function startAfresh(start: usize, end: usize): void {
  onTableFull()
  memory.fill(buckets, 0, BUCKETS_SIZE)
  entriesEnd = entries
  entryCount = 0
  addToken(start, end)
}

/** The bytes from `address`, with zeros in place of those from `end` on. */
function eightBytes(address: usize, end: usize): u64 {
  return load<u64>(address) & load<u64>(HEAD_MASKS - min(end - address, 8))
}

function mix(value: u64): u64 {
  const product = value * GOLDEN_RATIO
  return product ^ (product >> 32)
}
