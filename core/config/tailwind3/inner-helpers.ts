import { sectionValue } from './theme-values'
import { parseColor, plainValue, printColor, withAlpha, withOpacityVariable } from './color'
import { joinClassName } from '../custom-utilities'
import { flattenColorPalette } from '../flatten-palette'
import { negated } from '../negate'
import { copy, type Dictionary, isPlainObject, own, toArray } from '../objects'
import { plugin } from '../plugin'
import type { MatchFunction, MatchOptions, PluginFunction, StyleObject } from '../types'
import { escapeIdentifier } from '../../css/escape'
import { classSelector } from '../../css/selector'

/** Tailwind 3 exports its inner helpers as `default`, and Tailwind 4 as the module itself. */
export function helper<Arguments extends unknown[]>(
  work: (...values: Arguments) => unknown,
  named = {},
): () => unknown {
  return () => {
    const exported = (...values: Arguments): unknown => work(...values)
    return Object.assign(exported, { default: exported }, named)
  }
}

interface ColorParts {
  mode: string
  color: string[]
  alpha?: string
}

const color = {
  parseColor(value: unknown): ColorParts | null {
    const parsed = parseColor(value)
    return parsed ? { mode: parsed.space, color: parsed.channels, alpha: parsed.alpha } : null
  },
  formatColor: ({ mode, color, alpha }: ColorParts): string =>
    alpha === undefined ? `${mode}(${color.join(' ')})` : printColor({ space: mode, channels: color }, alpha),
}

function withAlphaVariable(options: { color: unknown; property: string | string[]; variable: string }): unknown {
  return withOpacityVariable(options.color, toArray(options.property), options.variable)
}

function withAlphaValue(value: unknown, alpha: string | number, fallback?: unknown): unknown {
  return withAlpha(value, alpha) ?? fallback
}

/** A root and what it declares: a property for the value, or a fixed declaration as a pair. */
type Variation = [root: string, properties: (string | [property: string, value: string])[]]

/** A plugin with utilities for a section of the theme. A nested list of variations is one group in the order. */
function createUtilityPlugin(
  section: string,
  variations: (Variation | Variation[])[] = [[section, [section]]],
  { filterDefault = false, ...options }: MatchOptions & { filterDefault?: boolean } = {},
): PluginFunction {
  const builderOf =
    (properties: Variation[1]): MatchFunction =>
    (value) =>
      Object.fromEntries(
        properties.map((property) => (Array.isArray(property) ? property : [property, sectionValue(section, value)])),
      ) as StyleObject
  return ({ matchUtilities, theme, variants }) => {
    const values = { ...theme<Record<string, string>>(section) }
    if (filterDefault) delete values.DEFAULT
    for (const variation of variations) {
      const group = (Array.isArray(variation[0]) ? variation : [variation]) as Variation[]
      const roots = Object.fromEntries(group.map(([root, properties]) => [root, builderOf(properties)]))
      matchUtilities(roots, { ...options, values, variants: variants(section) })
    }
  }
}

const FLAGS = {
  future: [
    'hoverOnlyWhenSupported',
    'respectDefaultRingColorOpacity',
    'disableColorOpacityUtilitiesByDefault',
    'relativeContentPathsByDefault',
  ],
  experimental: ['optimizeUniversalDefaults', 'generalizedModifiers'],
}

function flagEnabled(config: Dictionary | undefined, flag: string): boolean {
  const [group] = Object.entries(FLAGS).find(([, flags]) => flags.includes(flag)) ?? []
  const given = group && config?.[group]
  return given === 'all' || Boolean(own(given, flag) ?? flag === 'generalizedModifiers')
}

/** `tailwindcss/lib/featureFlags`. */
export const featureFlags = (): unknown => ({ flagEnabled, issueFlagNotices() {}, default: copy(FLAGS) })

/** The modules in `tailwindcss/lib/util` that published plugins import, though they were never public. */
export const INNER_HELPERS: Record<string, () => unknown> = {
  color: () => ({ ...color }),
  createPlugin: helper(plugin, plugin),
  createUtilityPlugin: helper(createUtilityPlugin),
  escapeClassName: helper(escapeIdentifier),
  flattenColorPalette: helper(flattenColorPalette),
  isPlainObject: helper(isPlainObject),
  nameClass: helper((stem: string, name: string) => classSelector(joinClassName(stem, name))),
  negateValue: helper(negated),
  prefixNegativeModifiers: helper(joinClassName),
  toColorValue: helper(plainValue),
  transformThemeValue: helper((section: string) => (value: unknown) => sectionValue(section, value)),
  withAlphaVariable: helper(withAlphaVariable, { withAlphaValue }),
}
