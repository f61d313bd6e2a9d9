import { negated } from '../negate'
import { type Dictionary, isPlainObject } from '../objects'
import type { Config, ThemeConfig } from '../types'

const KEPT_NAMES = `colors screens backgroundSize backgroundPosition borderRadius width height minWidth minHeight
  maxWidth maxHeight padding margin zIndex opacity`.split(/\s+/)

/** Tailwind 0 had no `theme`. These keys of the config were its sections. */
export const SECTIONS = Object.entries({
  ...Object.fromEntries(KEPT_NAMES.map((name) => [name, name])),
  fonts: 'fontFamily',
  textSizes: 'fontSize',
  fontWeights: 'fontWeight',
  leading: 'lineHeight',
  tracking: 'letterSpacing',
  textColors: 'textColor',
  backgroundColors: 'backgroundColor',
  borderWidths: 'borderWidth',
  borderColors: 'borderColor',
  shadows: 'boxShadow',
  svgFill: 'fill',
  svgStroke: 'stroke',
})

export function isVersion0(config: Config): boolean {
  if (config.theme || config.content || config.presets) return false
  return ['options', 'negativeMargin', ...SECTIONS.map(([key]) => key)].some((key) => isPlainObject(config[key]))
}

/** The sections extend the default theme, as a config could leave out any of them. Its screens are all there are. */
export function fromVersion0(config: Config): Config {
  const { screens, ...extend }: ThemeConfig = Object.fromEntries(SECTIONS.map(([key, name]) => [name, config[key]]))
  const negatives = Object.entries(config.negativeMargin ?? {}).map(([name, value]) => [`-${name}`, negated(value)])
  extend.margin = { ...config.margin, ...Object.fromEntries(negatives) }
  const { prefix, important, separator } = config.options ?? {}
  return { prefix, important, separator, ...config, theme: { screens, extend } }
}

/** A theme as the config of Tailwind 0 held it. */
export function toVersion0(theme: Dictionary): Config {
  return Object.fromEntries(SECTIONS.map(([key, name]) => [key, theme[name]]))
}
