import type { ResolvedConfig } from '../../../config/resolve'
import { queryOf, readScreens } from '../../../config/screens'
import type { Node } from '../../../css/ast'
import { withImportant } from '../../../css/important'
import { splitSelectors } from '../../../css/selector'
import type { GeneratedRule } from '../../../design/design-system'
import { mapRules } from '../../rules'
import type { Catalog, Group } from './catalog'
import type { Habits } from './habits'
import type { Variant } from './variant'

/** Numbers that are compared from the first on. */
export type Order = readonly number[]

export type OlderRule = GeneratedRule<Order>

/** What a stylesheet and its config define. */
export interface Parts {
  config: ResolvedConfig
  habits: Habits
  catalog: Catalog
  /** In their order, without the screens. */
  variants: ReadonlyMap<string, Variant>
  /** The `@tailwind` lines that the stylesheet has. */
  slots: ReadonlySet<string>
}

/** Where the classes come from: the lists of a config's `variants`, or the just-in-time mode of Tailwind 2. */
export interface ClassSource {
  /** Takes the stylesheet's layers and its blocks of variants out of `nodes`. It is called before all else. */
  readStylesheet(nodes: Node[]): void
  permanentRules(): OlderRule[]
  generate(className: string): readonly OlderRule[]
  /** As `generate`, without the config's `important`, and whichever `@tailwind` lines there are. */
  rulesToApply(className: string): readonly OlderRule[]
  /** The place of a rule of the stylesheet among what `@apply` takes. */
  orderOfOwn(node: Node): Order
  /** The classes that the config spells out, without the screens. */
  listNames(): Iterable<string>
  /** Every class that a pattern of the safelist may choose. */
  listAll(): Iterable<string>
}

export function compareOrders(a: Order, b: Order): number {
  for (let index = 0; index < a.length && index < b.length; index++)
    if (a[index] !== b[index]) return a[index] - b[index]
  return a.length - b.length
}

export function screensOf({ theme }: ResolvedConfig): Map<string, string> {
  return new Map(readScreens(theme.screens).map((screen) => [screen.name, queryOf(screen, 'prefixes')]))
}

/** Applies the config's `important`. */
export function emphasized(nodes: readonly Node[], group: Group, { important }: ResolvedConfig): readonly Node[] {
  if (!important || !group.respectImportant) return nodes
  if (typeof important !== 'string') return withImportant(nodes, true)
  const scoped = (list: string): string[] => splitSelectors(list).map((selector) => `${important} ${selector}`)
  return mapRules(nodes, (each) => ({ ...each, selector: scoped(each.selector).join(', ') }))
}
