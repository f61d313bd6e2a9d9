import type { Layer, Matcher } from '../config/api/target'
import { type Node, rule } from '../css/ast'

import { classSelector } from '../css/selector'
import { once } from '../once'
import { type ClassicLayer, flatRules, mapRules, triggersOf, withPrefix } from './rules'

/** Where a definition stands among all others. */
export interface Place {
  layer: ClassicLayer
  index: number
  respectImportant: boolean
}

/** One rule or at-rule, flat and with its real selectors. It is printed whole when any of its classes is used. */
export interface Fixed extends Place {
  nodes(): readonly Node[]
  /** The first definition with the same nodes, which stands for all of them when no variant changes the rule. */
  first?: Fixed
  /** For a rule of `@variants` or `@responsive`: the stacks, such as `md:hover:`, that the stylesheet prints itself. */
  printedStacks?: ReadonlySet<string>
}

export interface Functional extends Place {
  matcher: Matcher
  prefix: string
}

interface StyleOptions extends Pick<Fixed, 'printedStacks'> {
  respectPrefix?: boolean
  respectImportant?: boolean
}

/** The classes of core plugins, a config's plugins and `@layer`, in the order in which they were defined. */
export class Definitions {
  readonly fixed = new Map<string, Fixed[]>()
  /** By root, with its prefix. */
  readonly functional = new Map<string, Functional[]>()
  /** Rules that have a selector with no class, and so are always printed. */
  readonly permanent: Fixed[] = []
  /** The declarations that every element starts with. */
  readonly defaults: Node[] = []
  private count = 0

  constructor(readonly prefix: string) {}

  /** A core utility. Most are never used, so its rule is made on demand. */
  addBody(name: string, body: () => readonly Node[]): void {
    const className = this.prefix + name
    const nodes = once(() => flatRules([rule(classSelector(className), [...body()])]))
    append(this.fixed, className, { layer: 'utilities', index: this.count++, respectImportant: true, nodes })
  }

  addDefaults(declarations: readonly Node[]): void {
    this.defaults.push(...declarations)
  }

  addStyles(layer: ClassicLayer, styles: readonly Node[], options: StyleOptions = {}): void {
    const { respectPrefix = layer !== 'base', respectImportant = layer === 'utilities', printedStacks } = options
    const prefix = respectPrefix ? this.prefix : ''
    for (const node of flatRules(styles)) {
      const nodes = prefix
        ? mapRules([node], (each) => ({ ...each, selector: withPrefix(each.selector, prefix) }))
        : [node]
      const { classes, isPermanent } = triggersOf(nodes[0])
      let first: Fixed | undefined
      const define = (): Fixed => {
        const fixed = { layer, index: this.count++, respectImportant, nodes: () => nodes, first, printedStacks }
        first ??= fixed
        return fixed
      }
      if (isPermanent && !printedStacks) this.permanent.push(define())
      for (const name of classes) append(this.fixed, name, define())
    }
  }

  /** The roots of one call share their place, and so sort by class name. */
  addMatchers(layer: Layer, matchers: readonly Matcher[]): void {
    const index = this.count++
    for (const matcher of matchers) {
      const { respectPrefix = true, respectImportant = layer === 'utilities' } = matcher
      const prefix = respectPrefix ? this.prefix : ''
      append(this.functional, prefix + matcher.root, { layer, index, respectImportant, matcher, prefix })
    }
  }
}

export function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
