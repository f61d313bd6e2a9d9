import { themePaths } from '../../config/lookup'
import type { ThemeLookup } from '../parts'
import type { Theme } from '../../design/theme'
import { isPlainObject } from '../../config/objects'
import { type LazyTheme, mergeThemes } from '../../config/resolve-theme'
import { baseConfig } from './base-config'
import { createThemeFunction } from './theme-function'
import { themeRules } from './theme-rules'

/** Answers `theme(colors.red.500)` in a stylesheet. Without a config, `configured` is the default theme. */
export function createThemeLookup(
  theme: Theme,
  configured: LazyTheme = mergeThemes([{ config: baseConfig(theme) }], themeRules(theme)),
): ThemeLookup {
  const lookUp = createThemeFunction(theme, configured.read)
  return {
    value: (path) => toCssValue(lookUp(path)),
    *paths() {
      // Variables give flat names, but people write `colors.red.500`.
      for (const section of configured.sections)
        for (const path of themePaths({ [section]: lookUp([section]) })) yield path.replace(/(?<=[a-z])-(?=\d+$)/, '.')
    },
  }
}

function toCssValue(value: unknown): string | undefined {
  if (isPlainObject(value)) return toCssValue(value.DEFAULT)
  // Tailwind 4 takes any list of two for a value with its options, such as a font size and its line height.
  if (Array.isArray(value)) return value.length === 2 ? [value[0]].flat().join(', ') : value.join(', ')
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
