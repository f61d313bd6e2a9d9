import { isPlainObject, toKeys, valueAt } from '../objects'
import { parseThemePath } from '../resolve-theme'
import type { ThemeFunction } from '../types'
import { split } from '../../css/split'
import { plainValue, withAlpha, withAlphaPlaceholder } from './color'

const COMMA_LISTS = new Set(
  `animation backgroundColor backgroundImage backgroundSize boxShadow cursor transitionDelay transitionDuration
  transitionProperty transitionTimingFunction`.split(/\s+/),
)
/** Before `_` stood for a space, arbitrary values of these were written with commas. */
const SPACE_LISTS = new Set(['gridTemplateColumns', 'gridTemplateRows', 'objectPosition'])

/** What a theme's entry means as one CSS value: `['1rem', { lineHeight }]` in `fontSize` is `1rem`. */
export function sectionValue(section: string, entry: unknown): unknown {
  const value = plainValue(entry)
  if (typeof value === 'string') return SPACE_LISTS.has(section) ? split(value, ',').join(' ') : value
  if (!Array.isArray(value)) return value
  if (section === 'fontSize' || section === 'outline') return value[0]
  if (section === 'fontFamily') return [isPlainObject(value[1]) ? value[0] : value].flat().join(', ')
  return COMMA_LISTS.has(section) ? value.join(', ') : value
}

/** `spacing.2.5` names the key `2.5`. */
function joinDecimals(keys: readonly string[]): string[] {
  const at = keys.findIndex((key, index) => /^\d+$/.test(key) && /^\d+$/.test(keys[index + 1] ?? ''))
  return at < 0 ? [...keys] : keys.toSpliced(at, 2, `${keys[at]}.${keys[at + 1]}`)
}

function entryAt(theme: object, keys: readonly string[]): unknown {
  return valueAt(theme, keys) ?? valueAt(theme, joinDecimals(keys))
}

/** The `theme()` that plugins receive. */
export function createThemeFunction(theme: object): ThemeFunction {
  return <Value>(path: string | readonly string[], fallback?: Value) => {
    const keys = toKeys(path)
    return sectionValue(keys[0], entryAt(theme, keys) ?? fallback) as Value
  }
}

/** A colour at the alpha that a path such as `colors.red.500 / 50%` gives it. */
export function atAlpha(entry: unknown, alpha: string): unknown {
  const color = withAlphaPlaceholder(entry)
  return withAlpha(color, alpha) ?? color
}

/** The value of `theme(path)` in a stylesheet. The whole path is tried first, for `width.1/2`. */
export function themeValue(theme: object, path: string): string | undefined {
  for (const { keys, alpha } of [{ keys: toKeys(path), alpha: undefined }, parseThemePath(path)]) {
    const entry = entryAt(theme, keys)
    if (entry === undefined || entry === null || isPlainObject(entry)) continue
    return String(sectionValue(keys[0], alpha === undefined ? withAlphaPlaceholder(entry) : atAlpha(entry, alpha)))
  }
  return undefined
}
