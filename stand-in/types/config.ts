/* eslint-disable @typescript-eslint/no-explicit-any -- what type-checks against Tailwind's declarations must do so here */
// The names that configs and plugins import from `tailwindcss`. They admit all that Tailwind's own types do.
import type * as own from '../../core/config/types'

export type KeyValuePair<Key extends keyof any = string, Value = string> = { [key in Key]: Value }
export interface RecursiveKeyValuePair<Key extends keyof any = string, Value = string> {
  [key: string]: Value | RecursiveKeyValuePair<Key, Value>
}
export type CSSRuleObject = RecursiveKeyValuePair<string, null | string | string[]>
export type ResolvableTo<Value> = Value | ((utils: PluginUtils) => Value)

export interface PluginUtils {
  colors: Record<string, any>
  theme(path: string, fallback?: unknown): any
  breakpoints<Screens = Record<string, unknown>, Result = Screens>(screens: Screens): Result
  rgb(variable: string): (options: { opacityVariable?: string; opacityValue?: number }) => string
  hsl(variable: string): (options: { opacityVariable?: string; opacityValue?: number }) => string
}

export interface ThemeConfig {
  [section: string]: any
}
export type CustomThemeConfig = ThemeConfig

/** The function gives a section's own function the types of its arguments. The index lets any section be read. */
type Section =
  | ((utils: PluginUtils & own.ThemeFunction) => unknown)
  | { [name: string]: any }
  | string
  | number
  | boolean
  | null
  | undefined

export type ValueType = string

export interface PluginAPI extends Omit<own.PluginAPI, 'matchComponents' | 'matchUtilities' | 'theme' | 'config'> {
  matchComponents: PluginAPI['matchUtilities']
  matchUtilities<Value = string, Modifier = string>(
    roots: Record<string, (value: Value | string, extra: { modifier: Modifier | string | null }) => own.Styles>,
    options?: Omit<own.MatchOptions, 'values' | 'modifiers'> & {
      values?: Record<string, Value>
      modifiers?: 'any' | Record<string, Modifier>
    },
  ): void
  theme(path?: string, fallback?: any): any
  theme<Value>(path?: string, fallback?: Value): Value
  config(path?: string, fallback?: any): any
  config<Value>(path?: string, fallback?: Value): Value
}

export type PluginCreator = (api: PluginAPI) => void

export interface PluginWithConfig {
  handler: PluginCreator
  config?: Config
}

export interface PluginWithOptions<Options> {
  (options?: Options): PluginWithConfig
  __isOptionsFunction: true
}

export type PluginsConfig = (PluginCreator | PluginWithConfig | { __isOptionsFunction: true } | undefined)[]

export type RawFile = Exclude<own.ContentFile, string>
export type ContentConfig = own.ContentFile[] | own.ContentConfig
export type SafelistConfig = own.SafelistEntry
export type DarkModeConfig = own.DarkMode | readonly string[]
export type Screen = { raw: string } | { min: string } | { max: string } | { min: string; max: string }
export type ScreensConfig = string[] | KeyValuePair<string, string | Screen | Screen[]>
export type CorePluginList = string

export interface RequiredConfig {
  content: ContentConfig
}

export interface OptionalConfig {
  presets: Config[]
  theme: { [section: string]: Section; extend?: Record<string, Section> }
  plugins: PluginsConfig
  safelist: SafelistConfig[]
  blocklist: string[]
  darkMode: DarkModeConfig
  important: boolean | string
  prefix: string
  separator: string
  corePlugins: NonNullable<own.Config['corePlugins']>
  future: 'all' | Record<string, boolean | undefined> | []
  experimental: 'all' | Record<string, boolean | undefined> | []
  [key: string]: any
}

/** `content` may be left out, as weftcss needs none. */
export interface Config extends Partial<RequiredConfig>, Partial<OptionalConfig> {}

export interface CreatePlugin {
  (handler: PluginCreator, config?: Config): PluginWithConfig
  withOptions<Options>(
    createHandler: (options: Options) => PluginCreator,
    createConfig?: (options: Options) => Config,
  ): PluginWithOptions<Options>
}

/** For namespaces that export these names. Bundling would turn `type Config = types.Config` into a circle. */
export interface ByName {
  Config: Config
  PluginAPI: PluginAPI
  PluginCreator: PluginCreator
  PluginsConfig: PluginsConfig
  PluginUtils: PluginUtils
  PluginWithConfig: PluginWithConfig
  ThemeConfig: ThemeConfig
}
