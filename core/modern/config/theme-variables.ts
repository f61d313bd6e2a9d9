import { atRule } from '../../css/ast'
import type { Theme } from '../../design/theme'
import { toNodes } from '../../config/api/styles'
import type { ConfigSource } from '../../config/layers'
import { type Dictionary, isPlainObject, kebabCase, own } from '../../config/objects'
import { withoutAlphaPlaceholder } from './theme-function'
import { variableOf } from './variable-names'

/** Utilities take a config's values as they are, no variable is printed, and `@theme` wins. */
const FROM_CONFIG = { inline: true, reference: true, default: true }

const COLOR_SECTION = /^(?:colors|fill|stroke|gradientColorStops|\w+Color)$/

/** Puts what configs define into the stylesheet's theme, where the built-in utilities look. */
export function addThemeVariables(theme: Theme, sections: Dictionary, layers: readonly ConfigSource[]): void {
  for (const { config } of layers)
    for (const [section, value] of Object.entries(config.theme ?? {})) {
      const namespace = section === 'extend' || value === undefined ? undefined : variableOf([section])
      if (namespace) theme.clear(namespace, ({ options }) => options.default === true)
    }

  const { keyframes, ...scales } = sections
  for (const [section, value] of Object.entries(scales)) addValue(theme, [section], value)
  for (const [name, frames] of Object.entries(keyframes ?? {}))
    theme.keyframes.push({ rule: atRule('keyframes', name, toNodes(frames, false)), options: {} })

  setDefaultFont(theme, 'sans', '--default-font', own(sections.fontFamily, 'sans'))
  setDefaultFont(theme, 'mono', '--default-mono-font', own(sections.fontFamily, 'mono'))
}

function addValue(theme: Theme, keys: readonly string[], value: unknown): void {
  const [section] = keys
  // Each width of a screen with several ranges is a step of `container`.
  if (isPlainObject(value) || (section === 'screens' && Array.isArray(value))) {
    for (const [key, inner] of Object.entries(value))
      // A raw query is no width, and `container` would take it for one.
      if (section !== 'screens' || key !== 'raw') addValue(theme, [...keys, key], inner)
    return
  }
  const variable = variableOf(keys)
  const isColorFunction = typeof value === 'function' && COLOR_SECTION.test(section)
  const [main, extras] = splitExtras(section, isColorFunction ? value({ opacityValue: '1' }) : value)
  const text = toText(main)
  if (variable === undefined || text === undefined) return
  theme.set(variable, section === 'opacity' ? toPercentage(text) : text, FROM_CONFIG)
  for (const [name, extra] of Object.entries(extras)) {
    const extraText = toText(extra)
    if (extraText !== undefined) theme.set(`${variable}--${kebabCase(name)}`, extraText, FROM_CONFIG)
  }
}

/** `['1rem', { lineHeight: '2' }]` is a value and its extras. A font size may be written `['1rem', '2']` too. */
function splitExtras(section: string, value: unknown): [main: unknown, extras: Dictionary] {
  if (!Array.isArray(value)) return [value, {}]
  if (isPlainObject(value[1])) return [value[0], value[1]]
  return section === 'fontSize' ? [value[0], { lineHeight: value[1] }] : [value, {}]
}

function toText(value: unknown): string | undefined {
  const items = [value].flat()
  const isText = items.length > 0 && items.every((item) => typeof item === 'string' || typeof item === 'number')
  return isText ? withoutAlphaPlaceholder(items.join(', ')) : undefined
}

/** An opacity serves as a modifier too, and `color-mix()` takes percentages alone. */
function toPercentage(opacity: string): string {
  const share = Number(opacity)
  return share >= 0 && share <= 1 ? `${share * 100}%` : opacity
}

/** The fonts that preflight gives the page and its code. */
function setDefaultFont(theme: Theme, name: string, stem: string, font: unknown): void {
  const [family, settings] = splitExtras('fontFamily', font)
  const text = toText(family)
  if (text === undefined || !theme.entries.get(`--font-${name}`)?.options.default) return
  const options = { inline: true, default: true }
  theme.set(`${stem}-family`, text, options)
  theme.set(`${stem}-feature-settings`, toText(settings.fontFeatureSettings) ?? 'normal', options)
  theme.set(`${stem}-variation-settings`, toText(settings.fontVariationSettings) ?? 'normal', options)
}
