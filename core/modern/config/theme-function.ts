import type { Theme, ThemeEntry } from '../../design/theme'
import { withAlpha } from '../utilities/color'
import { copy, type Dictionary, isPlainObject, kebabCase, own, put, toKeys, valueAt } from '../../config/objects'
import { parseThemePath, type ThemeReader } from '../../config/resolve-theme'
import type { ThemeFunction } from '../../config/types'
import { SECTIONS_FROM_CSS } from './base-config'
import { type Token, tokensIn, valueOf } from './css-theme'
import { variableOf } from './variable-names'

/** Colours that every utility knows, and that are therefore not in the theme. */
export const COLOR_KEYWORDS = { inherit: 'inherit', transparent: 'transparent', current: 'currentcolor' }

/** Tailwind 3 puts an opacity in the placeholder. Here it is mixed in afterwards. */
export function withoutAlphaPlaceholder<Value>(value: Value): Value {
  return typeof value === 'string' ? (value.replaceAll('<alpha-value>', '1') as Value) : value
}

/** The `theme()` of a modern stylesheet. A variable wins over the config, unless it is only a default. */
export function createThemeFunction(theme: Theme, read: ThemeReader): ThemeFunction {
  const lookUp = (keys: readonly string[]): unknown => {
    if (keys.length === 1 && keys[0].startsWith('--')) return theme.get(keys[0])
    const extra = extraOf(theme, keys)
    if (extra && !extra.options.default) return extra.value
    const configured = withoutAlphaPlaceholder(read(keys) ?? underJoinedKey(read, keys))
    const variable = variableOf(keys)
    const tokens = variable === undefined ? new Map<string, Token>() : tokensIn(theme, variable)
    const token = tokens.get('DEFAULT')
    if (keys.length > 1 && token && !isPlainObject(configured)) return mergeToken(token, configured)
    if (tokens.size === 0 || keys.at(-1) === 'DEFAULT') return copy(configured)
    return mergeGroup(tokens, configured, keys.length === 1 && SECTIONS_FROM_CSS.has(keys[0]))
  }

  return <Value>(path: string | readonly string[], fallback?: Value) => {
    const keys = toKeys(path)
    // The whole path comes first, for `width.1/2`.
    const whole = lookUp(keys)
    if (whole !== undefined) return (keys.join() === 'colors' ? withHues(whole) : whole) as Value
    const { keys: colorKeys, alpha } = parseThemePath(path)
    const color = alpha === undefined ? undefined : lookUp(colorKeys)
    if (typeof color === 'string') return withAlpha(color, alpha!) as Value
    return (color ?? fallback ?? olderValue(read, keys) ?? fallback) as Value
  }
}

/** `fontSize.lg[1].lineHeight` is `--text-lg--line-height`. */
function extraOf(theme: Theme, keys: readonly string[]): ThemeEntry | undefined {
  if (keys.length < 4 || keys.at(-2) !== '1') return undefined
  return theme.entries.get(`${variableOf(keys.slice(0, -2))}--${kebabCase(keys.at(-1)!)}`)
}

/** Variables give flat names, so `textColor.red.500` is found under `red-500`. */
function underJoinedKey(read: ThemeReader, [section, ...keys]: readonly string[]): unknown {
  return keys.length > 1 ? read([section, keys.join('-')]) : undefined
}

/** Paths that only Tailwind 3 answers: `colors.transparent`, `spacing.2.5`, and a hue such as `textColor.red`. */
function olderValue(read: ThemeReader, [section, ...keys]: readonly string[]): unknown {
  if (keys.length === 0) return undefined
  const name = keys.join('.')
  const keyword = /colors?$/i.test(section) ? own(COLOR_KEYWORDS, name) : undefined
  return keyword ?? read([section, name]) ?? own(huesOf(read([section]), name), name)
}

/** `{ 'red-500': a }` gives `{ red: { 500: a } }`. Only the names that begin with `start` are read. */
function huesOf(colors: unknown, start = ''): Dictionary {
  const hues: Dictionary = {}
  for (const name of Object.keys(colors ?? {}).filter((key) => key.startsWith(start))) {
    const [, hue, shade] = /^(.+)-(\d+)$/.exec(name) ?? []
    if (hue) put(hues, hue, { ...(own(hues, hue) as Dictionary), [shade]: (colors as Dictionary)[name] })
  }
  return hues
}

/** Older plugins read `theme('colors').red[500]`. The hues are hidden from those that list the colours. */
function withHues(colors: unknown): unknown {
  if (!isPlainObject(colors)) return colors
  for (const [hue, value] of Object.entries(huesOf(colors)))
    if (!Object.hasOwn(colors, hue)) Object.defineProperty(colors, hue, { value, writable: true, configurable: true })
  return colors
}

function mergeToken(token: Token, configured: unknown): unknown {
  const choose = ({ value, options }: ThemeEntry, other: unknown): unknown => (options.default && other) || value
  if (token.extras.size === 0)
    return token.entry.options.default ? (copy(configured) ?? valueOf(token)) : valueOf(token)
  if (!Array.isArray(configured)) return valueOf(token)
  const extras = Array.from(token.extras, ([name, entry]) => [name, choose(entry, own(configured[1], name))])
  return [choose(token.entry, configured[0]), Object.fromEntries(extras)]
}

/** `startsFromCss` says that the configured group already holds the default variables, or what replaced them. */
function mergeGroup(tokens: Map<string, Token>, configured: unknown, startsFromCss: boolean): Dictionary {
  const group = isPlainObject(configured) ? copy(configured) : {}
  for (const [name, token] of tokens) {
    const keys = name.split('-')
    const isConfigured = valueAt(group, keys) !== undefined
    if (!token.entry.options.default) {
      // Flattening a palette lets `red.500` overwrite `red-500`, so both must hold the variable's value.
      if (isConfigured && keys.length > 1)
        put(valueAt(group, keys.slice(0, -1)) as Dictionary, keys.at(-1)!, valueOf(token))
    } else if (startsFromCss && isConfigured && token.extras.size === 0) continue
    put(group, name, valueOf(token))
  }
  // Plugins that were written for Tailwind 4 read the names of the variables from this key.
  const value = Object.fromEntries(Array.from(tokens, ([name, token]) => [name, valueOf(token)]))
  return Object.defineProperty(group, '__CSS_VALUES__', { value, writable: true, configurable: true })
}
