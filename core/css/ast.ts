import type { Span } from '../diagnostics/span'

export type { Source, Span } from '../diagnostics/span'

export interface Rule {
  kind: 'rule'
  selector: string
  nodes: Node[]
  /** The selector is complete: flattening does not join it to the selector of an enclosing rule. */
  absolute?: boolean
  span?: Span
}

export interface AtRule {
  kind: 'at-rule'
  /** Without the `@`, and in lower case when parsed. */
  name: string
  params: string
  /** Absent for a statement, such as `@layer a, b;`. */
  nodes?: Node[]
  /** An `@scope` from a variant: it goes around the rule, where a written one would start from it. */
  surroundsRule?: boolean
  span?: Span
}

export interface Declaration {
  kind: 'declaration'
  property: string
  value: string
  important: boolean
  span?: Span
}

/** `text` is what stands between the delimiters. */
export interface Comment {
  kind: 'comment'
  text: string
  span?: Span
}

/** Nodes that leave their rule and are printed once, at the end of the stylesheet: `@property`, for one. */
export interface Hoisted {
  kind: 'hoisted'
  nodes: Node[]
  span?: Span
}

export type Node = Rule | AtRule | Declaration | Comment | Hoisted

export function rule(selector: string, nodes: Node[] = []): Rule {
  return { kind: 'rule', selector, nodes }
}

export function atRule(name: string, params: string, nodes?: Node[]): AtRule {
  return { kind: 'at-rule', name, params, nodes }
}

export function declaration(property: string, value: string, important = false): Declaration {
  return { kind: 'declaration', property, value, important }
}

export function hoisted(nodes: Node[]): Hoisted {
  return { kind: 'hoisted', nodes }
}

/** Splits `@media (x)` into its name and parameters. */
export function atRuleFromHeader(header: string, nodes?: Node[]): AtRule {
  const nameEnd = header.search(/[\s("']|$/)
  return atRule(header.slice(1, nameEnd).toLowerCase(), header.slice(nameEnd).trim(), nodes)
}

/** A rule or an at-rule, whichever `header` starts. */
export function block(header: string, nodes: Node[]): Rule | AtRule {
  return header[0] === '@' ? atRuleFromHeader(header, nodes) : rule(header, nodes)
}

export function childrenOf(node: Node): Node[] | undefined {
  return node.kind === 'declaration' || node.kind === 'comment' ? undefined : node.nodes
}

export function isAtRule<Name extends string>(node: Node, name: Name): node is AtRule & { name: Name } {
  return node.kind === 'at-rule' && node.name === name
}

export function cloneNodes(nodes: readonly Node[]): Node[] {
  return nodes.map((node) => {
    const children = childrenOf(node)
    return children ? ({ ...node, nodes: cloneNodes(children) } as Node) : { ...node }
  })
}
