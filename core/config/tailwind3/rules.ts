import { toKeys } from '../objects'
import type { ConfigRules } from '../resolve'
import { parseThemePath } from '../resolve-theme'
import { colors, corePluginNames, defaultConfig } from './defaults'
import { atAlpha } from './theme-values'
import { plainValue } from './color'

/** How Tailwind 3 reads a config. */
export const classicRules: ConfigRules = {
  defaults: defaultConfig,
  pluginConfigs: 'settings',
  colors,
  corePluginNames,
  createThemeFunction:
    (read) =>
    <Value>(path: string | readonly string[], fallback?: Value) => {
      const whole = read(toKeys(path))
      if (whole !== undefined) return plainValue(whole) as Value
      const { keys, alpha } = parseThemePath(path)
      const entry = alpha === undefined ? undefined : read(keys)
      return (entry === undefined ? fallback : atAlpha(entry, alpha!)) as Value
    },
}
