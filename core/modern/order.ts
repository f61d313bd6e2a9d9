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

const NONE: never[] = []

function withRank(ranks: readonly number[], rank: number): number[] {
  if (ranks.length === 0) return [rank]
  let place = ranks.length
  while (place > 0 && ranks[place - 1] > rank) place--
  return ranks.toSpliced(place, 0, rank)
}

export function propertiesOf(nodes: readonly Node[]): Properties {
  let ranks: number[] = NONE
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
        if (!ranks.includes(rank)) ranks = withRank(ranks, rank)
        isSettled = isSortKey
      } else if (node.kind !== 'hoisted') for (const child of childrenOf(node) ?? NONE) (inner ??= []).push(child)
    }
    level = inner ?? NONE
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

/** The order of two rules with the same variants. */
export function compareUtilities(a: Order, b: Order): number {
  return compareProperties(a, b) || compareNames(a.className, b.className) || a.index - b.index
}

/** Sorts by the variants, and then by the rest. Many rules share few stacks, so the stacks are sorted apart. */
export function sortRules<Rule extends { order: Order }>(
  rules: readonly Rule[],
  compareVariants: (a: Order['variants'], b: Order['variants']) => number,
): Rule[] {
  const groups = new Map<Order['variants'], Rule[]>()
  for (let index = 0; index < rules.length; index++) {
    const { variants } = rules[index].order
    if (!groups.get(variants)?.push(rules[index])) groups.set(variants, [rules[index]])
  }
  const stacks = [...groups.keys()].sort(compareVariants)
  // Most pairs differ in their first property, and then need no further call.
  const compareRules = ({ order: a }: Rule, { order: b }: Rule): number =>
    (a.ranks.length > 0 && b.ranks.length > 0 && a.ranks[0] - b.ranks[0]) || compareUtilities(a, b)
  const sorted: Rule[] = []
  for (let next = 0; next < stacks.length;) {
    const first = stacks[next]
    let tied = groups.get(stacks[next++])!
    // `md:hover` and `hover:md` are two stacks with one place.
    while (next < stacks.length && compareVariants(first, stacks[next]) === 0)
      tied = tied.concat(groups.get(stacks[next++])!)
    if (tied.length > 1) tied.sort(compareRules)
    for (let index = 0; index < tied.length; index++) sorted.push(tied[index])
  }
  return sorted
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57

/** `p-2` comes before `p-10`. */
export function compareNames(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length)
  let same = 0
  while (same < shortest && a.charCodeAt(same) === b.charCodeAt(same)) same++
  // The first difference may lie inside a number, or where one of two numbers ends.
  let start = same
  while (start > 0 && isDigit(a.charCodeAt(start - 1))) start--
  if (start < shortest && isDigit(a.charCodeAt(start)) && isDigit(b.charCodeAt(start))) {
    const digitsA = digitsAt(a, start)
    const digitsB = digitsAt(b, start)
    if (digitsA !== digitsB) return Number(digitsA) - Number(digitsB) || (digitsA < digitsB ? -1 : 1)
  }
  return same < shortest ? a.charCodeAt(same) - b.charCodeAt(same) : a.length - b.length
}

function digitsAt(text: string, start: number): string {
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end))) end++
  return text.slice(start, end)
}
