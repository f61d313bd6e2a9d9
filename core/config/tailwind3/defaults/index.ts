import { behavior } from './behavior'
import { layout } from './layout'
import { paint } from './paint'
import { typography } from './typography'

export { colors } from './colors'
export { corePluginNames } from './core-plugins'

/** Sections that derive from others are functions of `{ theme, breakpoints }`, as in a project's config. */
export const defaultTheme = { ...layout, ...typography, ...paint, ...behavior }

/** The preset of a config that names none. */
export const defaultConfig = { content: [], presets: [], darkMode: 'media' as const, theme: defaultTheme, plugins: [] }
