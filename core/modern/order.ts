import { childrenOf, type Node } from '../css/ast'
import { propertyRank } from './utilities/property-order'
import type { ParsedVariant } from './variants/registry'

/** What a rule declares. */
export interface Properties {
  /** Ascending, without repeats. */
  ranks: number[]
  count: number
}

export interface Order extends Properties {
  /** From the last in the order of variants to the first, without repeats. */
  variants: readonly ParsedVariant[]
  className: string
  /** Among the rules of one class. */
  index: number
}

const NO_RANKS: number[] = []

export function propertiesOf(nodes: readonly Node[]): Properties {
  let ranks: number[] = NO_RANKS
  let count = 0
  let isSettled = false
  // Outer declarations come first, since a `--tw-sort` ends the list.
  for (let level = nodes; level.length > 0;) {
    let inner: Node[] | undefined
    for (let index = 0; index < level.length; index++) {
      const node = level[index]
      if (node.kind === 'declaration') {
        count++
        const isSortKey = node.property === '--tw-sort'
        const rank = isSettled ? undefined : propertyRank(isSortKey ? node.value : node.property)
        if (rank === undefined) continue
        if (!ranks.includes(rank)) ranks = ranks.length === 0 ? [rank] : [...ranks, rank].sort((a, b) => a - b)
        isSettled = isSortKey
      } else if (node.kind !== 'hoisted') for (const child of childrenOf(node) ?? []) (inner ??= []).push(child)
    }
    level = inner ?? []
  }
  return { ranks, count }
}

/** A rule that declares more comes first, so that a narrower one wins. */
export function compareProperties(a: Properties, b: Properties): number {
  const shared = Math.min(a.ranks.length, b.ranks.length)
  for (let index = 0; index < shared; index++)
    if (a.ranks[index] !== b.ranks[index]) return a.ranks[index] - b.ranks[index]
  return b.ranks.length - a.ranks.length || b.count - a.count
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57

/** `p-2` comes before `p-10`. */
export function compareNames(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const codeA = a.charCodeAt(index)
    const codeB = b.charCodeAt(index)
    if (isDigit(codeA) && isDigit(codeB)) {
      const digitsA = digitsAt(a, index)
      const digitsB = digitsAt(b, index)
      if (digitsA !== digitsB) return Number(digitsA) - Number(digitsB) || (digitsA < digitsB ? -1 : 1)
      index += digitsA.length - 1
    } else if (codeA !== codeB) return codeA - codeB
  }
  return a.length - b.length
}

function digitsAt(text: string, start: number): string {
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end))) end++
  return text.slice(start, end)
}
