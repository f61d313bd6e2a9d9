import type { Diagnostic } from '../diagnostics/diagnostic'
import { type ResolvedContent, resolveContent, resolveSafelist } from './content'
import { type ConfigSource, type ResolvedPlugin, stackConfigs, type Stacking } from './layers'
import { type Dictionary, isPlainObject, own, put } from './objects'
import { resolveTheme, type ThemeRules } from './resolve-theme'
import type { Config, DarkMode, SafelistEntry } from './types'

/** Where the dialects differ in reading a config. */
export interface ConfigRules extends Stacking, ThemeRules {
  corePluginNames: readonly string[]
}

/** A config with its presets and its plugins' defaults merged in. It is what `config()` reads. */
export interface ResolvedConfig {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a theme holds whatever its author put there
  theme: Record<string, any>
  plugins: ResolvedPlugin[]
  content: ResolvedContent
  safelist: SafelistEntry[]
  blocklist: string[]
  darkMode?: DarkMode
  important: boolean | string
  prefix: string
  separator: string
  /** The ones that are on. */
  corePlugins: string[]
  future?: Config['future']
  variants?: Config['variants']
  [key: string]: unknown
}

export interface Resolution {
  config: ResolvedConfig
  /** Every config and preset that went into it, the weakest first. */
  layers: ConfigSource[]
  /** About entries of `plugins` that were passed over. */
  warnings?: Diagnostic[]
}

export function resolveConfig(sources: readonly ConfigSource[], rules: ConfigRules): Resolution {
  const { layers, plugins, warnings } = stackConfigs(sources, rules)
  const configs = layers.map((layer) => layer.config)
  const settings: Config = {}
  for (const config of configs)
    for (const [key, value] of Object.entries(config)) if (value !== undefined) put(settings, key, value)

  const config: ResolvedConfig = {
    ...settings,
    theme: resolveTheme(layers, rules),
    plugins,
    content: resolveContent(settings),
    safelist: resolveSafelist(settings),
    blocklist: [...(settings.blocklist || [])],
    important: settings.important ?? false,
    prefix: settings.prefix ?? '',
    separator: settings.separator ?? ':',
    corePlugins: configs.reduce(switchCorePlugins(rules.corePluginNames), [...rules.corePluginNames]),
  }
  if (isPlainObject(settings.variants)) config.variants = resolveVariants(configs)
  return { config, layers, warnings }
}

/** An object switches single core plugins, so objects add up across presets. A list replaces all before it. */
function switchCorePlugins(all: readonly string[]): (enabled: string[], config: Config) => string[] {
  return (enabled, { corePlugins }) => {
    if (corePlugins === undefined || corePlugins === null) return enabled
    if (typeof corePlugins === 'boolean') return corePlugins ? [...all] : []
    if (typeof corePlugins === 'function') return corePlugins({ corePlugins: enabled })
    if (Array.isArray(corePlugins)) return [...corePlugins]
    const switchedOn = Object.keys(corePlugins).filter((name) => own(corePlugins, name) !== false)
    return [...new Set([...enabled.filter((name) => own(corePlugins, name) !== false), ...switchedOn])]
  }
}

/** As in the theme, keys replace and every `extend` is collected. */
function resolveVariants(configs: readonly Config[]): Dictionary {
  const objects = configs.map((config) => config.variants).filter(isPlainObject)
  const { extend: _, ...variants }: Dictionary = Object.assign({}, ...objects)
  for (const { extend } of objects)
    for (const [key, added] of Object.entries(extend ?? {}))
      put(variants, key, [...new Set([own(variants, key) ?? [], added].flat())])
  return variants
}
