import { type AtRule, childrenOf, cloneNodes, type Node, type Span } from '../css/ast'
import { isCondition, isKeyframes } from '../css/flatten'
import { withImportant } from '../css/important'
import { nestSelectors } from '../css/nest'
import { splitSelectors } from '../css/selector'
import { mapNodes } from '../css/walk'
import type { DesignSystem, Expansion, GeneratedRule } from '../design/design-system'
import { type DiagnosticError, error, locating } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'
import { once } from '../once'
import { type AppliedClass, isMixinCall, readApplyLine, unknownClass } from './apply-line'
import { type Definition, Definitions } from './definitions'
import { Functions } from './functions'
import { indexOwnClasses } from './own-classes'
import { expandScreen, expandVariant } from './variant'

interface Place {
  depth: number
  /** What `@apply` may do here. In the body of a definition, or of `@page` and its like, `&` is unknown. */
  within: 'sheet' | 'rule' | 'definition' | 'keyframes'
  /** The complete selectors of the rule, for a dialect that asks for them. */
  selectors?: readonly string[]
  span?: Span
}

/** Expands `@apply`, `@variant` and `@screen`. It never changes a tree, so results are kept and shared. */
export class Expander implements Expansion {
  readonly functions: Functions
  private readonly definitions: Definitions
  private readonly ownRules: () => ReturnType<typeof indexOwnClasses>
  private readonly ownDefinitions = new Map<string, Definition>()
  private readonly applied = new Map<string, readonly GeneratedRule[]>()
  /** The classes being applied, outermost first, each with the definition in which it is written. */
  private readonly active: (AppliedClass & { holder?: Definition })[] = []
  private readonly expanding: Definition[] = []
  /** That of the directive being expanded. A definition that it needs counts on from there, as the call stack does. */
  private depth = 0
  private budget?: { left: number; limit: 'applyExpansion' | 'classExpansion' }

  /** `referenced` has the classes of the stylesheet that this one refers to. */
  constructor(
    readonly design: DesignSystem,
    ownNodes: readonly Node[],
    private readonly referenced?: Expander,
  ) {
    this.functions = new Functions(design)
    this.ownRules = once(() => indexOwnClasses(ownNodes, design.sortsOwnRules ?? false))
    this.definitions = new Definitions(design.separator, (name) => void this.ownDefinition(name))
  }

  /** Counts all that `work` expands against one limit. */
  limited<Result>(limit: 'applyExpansion' | 'classExpansion', work: () => Result): Result {
    if (this.budget) return work()
    this.budget = { left: LIMITS[limit], limit }
    try {
      return work()
    } finally {
      this.budget = undefined
    }
  }

  /** Complete rules, with their functions resolved too. */
  resolve(nodes: readonly Node[]): readonly Node[] {
    return this.functions.inNodes(this.expandFrom(nodes, { depth: 0, within: 'sheet' }))
  }

  expand(nodes: readonly Node[]): readonly Node[] {
    return this.expandFrom(nodes, { depth: this.depth, within: 'definition' })
  }

  define(name: string, nodes: readonly Node[]): () => readonly Node[] {
    const definition = this.definitions.add(name, nodes)
    return () => this.bodyOf(definition)
  }

  private expandFrom(nodes: readonly Node[], place: Place): readonly Node[] {
    return this.budget
      ? this.expandNodes(nodes, place)
      : this.limited('applyExpansion', () => this.expandNodes(nodes, place))
  }

  private expandNodes(nodes: readonly Node[], place: Place): readonly Node[] {
    if ((this.budget!.left -= nodes.length) < 0) throw limitError(this.budget!.limit, place.span)
    if (place.depth > LIMITS.nestingDepth) throw limitError('nestingDepth', place.span)
    let changed: Node[] | undefined
    for (let index = 0; index < nodes.length; index++) {
      const { kind } = nodes[index]
      const replacement = kind === 'rule' || kind === 'at-rule' ? this.expandNode(nodes[index], place) : undefined
      if (replacement) changed ??= nodes.slice(0, index)
      if (changed) for (const node of replacement ?? [nodes[index]]) changed.push(node)
    }
    return changed ?? nodes
  }

  private expandNode(node: Node, place: Place): readonly Node[] | undefined {
    const children = childrenOf(node)
    const { within, selectors } = place
    const inside: Place = { depth: place.depth + 1, within, selectors, span: node.span ?? place.span }
    if (node.kind === 'at-rule') {
      const replacement = locating(inside.span, () => this.expandDirective(node, place))
      // Walking the result again counts its size and its depth.
      if (replacement) return this.expandNodes(replacement, { ...place, span: inside.span })
      if (isKeyframes(node)) inside.within = 'keyframes'
      else if (place.within === 'sheet' && !isCondition(node)) inside.within = 'definition'
    } else if (node.kind === 'rule') {
      if (place.within === 'sheet') inside.within = 'rule'
      if (inside.within === 'rule' && this.design.placeApplied)
        inside.selectors =
          place.selectors && !node.absolute
            ? nestSelectors(place.selectors, node.selector, 'text')
            : splitSelectors(node.selector)
    }
    const expanded = children && this.expandNodes(children, inside)
    return expanded === children ? undefined : [{ ...node, nodes: expanded } as Node]
  }

  private expandDirective(directive: AtRule, place: Place): Node[] | undefined {
    const outerDepth = this.depth
    this.depth = place.depth + 1
    try {
      if (directive.name === 'variant') return expandVariant(directive, this.design)
      if (directive.name === 'screen') return expandScreen(directive, this.design)
      return directive.name === 'apply' && !isMixinCall(directive) ? this.expandApply(directive, place) : undefined
    } finally {
      this.depth = outerDepth
    }
  }

  private expandApply(directive: AtRule, { within, selectors }: Place): Node[] {
    const fail = (message: string): DiagnosticError => error('misplaced-apply', message)
    if (within === 'keyframes' && !this.design.appliesInKeyframes)
      throw fail('`@apply` cannot be used in `@keyframes`. Write the declarations out.')
    if (within === 'sheet')
      throw fail('`@apply` stands outside any rule. Put it in one, as in `.card { @apply flex }`.')
    if (directive.nodes?.length) throw fail('`@apply` takes no block. End it with `;`.')

    const { classes, important } = readApplyLine(directive)
    const rules = new Set(classes.flatMap((applied) => locating(applied.span, () => this.rulesOf(applied))))
    const { span } = directive
    let nodes = [...rules]
      .sort((a, b) => this.design.compareApplied?.(a.order, b.order) ?? this.design.compare(a.order, b.order))
      .flatMap((rule) =>
        rule.nodes.map((node) => (node.span || !span || node.kind === 'rule' ? node : { ...node, span })),
      )
    if (important) nodes = withImportant(nodes, true)
    return selectors ? this.design.placeApplied!(cloneNodes(nodes), selectors) : nodes
  }

  private rulesOf(applied: AppliedClass): readonly GeneratedRule[] {
    const { name } = applied
    const known = this.applied.get(name)
    if (known) return known
    const repeated = this.active.findIndex((other) => other.name === name)
    if (repeated >= 0) throw this.cycleError(repeated)
    if (this.active.length > LIMITS.applyDepth) throw limitError('applyDepth')

    this.active.push({ ...applied, holder: this.expanding.at(-1) })
    try {
      const found =
        name.length > LIMITS.candidateLength ? [] : this.design.rulesToApply(name, (own) => this.ownClass(own))
      if (found.length === 0) throw unknownClass(name, this.design, this.ownNames())
      const rules = found.map((rule) => {
        const nodes = this.expand(rule.nodes)
        return nodes === rule.nodes ? rule : { ...rule, nodes }
      })
      this.applied.set(name, rules)
      return rules
    } finally {
      this.active.pop()
    }
  }

  private bodyOf(definition: Definition): readonly Node[] {
    if (definition.expanded) return definition.expanded
    if (this.expanding.includes(definition))
      throw this.cycleError(this.active.findIndex(({ holder }) => holder === definition))
    // Inside another definition, the order was settled when the outermost began.
    const isOutermost = this.expanding.length === 0
    // What the outermost needs is expanded out of turn, so the classes that led here are no part of its chain.
    const leading = isOutermost ? this.active.splice(0) : []
    try {
      for (const next of isOutermost ? this.definitions.inDependencyOrder(definition) : [definition]) {
        this.expanding.push(next)
        try {
          next.expanded ??= this.expand(next.nodes)
        } finally {
          this.expanding.pop()
        }
      }
    } finally {
      this.active.push(...leading)
    }
    return definition.expanded!
  }

  private ownDefinition(name: string): Definition | undefined {
    const rules = this.ownDefinitions.has(name) ? undefined : this.ownRules().get(name)
    if (rules) {
      const dropImportant = (node: Node): Node =>
        node.kind === 'declaration' && node.important ? { ...node, important: false } : node
      const nodes = mapNodes(
        rules.flatMap((rewritten) => rewritten()),
        dropImportant,
      )
      this.ownDefinitions.set(name, this.definitions.add(name, nodes))
    }
    return this.ownDefinitions.get(name)
  }

  private ownClass(name: string): readonly Node[] | undefined {
    const definition = this.ownDefinition(name)
    return definition ? this.bodyOf(definition) : this.referenced?.ownClass(name)
  }

  private ownNames(): string[] {
    return [...this.ownRules().keys(), ...(this.referenced?.ownNames() ?? [])]
  }

  /** The message starts from the definition that was written first, wherever the expansion happened to enter. */
  private cycleError(start: number): DiagnosticError {
    const cycle = this.active.slice(Math.max(0, start))
    const places = cycle.map(({ holder }) => holder?.index ?? Infinity)
    const first = places.indexOf(Math.min(...places))
    const names = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ name }) => name)
    const message = `\`@apply ${names[0]}\` is circular: ${names.join(' -> ')}. Write the declarations out in one of them.`
    return error('apply-cycle', message, { at: cycle[first]?.span })
  }
}
