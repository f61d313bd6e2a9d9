import { type AtRule, isAtRule, type Node } from '../css/ast'
import { someNode } from '../css/walk'
import { error } from '../diagnostics/diagnostic'

export function isInReference(parents: readonly Node[]): boolean {
  return parents.some((parent) => isAtRule(parent, 'reference'))
}

/** A definition holds for the whole stylesheet, so a selector or a condition around it would mislead. */
export function requireTopLevel(directive: AtRule, parents: readonly Node[]): void {
  // `@import … layer(x)` puts a layer around a whole file, whose author did not nest anything.
  const isAroundFile = (parent: Node): boolean =>
    isAtRule(parent, 'layer') && parent.span?.source !== directive.span?.source
  if (parents.every((parent) => isAtRule(parent, 'reference') || isAroundFile(parent))) return
  const message = `\`@${directive.name}\` cannot be nested. Move it to the top level of the stylesheet.`
  throw error('nested-directive', message, { at: directive.span })
}

/** `@custom-variant`, or a top-level `@variant` that defines one, as it did in the first releases of Tailwind 4. */
export function definesVariant(node: Node, isTopLevel: boolean): node is AtRule {
  if (isAtRule(node, 'custom-variant')) return true
  return (
    isTopLevel &&
    isAtRule(node, 'variant') &&
    (!node.nodes?.length || someNode(node.nodes, (inner) => isAtRule(inner, 'slot')))
  )
}
