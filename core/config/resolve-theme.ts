import { error } from '../diagnostics/diagnostic'
import type { ConfigSource } from './layers'
import { negated } from './negate'
import { copy, type Dictionary, isPlainObject, own, put, toKeys } from './objects'
import { guarded, type Origin } from './origin'
import type { ThemeFunction, ThemeHelpers } from './types'

/** Reads the merged theme by its keys, resolving sections as they are needed. */
export type ThemeReader = (keys: readonly string[]) => unknown

export interface ThemeRules {
  /** The `colors` helper. */
  colors: Dictionary
  /** Makes the `theme()` that function values receive. */
  createThemeFunction(read: ThemeReader): ThemeFunction
  /** In place of the `negative` helper of Tailwind 3. */
  negative?: ThemeHelpers['negative']
  /** In place of its way to merge an `extend` into a section. */
  extend?(section: unknown, extension: unknown): unknown
}

interface Contribution {
  value: unknown
  origin?: Origin
}

/** A theme whose sections are worked out as they are read. */
export interface LazyTheme {
  sections: readonly string[]
  read: ThemeReader
}

export function resolveTheme(layers: readonly ConfigSource[], rules: ThemeRules): Dictionary {
  const { sections, read } = mergeThemes(layers, rules)
  return Object.fromEntries(sections.map((name) => [name, read([name])]))
}

/** The last definition of a section replaces the others, and then every `extend` is merged into it. */
export function mergeThemes(layers: readonly ConfigSource[], rules: ThemeRules): LazyTheme {
  const sections = new Map<string, { definition?: Contribution; extensions: Contribution[] }>()
  const sectionFor = (name: string): { definition?: Contribution; extensions: Contribution[] } =>
    sections.get(name) ?? sections.set(name, { extensions: [] }).get(name)!
  for (const { config, origin } of layers) {
    const { extend, ...definitions } = config.theme ?? {}
    for (const [name, value] of Object.entries(definitions))
      if (value !== undefined) sectionFor(name).definition = { value, origin }
    for (const [name, value] of Object.entries(extend ?? {}))
      if (value !== undefined) sectionFor(name).extensions.push({ value, origin })
  }

  const resolved = new Map<string, unknown>()
  const underWay: string[] = []
  const call = (value: unknown): unknown => (typeof value === 'function' ? value(argument, argument) : value)
  const evaluate = ({ value, origin }: Contribution): unknown => guarded(origin, () => copy(call(value)))

  const resolveSection = (name: string): unknown => {
    const section = sections.get(name)
    if (!section || resolved.has(name)) return resolved.get(name)
    if (underWay.includes(name)) {
      const chain = [...underWay.slice(underWay.indexOf(name)), name].join(' -> ')
      throw error('theme-cycle', `The theme's \`${name}\` is defined by itself: ${chain}. Write one of them out.`)
    }
    underWay.push(name)
    // Stored step by step, so that an extension can read what it extends.
    if (section.definition) resolved.set(name, evaluate(section.definition))
    else resolved.set(name, undefined)
    for (const extension of section.extensions)
      resolved.set(name, (rules.extend ?? extend)(resolved.get(name), evaluate(extension)))
    underWay.pop()
    return resolved.get(name)
  }

  const read: ThemeReader = ([name, ...keys]) =>
    keys.reduce((value, key) => own(call(value), key), resolveSection(name))
  const theme = rules.createThemeFunction(read)
  const helpers: ThemeHelpers = { theme, colors: rules.colors, negative: rules.negative ?? negative, breakpoints }
  const argument = Object.assign((...[path, fallback]: Parameters<ThemeFunction>) => theme(path, fallback), helpers)
  return { sections: [...sections.keys()], read }
}

/** Objects merge. Lists replace, unless they hold objects, as typography's `css` does: those add up. */
function extend(base: unknown, extension: unknown): unknown {
  if (extension === undefined) return base
  if (Array.isArray(base) && isPlainObject(base[0])) return base.concat(extension)
  if (!isPlainObject(base)) return extension
  if (Array.isArray(extension) && isPlainObject(extension[0])) return [base, ...extension]
  if (!isPlainObject(extension)) return extension
  for (const [key, value] of Object.entries(extension)) put(base, key, extend(own(base, key), value))
  return base
}

/** Splits `colors.red.500 / 50%` into its keys and its alpha. */
export function parseThemePath(path: string | readonly string[]): { keys: string[]; alpha?: string } {
  const slash = typeof path === 'string' ? path.lastIndexOf('/') : -1
  if (typeof path !== 'string' || slash < 0 || path.includes(']', slash)) return { keys: toKeys(path) }
  return { keys: toKeys(path.slice(0, slash).trim()), alpha: path.slice(slash + 1).trim() }
}

function negative(scale: Dictionary): Record<string, string> {
  const negatives: Record<string, string> = {}
  for (const [name, value] of Object.entries(scale)) {
    const text = negated(value)
    if (text !== undefined && text !== '0') negatives[`-${name}`] = text
  }
  return negatives
}

function breakpoints(screens: Dictionary): Record<string, string> {
  const widths = Object.entries(screens).filter((entry): entry is [string, string] => typeof entry[1] === 'string')
  return Object.fromEntries(widths.map(([name, width]) => [`screen-${name}`, width]))
}
