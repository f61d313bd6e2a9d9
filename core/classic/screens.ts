import { isPlainObject, toArray } from '../config/objects'

export interface Screen {
  name: string
  ranges: { min?: string; max?: string; raw?: string }[]
}

/** A theme's screens are widths, ranges, raw queries or lists of these. A container's may be a plain list of widths. */
export function readScreens(screens: unknown): Screen[] {
  const entries = Array.isArray(screens)
    ? screens.map((screen): [string, unknown] =>
        Array.isArray(screen) ? [screen[0], screen[1]] : [String(screen), screen],
      )
    : Object.entries(screens ?? {})
  const rangeOf = (range: unknown): Screen['ranges'][number] =>
    isPlainObject(range) ? { min: range['min-width'] as string | undefined, ...range } : { min: String(range) }
  return entries.flatMap(([name, screen]) => (screen ? { name, ranges: toArray(screen).map(rangeOf) } : []))
}

export function queryOf({ ranges }: Screen): string {
  const limits = ({ min, max }: Screen['ranges'][number]): string =>
    [min && `(min-width: ${min})`, max && `(max-width: ${max})`].filter(Boolean).join(' and ')
  return ranges.map((range) => range.raw ?? limits(range)).join(', ')
}
