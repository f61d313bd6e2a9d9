import type { Node } from '../../core/css/ast'

/** A node as the tools of Tailwind 4 read it. */
export type AstNode =
  | { kind: 'rule'; selector: string; nodes: AstNode[] }
  | { kind: 'at-rule'; name: string; params: string; nodes: AstNode[] }
  | { kind: 'declaration'; property: string; value: string; important: boolean }
  | { kind: 'comment'; value: string }
  | { kind: 'at-root'; nodes: AstNode[] }

export function toAst(nodes: readonly Node[]): AstNode[] {
  return nodes.map((node): AstNode => {
    switch (node.kind) {
      case 'rule':
        return { kind: 'rule', selector: node.selector, nodes: toAst(node.nodes) }
      case 'at-rule':
        return { kind: 'at-rule', name: `@${node.name}`, params: node.params, nodes: toAst(node.nodes ?? []) }
      case 'declaration':
        return { kind: 'declaration', property: node.property, value: node.value, important: node.important }
      case 'comment':
        return { kind: 'comment', value: node.text }
      case 'hoisted':
        return { kind: 'at-root', nodes: toAst(node.nodes) }
    }
  })
}
