import { childrenOf, type Declaration, type Node, type Rule } from '../css/ast'
import { isLibraryLayer } from './library-layers'
import { isClassicLayer } from './rules'

const QUANTITY = /^-?(?:\d*\.)?\d+([a-z%]*)$/i

/**
 * Drops a declaration that the next of its property repeats, or that a later one in the same unit overrides. Others
 * may be fallbacks. As in Tailwind 3, `!important` does not save one.
 */
function withoutOverridden(nodes: Node[]): Node[] {
  const dropped = new Set<Node>()
  const previous = new Map<string, Declaration>()
  for (const node of nodes) {
    if (node.kind !== 'declaration') continue
    const unit = QUANTITY.exec(node.value)?.[1]
    const key = unit === undefined ? node.property : `${node.property} ${unit}`
    const earlier = previous.get(key)
    if (earlier && (unit !== undefined || earlier.value === node.value)) dropped.add(earlier)
    previous.set(key, node)
  }
  return dropped.size > 0 ? nodes.filter((node) => !dropped.has(node)) : nodes
}

/**
 * A classic layer that is still in flat output has no `@tailwind` line to go to, as in a CSS Module. As a cascade layer
 * it would lose to preflight, which is in none, so its rules are printed in its place.
 */
export function withoutLayers(nodes: Node[], tidy = (rule: Rule): Rule => rule): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    if (node.kind === 'rule') return tidy(node)
    if (isClassicLayer(node) && !isLibraryLayer(node)) return withoutLayers(node.nodes, tidy)
    const children = childrenOf(node)
    return children ? ({ ...node, nodes: withoutLayers(children, tidy) } as Node) : node
  })
}

/** Tidies flat output. */
export function finish(nodes: Node[]): Node[] {
  return withoutLayers(nodes, (rule) =>
    rule.nodes.length > 1 ? { ...rule, nodes: withoutOverridden(rule.nodes) } : rule,
  )
}
