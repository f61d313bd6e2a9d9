import { childrenOf, type Node } from './ast'

/**
 * Return nothing to go on into the node's children, `'skip'` to pass them by, or a list to
 * replace the node. Replacements are not visited. `parents` runs from the outermost inwards.
 */
export type Visitor = (node: Node, parents: readonly Node[]) => Node[] | 'skip' | undefined | void

/** Visits a tree depth first, and changes it in place. */
export function walk(nodes: Node[], visit: Visitor, parents: Node[] = []): void {
  // Built only once a node is replaced: splicing each replacement in would take quadratic time.
  let changed: Node[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    const result = visit(node, parents)
    if (Array.isArray(result)) {
      changed ??= nodes.slice(0, index)
      for (const replacement of result) changed.push(replacement)
      continue
    }
    changed?.push(node)
    const children = result === 'skip' ? undefined : childrenOf(node)
    if (children) {
      parents.push(node)
      walk(children, visit, parents)
      parents.pop()
    }
  }
  if (changed) {
    nodes.length = 0
    for (const node of changed) nodes.push(node)
  }
}

export function someNode(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (test(node)) return true
    const children = node.kind !== 'declaration' && childrenOf(node)
    if (children && someNode(children, test)) return true
  }
  return false
}

/** Like `walk`, but the tree stays as it is: the result shares all that `change` and its children leave alone. */
export function mapNodes(nodes: readonly Node[], change: (node: Node) => Node): readonly Node[] {
  let changed: Node[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    let node = change(nodes[index])
    const children = node.kind === 'declaration' ? undefined : childrenOf(node)
    const mapped = children && mapNodes(children, change)
    if (mapped !== children) node = { ...node, nodes: mapped } as Node
    if (node !== nodes[index]) changed ??= nodes.slice(0, index)
    changed?.push(node)
  }
  return changed ?? nodes
}
