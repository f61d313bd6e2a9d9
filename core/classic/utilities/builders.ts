import { toNodes } from '../../config/api/styles'
import type { Matcher } from '../../config/api/target'
import { flattenColorPalette } from '../../config/flatten-palette'
import type { Dictionary } from '../../config/objects'
import type { ResolvedConfig } from '../../config/resolve'
import type { ThemeFunction } from '../../config/types'
import { declaration } from '../../css/ast'
import type { Definitions } from '../definitions'
import { sectionValue } from '../../config/tailwind3/theme-values'
import { plainValue, withOpacityVariable } from '../../config/tailwind3/color'

/** Where a core plugin puts its classes. */
export type CoreDefinitions = Pick<Definitions, 'addBody' | 'addDefaults' | 'addMatchers' | 'addStyles'>

export interface CoreContext {
  definitions: CoreDefinitions
  config: ResolvedConfig
  theme: ThemeFunction
}

/** One step of a core plugin. Its classes sort after those of earlier steps. */
export type Step = (context: CoreContext) => void

/** The steps of each core plugin, by the name that `corePlugins` knows it by. */
export type CorePlugins = Record<string, Step[]>

type Build = (value: never, modifier: unknown, context: CoreContext) => Dictionary | Dictionary[]

interface Options {
  /** The data types of arbitrary values, where several utilities share a root. `position!` wins a tie. */
  types?: string
  negative?: boolean
  /** The theme's `DEFAULT` serves another purpose, so the root alone is no class. */
  withoutDefault?: boolean
  /** The theme section whose keys may follow a slash. */
  modifiers?: string
  /** The builder takes the theme's entry as it is, not as one CSS value. */
  rawValues?: boolean
  /** Picks the named values from the theme's section. */
  values?(section: Dictionary): Dictionary
}

/** The children that `space-*` and `divide-*` style. */
export const BETWEEN_CHILDREN = '& > :not([hidden]) ~ :not([hidden])'

export function statics(classes: Record<string, Dictionary>): Step {
  return ({ definitions }) => {
    for (const [name, styles] of Object.entries(classes)) definitions.addBody(name, () => toNodes(styles, true))
  }
}

/** `<stem><name>` sets one property. A list is of words that are their own value, or of values by name. */
export function keywords(stem: string, property: string, ...lists: (string | Record<string, string>)[]): Step {
  return ({ definitions }) => {
    for (const list of lists) {
      const entries = typeof list === 'string' ? list.split(/\s+/).map((word) => [word, word]) : Object.entries(list)
      for (const [name, value] of entries) definitions.addBody(stem + name, () => [declaration(property, value)])
    }
  }
}

/** `<stem><word>` for each of `words`, with the styles that `stylesOf` gives it. */
export function each(stem: string, words: string, stylesOf: (word: string) => Dictionary): Step {
  return statics(Object.fromEntries(words.split(' ').map((word) => [stem + word, stylesOf(word)])))
}

/** Variables that every element starts with. An empty one is a part of a composed value that no class has set. */
export function defaults(variables: Dictionary | ((context: CoreContext) => Dictionary)): Step {
  return (context) =>
    context.definitions.addDefaults(toNodes(typeof variables === 'function' ? variables(context) : variables, true))
}

export function emptyDefaults(variables: readonly string[]): Step {
  return defaults(Object.fromEntries(variables.map((variable) => [variable, ' '])))
}

/** `var(--a) var(--b)`. */
export function composed(variables: readonly string[]): string {
  return variables.map((variable) => `var(${variable})`).join(' ')
}

/** Classes whose values are the keys of a theme section, or arbitrary. The roots sort together, by class name. */
export function functional(section: string, roots: Record<string, Build>, options: Options = {}): Step {
  const types = (options.types ?? 'any')
    .split(' ')
    .map((type) => ({ name: type.replace('!', ''), preferOnConflict: type.endsWith('!') }))
  const isColor = types[0].name === 'color'

  return (context) => {
    const { theme } = context.config
    let values: Dictionary | undefined
    const readValues = (): Dictionary => {
      if (options.values) return options.values(theme[section] ?? {})
      const all: Dictionary = isColor ? flattenColorPalette(theme[section] ?? {}) : (theme[section] ?? {})
      const { DEFAULT: _, ...named } = all
      return options.withoutDefault ? named : all
    }
    const matchers = Object.entries(roots).map(([root, build]): Matcher => ({
      root,
      types,
      // Flattening the palette for each of the colour utilities would be most of the start-up time.
      get values() {
        return (values ??= readValues())
      },
      modifiers: options.modifiers === undefined ? undefined : theme[options.modifiers],
      supportsNegativeValues: options.negative ?? false,
      supportsInvalidValues: false,
      build(entry, modifier) {
        const value = isColor || options.rawValues ? entry : sectionValue(section, entry)
        return toNodes(build(value as never, modifier, context), true)
      },
    }))
    context.definitions.addMatchers('utilities', matchers)
  }
}

export function mapValues<From, To>(object: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]))
}

function assign(properties: string, value: unknown): Dictionary {
  return Object.fromEntries(properties.split(' ').map((property) => [property, value]))
}

/** Each root sets its properties, which spaces separate, to the value. `also` follows them. */
export function themed(
  section: string,
  roots: Record<string, string>,
  options: Options & { also?: Dictionary } = {},
): Step {
  const build = (properties: string) => (value: unknown) => ({ ...assign(properties, value), ...options.also })
  return functional(section, mapValues(roots, build), options)
}

/** The roots for all sides, for the two axes, and for single sides. Later ones override earlier ones. */
export function sides(stem: string, propertyOf: (side: string) => string): Record<string, string>[] {
  const [top, right, bottom, left] = ['-top', '-right', '-bottom', '-left'].map(propertyOf)
  return [
    { [stem.replace(/-$/, '')]: propertyOf('') },
    { [`${stem}x`]: `${left} ${right}`, [`${stem}y`]: `${top} ${bottom}` },
    {
      [`${stem}s`]: propertyOf('-inline-start'),
      [`${stem}e`]: propertyOf('-inline-end'),
      [`${stem}t`]: top,
      [`${stem}r`]: right,
      [`${stem}b`]: bottom,
      [`${stem}l`]: left,
    },
  ]
}

interface ColorOptions extends Pick<Options, 'types' | 'withoutDefault'> {
  /** The core plugin that adjusts the colour's alpha, and the variable through which it does. */
  opacity?: [corePlugin: string, variable: string]
  selector?: string
  also?: Dictionary
}

export function colored(section: string, roots: Record<string, string>, options: ColorOptions = {}): Step {
  const { opacity, selector, also, types = 'color any', withoutDefault } = options
  const build =
    (properties: string): Build =>
    (color, _, { config }) => {
      const styles =
        opacity && config.corePlugins.includes(opacity[0])
          ? withOpacityVariable(color, properties.split(' '), opacity[1])
          : { ...assign(properties, plainValue(color)), ...also }
      return selector ? { [selector]: styles } : styles
    }
  return functional(section, mapValues(roots, build), { types, withoutDefault })
}
