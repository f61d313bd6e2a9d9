/* eslint-disable @typescript-eslint/no-explicit-any -- a theme holds whatever its author put there */
import type postcss from 'postcss'
import type { Container, Node as PostcssNode } from 'postcss'

/** Reads the theme: `theme('colors.red.500')`, `theme('spacing[2.5]')`, `theme('no.such', 'fallback')`. */
export type ThemeFunction = <Value = any>(path: string | readonly string[], fallback?: Value) => Value

export interface ThemeHelpers {
  theme: ThemeFunction
  /** The default palette. */
  colors: Record<string, any>
  /** `{ 1: '1px' }` gives `{ '-1': '-1px' }`. */
  negative(scale: Record<string, any>): Record<string, string>
  /** `{ md: '768px' }` gives `{ 'screen-md': '768px' }`. */
  breakpoints(screens: Record<string, any>): Record<string, string>
}

/** A section of the theme, or a function that gives it. The argument can be called, or taken apart. */
export type ThemeSection =
  | ((helpers: ThemeFunction & ThemeHelpers, sameHelpers: ThemeHelpers) => unknown)
  | { readonly [name: string]: any }
  | string
  | number
  | boolean
  | null
  | undefined

export interface ThemeConfig {
  [section: string]: ThemeSection
  /** Merged into the sections, which the other keys replace. */
  extend?: Record<string, ThemeSection>
}

export type ContentFile = string | { raw: string; extension?: string }
type ByExtension<Step> = Step | Record<string, Step>

export interface ContentConfig {
  files: ContentFile[]
  /** Patterns start from the config's folder. */
  relative?: boolean
  transform?: ByExtension<(content: string) => string>
  extract?: ByExtension<(content: string) => Iterable<string> | null>
}

export type SafelistEntry = string | { pattern: RegExp; variants?: string[] }

export type DarkMode = false | 'media' | 'class' | 'selector' | readonly [string, (string | readonly string[])?]

/** What `tailwind.config.js` exports. A preset has the same shape. */
export interface Config {
  /** The major version of Tailwind whose classes and defaults a classic stylesheet gets. By default 3. */
  tailwindVersion?: 0 | 1 | 2 | 3
  presets?: readonly (Config | (() => Config))[]
  theme?: ThemeConfig
  plugins?: readonly (Plugin | false | null | undefined)[]
  /** Files to scan beside the module graph. */
  content?: ContentFile[] | ContentConfig
  safelist?: readonly SafelistEntry[]
  blocklist?: readonly string[]
  darkMode?: DarkMode
  /** True marks utilities `!important`. A selector nests them under it. */
  important?: boolean | string
  prefix?: string
  /** For classic stylesheets only. */
  separator?: string
  /** For classic stylesheets only. An object switches single ones; a list names all that stay. */
  corePlugins?:
    boolean | readonly string[] | Record<string, boolean> | ((inherited: { corePlugins: string[] }) => string[])
  future?: 'all' | Record<string, boolean>
  /** What the `variants()` helper answers. From Tailwind 3 on, every variant works whatever stands here. */
  variants?: readonly string[] | Record<string, any>
  /** Plugins read keys of their own through `config()`. */
  [key: string]: any
}

/** Nested rules and declarations, with properties in camel case or as CSS spells them. */
export interface StyleObject {
  [key: string]: string | number | boolean | null | undefined | StyleObject | readonly (string | number | StyleObject)[]
}

/** Objects, PostCSS nodes, CSS text, or a list of any of them. */
export type Styles = StyleObject | PostcssNode | string | null | undefined | false | readonly Styles[]

export interface StyleOptions {
  respectPrefix?: boolean
  respectImportant?: boolean
  /** Needed only under a `tailwindVersion` below 3. Otherwise every variant works on demand. */
  variants?: readonly string[]
}

export interface MatchOptions<Value = string> extends StyleOptions {
  /** The named values. `DEFAULT` serves the root alone. */
  values?: Record<string, Value>
  /** The data types that an arbitrary value may have, such as `color` or `length`. */
  type?: string | readonly (string | readonly [string, { preferOnConflict?: boolean }])[]
  modifiers?: 'any' | Record<string, any>
  supportsNegativeValues?: boolean
  /** Arbitrary values need not be valid CSS, as long as their brackets balance. */
  supportsInvalidValues?: boolean
}

export type MatchFunction<Value = string> = (value: Value | string, extra: { modifier: string | null }) => Styles

/** What a variant function receives. */
export interface VariantTools {
  separator: string
  /** The class's rules, to be changed in place. */
  container: Container
  modifySelectors(modify: (rule: { className: string; selector: string }) => string): Container
  /** Adds a selector with `&`. */
  format(selector: string): void
  /** Puts the rules in an at-rule. */
  wrap(atRule: Container): void
}

/** A selector with `&`, an at-rule, a function that gives these or changes the rules, or a list of alternatives. */
export type VariantDefinition =
  | string
  | StyleObject
  | ((tools: VariantTools) => string | readonly string[] | Container | null | undefined | void)
  | readonly VariantDefinition[]

export interface MatchedVariant<Value = string> {
  value: Value | string
  modifier: string | null
}

export interface MatchVariantOptions<Value = string> {
  values?: Record<string, Value>
  sort?(a: MatchedVariant<Value>, b: MatchedVariant<Value>): number
}

export interface PluginAPI {
  addBase(styles: Styles): void
  addComponents(styles: Styles, options?: StyleOptions | readonly string[]): void
  addUtilities(styles: Styles, options?: StyleOptions | readonly string[]): void
  /** Declarations that every element starts with, where a utility of `group` is used. */
  addDefaults(group: string, declarations: StyleObject): void
  matchComponents<Value = string>(roots: Record<string, MatchFunction<Value>>, options?: MatchOptions<Value>): void
  matchUtilities<Value = string>(roots: Record<string, MatchFunction<Value>>, options?: MatchOptions<Value>): void
  addVariant(name: string, definition: VariantDefinition): void
  matchVariant<Value = string>(
    name: string,
    format: (
      value: Value | string,
      extra: VariantTools & { modifier: string | null },
    ) => string | readonly string[] | void,
    options?: MatchVariantOptions<Value>,
  ): void
  theme: ThemeFunction
  /** Reads the resolved config, or with no path gives all of it. */
  config<Value = any>(path?: string | readonly string[], fallback?: Value): Value
  variants(path: string, fallback?: readonly string[]): string[]
  /** Whether a core plugin is on. */
  corePlugins(name: string): boolean
  /** Escapes a class name for a selector. */
  e(className: string): string
  /** The earlier name of `e`. */
  escape(className: string): string
  /** Adds the config's prefix to the classes of a selector. */
  prefix(selector: string): string
  postcss: typeof postcss
  rule(selector: string, declarations: StyleObject): Styles
  /** `atRule('@media print', rules)`. */
  atRule(header: string, rules: Styles): Styles
  /** A rule for one class, whose name it escapes. */
  utility(className: string, declarations: StyleObject): Styles
}

export type PluginFunction = (api: PluginAPI) => void

export interface PluginWithConfig {
  handler: PluginFunction
  config?: Config
}

export interface PluginWithOptions<Options> {
  (options?: Options): PluginWithConfig
  __isOptionsFunction: true
}

/** The last two forms admit plugins that are typed against Tailwind's own declarations. */
export type Plugin =
  PluginFunction | PluginWithConfig | { handler(api: never): void; config?: object } | { __isOptionsFunction: true }
