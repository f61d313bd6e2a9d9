import type { ConfigSource } from '../../../config/layers'
import { negated } from '../../../config/negate'
import { copy, type Dictionary, isPlainObject, own, put, toArray } from '../../../config/objects'
import { guarded } from '../../../config/origin'
import type { Resolution, ResolvedConfig } from '../../../config/resolve'
import { withWeaker } from '../../../config/tailwind3/resolve-alone'
import type { Config, PluginAPI } from '../../../config/types'
import type { VersionedDefaults } from '../../../config/version'
import type { ClassicLayer } from '../../rules'

/** The lists of the core plugins: `responsive`, and then the variants under which `lists` names the plugin. */
export function variantLists(corePlugins: readonly string[], lists: Record<string, string>): Record<string, string[]> {
  const extras = Object.entries(lists).flatMap(([variants, names]) =>
    names.split(/\s+/).map((name) => [name, variants.split(' ')]),
  )
  const byName: Record<string, string[]> = Object.fromEntries(extras)
  return Object.fromEntries(corePlugins.map((name) => [name, ['responsive', ...(byName[name] ?? [])]]))
}

/** A later config replaces the lists of an earlier one, or changes them with a function. One list may serve all. */
export function resolveVariantLists(layers: readonly ConfigSource[]): string[] | Dictionary {
  const global = layers.findLast(({ config }) => config.variants !== undefined)?.config.variants
  if (Array.isArray(global)) return [...global]
  const lists: Dictionary = {}
  for (const { config, origin } of layers)
    for (const [name, given] of Object.entries(isPlainObject(config.variants) ? config.variants : {}))
      put(
        lists,
        name,
        typeof given === 'function' ? guarded(origin, () => given(listHelpers(lists, name))) : copy(given),
      )
  return lists
}

function listHelpers(lists: Dictionary, corePlugin: string): Dictionary {
  const variants = (name: string): string[] => (own(lists, name) ?? []) as string[]
  const inherited = variants(corePlugin)
  return {
    variants,
    before: (added: string[], next?: string, list = inherited) =>
      list.toSpliced(next === undefined ? 0 : list.indexOf(next), 0, ...added),
    after: (added: string[], previous?: string, list = inherited) =>
      list.toSpliced(previous === undefined ? list.length : list.indexOf(previous) + 1, 0, ...added),
    without: (removed: string[], list = inherited) => list.filter((name) => !removed.includes(name)),
  }
}

export function listOf({ variants }: ResolvedConfig, name: string): string[] | undefined {
  const list = Array.isArray(variants) ? variants : own(variants, name)
  return Array.isArray(list) ? list : undefined
}

/** For a name with no list it gives the fallback, even if there is none: plugins test for that. */
export function variantsHelper(config: ResolvedConfig): PluginAPI['variants'] {
  return (name, fallback) => (listOf(config, name) ?? fallback) as string[]
}

/** A value that has no negative stays, and so does `0px`. A number keeps five decimals. */
function opposite(value: unknown): string {
  const text = String(value)
  if (/^0[a-z]*$/.test(text)) return text
  return negated(text)?.replace(/^-?\d*\.\d{6,}/, (number) => String(Number(Number(number).toFixed(5)))) ?? text
}

/** The `negative` helper of a theme. */
export function negative(scale: Dictionary): Record<string, string> {
  const entries = Object.entries(scale).filter(([, value]) => value !== '0')
  return Object.fromEntries(entries.map(([name, value]) => [`-${name}`, opposite(value)]))
}

/** `usual` holds the layers that the release purges when the config names none. */
export function purgedLayers(
  { purge, content }: ResolvedConfig,
  usual: readonly ClassicLayer[],
): readonly ClassicLayer[] {
  const { enabled, mode, layers }: Dictionary = isPlainObject(purge) ? purge : {}
  if (enabled === false || toArray(content.files).length === 0) return []
  if (mode === 'all') return ['base', 'components', 'utilities']
  if (mode === 'conservative') return ['utilities']
  return Array.isArray(layers) ? layers : usual
}

/** What the modules of Tailwind 1 and 2 hold. Data is copied, since configs change it. */
export function modulesOf(
  version: string,
  defaults: Config,
  colors: Dictionary,
  resolve: (sources: readonly ConfigSource[]) => Resolution,
  helpers: Record<string, () => unknown>,
): VersionedDefaults {
  const theme = defaults.theme!
  const resolveConfig = (config: Config = {}, ...weaker: Config[]): ResolvedConfig =>
    resolve([{ config: withWeaker(config, weaker) }]).config
  const own = {
    defaultTheme: () => copy(theme),
    defaultConfig: () => copy(defaults),
    resolveConfig: () => resolveConfig,
  }
  return { dialect: 'classic', version, colors, theme, modules: { ...own, ...helpers } }
}
