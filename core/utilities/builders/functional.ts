import type { Candidate } from '../../candidate/types'
import type { Theme } from '../../theme/theme'
import { inferDataType, isDataType } from '../data-types'
import type { Utility } from '../registry'
import { OTHER, type Reading, type ValueOptions, values } from './readings'
import { shares, SPACING_SCALE } from './scales'
import { keywords } from './static'
import type { Style } from './style'

function readingFor(value: string, hint: string | undefined, readings: Reading[]): Reading | undefined {
  if (readings.length === 1) return readings[0]
  const types = readings.flatMap((reading) => reading.types).filter(isDataType)
  // Colours come first, since `rgb(calc(…) 0 0)` would pass for a length too.
  const type = hint ?? inferDataType(value, types.includes('color') ? ['color', ...types] : types) ?? OTHER
  return readings.find((reading) => reading.types.includes(type)) ?? readings.find(({ types }) => types.includes(OTHER))
}

function candidateFor(root: string, name: string): Candidate {
  if (!name) return { kind: 'functional', root }
  const [text, denominator] = name.split('/')
  if (denominator === undefined) return { kind: 'functional', root, value: { kind: 'named', text } }
  const modifier = { kind: 'named', text: denominator } as const
  return { kind: 'functional', root, value: { kind: 'named', text, fraction: name }, modifier }
}

/** The classes of `utility` with the values `names`, without those that it refuses under this theme. */
export function acceptedClasses(utility: Utility, names: Iterable<string | number>, theme: Theme): string[] {
  const { root } = utility
  return [...new Set(Array.from(names, String))]
    .filter((name) => utility.compile(candidateFor(root, name), theme))
    .map((name) => (name ? `${root}-${name}` : root))
}

/** A root with a value. A name goes to the first reading that knows it, and an arbitrary value to that of its type. */
export function functional(root: string, ...readings: Reading[]): Utility[] {
  const utility: Utility = {
    kind: 'functional',
    root,
    compile(candidate, theme) {
      const { value } = candidate
      if (value?.kind === 'arbitrary') return readingFor(value.text, value.hint, readings)?.compile(candidate, theme)
      for (const reading of readings) {
        const nodes = reading.compile(candidate, theme)
        if (nodes) return nodes
      }
      return undefined
    },
    classNames: (theme) =>
      acceptedClasses(
        utility,
        readings.flatMap((reading) => reading.names(theme)),
        theme,
      ),
  }
  return [utility]
}

/** `root` and `-root`. */
export function signed(root: string, ...readings: Reading[]): Utility[] {
  return [...functional(root, ...readings), ...functional(`-${root}`, ...readings)]
}

export interface UtilityOptions extends ValueOptions {
  negative?: boolean
}

/** A root with one meaning. Unless `alone` says otherwise, the root alone takes a namespace's own key: `--radius`. */
export function utility(root: string, style: Style, options: UtilityOptions = {}): Utility[] {
  const reading = values(style, { alone: (theme) => theme.resolve(undefined, options.theme ?? []), ...options })
  return options.negative ? signed(root, reading) : functional(root, reading)
}

export const SHARES = shares(' / ')

/** A length: a theme key, a multiple of `--spacing`, or `px`. */
export function spacing(root: string, style: Style, namespaces: string[], options: UtilityOptions = {}): Utility[] {
  const reading = values(style, { theme: namespaces, bare: SPACING_SCALE, ...options })
  const positive = [...keywords(root, style, { px: '1px' }), ...functional(root, reading)]
  if (!options.negative) return positive
  return [...positive, ...keywords(`-${root}`, style, { px: '-1px' }), ...functional(`-${root}`, reading)]
}

/** A length that may be negative, a fraction or `full`. */
export function offset(root: string, style: Style, namespaces: string[], options: UtilityOptions = {}): Utility[] {
  return [
    ...keywords(root, style, { full: '100%' }),
    ...keywords(`-${root}`, style, { full: '-100%' }),
    ...spacing(root, style, namespaces, { negative: true, fractions: SHARES, ...options }),
  ]
}
