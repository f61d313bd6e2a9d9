import { createRequire } from 'node:module'
import type postcss from 'postcss'
import type { AnyNode, ChildNode } from 'postcss'
import { atRule, declaration, type Node, rule } from '../../css/ast'

/** Few plugins use PostCSS, so it loads when one asks. */
export function loadPostcss(): typeof postcss {
  return createRequire(import.meta.url)('postcss')
}

/** By its shape, as a plugin may bring its own copy of PostCSS. */
export function isPostcssNode(value: object): value is AnyNode {
  return typeof (value as AnyNode).type === 'string' && typeof (value as AnyNode).clone === 'function'
}

export function fromPostcss(node: AnyNode): Node[] {
  const children = 'nodes' in node ? (node.nodes as AnyNode[] | undefined)?.flatMap(fromPostcss) : undefined
  switch (node.type) {
    case 'decl':
      return [declaration(node.prop, String(node.value), Boolean(node.important))]
    case 'rule':
      return [rule(node.selector, children)]
    case 'atrule':
      return [atRule(node.name, String(node.params ?? ''), children)]
    default:
      return children ?? []
  }
}

/** Hoisted nodes and comments are left out. */
export function toPostcss(nodes: readonly Node[]): ChildNode[] {
  const create = loadPostcss()
  return nodes.flatMap((node): ChildNode | [] => {
    if (node.kind === 'declaration')
      return create.decl({ prop: node.property, value: node.value, important: node.important })
    if (node.kind === 'rule') return create.rule({ selector: node.selector }).append(toPostcss(node.nodes))
    if (node.kind !== 'at-rule') return []
    const result = create.atRule({ name: node.name, params: node.params })
    return node.nodes ? result.append(toPostcss(node.nodes)) : result
  })
}
