import type { Node } from './ast'
import { isCondition } from './flatten'

/** A copy with `!important` on or off. Keyframes and descriptors stay: a browser ignores an important one there. */
export function withImportant(nodes: readonly Node[], important: boolean): Node[] {
  return nodes.map((node) => {
    if (node.kind === 'declaration') return { ...node, important }
    return node.kind === 'rule' || isCondition(node) ? { ...node, nodes: withImportant(node.nodes, important) } : node
  })
}
