import { compareText } from '../text'

/** The place of one variant. Those of one `matchVariant` with a `sort` share that function, which then decides. */
export interface Rank {
  position: number
  /** An arbitrary variant's text. They all have the last position. */
  text?: string
  sort?(a: Rank, b: Rank): number
  /** For a plugin's variant with a `sort`: a position just after all of its values. */
  afterValues?: number
  value?: unknown
  modifier?: string | null
}

export const LAYER_ORDER = { defaults: 0, base: 1, components: 2, utilities: 3, own: 4 } as const

export interface Order {
  layer: number
  /** From the last in the order of variants to the first, without repeats. */
  variants: readonly Rank[]
  /** Which of the selectors that a variant's function gave. */
  alternative: number
  /** The text of an arbitrary property. These follow all other utilities. */
  property?: string
  index: number
  className: string
  /** Among the rules of one class. */
  part: number
}

export function plainOrder(layer: number, index: number): Order {
  return { layer, variants: [], alternative: 0, index, className: '', part: 0 }
}

function comparePositions(a: Rank, b: Rank): number {
  return a.position - b.position || compareText(a.text ?? '', b.text ?? '')
}

function compareRanks(a: Rank, b: Rank): number {
  return a === b ? 0 : (a.sort && a.sort === b.sort && a.sort(a, b)) || comparePositions(a, b)
}

/** `Order.variants` for these ranks, which go from the innermost variant outwards. */
export function orderedRanks(applied: readonly Rank[]): readonly Rank[] {
  const ranks = applied.reduce(withRank, [])
  // Where plugins sort several variants of a stack, the one on the left decides first.
  const sorted = applied.filter(({ afterValues }) => afterValues !== undefined).reverse()
  const latest = ranks.find((rank) => sorted.includes(rank))
  if (!latest || latest.sort === sorted[0].sort) return ranks
  return ranks.flatMap((rank) =>
    rank === latest ? [{ position: rank.afterValues! }, ...sorted] : sorted.includes(rank) ? [] : rank,
  )
}

function withRank(ranks: readonly Rank[], rank: Rank): readonly Rank[] {
  return ranks.some((other) => compareRanks(other, rank) === 0)
    ? ranks
    : [...ranks, rank].sort((a, b) => compareRanks(b, a))
}

/** The stack with the later variant comes later, whatever else the two have. */
function compareStacks(a: readonly Rank[], b: readonly Rank[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareRanks(a[index], b[index])
    if (order !== 0) return order
  }
  return a.length - b.length
}

/** The classes of one utility tie, such as `text-sm` and `text-lg`. */
export function compareDefinitions(a: Order, b: Order): number {
  return (
    Math.sign(a.variants.length) - Math.sign(b.variants.length) ||
    a.layer - b.layer ||
    compareStacks(a.variants, b.variants) ||
    a.alternative - b.alternative ||
    compareText(a.property ?? '', b.property ?? '') ||
    a.index - b.index
  )
}

export function compareOrders(a: Order, b: Order): number {
  return compareDefinitions(a, b) || compareText(a.className, b.className) || a.part - b.part
}
