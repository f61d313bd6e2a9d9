import type { AtRule, Declaration, Node, Rule } from '../css/ast'
import type { Conventions } from './conventions'
import type { ListedClass, ListedVariant } from './listing'
import type { Theme } from './theme'

export type DialectName = 'modern' | 'classic'

/** The `@tailwind` directive at which a generated rule is printed. */
export type Slot = 'base' | 'components' | 'utilities' | 'variants'

export interface GeneratedRule<Order = unknown> {
  /** They may nest, and may call `theme()`. The engine resolves, flattens and prints them once, and never changes them. */
  nodes: readonly Node[]
  slot: Slot
  order: Order
  /** The same rule as parts that other classes share, so that each is printed once. */
  parts?: RuleParts
  /** The project wrote it out, as in `@layer`. A mistake in it fails the build once its class is used. */
  isWritten?: boolean
  /** Rewrites its flat output, in which `@apply` is expanded. */
  rewrite?(nodes: Node[]): Node[]
}

/** The rule `selector { frame }`, with `body` in the place of each `BODY`. The lists are told apart by identity. */
export interface RuleParts {
  selector: string
  /** The rules and conditions of the variants. */
  frame: readonly Node[]
  body: readonly Node[]
}

/** The only declaration of a frame. */
export const BODY: Declaration = { kind: 'declaration', property: '--body', value: '0', important: false }

/** Finds the stylesheet's own rules for a class, rewritten so that `&` is the class and with their `@apply` expanded. */
export type OwnClasses = (className: string) => readonly Node[] | undefined

/** A CSS function of a dialect. It gets the trimmed arguments, and whether it stands in an at-rule's parameters. */
export type CssFunction = (args: string[], inCondition: boolean) => string

/** The engine's handling of `@apply`, `@variant` and `@screen`, for a dialect that needs it before it can sort. */
export interface Expansion {
  expand(nodes: readonly Node[]): readonly Node[]
  /** Registers the body of the class `name` (or `root-*`), and returns what expands it, once, after those it applies. */
  define(name: string, nodes: readonly Node[]): () => readonly Node[]
}

/** All that a stylesheet and its config define. The shared engine sees a dialect through this alone. */
export interface DesignSystem<Order = unknown> {
  readonly dialect: DialectName
  readonly conventions: Conventions
  /** The variables that `@theme` defines. They are printed when used. */
  readonly theme: Theme
  /** Rules that are printed whatever the classes: preflight, for one. */
  readonly permanentRules: readonly GeneratedRule<Order>[]
  /** Classes that count as used: a config's `safelist`. */
  readonly safelist: readonly string[]
  /** What ends a variant in a class name. */
  readonly separator: string
  /** `native` reads nested rules as browsers do. The default, `text`, reads them as Sass does. */
  readonly nesting?: 'native' | 'text'
  /** `OwnClasses` gives each rule as a rule, with its span, so that `@apply` can keep their written order. */
  readonly sortsOwnRules?: boolean
  /** `@apply` may stand in a step of `@keyframes`. */
  readonly appliesInKeyframes?: boolean
  /** Those beside `theme()`, `config()` and `screen()`. */
  readonly functions?: ReadonlyMap<string, CssFunction>

  /** Called once, before any class is asked for. */
  prepare?(expansion: Expansion): void
  /** Throws the first mistake in a definition, used or not. */
  validate?(): void
  /** The system for a stylesheet that refers to this one, and so prints none of its theme. Not yet prepared. */
  asReference?(): DesignSystem<Order>

  /** A cheap first test. False is certain: the name is no class, and no variable. */
  mayBeClass?(name: string): boolean
  /** The rules of a class, or none if it is not one. Most names are not, so refusing must be fast. The engine caches. */
  generate(className: string): readonly GeneratedRule<Order>[]
  /** A total order that depends on the two rules alone. */
  compare(a: Order, b: Order): number
  /** The order of `compare`, for a dialect that can sort many rules faster than pair by pair. */
  sort?<Sorted>(rules: readonly (Sorted & { order: Order })[]): Sorted[]
  /** In place of `compare` within one `@apply` line, where a tie keeps the written order. */
  compareApplied?(a: Order, b: Order): number

  /** What `@apply className` inserts, with `&` for the enclosing rule and no `@apply` left in it. */
  rulesToApply(className: string, own: OwnClasses): readonly GeneratedRule<Order>[]
  /** Adjusts the sorted result of one `@apply` line to the complete selectors of the rule that holds it. */
  placeApplied?(nodes: Node[], selectors: readonly string[]): Node[]
  /** Rewrites the flat output outside the slots, and the flat output of each generated rule. */
  finish?(nodes: Node[]): Node[]
  /** What goes at the start and at the end of a stylesheet that has these `@property` rules, for browsers without them. */
  propertyFallback?(properties: readonly AtRule[]): { first: Node; last: Node }

  /** `body` under a variant such as `hover` or `group-focus`, or nothing if there is no such variant. */
  wrapInVariant(variant: string, body: readonly Node[]): Node[] | undefined
  /** The copy of a rule that `@variants` makes for its class `name`, where `wrapInVariant` would not do. */
  copyForVariant?(variant: string, rule: Rule, name: string): Node[] | undefined
  /** The media query of each screen, in order: `md` gives `(width >= 48rem)`. */
  screens(): ReadonlyMap<string, string>
  /** The value for `theme(path)`, such as `colors.red.500 / 50%`. The path has no quotes around it. */
  themeValue(path: string): string | undefined
  /** The value for `config(path)`, from the config itself. The engine then tries the theme. */
  configValue(path: string): string | undefined

  /** Known names, for suggestions. */
  classNames(): Iterable<string>
  /** Pieces that hold every word of `classNames()`, where those are much faster to list than the whole names. */
  classNameParts?(): Iterable<string>
  variantNames(): Iterable<string>
  themePaths(): Iterable<string>
  /** For editors, in the order in which they offer them. */
  listClasses(): ListedClass[]
  listVariants(): ListedVariant[]
  /** The names that a config bars. */
  readonly blocklist: ReadonlySet<string>
}
