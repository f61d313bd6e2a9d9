import type { DesignSystem } from '../design'
import { editDistance } from '../diagnostics/suggest'

/** A word of a class, or a group in brackets, which is left as it is. */
const PIECE = /\[[^]*\](?=:)|[[(][^]*$|[a-zA-Z\d]+/g
const MOST_PIECES = 24

/** Finds the class that a misspelt one was meant to be: it differs by one slip, in one of its words. */
export class Speller {
  /** The words of which the known classes and variants are made. */
  private readonly vocabulary = new Set<string>()
  private readonly neighbours = new Map<string, string[]>()

  constructor(
    private readonly design: DesignSystem,
    classNames: readonly string[],
  ) {
    for (const name of [...classNames, ...design.variantNames()]) {
      for (const word of name.split('-')) this.vocabulary.add(word)
    }
  }

  correct(name: string): string | undefined {
    for (const correction of this.corrections(name)) {
      if (this.design.generate(correction).length > 0) return correction
    }
    return undefined
  }

  private *corrections(name: string): Generator<string> {
    const pieces = [...name.matchAll(PIECE)].filter(([piece]) => !'[('.includes(piece[0]))
    if (pieces.length > MOST_PIECES) return
    const shape = name.includes(this.design.separator) || /[[(/]/.test(name) ? 3 : pieces.length
    for (const { 0: word, index } of pieces) {
      const end = index + word.length
      const replacing = (other: string): string => name.slice(0, index) + other + name.slice(end)
      for (const other of this.neighboursOf(word)) {
        if (isLikelySlip(word, other, shape, end === name.length)) yield replacing(other)
      }
      // A dash left out: `itemscenter`, `bg-red500`.
      for (let cut = 2; cut < Math.min(word.length - 1, 16) && name.length > 6; cut++) {
        const [left, right] = [word.slice(0, cut), word.slice(cut)]
        if (this.vocabulary.has(left) && this.vocabulary.has(right)) yield replacing(`${left}-${right}`)
      }
    }
  }

  private neighboursOf(word: string): string[] {
    let near = this.neighbours.get(word)
    if (!near) {
      near = [...this.vocabulary].filter((other) => editDistance(word, other, 1) === 1)
      near.sort((a, b) => Number(isSameLetters(word, b)) - Number(isSameLetters(word, a)))
      this.neighbours.set(word, near)
    }
    return near
  }
}

/** Two letters swapped, or one doubled too often or too seldom. */
function isSameLetters(written: string, meant: string): boolean {
  if (written.length === meant.length) return [...written].sort().join() === [...meant].sort().join()
  return written.replace(/(.)\1+/g, '$1') === meant.replace(/(.)\1+/g, '$1')
}

/**
 * Many names that people choose are one letter from a utility: `clock`, `content`, `collapsed`, `fs-1`. The fewer
 * words a class has, the more a difference must look like a slip of the fingers. `words` is 3 for three or more.
 */
function isLikelySlip(written: string, meant: string, words: number, isLast: boolean): boolean {
  if (written.toLowerCase() === meant) return false
  if (/\d/.test(meant)) return words >= 3 && /^\d\d0$/.test(meant)
  if (isSameLetters(written, meant)) return meant.length > 2 || words >= 3 || written.length > meant.length
  const isInflected = isLast && /^[sdr]$/.test(written.slice(meant.length)) && written.startsWith(meant)
  if (words >= 3) return meant.length >= 3
  if (isInflected) return false
  if (words === 2) return meant.length >= 4 && (written[0] === meant[0] || meant.length >= 6)
  if (written[0] !== meant[0] || `${written}s` === meant) return false
  return meant.length >= 7 || (written.length < meant.length && written.at(-1) === meant.at(-1))
}
