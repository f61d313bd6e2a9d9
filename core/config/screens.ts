import { isPlainObject, toArray } from './objects'

export interface Range {
  min?: string
  max?: string
  raw?: string
}

export interface Screen {
  name: string
  ranges: Range[]
}

/** A theme's screens are widths, ranges, raw queries or lists of these. A container's may be a plain list of widths. */
export function readScreens(screens: unknown): Screen[] {
  const entries = Array.isArray(screens)
    ? screens.map((screen): [string, unknown] =>
        Array.isArray(screen) ? [screen[0], screen[1]] : [String(screen), screen],
      )
    : Object.entries(screens ?? {})
  const rangeOf = (range: unknown): Range =>
    isPlainObject(range) ? { min: range['min-width'] as string | undefined, ...range } : { min: String(range) }
  return entries.flatMap(([name, screen]) => (screen ? { name, ranges: toArray(screen).map(rangeOf) } : []))
}

const SPELLINGS = {
  prefixes: ({ min, max }: Range) =>
    [min && `(min-width: ${min})`, max && `(max-width: ${max})`].filter(Boolean).join(' and '),
  comparisons: ({ min, max }: Range) => (min || max) && `(${[max, 'width', min].filter(Boolean).join(' >= ')})`,
}

/** `(min-width: 40rem)` with prefixes, and `(width >= 40rem)` with comparisons. */
export function queryOf({ ranges }: Screen, spelling: keyof typeof SPELLINGS): string {
  return ranges.flatMap((range) => range.raw || SPELLINGS[spelling](range) || []).join(', ')
}
