import { type AtRule, type Declaration, type Hoisted, type Node, type Rule, rule } from '../css/ast'
import { staysInPlace } from '../css/contained'
import { flattenNodes, isCondition } from '../css/flatten'
import { type Piece, printCss, toPieces } from '../css/print'
import type { GeneratedRule, RuleParts } from '../design/design-system'
import type { Expander } from '../directives/expander'
import type { SlotPlace } from './layout'
import type { ThemeOutput } from './theme-output'
import { themeUsesOf } from './uses'

/** A generated rule, ready to be joined with others. */
export interface PrintedRule {
  slot: SlotPlace
  order: unknown
  pieces: Piece[]
  hoisted: readonly Node[]
  /** The variables and keyframes of the theme that its pieces need. */
  uses: readonly string[]
  /** The number of the last build that wanted it, or 0 while it has no place in the order. */
  wantedBy: number
}

/** A flat rule of a frame or a body, under its conditions. */
interface Placed {
  conditions: readonly AtRule[]
  rule: Rule
}

/** Where a frame puts the body. The class goes between the parts of the selector. */
type FlatFrame = { conditions: readonly AtRule[]; selector: string[] }[]

interface FlatBody extends Pick<PrintedRule, 'hoisted' | 'uses'> {
  flat: readonly Node[]
  /** More than one where the dialect adds a fallback. */
  groups: Placed[]
  /** Known once a class with brackets has asked. */
  staysInPlace: boolean | undefined
}

/** Stands for the class while a frame is flattened. A control character, as one past Latin-1 would double the output's size. */
const ANY_CLASS = '.\x9f'

/** The search for a repeated property takes quadratic time. */
const MOST_NODES = 64
const NONE: never[] = []

function repeatsProperty(declarations: readonly Declaration[], { property }: Declaration): boolean {
  for (let index = 0; index < declarations.length; index++) if (declarations[index].property === property) return true
  return false
}

/** Flattens and prints the generated rules of one slot. */
export class Printer {
  private readonly frames = new Map<readonly Node[], FlatFrame | null>()
  private readonly bodies = new Map<readonly Node[], FlatBody | null>()
  /** Hundreds of classes share the same `@property` rules, so each is resolved once, and checked once. */
  private readonly resolvedHoisted = new Map<Hoisted, readonly Node[]>()
  private readonly hoistedInPlace = new Set<Node>()

  constructor(
    private readonly expander: Expander,
    private readonly slot: SlotPlace,
    private readonly theme: ThemeOutput,
  ) {}

  /** Nothing if `isChecked` and the rule's text would not stay in its place. */
  print(generated: GeneratedRule, isChecked: boolean): PrintedRule | undefined {
    const { parts, order } = generated
    const composed = parts && this.compose(parts, order, isChecked)
    if (composed) return composed

    const { nodes, hoisted } = this.flatten(generated.nodes)
    const flat = this.finish(generated.rewrite?.(nodes) ?? nodes)
    if (isChecked && !(staysInPlace(flat) && staysInPlace(hoisted))) return undefined
    const { slot } = this
    const pieces = toPieces(flat, slot.conditions)
    for (const piece of pieces) piece.span = slot.span
    // A top-level `@property` stays where it is.
    const moved = hoisted.filter((node) => !nodes.includes(node))
    return { slot, order, pieces, hoisted: moved, uses: this.usesOf(flat), wantedBy: 0 }
  }

  /** The same result from parts that are flattened once. Nothing where they are not simple enough. */
  private compose(parts: RuleParts, order: unknown, isChecked: boolean): PrintedRule | undefined {
    let frame = this.frames.get(parts.frame)
    if (frame === undefined) this.frames.set(parts.frame, (frame = this.flattenFrame(parts.frame)))
    if (!frame) return undefined
    let body = this.bodies.get(parts.body)
    if (body === undefined) this.bodies.set(parts.body, (body = this.flattenBody(parts.body)))
    if (!body || (isChecked && !(body.staysInPlace ??= this.staysInPlace(body)))) return undefined

    const { slot } = this
    const { groups } = body
    const pieces = new Array<Piece>(frame.length * groups.length)
    for (let index = 0; index < pieces.length; index++) {
      const place = frame[Math.floor(index / groups.length)]
      const group = groups[index % groups.length]
      const around = place.selector
      const selector = around.length === 2 ? around[0] + parts.selector + around[1] : around.join(parts.selector)
      const conditions = group.conditions.length > 0 ? place.conditions.concat(group.conditions) : place.conditions
      const node = rule(selector, group.rule.nodes)
      pieces[index] = { conditions, node, text: printCss([node], conditions.length), span: slot.span }
    }
    return { slot, order, pieces, hoisted: body.hoisted, uses: body.uses, wantedBy: 0 }
  }

  private flattenFrame(frame: readonly Node[]): FlatFrame | null {
    const { nodes } = this.flatten([rule(ANY_CLASS, frame as Node[])])
    const placed = placedRules(nodes, this.slot.conditions)
    // Whether a declaration needs a fallback depends on the `@supports` around it.
    const isSimple = ({ conditions, rule }: Placed): boolean =>
      rule.kind === 'rule' && !rule.span && conditions.every(({ name }) => name !== 'supports' && name !== 'scope')
    if (!placed.every(isSimple) || !staysInPlace(nodes)) return null
    return placed.map(({ conditions, rule }) => ({ conditions, selector: rule.selector.split(ANY_CLASS) }))
  }

  /** Nothing unless flattening would leave the body as it is: it does not nest, and repeats no property. */
  private flattenBody(body: readonly Node[]): FlatBody | null {
    if (body.length > MOST_NODES) return null
    const written: Declaration[] = []
    let hoisted: Node[] = NONE
    for (let index = 0; index < body.length; index++) {
      const node = body[index]
      if (node.kind === 'hoisted') {
        if (hoisted === NONE) hoisted = []
        hoisted.push(...this.resolveHoisted(node))
      } else if (node.kind !== 'declaration' || repeatsProperty(written, node)) return null
      else if (node.property !== '--tw-sort') written.push(node)
    }
    if (written.length === 0) return null
    const declarations = this.expander.functions.inNodes(written) as Node[]
    const own = rule(ANY_CLASS, declarations)
    const flat = this.finish([own])
    const groups = flat.length === 1 && flat[0] === own ? [{ conditions: NONE, rule: own }] : placedRules(flat, NONE)
    return { flat, groups, hoisted, uses: this.usesOf(flat), staysInPlace: undefined }
  }

  private resolveHoisted(node: Hoisted): readonly Node[] {
    let resolved = this.resolvedHoisted.get(node)
    if (!resolved) this.resolvedHoisted.set(node, (resolved = this.expander.functions.inNodes(node.nodes)))
    return resolved
  }

  private staysInPlace({ flat, hoisted }: FlatBody): boolean {
    const { hoistedInPlace } = this
    for (let index = 0; index < hoisted.length; index++) {
      if (hoistedInPlace.has(hoisted[index])) continue
      if (!staysInPlace([hoisted[index]])) return false
      hoistedInPlace.add(hoisted[index])
    }
    return staysInPlace(flat)
  }

  private flatten(nodes: readonly Node[]): ReturnType<typeof flattenNodes> {
    const nested = this.slot.rules.reduceRight((inner, outer) => [{ ...outer, nodes: inner as Node[] }], nodes)
    return flattenNodes(this.expander.resolve(nested), this.expander.design.nesting ?? 'text')
  }

  private finish(nodes: Node[]): Node[] {
    return this.expander.design.finish?.(nodes) ?? nodes
  }

  private usesOf(flat: readonly Node[]): string[] {
    const uses = themeUsesOf(flat)
    return uses.length > 0 ? uses.filter(this.theme.knows) : NONE
  }
}

function placedRules(nodes: readonly Node[], conditions: readonly AtRule[], placed: Placed[] = []): Placed[] {
  for (const node of nodes)
    if (isCondition(node)) placedRules(node.nodes, [...conditions, node], placed)
    else placed.push({ conditions, rule: node as Rule })
  return placed
}
