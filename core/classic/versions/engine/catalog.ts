import type { Matcher, Respects } from '../../../config/api/target'
import type { ResolvedConfig } from '../../../config/resolve'
import { type AtRule, atRule, isAtRule, type Node, rule } from '../../../css/ast'
import { isCondition } from '../../../css/flatten'
import { classSelector, replaceClasses } from '../../../css/selector'
import { splitList } from '../../../css/split'
import { someNode } from '../../../css/walk'
import { isLegacyBlock } from '../../../directives/legacy-variants'
import { once } from '../../../once'
import { type ClassicLayer, flatRules, isClassicLayer, mapRules, triggersOf } from '../../rules'
import type { CoreDefinitions } from '../../utilities/builders'
import type { Habits } from './habits'

/** A flat rule or at-rule. It is printed whole when any of its classes is used. */
export interface Entry {
  classes: readonly string[]
  nodes(): readonly Node[]
  /** It has a selector with no class, or none at all. */
  isPermanent?: boolean
}

/** Rules that take their variants together: all of them are printed, then all of them for each variant. */
export interface Group extends Respects {
  /** `own` is a block of `@variants` or `@responsive` that stands in no layer. */
  layer: ClassicLayer | 'own'
  variants: readonly string[]
  entries: Entry[]
  /** What its entries came from, where they have values. */
  matchers: Matcher[]
  corePlugin?: string
  /** It holds what a core plugin has every element start with. */
  isDefaults?: boolean
  /** Its rules are printed whether or not their classes are used. */
  isKept?: boolean
  /** The at-rules around its block of `@variants`, outermost first. */
  conditions?: readonly AtRule[]
  /** For an `own` group, its place in the stylesheet. */
  position?: number
}

type GroupOptions = Partial<Omit<Group, 'layer' | 'entries' | 'matchers'>>

export function entryOf(node: Node): Entry {
  const { classes, isPermanent } = triggersOf(node)
  return { classes: [...classes], isPermanent, nodes: () => [node] }
}

/** Before Tailwind 3 a prefix could be a function of the class's selector. */
export function prefixedName(name: string, config: ResolvedConfig): string {
  const prefix = config.prefix as string | ((selector: string) => string)
  return (typeof prefix === 'function' ? prefix(classSelector(name)) : prefix) + name
}

/** The rules of core plugins, a config's plugins and the stylesheet, in the order in which they were defined. */
export class Catalog {
  readonly groups: Group[] = []

  constructor(
    private readonly config: ResolvedConfig,
    private readonly habits: Habits,
  ) {}

  prefixed(name: string): string {
    return prefixedName(name, this.config)
  }

  withPrefix(selector: string): string {
    return this.config.prefix ? replaceClasses(selector, (name) => classSelector(this.prefixed(name))) : selector
  }

  /** A block of `@variants` or `@responsive` among the nodes becomes a group of its own. */
  addRules(layer: Group['layer'], nodes: readonly Node[], options: GroupOptions): Group[] {
    const first = this.groups.length
    let group: Group | undefined
    for (const node of nodes) {
      if (node.kind !== 'at-rule' || !someNode([node], isLegacyBlock)) {
        ;(group ??= this.open(layer, options)).entries.push(...this.entriesOf([node], options.respectPrefix))
        continue
      }
      group = undefined
      this.addRules(layer, node.nodes ?? [], { ...options, ...optionsInside(node, options) })
    }
    return this.groups.slice(first)
  }

  addMatchers(layer: ClassicLayer, matchers: readonly Matcher[]): void {
    const { respectPrefix = true, respectImportant = layer === 'utilities', variants } = matchers[0] ?? {}
    this.listMatchers(this.open(layer, { respectPrefix, respectImportant, variants }), matchers)
  }

  /** Where the steps of one core plugin put their classes. */
  definitionsFor(corePlugin: string): CoreDefinitions {
    const options = { corePlugin, variants: this.habits.variantsOf(corePlugin), respectPrefix: true }
    let group: Group | undefined
    const utilities = (): Group => (group ??= this.open('utilities', { ...options, respectImportant: true }))
    return {
      addBody: (name, body) => {
        const className = this.prefixed(name)
        const nodes = once(() => flatRules([rule(classSelector(className), [...body()])]))
        utilities().entries.push({ classes: [className], nodes })
      },
      addMatchers: (_layer, matchers) => {
        const standsAlone = this.habits.listsBy === 'root'
        if (standsAlone) group = undefined
        this.listMatchers(utilities(), matchers)
        if (standsAlone) group = undefined
      },
      addStyles: (layer, styles) => {
        if (layer === 'utilities') utilities().entries.push(...this.entriesOf(styles, true))
        else this.addRules(layer, styles, layer === 'base' ? { corePlugin } : options)
      },
      addDefaults: (declarations) => {
        this.addRules('utilities', [rule('*, ::before, ::after', [...declarations])], { corePlugin, isDefaults: true })
      },
    }
  }

  /** The rules of the class `name`, for one value of a matcher. */
  matched({ respectPrefix }: Group, matcher: Matcher, name: string, value: unknown): readonly Node[] {
    const nodes = flatRules([rule(classSelector(name), matcher.build(value, null))])
    if (!respectPrefix || !this.config.prefix) return nodes
    const prefixOthers = (other: string): string | undefined =>
      other === name ? undefined : classSelector(this.prefixed(other))
    return mapRules(nodes, (each) => ({ ...each, selector: replaceClasses(each.selector, prefixOthers) }))
  }

  private open(layer: Group['layer'], options: GroupOptions): Group {
    const group = { ...options, layer, variants: options.variants ?? [], entries: [], matchers: [] }
    this.groups.push(group)
    return group
  }

  private entriesOf(nodes: readonly Node[], respectPrefix: boolean | undefined): Entry[] {
    const flat = flatRules(nodes)
    const prefixed = respectPrefix
      ? mapRules(flat, (each) => ({ ...each, selector: this.withPrefix(each.selector) }))
      : flat
    return prefixed.map(entryOf)
  }

  private listMatchers(group: Group, matchers: readonly Matcher[]): void {
    group.matchers.push(...matchers)
    const add = (matcher: Matcher, key: string): void => {
      const plain = this.habits.className(matcher.root, key, group.corePlugin)
      const name = group.respectPrefix ? this.prefixed(plain) : plain
      group.entries.push({
        classes: [name],
        nodes: once(() => this.matched(group, matcher, name, matcher.values[key])),
      })
    }
    const keys = Object.keys(matchers[0]?.values ?? {})
    if (this.habits.listsBy === 'root') for (const matcher of matchers) for (const key of keys) add(matcher, key)
    else for (const key of keys) for (const matcher of matchers) add(matcher, key)
  }
}

/** An inner list of variants replaces the one around it, but for `responsive`. */
function optionsInside(block: AtRule, { variants = [], conditions = [] }: GroupOptions): GroupOptions {
  if (isAtRule(block, 'responsive')) return { variants: [...variants, 'responsive'] }
  if (isAtRule(block, 'variants'))
    return {
      variants: [...splitList(block.params).filter(Boolean), ...variants.filter((name) => name === 'responsive')],
    }
  if (isAtRule(block, 'screen')) return { conditions: [...conditions, atRule('media', `screen(${block.params})`)] }
  return isCondition(block) && !isClassicLayer(block) ? { conditions: [...conditions, block] } : {}
}
