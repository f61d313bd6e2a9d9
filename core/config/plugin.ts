import type { Config, PluginFunction, PluginWithConfig, PluginWithOptions } from './types'

/** Makes a plugin. `config` holds its defaults, which the project's config overrides. */
export function plugin(handler: PluginFunction, config?: Config): PluginWithConfig {
  return { handler, config }
}

/** Makes a plugin that takes options. A config may list it called or not. */
plugin.withOptions = <Options>(
  createHandler: (options?: Options) => PluginFunction,
  createConfig: (options?: Options) => Config = () => ({}),
): PluginWithOptions<Options> =>
  Object.assign((options?: Options) => plugin(createHandler(options), createConfig(options)), {
    __isOptionsFunction: true as const,
  })
