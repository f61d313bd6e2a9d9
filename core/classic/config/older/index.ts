import type { ConfigSource } from '../../../config/layers'
import { type Dictionary, isPlainObject, own } from '../../../config/objects'
import { guarded } from '../../../config/origin'
import { type Resolution, resolveConfig } from '../../../config/resolve'
import type { Config } from '../../../config/types'
import { error } from '../../../diagnostics/diagnostic'
import { classicRules } from '../../../config/tailwind3/rules'
import { version1Values } from '../../../config/tailwind3/older-theme'
import { apparentVersion, warnOfOlderConfig } from './apparent-version'
import { version0Classes, version1Classes } from './dropped-classes'
import { fromVersion0, isVersion0 } from '../../../config/tailwind3/version-0'

/** Resolves the sources, of which the last is the project's config. It may be one of Tailwind 0 or 1. */
export function resolveAnyVersion(sources: readonly ConfigSource[]): Resolution {
  const { config, origin } = sources.at(-1)!
  const upgraded = isPlainObject(config) ? upgrade(config) : undefined
  const resolution = resolveConfig(upgraded ? sources.with(-1, { config: upgraded, origin }) : sources, classicRules)
  if (upgraded) completeTheme(resolution.config.theme)
  if (apparentVersion(config) !== undefined) keepCurrentColor(resolution)
  guarded(origin, () => refuseFunctions(resolution.config))
  return { ...resolution, warnings: [...(resolution.warnings ?? []), ...warnOfOlderConfig({ config, origin })] }
}

function upgrade(config: Config): Config | undefined {
  if (isVersion0(config)) return withPresets(fromVersion0(config), version1Classes, version0Classes)
  return isVersion1(config) ? withPresets({ ...config, darkMode: config.dark }, version1Classes) : undefined
}

/** It has a key that Tailwind 3 dropped, and none that came with Tailwind 2 or 3. */
function isVersion1(config: Config): boolean {
  const has = (key: string): boolean => key in config
  return ['purge', 'variants', 'target'].some(has) && !['content', 'darkMode', 'mode', 'variantOrder'].some(has)
}

/** The added presets bring no defaults of their own, which would undo those before them. */
function withPresets(config: Config, ...added: Config[]): Config {
  const presets = added.map((preset) => ({ ...preset, presets: [] }))
  return { ...config, presets: [...(config.presets ?? [classicRules.defaults!]), ...presets] }
}

/** Before Tailwind 3, `fill-current` and `stroke-current` did not come from the colours. */
function keepCurrentColor({ config, layers }: Resolution): void {
  const themes = layers.filter((layer) => layer.config !== classicRules.defaults).map((layer) => layer.config.theme)
  for (const name of ['fill', 'stroke']) {
    const isChosen = themes.some((theme) => theme?.[name] || own(theme?.extend?.[name], 'current'))
    if (!isChosen) config.theme[name] = { ...config.theme[name], current: 'currentColor' }
  }
}

function completeTheme(theme: Record<string, Dictionary>): void {
  for (const [name, values] of Object.entries(version1Values)) theme[name] = { ...values, ...theme[name] }
  nameDefaults(theme)
}

/** `default` became `DEFAULT` in Tailwind 2. The old key stays, for `theme('borderRadius.default')`. */
function nameDefaults(section: Dictionary): void {
  for (const [key, value] of Object.entries(section)) {
    if (isPlainObject(value)) nameDefaults(value)
    else if (key === 'default') section.DEFAULT = value
  }
}

function refuseFunctions(config: Dictionary): void {
  for (const [key, example] of Object.entries({ prefix: "'tw-'", important: "'#app'" }))
    if (typeof config[key] === 'function')
      throw error(
        'invalid-config',
        `The config's \`${key}\` cannot be a function. Write \`${key}: ${example}\`, or set \`tailwindVersion\`.`,
      )
}
