import { type AtRule, cloneNodes, isAtRule, type Node } from '../css/ast'
import { isCondition } from '../css/flatten'
import { splitList } from '../css/split'
import { walk } from '../css/walk'
import type { DesignSystem } from '../design'
import { locating } from '../diagnostics/diagnostic'
import { isLegacyBlock } from '../directives/legacy-variants'
import { expandScreen } from '../directives/variant'
import type { ClassicLayer, Definitions } from './definitions'

/** `@layer base`, `components` or `utilities`. Any other layer is the browser's. */
export function isClassicLayer(node: Node): node is AtRule & { params: ClassicLayer; nodes: Node[] } {
  return isAtRule(node, 'layer') && node.nodes !== undefined && /^(?:base|components|utilities)$/.test(node.params)
}

/**
 * Moves the rules of each `@layer` to the definitions. One whose `@tailwind` line is missing stays where it is. The
 * rules of `@variants` and `@responsive` stay too, and are defined for the variants that their block does not list.
 */
export function takeLayers(
  nodes: Node[],
  slots: ReadonlySet<string>,
  definitions: Definitions,
  design: DesignSystem,
): void {
  walk(nodes, (node, parents) => {
    if (isClassicLayer(node) && slots.has(node.params) && !holdsSlot(node)) {
      definitions.addStyles(node.params, plainRules(node.nodes, design), { respectPrefix: false })
      return []
    }
    if (node.kind !== 'rule') return undefined
    const blocks = parents.filter(isLegacyBlock)
    if (blocks.length === 0) return 'skip'
    const conditions = parents.filter((parent) => isCondition(parent) || isAtRule(parent, 'screen'))
    const rules = conditions.reduceRight<Node[]>((nodes, condition) => [{ ...condition, nodes } as Node], [node])
    const printedStacks = stacksOf(blocks, design)
    definitions.addStyles('utilities', plainRules(rules, design), { respectPrefix: false, printedStacks })
    return 'skip'
  })
}

/** `@layer base { @tailwind base; }` asks for a cascade layer. */
export function holdsSlot({ nodes = [] }: AtRule): boolean {
  return nodes.some((node) => isAtRule(node, 'tailwind'))
}

/** In a layer every variant works on demand, so the blocks that list them have no more to say. */
function plainRules(written: readonly Node[], design: DesignSystem): Node[] {
  const nodes = cloneNodes(written)
  walk(nodes, (node) => {
    if (isLegacyBlock(node) || isClassicLayer(node)) return plainRules(node.nodes ?? [], design)
    if (!isAtRule(node, 'screen')) return undefined
    return locating(node.span, () => expandScreen({ ...node, nodes: plainRules(node.nodes ?? [], design) }, design))
  })
  return nodes
}

/** What stands before the class in each copy that the blocks print: nothing, `hover:`, `md:hover:`, ... */
function stacksOf(blocks: readonly AtRule[], design: DesignSystem): Set<string> {
  const lists = blocks.map(({ name, params }) => (name === 'responsive' ? [name] : splitList(params))).reverse()
  if (lists.flat().includes('responsive')) lists.push([...design.screens().keys()])
  const stacks = new Set([''])
  for (const names of lists)
    for (const stack of [...stacks]) for (const name of names) stacks.add(name + design.separator + stack)
  return stacks
}
