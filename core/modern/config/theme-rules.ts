import type { Theme } from '../../design/theme'
import type { ThemeRules } from '../../config/resolve-theme'
import { colors } from './colors'
import { createThemeFunction } from './theme-function'

/** What the functions in a config's theme receive under a modern stylesheet. */
export function themeRules(theme: Theme): ThemeRules {
  return { colors, createThemeFunction: (read) => createThemeFunction(theme, read) }
}
