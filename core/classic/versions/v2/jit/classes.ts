import { splitClassName } from '../../../../candidate/split'
import type { Matcher } from '../../../../config/api/target'
import { isAtRule, type Node } from '../../../../css/ast'
import { isKeyframes } from '../../../../css/flatten'
import { withImportant } from '../../../../css/important'
import { someNode, walk } from '../../../../css/walk'
import { readApplyLine } from '../../../../directives/apply-line'
import { isLegacyBlock } from '../../../../directives/legacy-variants'
import { isInReference } from '../../../../directives/top-level'
import { LIMITS, limitError } from '../../../../limits'
import { once } from '../../../../once'
import { append } from '../../../definitions'
import { isClassicLayer, mapRules, rulesIn } from '../../../rules'
import type { Entry, Group } from '../../engine/catalog'
import {
  type ClassSource,
  emphasized,
  type OlderRule,
  type Order,
  type Parts,
  screensOf,
} from '../../engine/class-source'
import { renameAll, type Rewrite, underMedia } from '../../engine/variant'
import { NEEDS_DEFAULTS, VALUE_TYPES } from './utilities'
import { unlistedValue } from './values'

/** What one definition gives a class that has no variants and no `!`. */
interface Match extends Pick<Entry, 'nodes'> {
  group: Group
  /** Its layer, its group, and its place in that. */
  place: Order
  /** A rule with several classes is printed once. */
  plain?: OlderRule
}

interface Branch {
  rank: number
  rewrite: Rewrite
}

const NONE: never[] = []
const LAYERS = ['base', 'components', 'utilities']
/** Ends the ranks of the variants in an order, so that fewer variants come first. */
const NO_MORE_VARIANTS = -1

/** The classes of `mode: 'jit'`: any variant goes on any class, and a value may stand in brackets. */
export class JitClasses implements ClassSource {
  private readonly branches = new Map<string, Branch[]>()
  /** The classes that the stylesheet applies. */
  private readonly applied: string[] = []

  constructor(private readonly parts: Parts) {
    let rank = 0
    for (const { name, rewrites } of parts.variants.values())
      this.branches.set(
        name,
        rewrites.map((rewrite) => ({ rank: rank++, rewrite })),
      )
    for (const [name, query] of screensOf(parts.config))
      this.branches.set(name, [{ rank: rank++, rewrite: underMedia(query, name + parts.config.separator, 'all') }])
  }

  /** A block of variants is a layer of utilities here. */
  readStylesheet(nodes: Node[]): void {
    const { catalog, slots } = this.parts
    const ofPlugins = catalog.groups.flatMap(({ corePlugin, matchers, entries }) =>
      corePlugin || matchers.length > 0 ? [] : entries,
    )
    walk([...nodes, ...ofPlugins.flatMap((entry) => entry.nodes())], (node) => {
      if (isAtRule(node, 'apply')) this.applied.push(...readApplyLine(node).classes.map(({ name }) => name))
    })
    walk(nodes, (node, parents) => {
      const layer = isClassicLayer(node) ? node.params : isLegacyBlock(node) ? 'utilities' : undefined
      if (!layer || !(slots.has(layer) || isInReference(parents))) return undefined
      catalog.addRules(layer, isClassicLayer(node) ? node.nodes : [node], { respectImportant: layer === 'utilities' })
      return []
    })
  }

  permanentRules(): OlderRule[] {
    const matches = this.applied.flatMap((name) => this.match(this.parse(name).base))
    return [...this.index().permanent, ...this.defaultsFor(matches)].map((match) => this.plainRule(match))
  }

  generate(className: string): readonly OlderRule[] {
    const parsed = this.parse(className)
    const matches = this.match(parsed.base).filter(({ group }) => this.parts.slots.has(group.layer))
    if (matches.length === 0) return NONE
    const rules = matches.flatMap((match) =>
      className === parsed.base
        ? this.plainRule(match)
        : this.vary(match, className).map((each) => ({
            ...each,
            nodes: emphasized(each.nodes, match.group, this.parts.config),
          })),
    )
    return rules.length > 0 ? [...rules, ...this.defaultsFor(matches).map((match) => this.plainRule(match))] : NONE
  }

  rulesToApply(className: string): readonly OlderRule[] {
    return this.match(this.parse(className).base).flatMap((match) => this.vary(match, className))
  }

  orderOfOwn(node: Node): Order {
    return [NO_MORE_VARIANTS, LAYERS.length, rulesIn([node])[0]?.span?.start ?? 0]
  }

  listNames(): Iterable<string> {
    return this.index().byClass.keys()
  }

  listAll(): Iterable<string> {
    return this.listNames()
  }

  private parse(className: string): { variants: string[]; isImportant: boolean; base: string } {
    const variants = splitClassName(className, this.parts.config.separator)
    const last = variants.pop()!
    return { variants, isImportant: last[0] === '!', base: last.replace(/^!/, '') }
  }

  private match(name: string): readonly Match[] {
    const { byClass, byRoot } = this.index()
    const listed = byClass.get(name)
    if (listed || !/[[/]/.test(name)) return listed ?? NONE
    const matches: Match[] = []
    for (let end = name.indexOf('-', 1); end > 0 && !name.slice(0, end).includes('['); end = name.indexOf('-', end + 1))
      for (const { matcher, group, place } of byRoot.get(name.slice(0, end)) ?? NONE) {
        const types = group.corePlugin
          ? (VALUE_TYPES[group.corePlugin] ?? ['any'])
          : matcher.types.map((type) => type.name)
        const value = unlistedValue(name.slice(end + 1), matcher, types, this.parts.config.theme.opacity)
        if (value === undefined) continue
        // The release left the classes of one utility in the order in which it met them. Here their names decide.
        const byName = Array.from(name, (letter) => letter.codePointAt(0)!)
        matches.push({
          group,
          place: [...place, ...byName],
          nodes: once(() => this.parts.catalog.matched(group, matcher, name, value)),
        })
      }
    return matches
  }

  private vary({ group, place, nodes }: Match, className: string): OlderRule[] {
    const { variants, isImportant } = this.parse(className)
    if (variants.length > LIMITS.nestingDepth) throw limitError('nestingDepth')
    const marked = (): Node[] =>
      mapRules(withImportant(nodes(), true), (each) => ({ ...each, selector: renameAll(each.selector, '!') }))
    let copies = [{ nodes: isImportant ? marked() : nodes(), ranks: NONE as number[] }]
    for (const name of variants.toReversed()) {
      const branches = this.branches.get(name) ?? NONE
      if (copies.length * branches.length > LIMITS.nestingDepth) throw limitError('classExpansion')
      copies = copies.flatMap(({ nodes, ranks }) =>
        branches.map(({ rank, rewrite }) => ({
          nodes: [...nodes.filter(isKeyframes), ...rewrite(nodes.filter((node) => !isKeyframes(node)))],
          ranks: [...ranks, rank],
        })),
      )
    }
    return copies.map(({ nodes, ranks }) => ({
      nodes,
      slot: ranks.length > 0 || group.layer === 'own' ? 'variants' : group.layer,
      order: [...[...new Set(ranks)].sort((a, b) => b - a), NO_MORE_VARIANTS, ...place, Number(isImportant), ...ranks],
      isWritten: group.corePlugin === undefined,
    }))
  }

  private plainRule(match: Match): OlderRule {
    if (!match.plain) {
      const [rule] = this.vary(match, '')
      match.plain = { ...rule, nodes: emphasized(rule.nodes, match.group, this.parts.config) }
    }
    return match.plain
  }

  private defaultsFor(matches: readonly Match[]): Match[] {
    const nodes = matches.flatMap((match) => (match.group.corePlugin ? match.nodes() : NONE))
    return this.index().defaults.filter(({ group }) => {
      const need = NEEDS_DEFAULTS[group.corePlugin!]
      return (
        !need || someNode(nodes, (node) => node.kind === 'declaration' && need.test(`${node.property}: ${node.value}`))
      )
    })
  }

  private readonly index = once(() => {
    const byClass = new Map<string, Match[]>()
    const byRoot = new Map<string, (Omit<Match, 'nodes'> & { matcher: Matcher })[]>()
    const permanent: Match[] = []
    const defaults: Match[] = []
    this.parts.catalog.groups.forEach((listed, number) => {
      const group: Group = listed.isDefaults ? { ...listed, layer: 'base' } : listed
      const placeOf = (index: number): Order => [LAYERS.indexOf(group.layer), number, index]
      group.entries.forEach(({ classes, nodes, isPermanent }, index) => {
        const match = { group, nodes, place: placeOf(index) }
        if (isPermanent) (group.isDefaults ? defaults : permanent).push(match)
        for (const name of classes) append(byClass, name, match)
      })
      for (const matcher of group.matchers) {
        const root = group.respectPrefix ? this.parts.catalog.prefixed(matcher.root) : matcher.root
        append(byRoot, root, { matcher, group, place: placeOf(group.entries.length) })
      }
    })
    return { byClass, byRoot, permanent, defaults }
  })
}
