import type { DesignSystem } from '../design/design-system'
import { isClass } from '../design/is-class'

/** A word of a class, or a group in brackets, which is left as it is. */
const PIECE = /\[[^]*?\](?=:)|[[(][^]*$|[a-zA-Z\d]+/g
const MOST_PIECES = 24

/** Finds the class that a misspelt one was meant to be: it differs by one slip, in one of its words. */
export class Speller {
  private readonly byLength: string[][] = []

  constructor(
    private readonly design: DesignSystem,
    private readonly vocabulary: ReadonlySet<string>,
  ) {
    for (const word of vocabulary) (this.byLength[word.length] ??= []).push(word)
  }

  correct(name: string): string | undefined {
    const pieces = [...name.matchAll(PIECE)].filter(([piece]) => !'[('.includes(piece[0]))
    if (pieces.length > MOST_PIECES) return undefined
    const shape = name.includes(this.design.separator) || /[[(/]/.test(name) ? 3 : pieces.length
    for (const { 0: word, index } of pieces) {
      const end = index + word.length
      const slips = this.neighboursOf(word)
        .filter((other) => isLikelySlip(word, other, shape, end === name.length))
        // `border-1` is a wrong value, and not a slip for `order-1`.
        .filter((other) => other[0] === word[0] || !this.vocabulary.has(word))
      const correction = [...slips, ...(name.length > 6 ? this.withDashes(word) : [])]
        .map((other) => name.slice(0, index) + other + name.slice(end))
        .find((other) => isClass(this.design, other))
      if (correction) return correction
    }
    return undefined
  }

  /** The likeliest come first. */
  private neighboursOf(word: string): string[] {
    const near: string[] = []
    for (let length = word.length - 1; length <= word.length + 1; length++)
      for (const other of this.byLength[length] ?? []) if (isOneEditApart(word, other)) near.push(other)
    return near.sort((a, b) => Number(isSameLetters(word, b)) - Number(isSameLetters(word, a)))
  }

  /** For a dash that was left out: `itemscenter`, `bg-red500`. */
  private withDashes(word: string): string[] {
    const split: string[] = []
    for (let cut = 2; cut < Math.min(word.length - 1, this.byLength.length); cut++) {
      const [left, right] = [word.slice(0, cut), word.slice(cut)]
      if (this.vocabulary.has(left) && this.vocabulary.has(right)) split.push(`${left}-${right}`)
    }
    return split
  }
}

/** A letter added, dropped or replaced, or two swapped. `editDistance` says the same, but fills a table for each pair. */
function isOneEditApart(a: string, b: string): boolean {
  let start = 0
  let endA = a.length
  let endB = b.length
  while (start < endA && a[start] === b[start]) start++
  for (; endA > start && endB > start && a[endA - 1] === b[endB - 1]; endA--) endB--
  const differing = Math.max(endA, endB) - start
  return differing === 1 || (differing === 2 && endA === endB && a[start] === b[start + 1] && a[start + 1] === b[start])
}

/** `flex-cols`, after `grid-cols-2`. Other plurals, such as `table-rows`, are often names of people's own. */
const NEVER_PLURAL = new Set(['col', 'wrap', 'center'])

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
  if (isSameLetters(written, meant)) return meant.length > 2 || words >= 3 || isLast || written.length > meant.length
  const isInflected = isLast && /^[sdr]$/.test(written.slice(meant.length)) && written.startsWith(meant)
  if (words >= 3) return meant.length >= 3
  if (isInflected) return `${meant}s` === written && NEVER_PLURAL.has(meant) && words === 2
  if (words === 2) return meant.length >= 4 && (written[0] === meant[0] || meant.length >= 5)
  if (`${written}s` === meant) return false
  if (written[0] !== meant[0]) return meant.length >= 8
  return meant.length >= 7 || (written.length < meant.length && written.at(-1) === meant.at(-1))
}
