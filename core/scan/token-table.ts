import { LIMITS } from '../limits'
import { decodeText } from '../text'

/** Differs between processes, so that no text can be prepared to collide. The results do not depend on it. */
export const HASH_SEED = (Math.random() * 0x3fffffff) | 0

/** One step of FNV-1a. */
export function mixHash(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193)
}

// The fields of a slot. One with no length is free.
const HASH = 0
const LENGTH = 1
const TEXT_OFFSET = 2
const NAME_INDEX = 3
const LAST_ROUND = 4
const SLOT_SIZE = 5

/** The last round of a token that is no candidate, and so is never reported. */
const NEVER = 0x3fffffff

/** Leaves out numbers, operators, paths, prose in other scripts, and stumps such as `bg-`. */
const PLAUSIBLE = /^(?:--.|(?=[\w!@*[-])(?=.*[a-zA-Z]).*(?<![-:/@*])$)/s

/** The tokens met so far, looked up by their bytes, so that a string is made only for a new one. */
export class TokenTable {
  /** The candidates of the current round, each once. */
  found: string[] = []

  private round = 1
  private count = 0
  private slotBits = 12
  private slots = new Int32Array(SLOT_SIZE << this.slotBits)
  private texts = Buffer.allocUnsafeSlow(1 << 16)
  private textsLength = 0
  private readonly names: string[] = []

  /** Roughly the bytes that it holds on to. */
  get footprint(): number {
    return this.slots.byteLength + 2 * this.textsLength
  }

  startRound(): void {
    this.round++
    this.found = []
  }

  add(bytes: Buffer, start: number, end: number): void {
    let hash = HASH_SEED
    for (let offset = start; offset < end; offset++) hash = mixHash(hash, bytes[offset])
    this.addHashed(bytes, start, end, hash)
  }

  addHashed(bytes: Buffer, start: number, end: number, hash: number): void {
    const { slots, texts } = this
    const length = end - start
    for (let slot = this.firstSlot(hash); ; slot = this.nextSlot(slot)) {
      if (slots[slot + LENGTH] === 0) return this.insert(slot, bytes, start, end, hash)
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue

      const text = slots[slot + TEXT_OFFSET]
      let same = 0
      while (same < length && texts[text + same] === bytes[start + same]) same++
      if (same < length) continue

      if (slots[slot + LAST_ROUND] < this.round) {
        slots[slot + LAST_ROUND] = this.round
        this.found.push(this.names[slots[slot + NAME_INDEX]])
      }
      return
    }
  }

  private firstSlot(hash: number): number {
    return (Math.imul(hash, 0x9e3779b1) >>> (32 - this.slotBits)) * SLOT_SIZE
  }

  private nextSlot(slot: number): number {
    return (slot + SLOT_SIZE) % this.slots.length
  }

  private insert(slot: number, bytes: Buffer, start: number, end: number, hash: number): void {
    const length = end - start
    if (length === 0 || length > LIMITS.candidateLength * 3) return
    if (this.textsLength + length > this.texts.length) this.texts = Buffer.concat([this.texts], this.texts.length * 2)

    const { slots, texts, textsLength } = this
    let allBits = 0
    for (let index = 0; index < length; index++) allBits |= texts[textsLength + index] = bytes[start + index]
    const name = allBits < 0x80 ? bytes.toString('latin1', start, end) : decodeText(bytes.subarray(start, end))
    const isCandidate = name.length <= LIMITS.candidateLength && PLAUSIBLE.test(name)

    slots[slot + HASH] = hash
    slots[slot + LENGTH] = length
    slots[slot + TEXT_OFFSET] = textsLength
    slots[slot + NAME_INDEX] = this.names.length
    slots[slot + LAST_ROUND] = isCandidate ? this.round : NEVER
    this.textsLength += length
    if (isCandidate) {
      this.names.push(name)
      this.found.push(name)
    }
    if (++this.count * 2 > 1 << this.slotBits) this.grow()
  }

  private grow(): void {
    const old = this.slots
    this.slotBits += 2
    const slots = (this.slots = new Int32Array(SLOT_SIZE << this.slotBits))
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + LENGTH] === 0) continue
      let to = this.firstSlot(old[from + HASH])
      while (slots[to + LENGTH] !== 0) to = this.nextSlot(to)
      for (let field = 0; field < SLOT_SIZE; field++) slots[to + field] = old[from + field]
    }
  }
}
