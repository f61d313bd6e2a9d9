import { corePluginNames } from '../../config/tailwind3/defaults'
import type { AtRule } from '../../css/ast'
import type { SheetContext } from '../../design/dialect'
import type { ModuleDefaults } from '../../design/host'
import type { ModernParts } from '../parts'
import type { Theme } from '../../design/theme'
import { runPlugins } from '../../config/api/run-plugins'
import type { ConfigSource } from '../../config/layers'
import { loadDirectives } from '../../config/load'
import { configValue } from '../../config/lookup'
import { type Dictionary, toKeys, valueAt } from '../../config/objects'
import { resolveConfig } from '../../config/resolve'
import { resolveTheme } from '../../config/resolve-theme'
import type { ThemeFunction } from '../../config/types'
import { baseConfig } from './base-config'
import { colors } from './colors'
import { addContainer } from './container'
import { defaultTheme } from './default-theme'
import { addNamedVariants } from './named-variants'
import { addScreenVariants, simplifyScreens } from './screens'
import { applySettings } from './settings'
import { createTarget } from './target'
import { createThemeFunction } from './theme-function'
import { createThemeLookup } from './theme-lookup'
import { themeRules } from './theme-rules'
import { addThemeVariables } from './theme-variables'

const MODULE_DEFAULTS: ModuleDefaults = { dialect: 'modern', version: '4.3.5', colors, theme: defaultTheme }

/** Adds what `@config` and `@plugin` directives define to a design system that has its `@theme` and its built-ins. */
export async function applyConfigs(directives: AtRule[], parts: ModernParts, context: SheetContext): Promise<void> {
  const { theme } = parts
  const sources = await loadDirectives(directives, context, MODULE_DEFAULTS)
  const { config: written, layers: allLayers } = resolveConfig([{ config: baseConfig(theme) }, ...sources], {
    ...themeRules(theme),
    pluginConfigs: 'complete',
    corePluginNames,
  })
  const config = { future: {}, experimental: {}, ...written, separator: ':', corePlugins: [...corePluginNames] }
  const layers = allLayers.slice(1)
  const read = (keys: readonly string[]): unknown => valueAt(config.theme, keys)
  const themeFunction = createThemeFunction(theme, read)
  const sections = ownSections(layers, theme, themeFunction)
  const screens = simplifyScreens(sections.screens)

  await runPlugins(config, ({ origin }) =>
    createTarget(parts, themeFunction, origin?.directive !== undefined && parts.isReference(origin.directive)),
  )
  applySettings({ config, layers }, parts, context)
  addThemeVariables(theme, { ...sections, screens }, layers)
  addScreenVariants(screens, parts)
  addNamedVariants(sections, parts.variants)
  addContainer(sections.container, parts)
  parts.themeLookup = createThemeLookup(theme, { read, sections: Object.keys(config.theme) })
  parts.configValue = (path) => configValue(config, path)
}

/**
 * The theme of the configs without the JavaScript defaults, which must not replace the built-in scales: `p-4` stays a
 * multiple of `--spacing`. A function in it can still read a single default, as with `theme('spacing.4')`.
 */
function ownSections(layers: readonly ConfigSource[], theme: Theme, complete: ThemeFunction): Dictionary {
  return resolveTheme(layers, {
    ...themeRules(theme),
    createThemeFunction(read) {
      const alone = createThemeFunction(theme, read)
      return (path, fallback) => alone(path, fallback) ?? (toKeys(path).length > 1 ? complete(path) : undefined)!
    },
  })
}
