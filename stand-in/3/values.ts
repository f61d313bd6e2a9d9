// Copies, since configs and application code change them: `delete colors.lightBlue` is common.
import { copy } from '../../core/config/objects'
import * as defaults from '../../core/config/tailwind3/defaults'
import { withOlderReads } from '../../core/config/tailwind3/older-theme'
import type { Config } from '../types/config'
import type { DefaultColors, DefaultTheme } from '../types/theme'

export const colors: DefaultColors = copy(defaults.colors)

export const defaultTheme = withOlderReads(copy(defaults.defaultTheme), defaults.colors) as DefaultTheme

export const defaultConfig: Config & { theme: DefaultTheme } = {
  ...copy({ ...defaults.defaultConfig, theme: {} }),
  theme: defaultTheme,
}
