import { splitClassName } from '../../../candidate/split'
import { configValue, themePaths } from '../../../config/lookup'
import { themeValue } from '../../../config/tailwind3/theme-values'
import { type Node, type Rule, rule } from '../../../css/ast'
import { withImportant } from '../../../css/important'
import { classSelector } from '../../../css/selector'
import type { Conventions } from '../../../design/conventions'
import type { DesignSystem, OwnClasses } from '../../../design/design-system'
import type { ListedClass, ListedVariant } from '../../../design/listing'
import { Theme } from '../../../design/theme'
import { error } from '../../../diagnostics/diagnostic'
import { once } from '../../../once'
import { CONVENTIONS } from '../../conventions'
import { asApplied } from '../../directives/apply'
import { withoutLayers } from '../../finish'
import { type ClassSource, compareOrders, type OlderRule, type Order, type Parts, screensOf } from './class-source'
import { rewriteWith, underMedia, type Variant } from './variant'

/** Stands for `&` while a variant is applied to rules that have no class yet. */
const SUBJECT = 'weft-subject'

/** The design system of Tailwind 0, 1 or 2. */
export class OlderDesign implements DesignSystem<Order> {
  readonly dialect = 'classic'
  readonly conventions: Conventions
  readonly theme = new Theme()
  readonly separator: string
  readonly compare = compareOrders
  readonly sortsOwnRules = true
  readonly appliesInKeyframes = true
  readonly blocklist: ReadonlySet<string>
  readonly finish = withoutLayers
  readonly screens = once((): ReadonlyMap<string, string> => screensOf(this.parts.config))

  constructor(
    private readonly parts: Parts,
    private readonly source: ClassSource,
  ) {
    // A project that purged nothing had every class, wherever its markup lay.
    this.conventions = { ...CONVENTIONS, searchesDisk: !parts.habits.purgedLayers.includes('utilities') }
    this.blocklist = new Set(parts.config.blocklist)
    this.separator = parts.config.separator
  }

  get permanentRules(): OlderRule[] {
    return this.source.permanentRules()
  }

  /** As in PurgeCSS, a pattern is tried on the whole name, with its variants. */
  get safelist(): string[] {
    const { safelist } = this.parts.config
    const names = safelist.flatMap((entry) => (typeof entry === 'string' ? entry.split(/\s+/) : []))
    const patterns = safelist.flatMap((entry) =>
      typeof entry === 'object' && entry?.pattern?.source ? entry.pattern : [],
    )
    if (patterns.length === 0) return names
    return names.concat(
      [...this.source.listAll()].filter((name) => patterns.some((pattern) => name.search(pattern) >= 0)),
    )
  }

  generate(className: string): readonly OlderRule[] {
    return this.blocklist.has(className) ? [] : this.source.generate(className)
  }

  compareApplied(a: Order, b: Order): number {
    return this.parts.habits.apply === 'plain' ? 0 : compareOrders(a, b)
  }

  rulesToApply(className: string, own: OwnClasses): readonly OlderRule[] {
    const { habits, catalog } = this.parts
    const written = (own(className) ?? []).map((node): OlderRule => ({
      nodes: [node],
      slot: 'utilities',
      order: this.source.orderOfOwn(node),
    }))
    if (habits.apply === 'plain') {
      const plain = written.filter(({ nodes: [node] }) => isRuleFor('&', node))
      if (plain.length > 0) return plain
      for (const name of [className, catalog.prefixed(className)]) {
        const defined = this.source.rulesToApply(name).filter(({ nodes }) => isRuleFor(classSelector(name), nodes[0]))
        if (defined.length > 0) return applied(defined, name)
      }
    }
    // What the plain form refused works all the same.
    const rules = [...applied(this.source.rulesToApply(className), className), ...written]
    if (rules.length === 0) this.refuseUnlisted(className)
    return rules
  }

  wrapInVariant(name: string, body: readonly Node[]): Node[] | undefined {
    const copy = this.copyForVariant(name, rule(`.${SUBJECT}`, [...body]))
    return copy && asApplied(copy, name + this.separator + SUBJECT)
  }

  copyForVariant(name: string, own: Rule): Node[] | undefined {
    const variant = this.variantNamed(name)
    return variant && [...rewriteWith(variant, [own])]
  }

  themeValue(path: string): string | undefined {
    return themeValue(this.parts.config.theme, path)
  }

  configValue(path: string): string | undefined {
    return configValue(this.parts.config, path)
  }

  classNames(): Iterable<string> {
    return new Set(this.parts.catalog.groups.flatMap(({ entries }) => entries.flatMap(({ classes }) => classes)))
  }

  variantNames(): Iterable<string> {
    const working = [...this.parts.variants.values()].filter(({ rewrites }) => rewrites.length > 0)
    return [...working.map(({ name }) => name), ...this.screens().keys()]
  }

  listClasses(): ListedClass[] {
    return Array.from(this.classNames(), (name) => ({ name, modifiers: [] }))
  }

  listVariants(): ListedVariant[] {
    return Array.from(this.variantNames(), (name) => ({ name }))
  }

  themePaths(): Iterable<string> {
    return themePaths(this.parts.config.theme)
  }

  private variantNamed(name: string): Variant | undefined {
    const query = this.screens().get(name)
    if (query === undefined) return this.parts.variants.get(name)
    return { name, rewrites: [underMedia(query, name + this.separator, 'all')] }
  }

  /** Says why a class has no rules when its utility and each of its variants exist. */
  private refuseUnlisted(className: string): void {
    const variants = splitClassName(className, this.separator)
    const base = variants.pop()!
    if (!variants.every((name) => this.variantNamed(name)) || this.source.rulesToApply(base).length === 0) return
    const message = `Unknown utility \`${className}\`. The config does not turn on these variants, in this order, for \`${base}\`.`
    throw error('unknown-utility', message)
  }
}

function isRuleFor(selector: string, node: Node | undefined): boolean {
  return node?.kind === 'rule' && node.selector === selector
}

function applied(rules: readonly OlderRule[], className: string): OlderRule[] {
  return rules.map((each) => ({ ...each, nodes: asApplied(withImportant(each.nodes, false), className) }))
}
