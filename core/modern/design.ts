import { parseArbitraryProperty, parseCandidate, splitImportant } from '../candidate/parse'
import { splitClassName } from '../candidate/split'
import { createThemeLookup } from '../config/modern/theme-lookup'
import { declaration, type Node, rule } from '../css/ast'
import { withImportant } from '../css/important'
import { classSelector } from '../css/selector'
import type { CssFunction, DesignSystem, Expansion, GeneratedRule, OwnClasses } from '../design'
import { Functions } from '../directives/functions'
import { once } from '../once'
import { compareBreakpoints } from '../theme/breakpoints'
import { Theme } from '../theme/theme'
import { applyOpacityModifier } from '../utilities/color'
import { type Utility, UtilityRegistry } from '../utilities/registry'
import { VariantResolver } from '../variants/resolver'
import { addColorMixFallbacks } from './color-mix'
import { type CssUtility, expandingUtility, type UtilityRule } from './css-utilities'
import { modernFunctions, withOptionalAlpha } from './functions'
import { compareNames, compareProperties, type Order, type Properties, propertiesOf } from './order'
import type { ModernParts } from './parts'
import { propertyFallback } from './property-fallback'
import { Stacks } from './stacks'

/** The declarations that one utility gives a class. */
interface Body extends Properties {
  nodes: readonly Node[]
  ignoresImportant?: boolean
}

interface ModernRule extends GeneratedRule<Order> {
  ignoresImportant?: boolean
}

const NONE: never[] = []

export class ModernDesign implements DesignSystem<Order> {
  readonly dialect = 'modern'
  readonly separator = ':'
  readonly nesting = 'native'
  readonly permanentRules = NONE
  readonly propertyFallback = propertyFallback
  readonly functions: ReadonlyMap<string, CssFunction>
  private readonly resolver: VariantResolver
  private readonly stacks: Stacks
  private readonly cssUtilities = new UtilityRegistry()
  private readonly cssBodies = new Set<CssUtility>()
  private readonly lookup = once(() => this.parts.themeLookup ?? createThemeLookup(this.theme))
  private expansion!: Expansion

  constructor(
    private readonly parts: ModernParts,
    private readonly utilityRules: readonly UtilityRule[],
    readonly theme: Theme = parts.theme,
  ) {
    this.resolver = new VariantResolver(parts.variants)
    this.stacks = new Stacks(this.resolver)
    this.functions = modernFunctions(theme)
  }

  get safelist(): readonly string[] {
    const { safelist, safelistPatterns } = this.parts
    const names = safelistPatterns.length > 0 ? [...this.classNames()] : []
    const prefix = this.theme.prefix ? `${this.theme.prefix}:` : ''
    const matched = safelistPatterns.flatMap(({ pattern, variants = [] }) => {
      const starts = [prefix, ...variants.map((variant) => `${prefix}${variant}:`)]
      // A pattern that has a slash asks for opacities too.
      const opacities = pattern.source.includes('/') ? Array.from({ length: 21 }, (_, step) => `/${step * 5}`) : []
      return names
        .flatMap((name) => [name, ...opacities.map((opacity) => name + opacity)])
        .filter((name) => name.search(pattern) >= 0)
        .flatMap((name) => starts.map((start) => start + name))
    })
    return [...safelist, ...matched]
  }

  prepare(expansion: Expansion): void {
    this.expansion = expansion
    const functions = new Functions(this)
    for (const utilityRule of this.utilityRules) {
      const utility = expandingUtility(utilityRule, expansion, functions)
      this.cssUtilities.add(utility)
      this.cssBodies.add(utility)
    }
  }

  expand(nodes: readonly Node[]): readonly Node[] {
    return this.expansion.expand(nodes)
  }

  validate(): void {
    const functions = new Functions(this)
    for (const variant of this.parts.variants.all()) if (variant.kind === 'static') variant.validate?.()
    for (const { body } of this.cssBodies) functions.inNodes(body())
  }

  asReference(): ModernDesign {
    const theme = new Theme()
    theme.prefix = this.theme.prefix
    theme.keyframes.push(...this.theme.keyframes)
    for (const [key, entry] of this.theme.entries)
      theme.entries.set(key, { ...entry, options: { ...entry.options, reference: true } })
    return new ModernDesign(this.parts, this.utilityRules, theme)
  }

  generate(className: string): readonly GeneratedRule<Order>[] {
    const rules = this.rulesOf(className, this.parts.important === true)
    if (rules.length === 0 || this.parts.blocklist.has(className)) return NONE
    const selector = classSelector(className)
    const isUnderSelector = typeof this.parts.important === 'string'
    return rules.map(({ nodes, slot, order, ignoresImportant }) => {
      const own = rule(selector, nodes as Node[])
      return { slot, order, nodes: [ignoresImportant && isUnderSelector ? { ...own, absolute: true } : own] }
    })
  }

  rulesToApply(className: string, own: OwnClasses): readonly GeneratedRule<Order>[] {
    const rules = this.rulesOf(className, false)
    return rules.length > 0 ? rules : this.rulesOf(className, false, own)
  }

  compare(a: Order, b: Order): number {
    return (
      this.stacks.compare(a.variants, b.variants) ||
      compareProperties(a, b) ||
      compareNames(a.className, b.className) ||
      a.index - b.index
    )
  }

  finish(nodes: Node[]): Node[] {
    return addColorMixFallbacks(nodes, this.theme)
  }

  wrapInVariant(variant: string, body: readonly Node[]): Node[] | undefined {
    const parsed = this.resolver.parse(variant)
    return parsed && this.resolver.wrap(parsed, body)
  }

  screens(): ReadonlyMap<string, string> {
    const widthOf = (name: string): string => this.theme.get(`--breakpoint-${name}`)!
    const names = this.theme.namesIn(['--breakpoint']).sort((a, b) => compareBreakpoints(widthOf(a), widthOf(b)))
    return new Map([
      ...names.map((name) => [name, `(width >= ${widthOf(name)})`] as const),
      ...(this.parts.screens ?? []),
    ])
  }

  themeValue(path: string): string | undefined {
    return withOptionalAlpha(path, (key) => (key.startsWith('--') ? this.theme.get(key) : this.lookup().value(key)))
  }

  configValue(path: string): string | undefined {
    return this.parts.configValue?.(path)
  }

  *classNames(): Iterable<string> {
    yield* this.parts.utilities.classNames(this.theme)
    yield* this.cssUtilities.classNames(this.theme)
  }

  classNameParts(): Iterable<string> {
    return [this.parts.utilities, this.cssUtilities].flatMap((registry) => registry.classNameParts(this.theme))
  }

  variantNames(): Iterable<string> {
    return this.resolver.names()
  }

  themePaths(): Iterable<string> {
    return [...this.lookup().paths(), ...this.theme.entries.keys()]
  }

  /** With `&` for the class. With `own`, the class is one of the stylesheet's, and needs no prefix. */
  private rulesOf(className: string, allImportant: boolean, own?: OwnClasses): ModernRule[] {
    const names = splitClassName(className, ':')
    const hasPrefix = names.length > 1 && names[0] === this.theme.prefix
    if (hasPrefix) names.shift()
    const lacksPrefix = Boolean(this.theme.prefix) && !hasPrefix
    const { base, important } = splitImportant(names.pop()!)
    const stack = this.stacks.parse(names)
    if (!stack) return NONE

    const rules: ModernRule[] = []
    for (const body of own ? bodiesOf(own(base)) : this.utilityBodies(base, className, lacksPrefix)) {
      const { ignoresImportant } = body
      const isImportant = important || (allImportant && !ignoresImportant)
      const nodes = this.stacks.wrap(stack, isImportant ? withImportant(body.nodes, true) : body.nodes)
      if (!nodes) return NONE
      const order = { variants: stack.sorted, ranks: body.ranks, count: body.count, className, index: rules.length }
      rules.push({ nodes, slot: 'utilities', order, ignoresImportant })
    }
    return rules
  }

  private readonly utilitiesOf = (root: string): readonly Utility[] => {
    const registered = this.parts.utilities.get(root)
    const fromCss = this.cssUtilities.get(root)
    return fromCss.length === 0 ? registered : [...registered, ...fromCss]
  }

  private utilityBodies(base: string, className: string, lacksPrefix: boolean): Body[] {
    if (base[0] === '[' && !lacksPrefix) {
      const parsed = parseArbitraryProperty(base)
      const value = parsed && applyOpacityModifier(parsed.value, parsed.modifier, this.theme)
      return value ? bodiesOf([declaration(parsed.property, value)]) : NONE
    }
    const bodies: Body[] = []
    for (const { candidate, utilities } of parseCandidate(base, this.utilitiesOf)) {
      const before = bodies.length
      let lastFromCss: Body | undefined
      for (const isFallback of [false, true]) {
        if (bodies.length > before) break
        for (const utility of utilities) {
          if (lacksPrefix && !utility.ignoresPrefix) continue
          const nodes = Boolean(utility.isFallback) === isFallback && utility.compile(candidate, this.theme, className)
          if (!nodes || nodes.length === 0) continue
          const [body] = bodiesOf(this.expansion.expand(nodes))
          body.ignoresImportant = utility.ignoresImportant
          bodies.push(body)
          if (this.cssBodies.has(utility as CssUtility)) lastFromCss = keepAfter(lastFromCss, body)
        }
      }
    }
    return bodies.length > 1 ? mergeNeighbours(bodies) : bodies
  }
}

function bodiesOf(nodes: readonly Node[] | undefined): Body[] {
  return nodes ? [{ nodes, ...propertiesOf(nodes) }] : NONE
}

/** Of two `@utility` rules for one class the later must win, though it may declare more and so would sort first. */
function keepAfter(earlier: Body | undefined, later: Body): Body {
  const declared = ({ nodes }: Body): string[] =>
    nodes.flatMap((node) => (node.kind === 'declaration' ? node.property : []))
  if (
    earlier &&
    compareProperties(later, earlier) < 0 &&
    declared(later).some((name) => declared(earlier).includes(name))
  )
    Object.assign(later, { ranks: earlier.ranks, count: earlier.count })
  return later
}

/** Bodies that sort the same always stand side by side, so they make one rule. */
function mergeNeighbours(bodies: Body[]): Body[] {
  const merged: Body[] = []
  for (const body of bodies.sort(compareProperties)) {
    const last = merged.at(-1)
    const joins = last && compareProperties(last, body) === 0 && !last.ignoresImportant === !body.ignoresImportant
    if (joins) last.nodes = [...last.nodes, ...body.nodes]
    else merged.push(body)
  }
  return merged
}
