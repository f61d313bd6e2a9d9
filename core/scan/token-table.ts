// The tokens met so far, looked up by their bytes in the window, so that a string is made only for a new one.
// The table has a fixed size and starts afresh when it is full, so a long watch run does not grow.
import { LIMITS } from '../limits'
import { decodeText } from '../text'
import { bytes, LONGEST_TOKEN, view } from './window'

/** Differs between processes, so that no text can be prepared to collide. The results do not depend on it. */
const HASH_SEED = (Math.random() * 0x3fffffff) | 0
const GOLDEN_RATIO = 0x9e3779b1 | 0
const BUCKETS = 1 << 16

/** Nine tokens in ten fit in this many bytes, which are hashed and compared with no loop to mispredict. */
const HEAD_BYTES = 16
/** At `4 * length`, the four masks that keep the first `length` bytes of a head. */
const MASKS = Int32Array.from({ length: 4 * (HEAD_BYTES + 1) }, (_, index) => {
  const kept = (index >> 2) - 4 * (index & 3)
  return kept >= 4 ? -1 : (1 << (8 * Math.max(kept, 0))) - 1
})

// The fields of an entry. The token's bytes follow them, four to a number, padded with zeros to a whole head.
const NEXT_IN_BUCKET = 0
const LENGTH = 1
const NAME_INDEX = 2
const LAST_ROUND = 3
const TEXT = 4
const SMALLEST_ENTRY = TEXT + HEAD_BYTES / 4

/** The last round of a token that is no candidate, and so is never reported. */
const NEVER = 0x3fffffff

/** Leaves out numbers, operators, paths, prose in other scripts, stumps such as `bg-`, and words that were cut. */
const PLAUSIBLE = /^(?=[\w!@*[-])(?=.*[a-zA-Z\x80-\uffff])[^\0]*(?<![-:/@*])$/s

/** The offset of the first entry of each bucket, or 0, and then the entries. */
const table = new Int32Array(1 << 21)
let tableEnd = BUCKETS
/** Where the last lookup's chain ended. A new token goes there, as the ones met earlier are the commoner. */
let lastLink = 0
const names: string[] = []
let round = 0

/** The start and the end of each token that waits to be looked up. */
export const queue = new Int32Array(1 << 13)
let queueLength = 0

/** The indexes in `names` of this round's tokens. */
const found = new Int32Array(table.length / SMALLEST_ENTRY)
let foundCount = 0
/** This round's tokens from before the table last started afresh. */
let foundEarlier: string[] = []
/** Whether a name may be in the table twice: once from UTF-8, and once from Latin-1. */
let hasLatin1 = false

/** Starts on a new source. */
export function startRound(): void {
  if (++round === NEVER) {
    clear()
    round = 1
  }
  foundCount = 0
  if (foundEarlier.length > 0) foundEarlier = []
}

/** The distinct candidates among the tokens that were added in this round. */
export function candidatesOfRound(): string[] {
  return foundEarlier.length > 0 || hasLatin1 ? [...new Set(foundEarlier.concat(foundNames()))] : foundNames()
}

function foundNames(): string[] {
  // Made at its full length: growing it takes three times the memory.
  const list = new Array<string>(foundCount)
  for (let index = 0; index < list.length; index++) list[index] = names[found[index]]
  return list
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
  for (let index = 0; (index = lookUpKnown(index, length)) < length;) {
    // After a fresh start, the token is looked up again for its new place.
    if (tableEnd + 2 * LONGEST_TOKEN > table.length) clear()
    else insert(queue[index++], queue[index++])
  }
}

/** Stops at the first token that is not in the table, and returns its index in the queue. */
function lookUpKnown(from: number, count: number): number {
  const thisRound = round
  let fresh = foundCount
  let link = 0
  let index = from
  for (; index < count; index += 2) {
    const start = queue[index]
    const end = queue[index + 1]
    const masks = 4 * atMost(end - start, HEAD_BYTES)
    const a = view.getInt32(start, true) & MASKS[masks]
    const b = view.getInt32(start + 4, true) & MASKS[masks + 1]
    const c = view.getInt32(start + 8, true) & MASKS[masks + 2]
    const d = view.getInt32(start + 12, true) & MASKS[masks + 3]
    let hash = mix(mix(mix(mix(HASH_SEED, a), b), c), d)
    for (let offset = start + HEAD_BYTES; offset < end; offset += 4) hash = mix(hash, fourBytes(offset, end))

    let entry
    for (link = hash & (BUCKETS - 1); (entry = table[link]) !== 0; link = entry + NEXT_IN_BUCKET) {
      let stored = entry + TEXT
      let difference = table[entry + LENGTH] ^ (end - start)
      difference |= (table[stored++] ^ a) | (table[stored++] ^ b) | (table[stored++] ^ c) | (table[stored++] ^ d)
      for (let offset = start + HEAD_BYTES; offset < end && difference === 0; offset += 4)
        difference = table[stored++] ^ fourBytes(offset, end)
      if (difference === 0) break
    }
    if (entry === 0) break

    // Whether a token is new to the round is a coin toss, which arithmetic decides faster than a branch.
    const roundsBehind = table[entry + LAST_ROUND] - thisRound
    found[fresh] = table[entry + NAME_INDEX]
    fresh += roundsBehind >>> 31
    table[entry + LAST_ROUND] -= roundsBehind & (roundsBehind >> 31)
  }
  foundCount = fresh
  lastLink = link
  return index
}

function insert(start: number, end: number): void {
  if (end === start || end - start > LONGEST_TOKEN) return
  const entry = tableEnd
  let stored = entry + TEXT
  let allBits = 0
  for (let offset = start; offset < end; offset += 4) allBits |= table[stored++] = fourBytes(offset, end)

  const isAscii = (allBits & 0x80808080) === 0
  const name = isAscii ? bytes.toString('latin1', start, end) : decodeText(bytes.subarray(start, end))
  if (!isAscii && Buffer.byteLength(name) !== end - start) hasLatin1 = true
  const isCandidate = name.length <= LIMITS.candidateLength && PLAUSIBLE.test(name)
  table[entry + LENGTH] = end - start
  table[entry + NAME_INDEX] = names.length
  table[entry + LAST_ROUND] = isCandidate ? round : NEVER
  table[lastLink] = entry
  tableEnd = Math.max(stored, entry + SMALLEST_ENTRY)
  if (isCandidate) found[foundCount++] = names.push(name) - 1
}

function clear(): void {
  foundEarlier = foundEarlier.concat(foundNames())
  foundCount = 0
  table.fill(0, 0, tableEnd)
  tableEnd = BUCKETS
  names.length = 0
}

/** The bytes from `offset`, with zeros in place of those from `end` on. */
function fourBytes(offset: number, end: number): number {
  return view.getInt32(offset, true) & MASKS[4 * atMost(end - offset, 4)]
}

/** `Math.min`, which V8 compiles to a branch. */
function atMost(value: number, most: number): number {
  const excess = value - most
  return most + (excess & (excess >> 31))
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, GOLDEN_RATIO)
  return product ^ (product >>> 16)
}
