import { type AtRule, isAtRule, type Node, type Span } from '../../../css/ast'
import { walk } from '../../../css/walk'
import { error, locating } from '../../../diagnostics/diagnostic'
import { didYouMean } from '../../../diagnostics/suggest'
import { isLegacyBlock } from '../../../directives/legacy-variants'
import { isInReference } from '../../../directives/top-level'
import { once } from '../../../once'
import { type ClassicLayer, isClassicLayer, rulesIn } from '../../rules'
import { type Entry, entryOf, type Group } from './catalog'
import { type ClassSource, emphasized, type OlderRule, type Order, type Parts, screensOf } from './class-source'
import type { Habits } from './habits'
import { type Rewrite, rewriteWith, underMedia, type Variant } from './variant'

/** An entry under one stack of variants. The screens go on top of it when they are asked for. */
interface Copy extends Entry {
  group: Group
  /** Among all copies. */
  index: number
  /** By the number of the screen, where 0 is none. A rule with several classes is printed once. */
  rules?: OlderRule[]
}

interface Screen {
  number: number
  start: string
  rewrite: Rewrite
}

const NONE: never[] = []
/** In a list of variants, the place of the rules with none. */
const PLAIN = /^(?:default|DEFAULT)$/

/** The classes of a release that wrote all of them out: each has the variants that its list names, and no others. */
export class ListedClasses implements ClassSource {
  private readonly screens: Screen[]
  /** A layer whose `@tailwind` line is missing comes before the stylesheet. */
  private readonly layerPositions = new Map([
    ['base', -3],
    ['components', -2],
    ['utilities', -1],
  ])
  private readonly rulePositions = new Map<Span | undefined, number>()

  constructor(private readonly parts: Parts) {
    const reach = parts.habits.screensSkipConditions ? 'top' : 'all'
    this.screens = Array.from(screensOf(parts.config), ([name, query], index) => {
      const start = name + parts.config.separator
      return { number: index + 1, start, rewrite: underMedia(query, start, reach) }
    })
  }

  readStylesheet(nodes: Node[]): void {
    const { catalog, slots, habits } = this.parts
    // Without one of these lines, the copies for the screens have no slot to go to, and the engine makes them.
    const placesScreens = ['components', 'utilities', 'variants'].some((slot) => slots.has(slot))
    let position = 0
    walk(nodes, (node, parents) => {
      position++
      if (isAtRule(node, 'tailwind')) this.layerPositions.set(node.params, position)
      if (node.kind === 'rule') this.rulePositions.set(node.span, position)
      if (isClassicLayer(node) && (slots.has(node.params) || isInReference(parents))) {
        const groups = catalog.addRules(node.params, node.nodes, {
          isKept: !isInReference(parents) && !isPurged(node, habits),
        })
        locating(node.span, () => groups.forEach((group) => this.stacksOf(group)))
        return []
      }
      if (!isLegacyBlock(node) || !placesScreens) return undefined
      if (isInReference(parents) || parents.some(({ kind }) => kind === 'rule')) return undefined
      const groups = catalog.addRules('own', [node], { isKept: true, position })
      const copies = locating(node.span, () => groups.flatMap((group) => this.copiesOf(group)))
      const inPlace = copies.flatMap((copy) => underConditions(copy.nodes(), copy.group))
      for (const { span } of rulesIn(inPlace)) this.rulePositions.set(span, position)
      return inPlace
    })
  }

  permanentRules(): OlderRule[] {
    return this.copies()
      .filter((copy) => copy.isPermanent || copy.group.isKept)
      .flatMap((copy) => [undefined, ...this.screensFor(copy)].flatMap((screen) => this.printedRule(copy, screen)))
  }

  generate(className: string): readonly OlderRule[] {
    return this.find(className, (copy, screen) => this.printedRule(copy, screen))
  }

  rulesToApply(className: string): readonly OlderRule[] {
    // What the stylesheet prints itself is among its own classes.
    return this.find(className, (copy, screen) =>
      copy.group.layer === 'own' && !screen ? NONE : this.ruleOf(copy, screen),
    )
  }

  /** The rules of another stylesheet, which refers to this one, come last. */
  orderOfOwn(node: Node): Order {
    const { span } = rulesIn([node])[0] ?? {}
    return [0, this.rulePositions.get(span) ?? Number.MAX_SAFE_INTEGER, span?.start ?? 0]
  }

  listNames(): Iterable<string> {
    return this.byClass().keys()
  }

  *listAll(): Iterable<string> {
    for (const copy of this.copies())
      for (const start of ['', ...this.screensFor(copy).map(({ start }) => start)])
        for (const name of copy.classes) yield start + name
  }

  private find(className: string, rulesOf: (copy: Copy, screen?: Screen) => OlderRule | never[]): readonly OlderRule[] {
    const byClass = this.byClass()
    let rules: OlderRule[] = byClass.get(className)?.flatMap((copy) => rulesOf(copy)) ?? NONE
    for (const screen of this.screens) {
      const copies = className.startsWith(screen.start) ? byClass.get(className.slice(screen.start.length)) : undefined
      if (copies) rules = rules.concat(copies.flatMap((copy) => (isResponsive(copy) ? rulesOf(copy, screen) : NONE)))
    }
    return rules
  }

  private screensFor(copy: Copy): readonly Screen[] {
    return isResponsive(copy) ? this.screens : NONE
  }

  private printedRule(copy: Copy, screen?: Screen): OlderRule | never[] {
    const { group } = copy
    if (group.layer === 'own' ? !screen : !this.parts.slots.has(group.layer)) return NONE
    const rules = (copy.rules ??= [])
    const number = screen?.number ?? 0
    if (!rules[number]) {
      const plain = this.ruleOf(copy, screen)
      rules[number] = { ...plain, nodes: emphasized(plain.nodes, group, this.parts.config) }
    }
    return rules[number]
  }

  private ruleOf({ group, nodes, index }: Copy, screen?: Screen): OlderRule {
    return {
      nodes: screen ? screen.rewrite(nodes()) : underConditions(nodes(), group),
      slot: screen || group.layer === 'own' ? 'variants' : group.layer,
      order: [screen?.number ?? 0, group.position ?? this.layerPositions.get(group.layer)!, index],
      isWritten: group.corePlugin === undefined,
    }
  }

  private readonly copies = once((): Copy[] => {
    const copies = this.parts.catalog.groups.flatMap((group) => this.copiesOf(group))
    copies.forEach((copy, index) => (copy.index = index))
    return copies
  })

  private readonly byClass = once((): Map<string, Copy[]> => {
    const byClass = new Map<string, Copy[]>()
    for (const copy of this.copies())
      for (const name of copy.classes) {
        const list = byClass.get(name)
        if (list) list.push(copy)
        else byClass.set(name, [copy])
      }
    return byClass
  })

  private copiesOf(group: Group): Copy[] {
    return this.stacksOf(group).flatMap((stack) =>
      this.entriesUnder(stack, group).map(({ classes, nodes, isPermanent }): Copy => ({
        classes,
        nodes,
        isPermanent,
        group,
        index: 0,
      })),
    )
  }

  private entriesUnder(stack: readonly Variant[], { entries, corePlugin }: Group): Entry[] {
    if (stack.length === 0) return entries
    const rewrite: Rewrite = (nodes) => stack.reduceRight((inner, variant) => rewriteWith(variant, inner), nodes)
    if (corePlugin === undefined || stack.some(({ isOfPlugin }) => isOfPlugin)) {
      const rewritten = rewrite(entries.flatMap(({ nodes }) => nodes()))
      return withoutMarkers(rewritten.flatMap(splitConditions).map(entryOf), entries)
    }
    // Most of the core's thousands of classes are never used, so their rules are made on demand.
    const start = stack.map(({ name }) => name + this.parts.config.separator).join('')
    return entries.map(({ classes, nodes }) => ({
      classes: classes.map((name) => start + name),
      nodes: () => rewrite(nodes()),
    }))
  }

  /** In the order of their CSS, each with its outermost variant first. Two variants that stack do not go together. */
  private stacksOf({ variants: list, corePlugin }: Group): Variant[][] {
    const names = list.filter((name) => name !== 'responsive')
    if (!names.some((name) => PLAIN.test(name))) names.unshift('default')
    const listed = names.map((name) => (PLAIN.test(name) ? [] : [this.variantNamed(name, corePlugin)]))
    const singles = listed.filter(([variant]) => !variant?.stacks)
    const outers = listed.flat().filter(({ stacks, rewrites }) => stacks && rewrites.length > 0)
    return [...singles, ...outers.flatMap((outer) => singles.map((single) => [outer, ...single]))]
  }

  private variantNamed(name: string, corePlugin: string | undefined): Variant {
    const variant = this.parts.variants.get(name)
    if (variant) return variant
    const fix = didYouMean(name, this.parts.variants.keys()) || ' Remove it, or add the plugin that defines it.'
    throw error('unknown-variant', `Unknown variant \`${name}\`${corePlugin ? ` for \`${corePlugin}\`` : ''}.${fix}`)
  }
}

/** The comments that steer PurgeCSS are gone from the tree, so one of them keeps all layers of its file. */
function isPurged({ params, span }: AtRule & { params: ClassicLayer }, { purgedLayers }: Habits): boolean {
  return purgedLayers.includes(params) && !/purgecss (?:start )?ignore/.test(span?.source.text ?? '')
}

function isResponsive({ group, classes }: Copy): boolean {
  return classes.length > 0 && group.variants.includes('responsive')
}

function underConditions(nodes: readonly Node[], { conditions = [] }: Group): readonly Node[] {
  return conditions.reduceRight((inner, condition) => [{ ...condition, nodes: [...inner] }], nodes)
}

/** The `night` of `.night .dark\:flex` stands in each rule that the variant makes, and must not have them all printed. */
function withoutMarkers(varied: Entry[], plain: readonly Entry[]): Entry[] {
  const markers = (varied[0]?.classes ?? []).filter(
    (name) =>
      varied.every(({ classes }) => classes.includes(name)) &&
      !plain.some(({ classes }) => classes.some((other) => name.endsWith(other))),
  )
  return varied.map((entry) => {
    const classes = entry.classes.filter((name) => !markers.includes(name))
    return classes.length > 0 ? { ...entry, classes } : entry
  })
}

/** A variant may put a whole group in one at-rule. Each rule in it is still printed on its own demand. */
function splitConditions(node: Node): Node[] {
  if (!isAtRule(node, 'media') && !isAtRule(node, 'supports')) return [node]
  return (node.nodes ?? []).flatMap(splitConditions).map((inner) => ({ ...node, nodes: [inner] }))
}
