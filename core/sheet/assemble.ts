import { type AtRule, isAtRule, type Node } from '../css/ast'
import { flattenNodes } from '../css/flatten'
import { type Piece, printCss, toPieces } from '../css/print'
import type { DesignSystem } from '../design/design-system'
import { isSlotPlace, type Layout, type SlotPlace } from './layout'
import type { Contribution } from './runs'
import type { ThemeOutput } from './theme-output'
import { themeUsesOf } from './uses'

export interface Assembly {
  design: DesignSystem
  layout: Layout
  theme: ThemeOutput
  /** A CSS Module leaves global rules, which would not be pure, to the root stylesheet. */
  leavesGlobals: boolean
}

/** The whole output, in order. `uses` holds what the stylesheet's own rules and the candidates need from the theme. */
export function assemble(assembly: Assembly, rules: readonly Contribution[], uses: Set<string>): Piece[] {
  const { design, layout, theme, leavesGlobals } = assembly
  const bySlot = new Map([...layout.slots.values()].map((slot) => [slot, rules.filter((rule) => rule.slot === slot)]))
  const { moved, properties } = collectHoisted(layout, bySlot)
  const addUse = (use: string): unknown => uses.add(use)
  rules.forEach((rule) => rule.uses.forEach(addUse))
  themeUsesOf(moved).forEach(addUse)
  const { variables, keyframes } = theme.print(uses, layout.slots.get('theme')?.span)

  const pieces: Piece[] = []
  const addPiece = (piece: Piece): unknown => pieces.push(piece)
  for (const part of layout.parts) {
    if (!isSlotPlace(part)) pieces.push(part)
    else if (part.name === 'theme') toPieces(design.finish?.(variables) ?? variables, part.conditions, pieces)
    else if (bySlot.get(part)!.length === 0) pieces.push(...part.whenEmpty)
    else bySlot.get(part)!.forEach((rule) => rule.pieces.forEach(addPiece))
  }

  toPieces(flattenNodes(moved, 'text').nodes, [], pieces)
  if (leavesGlobals) return pieces
  toPieces(keyframes, [], pieces)
  const fallback = properties.length > 0 ? design.propertyFallback?.(properties) : undefined
  if (fallback) {
    const start = pieces.findIndex((piece) => !mustLead(piece))
    pieces.splice(start, 0, ...toPieces([fallback.first]))
    toPieces([fallback.last], [], pieces)
  }
  return pieces
}

function mustLead({ node, conditions }: Piece): boolean {
  return conditions.length === 0 && (node.kind === 'comment' || isAtRule(node, 'import') || isAtRule(node, 'charset'))
}

/** What goes to the end, each once, and all `@property` rules, those that stay in their place too. */
function collectHoisted(
  layout: Layout,
  bySlot: Map<SlotPlace, Contribution[]>,
): { moved: Node[]; properties: AtRule[] } {
  const properties = new Map<string, AtRule>()
  const others = new Map<string, Node>()
  const nodes = new Set<Node>()
  const add = (node: Node): unknown => nodes.add(node)
  for (const entry of layout.hoisted) {
    if (!isSlotPlace(entry)) add(entry)
    else bySlot.get(entry)!.forEach((rule) => rule.hoisted.forEach(add))
  }
  for (const node of nodes) {
    if (!isAtRule(node, 'property')) others.set(printCss([node]), node)
    else if (!properties.has(node.params)) properties.set(node.params, node)
  }
  const all = [...properties.values()]
  return { moved: [...all.filter((node) => !layout.staying.has(node)), ...others.values()], properties: all }
}
