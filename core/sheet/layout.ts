import { type AtRule, atRule, isAtRule, type Node, type Rule, type Span } from '../css/ast'
import { flattenNodes } from '../css/flatten'
import { type Piece, toPieces } from '../css/print'
import { walk } from '../css/walk'
import type { DesignSystem } from '../design/design-system'

/** Where generated rules, or the theme's variables, are printed. */
export interface SlotPlace {
  name: string
  conditions: readonly AtRule[]
  /** The rules around it, outermost first, as in `#app { @tailwind utilities }`. */
  rules: readonly Rule[]
  span?: Span
  /** Printed when it has no rules: a layer that holds nothing else still needs its place in the order. */
  whenEmpty: Piece[]
}

/** The stylesheet's own rules, printed once, with the gaps that each build fills. */
export interface Layout {
  parts: (Piece | SlotPlace)[]
  slots: ReadonlyMap<string, SlotPlace>
  /** In written order: what moves to the end, the slots, and the `@property` rules that stay where they are. */
  hoisted: (Node | SlotPlace)[]
  staying: ReadonlySet<Node>
  flat: readonly Node[]
}

export const isSlotPlace = (part: object): part is SlotPlace => 'whenEmpty' in part

/** Drops a slot that came before, and adds one for variants at the end if there is none. */
export function settleSlots(nodes: Node[]): void {
  const names = new Set<string>()
  let first: Node | undefined
  walk(nodes, (node) => {
    if (!isAtRule(node, 'tailwind')) return undefined
    if (names.has(node.params)) return []
    names.add(node.params)
    if (node.params === 'utilities' || node.params === 'components') first ??= node
    return undefined
  })
  if (first && !names.has('variants')) nodes.push({ ...atRule('tailwind', 'variants'), span: first.span })
}

export function layOut(nodes: readonly Node[], design: DesignSystem): Layout {
  const rulesAround = new Map<string, Rule[]>()
  walk(nodes as Node[], (node, parents) => {
    if (isAtRule(node, 'tailwind'))
      rulesAround.set(
        node.params,
        parents.filter((parent) => parent.kind === 'rule'),
      )
  })
  const flattened = flattenNodes(nodes, design.nesting ?? 'text')
  const flat = design.finish?.(flattened.nodes) ?? flattened.nodes

  const slots = new Map<string, SlotPlace>()
  const parts = toPieces(flat).map((piece) => {
    const { node, conditions } = piece
    if (!isAtRule(node, 'tailwind')) return piece
    const layer = conditions.at(-1)
    const keepsLayer =
      node.params === 'utilities' && layer?.name === 'layer' && layer.params && layer.nodes!.length === 1
    const whenEmpty = keepsLayer ? toPieces([{ ...layer, nodes: undefined }], conditions.slice(0, -1)) : []
    const slot = {
      name: node.params,
      conditions,
      rules: rulesAround.get(node.params) ?? [],
      span: node.span,
      whenEmpty,
    }
    slots.set(slot.name, slot)
    return slot
  })
  const hoisted = flattened.hoisted.flatMap<Node | SlotPlace>((node) =>
    isAtRule(node, 'tailwind') ? (slots.get(node.params) ?? []) : node,
  )
  return { parts, slots, hoisted, staying: new Set(flattened.nodes), flat }
}
