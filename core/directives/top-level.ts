import { type AtRule, isAtRule, type Node } from '../css/ast'
import { error } from '../diagnostics/diagnostic'

export function isInReference(parents: readonly Node[]): boolean {
  return parents.some((parent) => isAtRule(parent, 'reference'))
}

/** A definition holds for the whole stylesheet, so a selector or a condition around it would mislead. */
export function requireTopLevel(directive: AtRule, parents: readonly Node[]): void {
  // A layer says nothing of where a definition holds, and `@import … layer(x)` puts one around a whole file.
  if (parents.every((parent) => isAtRule(parent, 'reference') || isAtRule(parent, 'layer'))) return
  const message = `\`@${directive.name}\` cannot be nested. Move it to the top level of the stylesheet.`
  throw error('nested-directive', message, { at: directive.span })
}
