import type { Candidate } from '../../../candidate/types'
import type { Theme } from '../../../design/theme'
import { inferDataType, isDataType } from '../../../candidate/data-types'
import type { Utility } from '../registry'
import { onceForShades } from '../shades'
import { OTHER, type Meaning, type ValueOptions, values } from './meanings'
import { THEME_FRACTIONS, shares, SPACING_SCALE } from './scales'
import { keywords } from './static'
import type { Style } from './style'

function meaningsOfType(value: string, hint: string | undefined, meanings: Meaning[]): Meaning[] {
  if (meanings.length === 1) return meanings
  const usual = meanings.filter(({ types }) => types.includes(OTHER))
  // Where a value has two types, the usual meaning wins: `rgb(calc(…) 0 0)` passes for a length too.
  const types = [...usual, ...meanings].flatMap((meaning) => meaning.types).filter(isDataType)
  const type = hint ?? inferDataType(value, types) ?? OTHER
  const claiming = meanings.filter((meaning) => meaning.types.includes(type))
  return claiming.length > 0 ? claiming : usual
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
    .filter(onceForShades(theme, (name) => utility.compile(candidateFor(root, name), theme)))
    .map((name) => (name ? `${root}-${name}` : root))
}

/** A root with a value. A name goes to the first meaning that knows it, and an arbitrary value to that of its type. */
export function functional(root: string, ...meanings: Meaning[]): Utility[] {
  const utility: Utility = {
    kind: 'functional',
    root,
    compile(candidate, theme) {
      const { value } = candidate
      const possible = value?.kind === 'arbitrary' ? meaningsOfType(value.text, value.hint, meanings) : meanings
      for (let index = 0; index < possible.length; index++) {
        const nodes = possible[index].compile(candidate, theme)
        if (nodes) return nodes === 'refused' ? undefined : nodes
      }
      return undefined
    },
    valueNames: (theme) => meanings.flatMap((meaning) => meaning.names(theme)),
    classNames: (theme) => acceptedClasses(utility, utility.valueNames!(theme), theme),
  }
  return [utility]
}

/** `root` and `-root`. */
export function signed(root: string, ...meanings: Meaning[]): Utility[] {
  return [...functional(root, ...meanings), ...functional(`-${root}`, ...meanings)]
}

export interface UtilityOptions extends ValueOptions {
  negative?: boolean
}

/** A root with one meaning. Unless `alone` says otherwise, the root alone takes a namespace's own key: `--radius`. */
export function utility(root: string, style: Style, options: UtilityOptions = {}): Utility[] {
  const meaning = values(style, {
    fractions: THEME_FRACTIONS,
    alone: (theme) => theme.resolve(undefined, options.theme ?? []),
    ...options,
  })
  return options.negative ? signed(root, meaning) : functional(root, meaning)
}

export const SHARES = shares(' / ')

/** A length: a theme key, a multiple of `--spacing`, or `px`. */
export function spacing(root: string, style: Style, namespaces: string[], options: UtilityOptions = {}): Utility[] {
  const meaning = values(style, { theme: namespaces, bare: SPACING_SCALE, fractions: THEME_FRACTIONS, ...options })
  const positive = [...keywords(root, style, { px: '1px' }), ...functional(root, meaning)]
  if (!options.negative) return positive
  return [...positive, ...keywords(`-${root}`, style, { px: '-1px' }), ...functional(`-${root}`, meaning)]
}

/** A length that may be negative, a fraction or `full`. */
export function offset(root: string, style: Style, namespaces: string[], options: UtilityOptions = {}): Utility[] {
  return [
    ...keywords(root, style, { full: '100%' }),
    ...keywords(`-${root}`, style, { full: '-100%' }),
    ...spacing(root, style, namespaces, { negative: true, fractions: SHARES, ...options }),
  ]
}
