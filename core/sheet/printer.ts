import { type AtRule, type Declaration, type Node, type Rule, rule } from '../css/ast'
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
}

/** Stands for the class while a frame is flattened. A control character, as one past Latin-1 would double the output's size. */
const ANY_CLASS = '.\x9f'

/** The search for a repeated property takes quadratic time. */
const MOST_NODES = 64
const NONE: never[] = []

const isPrinted = (node: Node): boolean => node.kind === 'declaration' && node.property !== '--tw-sort'

/** Flattening leaves it as it is: it does not nest, and repeats no property. */
function isPlain(node: Node, index: number, body: readonly Node[]): boolean {
  if (node.kind !== 'declaration') return node.kind === 'hoisted'
  while (--index >= 0) if ((body[index] as Declaration).property === node.property) return false
  return true
}

/** Flattens and prints the generated rules of one slot. */
export class Printer {
  private readonly frames = new Map<readonly Node[], FlatFrame | null>()
  private readonly bodies = new Map<readonly Node[], FlatBody | null>()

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
    if (!body || (isChecked && !staysInPlace([...body.flat, ...body.hoisted]))) return undefined

    const { slot } = this
    const pieces = new Array<Piece>(frame.length * body.groups.length)
    for (let index = 0; index < pieces.length; index++) {
      const place = frame[Math.floor(index / body.groups.length)]
      const group = body.groups[index % body.groups.length]
      const selector = place.selector.join(parts.selector)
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

  private flattenBody(body: readonly Node[]): FlatBody | null {
    const nodes = this.expander.functions.inNodes(body)
    if (nodes.length > MOST_NODES || !nodes.every(isPlain)) return null
    const declarations = nodes.every(isPrinted) ? (nodes as Node[]) : nodes.filter(isPrinted)
    if (declarations.length === 0) return null
    const hoisted =
      declarations === nodes ? NONE : nodes.flatMap((node) => (node.kind === 'hoisted' ? node.nodes : NONE))
    const own = rule(ANY_CLASS, declarations)
    const flat = this.finish([own])
    const groups = flat.length === 1 && flat[0] === own ? [{ conditions: NONE, rule: own }] : placedRules(flat, NONE)
    return { flat, groups, hoisted, uses: this.usesOf(flat) }
  }

  private flatten(nodes: readonly Node[]): ReturnType<typeof flattenNodes> {
    const nested = this.slot.rules.reduceRight((inner, outer) => [{ ...outer, nodes: inner as Node[] }], nodes)
    return flattenNodes(this.expander.resolve(nested), this.expander.design.nesting ?? 'text')
  }

  private finish(nodes: Node[]): Node[] {
    return this.expander.design.finish?.(nodes) ?? nodes
  }

  private usesOf(flat: readonly Node[]): string[] {
    return themeUsesOf(flat).filter(this.theme.knows)
  }
}

function placedRules(nodes: readonly Node[], conditions: readonly AtRule[], placed: Placed[] = []): Placed[] {
  for (const node of nodes)
    if (isCondition(node)) placedRules(node.nodes, [...conditions, node], placed)
    else placed.push({ conditions, rule: node as Rule })
  return placed
}
