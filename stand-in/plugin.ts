import { plugin as createPlugin } from '../core/config/plugin'
import type * as types from './types/config'

export const plugin = createPlugin as unknown as types.CreatePlugin

// The module is the function itself, so its types must be members of that.
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace plugin {
  type Config = types.ByName['Config']
  type PluginAPI = types.ByName['PluginAPI']
  type PluginCreator = types.ByName['PluginCreator']
  type PluginsConfig = types.ByName['PluginsConfig'][number]
  type PluginUtils = types.ByName['PluginUtils']
  type PluginWithConfig = types.ByName['PluginWithConfig']
  type ThemeConfig = types.ByName['ThemeConfig']
}
