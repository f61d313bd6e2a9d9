export type Scale = Record<string, string>

/** A theme section that is computed from other sections, so that it follows a project's changes to them. */
export type Derived = (helpers: {
  theme(path: string, fallback?: unknown): unknown
  breakpoints(screens: unknown): Scale
}) => Record<string, unknown>

/** `scale([1, 2], (n) => `${n}px`)` gives `{ 1: '1px', 2: '2px' }`. */
export function scale<Key extends string | number>(
  keys: readonly Key[],
  valueOf: (key: Key) => string = String,
): Scale {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]))
}

export function withUnit(unit: string, numbers: readonly number[]): Scale {
  return scale(numbers, (number) => number + unit)
}

/** Values that are their own names. A dash in a name stays unless `gap` replaces it. */
export function keywords(names: string, gap = '-'): Scale {
  return scale(names.split(' '), (name) => name.replaceAll('-', gap))
}

export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step)
}

/** Percentages as factors with no leading zero: `50` gives `.5`. */
export function factors(percentages: readonly number[]): Scale {
  return scale(percentages, (percentage) => String(percentage / 100).replace(/^0\./, '.'))
}

/** Every proper fraction of each denominator: `1/3` gives `33.333333%`. */
export function fractions(...denominators: number[]): Scale {
  return Object.fromEntries(
    denominators.flatMap((whole) =>
      range(1, whole - 1).map((part) => [`${part}/${whole}`, `${Number(((part / whole) * 100).toFixed(6))}%`]),
    ),
  )
}

/** The section `source`, between values that it may override and values that override it. */
export function from(source: string, { before, after }: { before?: Scale; after?: Scale } = {}): Derived {
  return ({ theme }) => ({ ...before, ...(theme(source) as object), ...after })
}
