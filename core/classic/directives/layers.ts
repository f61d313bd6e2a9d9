import { type AtRule, isAtRule, type Node } from '../../css/ast'
import { isCondition } from '../../css/flatten'
import { splitList } from '../../css/split'
import { walk } from '../../css/walk'
import type { DesignSystem } from '../../design/design-system'
import { isLegacyBlock } from '../../directives/legacy-variants'
import { isInReference } from '../../directives/top-level'
import type { Definitions } from '../definitions'
import { isLibraryLayer } from '../library-layers'
import { isClassicLayer } from '../rules'

/**
 * Moves the rules of each `@layer` to the definitions. One whose `@tailwind` line is missing stays where it is, and so
 * does a library's. The rules of `@variants` and `@responsive` stay too, and are defined for the variants that their
 * block does not list.
 */
export function takeLayers(
  nodes: Node[],
  slots: ReadonlySet<string>,
  definitions: Definitions,
  design: DesignSystem,
): void {
  walk(nodes, (node, parents) => {
    if (isClassicLayer(node) && (slots.has(node.params) || isInReference(parents))) {
      definitions.addStyles(node.params, node.nodes, { respectPrefix: false })
      return isLibraryLayer(node) && !isInReference(parents) ? 'skip' : []
    }
    if (node.kind !== 'rule') return undefined
    const blocks = parents.filter(isLegacyBlock)
    if (blocks.length === 0) return 'skip'
    const conditions = parents.filter((parent) => isCondition(parent) || isAtRule(parent, 'screen'))
    const rules = conditions.reduceRight<Node[]>((nodes, condition) => [{ ...condition, nodes } as Node], [node])
    const printedStacks = stacksOf(blocks, design)
    definitions.addStyles('utilities', rules, { respectPrefix: false, printedStacks })
    return 'skip'
  })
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
