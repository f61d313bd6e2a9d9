import type { AtRule, Node } from '../css/ast'
import type { Theme } from '../design/theme'
import type { UtilityRegistry } from './utilities/registry'
import type { VariantRegistry } from './variants/registry'

/** Answers `theme(colors.red.500)` and its like. */
export interface ThemeLookup {
  value(path: string): string | undefined
  paths(): Iterable<string>
}

/** The pieces of a modern design system, while directives, configs and plugins fill them in. */
export interface ModernParts {
  /** Its `prefix` is the prefix of classes too. */
  readonly theme: Theme
  readonly utilities: UtilityRegistry
  readonly variants: VariantRegistry
  /** True marks every utility `!important`. A selector nests them all under it. */
  important: boolean | string
  readonly blocklist: Set<string>
  readonly safelist: string[]
  /** Matched against the known class names once all utilities are defined. */
  readonly safelistPatterns: { pattern: RegExp; variants?: readonly string[] }[]
  /** Added to the end of the stylesheet as they are, so wrap them in their `@layer`. */
  readonly baseNodes: Node[]
  /** Set by a config. Without one, paths are looked up in the theme alone. */
  themeLookup?: ThemeLookup
  /** The media queries of a config's screens that are more than a least width. */
  screens?: ReadonlyMap<string, string>
  configValue?(path: string): string | undefined
  /** Resolves `@apply` and `@variant`. For use on demand, as it is set once all definitions are in. */
  expand?(nodes: readonly Node[]): readonly Node[]
  /** Whether the directive came in through `@reference`, so that it must print nothing. */
  isReference(directive: AtRule): boolean
}
