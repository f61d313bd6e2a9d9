import { classSelector } from '../../core/css/selector'
import { type Node, rule } from '../../core/css/ast'
import { flattenNodes } from '../../core/css/flatten'
import { staysInPlace } from '../../core/css/contained'
import type { DesignSystem, GeneratedRule } from '../../core/design/design-system'
import type { ListedClass } from '../../core/design/listing'
import type { Expander } from '../../core/directives/expander'
import { indexOwnClasses } from '../../core/directives/own-classes'
import { LIMITS } from '../../core/limits'
import { once } from '../../core/once'

const NONE: never[] = []

/** Nothing where the stylesheet or a plugin has a mistake. The build reports it, and an editor goes on without. */
export function unlessMistaken<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (thrown) {
    // By name: the language server clears `require.cache`, so a part that loads late has a class of its own.
    if ((thrown as Error).name !== 'DiagnosticError') throw thrown
    return undefined
  }
}

/**
 * A design system of either dialect, as editors, formatters and linters ask about it. A class is compiled only when it
 * is asked for, so a mistake costs the classes that depend on it and no others.
 */
export class Design {
  readonly system: DesignSystem
  private readonly ownRules: () => ReturnType<typeof indexOwnClasses>
  private readonly firstRules = new Map<string, GeneratedRule | undefined>()

  /** `nodes` are the stylesheet's own. `blocked` are the names of `@source not inline()`. */
  constructor(
    private readonly expander: Expander,
    nodes: readonly Node[],
    readonly blocked: ReadonlySet<string>,
  ) {
    this.system = expander.design
    this.ownRules = once(() => indexOwnClasses(nodes, false))
  }

  /** Whether only the stylesheet's own rules name the class. It then takes no variant, and has no place in the order. */
  isOwn(name: string): boolean {
    return this.ownRules().has(name) && !this.firstRuleOf(name)
  }

  classes(): ListedClass[] {
    // An editor puts the prefix before each name that it offers, and the stylesheet's own classes have none.
    const own = this.system.theme.prefix ? NONE : [...this.ownRules().keys()].filter((name) => this.isOwn(name))
    return [...this.system.listClasses(), ...own.sort().map((name) => ({ name, modifiers: NONE }))]
  }

  /** The rules of a class as they nest, with `@apply` and the functions resolved. */
  nestedCssOf(name: string): readonly Node[] {
    return this.guarded(() => this.rulesOf(name).flatMap(({ nodes }) => this.expander.resolve(nodes))) ?? NONE
  }

  /** The flat rules of a class, and then the `@property` rules that it needs. None if it is no class. */
  cssOf(name: string): Node[] {
    const css = this.guarded(() => {
      const rules = this.rulesOf(name)
      const flat = rules.map(({ nodes, rewrite }) => ({ ...this.flatten(this.expander.resolve(nodes)), rewrite }))
      const nodes = flat.flatMap(({ nodes, rewrite }) => rewrite?.(nodes) ?? nodes)
      const hoisted = flat.flatMap((each) => each.hoisted.filter((node) => !each.nodes.includes(node)))
      // A build refuses a value in brackets that would break out of its rule.
      return /[[(]/.test(name) && !staysInPlace(nodes) ? NONE : [...nodes, ...hoisted]
    })
    return css?.length ? css : this.ownCssOf(name)
  }

  /** The place of each class among those given, as in the output, or `null` for what has none. */
  orderOf(names: readonly string[]): (number | null)[] {
    const known = [...new Set(names)].filter((name) => this.firstRuleOf(name))
    known.sort((a, b) => this.system.compare(this.firstRuleOf(a)!.order, this.firstRuleOf(b)!.order))
    const places = new Map(known.map((name, index) => [name, index]))
    return names.map((name) => places.get(name) ?? null)
  }

  flatten(nodes: readonly Node[]): ReturnType<typeof flattenNodes> {
    return flattenNodes(nodes, this.system.nesting ?? 'text')
  }

  private firstRuleOf(name: string): GeneratedRule | undefined {
    if (!this.firstRules.has(name)) this.firstRules.set(name, this.guarded(() => this.rulesOf(name))?.[0])
    return this.firstRules.get(name)
  }

  private rulesOf(name: string): readonly GeneratedRule[] {
    if (name.length > LIMITS.candidateLength || this.blocked.has(name)) return NONE
    const rules = this.system.generate(name)
    return rules.length > 1 ? rules.toSorted((a, b) => this.system.compare(a.order, b.order)) : rules
  }

  /** A rule with a bad `@apply` is shown as it was written. */
  private ownCssOf(name: string): Node[] {
    return (this.ownRules().get(name) ?? NONE).flatMap((rewritten) => {
      const written = [rule(classSelector(name), rewritten())]
      return this.guarded(() => this.flatten(this.expander.resolve(written)).nodes) ?? written
    })
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    return unlessMistaken(() => this.expander.limited('classExpansion', work))
  }
}
