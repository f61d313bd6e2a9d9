import { parseArbitraryProperty, parseCandidate, type Reading } from './utilities/parse'
import { declaration, type Node } from '../css/ast'
import type { Expansion } from '../design/design-system'
import type { Functions } from '../directives/functions'
import type { Theme } from '../design/theme'
import { applyOpacityModifier } from './utilities/color'
import { type Utility, UtilityRegistry } from './utilities/registry'
import { Roots } from './utilities/roots'
import { type CssUtility, expandingUtility, type UtilityRule } from './css-utilities'
import { compareProperties, type Properties, propertiesOf } from './order'

/** The declarations that one utility gives a class. */
export interface Body extends Properties {
  nodes: readonly Node[]
  ignoresImportant: boolean
}

const NONE: never[] = []
const MOST_REFUSALS = 10_000

/** Compiles a class without its variants and its `!`, once for all the classes that end in it. */
export class Bodies {
  private readonly fromCss = new UtilityRegistry()
  private readonly cssUtilities = new Set<Utility>()
  readonly roots: Roots
  private readonly known = new Map<string, readonly Body[]>()
  private refusals = 0

  constructor(
    private readonly registered: UtilityRegistry,
    utilityRules: readonly UtilityRule[],
    private readonly theme: Theme,
    private readonly expansion: Expansion,
    private readonly functions: Functions,
  ) {
    for (const utilityRule of utilityRules) {
      const utility = expandingUtility(utilityRule, expansion, functions)
      this.fromCss.add(utility)
      this.cssUtilities.add(utility)
    }
    this.roots = new Roots([registered, this.fromCss])
  }

  of(base: string, className: string, lacksPrefix: boolean): readonly Body[] {
    const known = lacksPrefix ? undefined : this.known.get(base)
    if (known) return known
    if (base[0] === '[') return lacksPrefix ? NONE : this.ofProperty(base)

    const readings = parseCandidate(base, this.roots)
    if (readings.length === 0) return NONE
    let isShared = !lacksPrefix
    let bodies: Body[] = []
    for (let index = 0; index < readings.length; index++) {
      const reading = readings[index]
      if (lacksPrefix) reading.utilities = reading.utilities.filter((utility) => utility.ignoresPrefix)
      let hasFallback = false
      for (let place = 0; place < reading.utilities.length; place++) {
        if (reading.utilities[place].readsClassName) isShared = false
        if (reading.utilities[place].isFallback) hasFallback = true
      }
      if (!this.addBodies(bodies, reading, className, false) && hasFallback)
        this.addBodies(bodies, reading, className, true)
    }
    bodies = bodies.length > 1 ? mergeNeighbours(bodies) : bodies
    // `bg-brand` is refused under each of its variants, but a long watch must not keep every word that was typed.
    if (isShared && (bodies.length > 0 || this.refusals++ < MOST_REFUSALS)) this.known.set(base, bodies)
    return bodies
  }

  /** Throws the first mistake in an `@utility`, used or not. */
  validate(): void {
    for (const { body } of this.cssUtilities as Set<CssUtility>) this.functions.inNodes(body())
  }

  utilities(): Utility[] {
    return [...this.registered.all(), ...this.cssUtilities]
  }

  *classNames(): Iterable<string> {
    yield* this.registered.classNames(this.theme)
    yield* this.fromCss.classNames(this.theme)
  }

  classNameParts(): Iterable<string> {
    return [this.registered, this.fromCss].flatMap((registry) => registry.classNameParts(this.theme))
  }

  private ofProperty(base: string): readonly Body[] {
    const parsed = parseArbitraryProperty(base)
    const value = parsed && applyOpacityModifier(parsed.value, parsed.modifier, this.theme)
    return value ? [bodyOf([declaration(parsed.property, value)])] : NONE
  }

  /** Whether any utility accepted the class. */
  private addBodies(bodies: Body[], { candidate, utilities }: Reading, className: string, fallbacks: boolean): boolean {
    const before = bodies.length
    let lastFromCss: Body | undefined
    for (let index = 0; index < utilities.length; index++) {
      const utility = utilities[index]
      const nodes = Boolean(utility.isFallback) === fallbacks && utility.compile(candidate, this.theme, className)
      if (!nodes || nodes.length === 0) continue
      const body = bodyOf(this.expansion.expand(nodes), utility.ignoresImportant)
      bodies.push(body)
      if (this.cssUtilities.has(utility)) lastFromCss = keepAfter(lastFromCss, body)
    }
    return bodies.length > before
  }
}

export function bodyOf(nodes: readonly Node[], ignoresImportant = false): Body {
  const { ranks, count } = propertiesOf(nodes)
  return { nodes, ranks, count, ignoresImportant }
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
    const joins = last && compareProperties(last, body) === 0 && last.ignoresImportant === body.ignoresImportant
    if (joins) last.nodes = [...last.nodes, ...body.nodes]
    else merged.push(body)
  }
  return merged
}
