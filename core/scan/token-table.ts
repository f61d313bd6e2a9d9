// The tokens met so far, looked up by their bytes in the window, so that a string is made only for a new one.
// The table has a fixed size and starts afresh when it is full, so a long watch run does not grow.
import { LIMITS } from '../limits'
import { decodeText } from '../text'
import { bytes, LONGEST_TOKEN, view } from './window'

/** Differs between processes, so that no text can be prepared to collide. The results do not depend on it. */
const HASH_SEED = (Math.random() * 0x3fffffff) | 0
const GOLDEN_RATIO = 0x9e3779b1 | 0
const BUCKET_BITS = 16

// The fields of an entry. The token's bytes follow them, four to a number.
const NEXT_IN_BUCKET = 0
const LENGTH = 1
const NAME_INDEX = 2
const LAST_ROUND = 3
const TEXT = 4

/** The last round of a token that is no candidate, and so is never reported. */
const NEVER = 0x3fffffff

/** Leaves out numbers, operators, paths, prose in other scripts, stumps such as `bg-`, and words that were cut. */
const PLAUSIBLE = /^(?=[\w!@*[-])(?=.*[a-zA-Z\x80-\uffff])[^\0]*(?<![-:/@*])$/s

/** The offset of the first entry of each bucket, or 0. */
const buckets = new Int32Array(1 << BUCKET_BITS)
const entries = new Int32Array(1 << 21)
const names: string[] = []
let entriesEnd = 1
let round = 0

/** The start and the end of each token that waits to be looked up. */
export const queue = new Int32Array(1 << 13)
/** The indexes in `names` of the queued tokens that are new to this round. */
const fresh = new Int32Array(queue.length / 2)
let freshCount = 0
let lastBucket = 0
let queueLength = 0

let found: string[] = []
let wasCleared = false
/** Whether a name may be in the table twice: once from UTF-8, and once from Latin-1. */
let hasLatin1 = false

/** The distinct candidates among the tokens that `scan` adds. */
export function collectTokens(scan: () => void): string[] {
  if (++round === NEVER) {
    clear()
    round = 1
  }
  found = []
  wasCleared = false
  scan()
  return wasCleared || hasLatin1 ? [...new Set(found)] : found
}

export function addToken(start: number, end: number): void {
  queue[queueLength++] = start
  queue[queueLength++] = end
  if (queueLength === queue.length) flushTokens()
}

/** Looks up the tokens that were added, before the window or the queue is used for something else. */
export function flushTokens(): void {
  lookUpQueue(queueLength)
  queueLength = 0
}

export function lookUpQueue(length: number): void {
  for (let index = 0; (index = lookUpKnown(index, length)) < length; index += 2) insert(queue[index], queue[index + 1])
  reportFresh()
}

function reportFresh(): void {
  for (let index = 0; index < freshCount; index++) found.push(names[fresh[index]])
  freshCount = 0
}

/** Stops at the first token that is not in the table, and returns its index in the queue. */
function lookUpKnown(from: number, length: number): number {
  const thisRound = round
  let count = freshCount
  let bucket = 0
  let index = from
  for (; index < length; index += 2) {
    const start = queue[index]
    const end = queue[index + 1]
    const tailStart = start + ((end - start - 1) & ~3)
    const tail = tailAt(tailStart, end)
    let hash = HASH_SEED
    for (let offset = start; offset < tailStart; offset += 4) hash = mix(hash, view.getInt32(offset, true))
    bucket = mix(hash, tail) & (buckets.length - 1)

    let entry = 0
    let difference = 1
    for (let next = buckets[bucket]; next !== 0 && difference !== 0; next = entries[entry + NEXT_IN_BUCKET]) {
      entry = next
      difference = entries[entry + LENGTH] ^ (end - start)
      let stored = entry + TEXT
      for (let offset = start; offset < tailStart; offset += 4)
        difference |= entries[stored++] ^ view.getInt32(offset, true)
      difference |= entries[stored] ^ tail
    }
    if (difference !== 0) break

    // Whether a token is new to the round is a coin toss, which arithmetic decides faster than a branch.
    const lastRound = entries[entry + LAST_ROUND]
    fresh[count] = entries[entry + NAME_INDEX]
    count += (lastRound - thisRound) >>> 31
    entries[entry + LAST_ROUND] = Math.max(lastRound, thisRound)
  }
  freshCount = count
  lastBucket = bucket
  return index
}

function insert(start: number, end: number): void {
  if (end === start || end - start > LONGEST_TOKEN) return
  // A lookup reads as far past an entry as its token is long.
  if (entriesEnd + LONGEST_TOKEN + queue.length > entries.length) clear()
  const entry = entriesEnd
  let stored = entry + TEXT
  let allBits = 0
  let offset = start
  for (; offset + 4 < end; offset += 4) allBits |= entries[stored++] = view.getInt32(offset, true)
  allBits |= entries[stored++] = tailAt(offset, end)

  const isAscii = (allBits & 0x80808080) === 0
  const name = isAscii ? bytes.toString('latin1', start, end) : decodeText(bytes.subarray(start, end))
  if (!isAscii && Buffer.byteLength(name) !== end - start) hasLatin1 = true
  const isCandidate = name.length <= LIMITS.candidateLength && PLAUSIBLE.test(name)
  entries[entry + NEXT_IN_BUCKET] = buckets[lastBucket]
  entries[entry + LENGTH] = end - start
  entries[entry + NAME_INDEX] = names.length
  entries[entry + LAST_ROUND] = isCandidate ? round : NEVER
  buckets[lastBucket] = entry
  entriesEnd = stored
  if (isCandidate) fresh[freshCount++] = names.push(name) - 1
}

function clear(): void {
  reportFresh()
  buckets.fill(0)
  names.length = 0
  entriesEnd = 1
  wasCleared = true
}

/** The last one to four bytes of a token, which start at `offset`. */
function tailAt(offset: number, end: number): number {
  return view.getInt32(offset, true) << (8 * (offset + 4 - end))
}

function mix(hash: number, fourBytes: number): number {
  const product = Math.imul(hash ^ fourBytes, GOLDEN_RATIO)
  return product ^ (product >>> 16)
}
