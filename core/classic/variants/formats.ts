import { childrenOf, isAtRule, type Node } from '../../css/ast'
import { withPrefix } from '../rules'

/** Any text but braces, which may stand in strings and escapes. */
const HEADER = /(?:\\.|"[^"]*"|'[^']*'|[^{}])+/g

/** `@media print { &:hover }` gives `@media print` and `&:hover`. */
export function headersOf(format: string): string[] {
  return (format.match(HEADER) ?? []).map((header) => header.trim()).filter(Boolean)
}

/** The classes that a plugin's variant names take the prefix, as `.group` does. */
export function prefixFormat(format: string, prefix: string): string {
  if (!prefix) return format
  return format.replace(HEADER, (header) => (header.trimStart().startsWith('@') ? header : withPrefix(header, prefix)))
}

/** The format that leads to each `@slot` of a variant written as a style object. */
export function formatsOfSlots(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => {
    if (isAtRule(node, 'slot')) return '&'
    const header = node.kind === 'rule' ? node.selector : node.kind === 'at-rule' ? `@${node.name} ${node.params}` : ''
    return formatsOfSlots(childrenOf(node) ?? []).map((inner) => `${header} { ${inner} }`)
  })
}
