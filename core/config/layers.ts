import { type Diagnostic, error, warning } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'
import { isPlainObject, own, toArray } from './objects'
import { guarded, type Origin, placeOfText } from './origin'
import type { Config, PluginFunction, PluginWithConfig } from './types'

export interface ConfigSource {
  config: Config
  origin?: Origin
}

export interface ResolvedPlugin {
  handler: PluginFunction
  origin?: Origin
}

/** How a dialect stacks presets and the configs that plugins carry. */
export interface Stacking {
  /** The preset of every config, and of every preset, that has no `presets` key. */
  defaults?: Config
  /**
   * `complete`: a later plugin's config wins, and its own presets and plugins count (Tailwind 4).
   * `settings`: an earlier plugin's config wins, and only adds settings (Tailwind 3).
   */
  pluginConfigs: 'complete' | 'settings'
}

/** Unfolds presets and plugins into a list of configs, the weakest first, and the plugins in the order they run. */
export function stackConfigs(
  sources: readonly ConfigSource[],
  { defaults, pluginConfigs }: Stacking,
): { layers: ConfigSource[]; plugins: ResolvedPlugin[]; warnings: Diagnostic[] } {
  const layers: ConfigSource[] = []
  const plugins: ResolvedPlugin[] = []
  const warnings: Diagnostic[] = []

  const add = (given: unknown, origin: Origin | undefined, depth: number): void => {
    if (depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
    const config = toConfig(given)
    checkLists(config)
    for (const preset of toArray(config.presets ?? (config === defaults ? [] : defaults)))
      add(preset, preset === defaults ? undefined : origin, depth + 1)
    const firstPluginLayer = layers.length
    // Tailwind 3 passes over what is no plugin, so working configs list such things as a Prettier plugin's name.
    const isForgiven =
      pluginConfigs === 'settings' && Array.isArray(config.plugins) && origin?.directive?.name !== 'plugin'
    for (const entry of toArray(config.plugins).flat()) {
      if (!entry) continue
      const plugin = toPlugin(entry)
      if (!plugin) {
        if (!isForgiven) throw error('invalid-plugin', describeNoPlugin(entry))
        const at = origin && placeOfText(typeof entry === 'string' ? entry : 'plugins', origin)
        warnings.push(
          warning(
            'ignored-plugin',
            `This entry of \`plugins\` does nothing, as in Tailwind 3. ${describeNoPlugin(entry)}`,
            { at },
          ),
        )
        continue
      }
      const { handler, config: carried } = plugin
      plugins.push({ handler, origin })
      if (!carried) continue
      if (pluginConfigs === 'complete') add(carried, origin, depth + 1)
      else layers.splice(firstPluginLayer, 0, { config: carried, origin })
    }
    layers.push({ config, origin })
  }

  for (const { config, origin } of sources) guarded(origin, () => add(config, origin, 0))
  if (pluginConfigs === 'complete') return { layers, plugins, warnings }
  // The defaults come in with the config, after `@plugin`. What such a plugin carries must win over them.
  const isOfDirective = ({ origin }: ConfigSource): boolean => origin?.directive?.name === 'plugin'
  const others = layers.filter((layer) => !isOfDirective(layer))
  return { layers: others.toSpliced(-1, 0, ...layers.filter(isOfDirective)), plugins, warnings }
}

/** `require()` of a compiled ES module gives `{ default }`. */
function withoutDefault(value: unknown): unknown {
  return own(value, 'default') ?? value
}

/** A module may export a function that gives the config. */
export function toConfig(given: unknown): Config {
  const exported = withoutDefault(given)
  const config: unknown = typeof exported === 'function' ? exported() : exported
  if (typeof config === 'object' && config !== null && !Array.isArray(config)) return config
  throw error('invalid-config', `A config or preset must be an object, but one is ${kindOf(config)}. Check its export.`)
}

function checkLists(config: Config): void {
  for (const key of ['safelist', 'blocklist']) {
    const value: unknown = config[key]
    if (value && !Array.isArray(value))
      throw error('invalid-config', `The config's \`${key}\` must be a list, as in \`${key}: ['flex']\`.`)
  }
}

export function takesOptions(value: unknown): value is (options?: unknown) => PluginWithConfig {
  return typeof value === 'function' && '__isOptionsFunction' in value
}

function toPlugin(entry: unknown): PluginWithConfig | undefined {
  const given = withoutDefault(entry)
  const plugin = (takesOptions(given) ? given() : given) as Partial<PluginWithConfig>
  if (typeof plugin.handler === 'function') return { handler: plugin.handler, config: plugin.config }
  if (typeof plugin === 'function') return { handler: plugin }
  return isPlainObject(plugin.config) ? { handler: () => {}, config: plugin.config } : undefined
}

function describeNoPlugin(entry: unknown): string {
  const given = withoutDefault(entry)
  const fix =
    typeof given === 'string' ? `Write \`require('${given}')\`, or remove it.` : 'Check its export, or remove it.'
  return `A plugin must be a function or come from \`plugin()\`, but one is ${kindOf(given)}. ${fix}`
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Promise) return 'a promise'
  return typeof value === 'object' ? 'an object with no `handler`' : `a ${typeof value}`
}
