import { locating } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'
import type { AtRule, Declaration, Node, Rule } from './ast'
import { isDeadSelector } from './dead-selector'
import { type Nesting, nestSelectors } from './nest'
import { replaceNesting, splitSelectors } from './selector'
import { findBracketEnd } from './split'

/** At-rules that put a condition on the rules in them, and so move out around the rule that holds them. */
const CONDITIONS = new Set([
  'media',
  'supports',
  'container',
  'layer',
  'starting-style',
  'scope',
  'document',
  '-moz-document',
])
/** At-rules that mean the same wherever they stand, and that browsers ignore inside a rule. */
const STANDALONE = /^(?:(?:-\w+-)?keyframes|font-face)$/

export interface FlatCss {
  nodes: Node[]
  /** The content of `hoisted` nodes, with the `@tailwind` and top-level `@property` rules among it, in written order. */
  hoisted: Node[]
}

interface Place {
  /** The conditions around, outermost first. */
  conditions: readonly AtRule[]
  selectors?: readonly string[]
  rule?: Rule
  nesting: Nesting
  /** Repeated declarations are dropped here. */
  dedupes: boolean
}

export function isKeyframes(node: Node): boolean {
  return node.kind === 'at-rule' && node.name.endsWith('keyframes')
}

export function isCondition(node: Node): node is AtRule & { nodes: Node[] } {
  return node.kind === 'at-rule' && node.nodes !== undefined && CONDITIONS.has(node.name)
}

/**
 * Returns the rules without nesting, and leaves the input as it is. With `native`, it gives the selectors of
 * Tailwind 4, which uses `:is()` down to the first rule that has declarations, and drops a repeated declaration there.
 */
export function flattenNodes(nodes: readonly Node[], nesting: 'native' | 'text'): FlatCss {
  const flattener = new Flattener()
  flattener.add(nodes, { conditions: [], nesting, dedupes: nesting === 'native' })
  return flattener.finish()
}

class Flattener {
  private readonly root: Node[] = []
  private readonly hoisted: Node[] = []
  /** The conditions that are open in the output, each with the nodes of its copy. */
  private readonly open: { condition: AtRule; nodes: Node[] }[] = []
  /** The declarations written since the selector last changed, which Tailwind would have in one rule. */
  private run?: { key: string; conditions: readonly AtRule[]; written: Map<string, Declaration> }
  private readonly repeated = new Set<Node>()
  private selectorTotal = 0

  add(nodes: readonly Node[], place: Place): void {
    for (const node of nodes) {
      if (node.kind === 'declaration') this.addDeclaration(node, place)
      else if (node.kind === 'rule') this.addRule(node, place)
      else if (node.kind === 'hoisted') this.hoisted.push(...node.nodes)
      else if (node.kind === 'comment') this.bodyFor(place).push(node)
      else if (isCondition(node)) this.addCondition(node, place)
      else this.addOtherAtRule(node, place)
    }
  }

  finish(): FlatCss {
    return { nodes: this.repeated.size > 0 ? this.withoutRepeats(this.root) : this.root, hoisted: this.hoisted }
  }

  private addRule(rule: Rule, place: Place): void {
    const selectors = locating(rule.span, () => {
      if (place.selectors && !rule.absolute) {
        const nested = nestSelectors(place.selectors, rule.selector, place.nesting)
        return place.nesting === 'native' ? nested.filter((selector) => !isDeadSelector(selector)) : nested
      }
      if (place.nesting === 'text' || !rule.selector.includes('&')) return splitSelectors(rule.selector)
      const isScoped = place.conditions.some(({ name }) => name === 'scope')
      return splitSelectors(replaceNesting(rule.selector, isScoped ? ':where(:scope)' : ':scope'))
    })
    if (selectors.length === 0) return
    for (const selector of selectors) this.selectorTotal += selector.length
    if (this.selectorTotal > LIMITS.selectorTotal) throw limitError('selectorTotal', rule.span)
    const isNative = place.nesting === 'native'
    const inside = { ...place, selectors, rule, dedupes: isNative }
    if (!isNative || !rule.nodes.some((node) => node.kind === 'declaration')) return this.add(rule.nodes, inside)

    const nested: Place = { ...inside, nesting: 'spread', dedupes: false }
    for (const node of rule.nodes) {
      if (node.kind === 'declaration') this.addDeclaration(node, inside)
      else this.add([node], nested)
    }
  }

  private addCondition(condition: AtRule & { nodes: Node[] }, place: Place): void {
    if (condition.name === 'scope' && place.selectors && !condition.surroundsRule) {
      const scope = { ...condition, params: nestScopeRoot(condition.params, place.selectors) }
      const conditions = [...place.conditions, scope]
      const nodes = condition.nodes.map((node): Node => {
        return node.kind === 'declaration' ? { kind: 'rule', selector: '&', nodes: [node] } : node
      })
      return this.add(nodes, { conditions, nesting: place.nesting === 'text' ? 'text' : 'native', dedupes: false })
    }
    // An empty layer still fixes its place in the order of layers.
    if (condition.name === 'layer' && condition.nodes.length === 0 && condition.params)
      this.containerFor(place.conditions).push({ ...condition, nodes: undefined })
    this.add(condition.nodes, { ...place, conditions: [...place.conditions, condition] })
  }

  private addOtherAtRule(node: AtRule, place: Place): void {
    const isTopLevel = place.conditions.length === 0 && !place.selectors
    if (node.name === 'tailwind' || (node.name === 'property' && isTopLevel)) this.hoisted.push(node)
    if (node.nodes?.length === 0) return
    if (place.nesting !== 'spread') this.run = undefined
    const staysInRule = place.selectors && node.name !== 'tailwind' && !STANDALONE.test(node.name)
    const container = staysInRule ? this.ruleFor(place) : this.containerFor(place.conditions)
    if (!place.dedupes || !repeatsLayerOrder(node, container.at(-1))) container.push(node)
  }

  private addDeclaration(node: Declaration, place: Place): void {
    if (node.property === '--tw-sort') return
    if (!place.selectors) return void this.containerFor(place.conditions).push(node)
    const copy = { ...node }
    this.ruleFor(place).push(copy)
    if (!place.dedupes) return

    const key = place.selectors.join()
    if (this.run?.key !== key || !sameConditions(this.run.conditions, place.conditions))
      this.run = { key, conditions: place.conditions, written: new Map() }
    const text = `${node.property}:${node.value}${node.important ? '!' : ';'}`
    const earlier = this.run.written.get(text)
    if (earlier) this.repeated.add(earlier)
    this.run.written.set(text, copy)
  }

  private bodyFor(place: Place): Node[] {
    return place.selectors ? this.ruleFor(place) : this.containerFor(place.conditions)
  }

  /** The body of the rule for `place`: the last one written if it has the same selector, or else a new one. */
  private ruleFor(place: Place): Node[] {
    const container = this.containerFor(place.conditions)
    const selector = place.selectors!.join(', ')
    const last = container.at(-1)
    if (last?.kind === 'rule' && last.selector === selector) return last.nodes
    const rule: Rule = { kind: 'rule', selector, nodes: [], span: place.rule?.span }
    container.push(rule)
    return rule.nodes
  }

  private containerFor(conditions: readonly AtRule[]): Node[] {
    const { open } = this
    let shared = 0
    while (
      shared < open.length &&
      shared < conditions.length &&
      sameCondition(open[shared].condition, conditions[shared])
    )
      shared++
    open.length = shared
    for (let index = shared; index < conditions.length; index++) {
      const nodes: Node[] = []
      const container = open.at(-1)?.nodes ?? this.root
      container.push({ ...conditions[index], nodes })
      open.push({ condition: conditions[index], nodes })
    }
    return open.at(-1)?.nodes ?? this.root
  }

  private withoutRepeats(nodes: Node[]): Node[] {
    return nodes.filter((node) => {
      if (node.kind !== 'rule' && !isCondition(node)) return !this.repeated.has(node)
      node.nodes = this.withoutRepeats(node.nodes)
      return node.nodes.length > 0
    })
  }
}

/** Two layers without a name are two layers. */
export function sameCondition(a: AtRule, b: AtRule): boolean {
  return a === b || (a.params === b.params && a.name === b.name && (a.name !== 'layer' || a.params !== ''))
}

function repeatsLayerOrder(node: AtRule, previous: Node | undefined): boolean {
  return node.name === 'layer' && previous?.kind === 'at-rule' && !previous.nodes && sameCondition(node, previous)
}

function sameConditions(a: readonly AtRule[], b: readonly AtRule[]): boolean {
  return a.length === b.length && a.every((condition, index) => sameCondition(condition, b[index]))
}

/** `.card { @scope (.title) to (.end) {} }` has the root `.card .title`. */
function nestScopeRoot(params: string, parents: readonly string[]): string {
  const end = params[0] === '(' ? findBracketEnd(params, 0) : -1
  const root = end < 0 ? '&' : params.slice(1, end).trim()
  const nested = root === '&' ? `:is(${parents.join(', ')})` : nestSelectors(parents, root, 'native').join(', ')
  return `(${nested}) ${params.slice(end + 1).trim()}`.trimEnd()
}
