import type { Node } from '../../css/ast'
import type { Dictionary } from '../objects'
import type { MatchVariantOptions, PluginAPI, ThemeFunction } from '../types'

export type Layer = 'components' | 'utilities'

/** Each is absent unless the plugin set it, since the defaults depend on the layer. */
export interface Respects {
  respectPrefix?: boolean
  respectImportant?: boolean
  /** The variants that the classes have before Tailwind 3. */
  variants?: readonly string[]
}

/** One root of `matchUtilities` or `matchComponents`. */
export interface Matcher extends Respects {
  root: string
  /** As the plugin gave them: they may be lists, objects or functions. */
  values: Dictionary
  /** Never empty: `any` when the plugin named none. */
  types: { name: string; preferOnConflict: boolean }[]
  modifiers?: 'any' | Dictionary
  supportsNegativeValues: boolean
  supportsInvalidValues: boolean
  /** The body of the class's rule: declarations, `@apply` statements and nested rules. Throws only diagnostics. */
  build(value: unknown, modifier: unknown): Node[]
}

/**
 * A variant written as a function. It is given the class's flat rules, with their real selectors, and does not change
 * them. It gives the rules back as the plugin left them (the same list, if it never looked at them), and formats
 * that apply on top, each an alternative. With none, the rules stand as they are. Throws only diagnostics.
 */
export type VariantCallback = (rules: readonly Node[]) => { rules: readonly Node[]; formats: string[] }

/**
 * One alternative of a variant. A string is a format as the plugin wrote it: `&:hover`, `:merge(.group):hover &`,
 * `@media print`, or `@media print { &:hover }`. Nodes come from a style object, and hold an `@slot`.
 */
export type VariantBranch = string | VariantCallback | { nodes: Node[] }

export interface VariantMatcher {
  name: string
  values: Dictionary
  /** The variant for one value. */
  callbackFor(value: unknown, modifier: string | null): VariantCallback
  sort?: MatchVariantOptions<unknown>['sort']
}

/**
 * What the plugin interface means in one dialect. Whatever form a plugin wrote, its styles arrive as fresh nodes,
 * nested as written, with `@apply` as a statement whose names have no leading dots.
 */
export interface PluginTarget {
  /** Tailwind 3 reads `{ width: 5 }` as `5px`, and Tailwind 4 as `5`. */
  readonly numbersArePixels: boolean
  /** Styles arrive with their blocks of `@variants` and `@responsive`, which matter before Tailwind 3. */
  readonly keepsVariantLists?: boolean
  /** As in Tailwind 0, a variant's function gets the separator escaped, and the selector after its dot as the class. */
  readonly escapesVariantNames?: boolean
  /** In place of the usual helpers of these names. */
  readonly helpers?: Partial<PluginAPI>
  theme: ThemeFunction
  prefix(selector: string): string
  addBase(nodes: Node[]): void
  addDefaults(group: string, declarations: Node[]): void
  addStyles(layer: Layer, nodes: Node[], options: Respects): void
  /** The roots of one call. */
  addMatchers(layer: Layer, matchers: Matcher[]): void
  /** One that `stacks` goes on top of the others in a list of variants. */
  addVariant(name: string, branches: VariantBranch[], options?: { stacks?: boolean }): void
  addVariantMatcher(matcher: VariantMatcher): void
}
