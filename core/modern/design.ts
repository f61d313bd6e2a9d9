import { withoutImportant } from './utilities/parse'
import { endOfVariants } from '../candidate/split'
import { createThemeLookup } from './config/theme-lookup'
import { type Node, rule } from '../css/ast'
import { escapeRest } from '../css/escape'
import { withImportant } from '../css/important'
import { classSelector } from '../css/selector'
import type { CssFunction, DesignSystem, Expansion, GeneratedRule, OwnClasses } from '../design/design-system'
import { Functions } from '../directives/functions'
import { once } from '../once'
import { compareBreakpoints } from './theme/breakpoints'
import type { ListedClass, ListedVariant } from '../design/listing'
import { Theme } from '../design/theme'
import { VariantResolver } from './variants/resolver'
import { Bodies, bodyOf } from './bodies'
import { addColorMixFallbacks } from './color-mix'
import type { UtilityRule } from './css-utilities'
import { FramedRule } from './framed-rule'
import { modernFunctions, withOptionalAlpha } from './functions'
import { listClasses, listVariants } from './listing'
import { compareUtilities, type Order, sortRules } from './order'
import type { ModernParts } from './parts'
import { propertyFallback } from './property-fallback'
import { safelistOf } from './safelist'
import { type Stack, Stacks } from './stacks'

/** One rule of a class, before its variants are applied. */
interface Match {
  stack: Stack
  /** The class without its variants. */
  utility: string
  body: readonly Node[]
  order: Order
  ignoresImportant: boolean
}

const NONE: never[] = []
/** A variable, or a name with a variant, a property or a `!` before its root. */
const NEEDS_NO_ROOT_FIRST = /^(?:--|!)|:/

export class ModernDesign implements DesignSystem<Order> {
  readonly dialect = 'modern'
  readonly conventions = {
    searchesDisk: true,
    readsCssAsText: false,
    isSetByConfig: false,
    optimizesInPostcss: true,
    prefixesInCommand: false,
  }
  readonly separator = ':'
  readonly nesting = 'native'
  readonly permanentRules = NONE
  readonly propertyFallback = propertyFallback
  readonly functions: ReadonlyMap<string, CssFunction>
  private readonly resolver: VariantResolver
  private readonly stacks: Stacks
  private readonly lookup = once(() => this.parts.themeLookup ?? createThemeLookup(this.theme))
  private expansion!: Expansion
  private bodies!: Bodies

  constructor(
    private readonly parts: ModernParts,
    private readonly utilityRules: readonly UtilityRule[],
    readonly theme: Theme = parts.theme,
  ) {
    this.resolver = new VariantResolver(parts.variants)
    this.stacks = new Stacks(this.resolver, theme.prefix)
    this.functions = modernFunctions(theme)
  }

  get safelist(): readonly string[] {
    return safelistOf(this.parts, this.classNames())
  }

  prepare(expansion: Expansion): void {
    this.expansion = expansion
    this.bodies = new Bodies(this.parts.utilities, this.utilityRules, this.theme, expansion, new Functions(this))
  }

  expand(nodes: readonly Node[]): readonly Node[] {
    return this.expansion.expand(nodes)
  }

  validate(): void {
    for (const variant of this.parts.variants.all()) if (variant.kind === 'static') variant.validate?.()
    this.bodies.validate()
  }

  asReference(): ModernDesign {
    const theme = new Theme()
    theme.prefix = this.theme.prefix
    theme.keyframes.push(...this.theme.keyframes)
    for (const [key, entry] of this.theme.entries)
      theme.entries.set(key, { ...entry, options: { ...entry.options, reference: true } })
    return new ModernDesign(this.parts, this.utilityRules, theme)
  }

  /** Most candidates are words of code or prose, whose first word is that of no utility. */
  mayBeClass(name: string): boolean {
    return this.bodies.roots.mayStart(name) || NEEDS_NO_ROOT_FIRST.test(name)
  }

  generate(className: string): readonly GeneratedRule<Order>[] {
    const matches = this.matchesOf(className, this.parts.important === true)
    if (matches.length === 0 || this.parts.blocklist.has(className)) return NONE

    const { stack, utility } = matches[0]
    const selector = utility === className ? classSelector(className) : stack.selector + escapeRest(utility)
    const rules: GeneratedRule<Order>[] = []
    for (let index = 0; index < matches.length; index++) {
      const { body, order, ignoresImportant } = matches[index]
      const absolute = ignoresImportant && typeof this.parts.important === 'string'
      const { frame, lead } = stack
      if (frame && !absolute)
        rules.push(new FramedRule(order, { selector, frame, body: lead.length > 0 ? lead.concat(body) : body }))
      else {
        const nodes = this.stacks.wrap(stack, body)
        if (!nodes) return NONE
        rules.push({ slot: 'utilities', order, nodes: [{ ...rule(selector, nodes as Node[]), absolute }] })
      }
    }
    return rules
  }

  rulesToApply(className: string, own: OwnClasses): readonly GeneratedRule<Order>[] {
    const utilities = this.matchesOf(className, false)
    const rules: GeneratedRule<Order>[] = []
    for (const { stack, body, order } of utilities.length > 0 ? utilities : this.matchesOf(className, false, own)) {
      const nodes = this.stacks.wrap(stack, body)
      if (!nodes) return NONE
      rules.push({ slot: 'utilities', order, nodes })
    }
    return rules
  }

  compare(a: Order, b: Order): number {
    return this.stacks.compare(a.variants, b.variants) || compareUtilities(a, b)
  }

  sort<Sorted>(rules: readonly (Sorted & { order: Order })[]): Sorted[] {
    return sortRules(rules, (a, b) => this.stacks.compare(a, b))
  }

  finish(nodes: Node[]): Node[] {
    return addColorMixFallbacks(nodes, this.theme)
  }

  wrapInVariant(variant: string, body: readonly Node[]): Node[] | undefined {
    const parsed = this.resolver.parse(variant)
    return parsed && this.resolver.wrap(parsed, body)
  }

  readonly screens = once((): ReadonlyMap<string, string> => {
    const widthOf = (name: string): string => this.theme.get(`--breakpoint-${name}`)!
    const names = this.theme.namesIn(['--breakpoint']).sort((a, b) => compareBreakpoints(widthOf(a), widthOf(b)))
    return new Map([
      ...names.map((name) => [name, `(width >= ${widthOf(name)})`] as const),
      ...(this.parts.screens ?? []),
    ])
  })

  themeValue(path: string): string | undefined {
    return withOptionalAlpha(path, (key) => (key.startsWith('--') ? this.theme.get(key) : this.lookup().value(key)))
  }

  configValue(path: string): string | undefined {
    return this.parts.configValue?.(path)
  }

  classNames(): Iterable<string> {
    return this.bodies.classNames()
  }

  classNameParts(): Iterable<string> {
    return this.bodies.classNameParts()
  }

  variantNames(): Iterable<string> {
    return this.resolver.names()
  }

  listClasses(): ListedClass[] {
    return listClasses(this.bodies.utilities(), this.theme)
  }

  listVariants(): ListedVariant[] {
    return listVariants(this.parts.variants, this.resolver)
  }

  get blocklist(): ReadonlySet<string> {
    return this.parts.blocklist
  }

  readonly themePaths = once((): Iterable<string> => [...this.lookup().paths(), ...this.theme.entries.keys()])

  /** With `own`, the class is one of the stylesheet's, and needs no prefix. */
  private matchesOf(className: string, allImportant: boolean, own?: OwnClasses): Match[] {
    const variantsEnd = endOfVariants(className)
    const utility = className.slice(variantsEnd)
    const base = withoutImportant(utility)
    const { prefix } = this.theme
    const lacksPrefix = prefix ? !className.startsWith(`${prefix}:`) : false
    const ownNodes = own?.(base)
    const bodies = ownNodes ? [bodyOf(ownNodes)] : own ? NONE : this.bodies.of(base, className, lacksPrefix)
    const stack = bodies.length > 0 && this.stacks.parse(className, variantsEnd)
    if (!stack) return NONE
    const matches = new Array<Match>(bodies.length)
    for (let index = 0; index < bodies.length; index++) {
      const { nodes, ranks, count, ignoresImportant } = bodies[index]
      const body = base !== utility || (allImportant && !ignoresImportant) ? withImportant(nodes, true) : nodes
      const order = { variants: stack.sorted, ranks, count, className, index }
      matches[index] = { stack, utility, body, order, ignoresImportant }
    }
    return matches
  }
}
