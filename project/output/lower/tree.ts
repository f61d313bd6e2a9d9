import type { AtRule, ChildNode, Container, Declaration, Node, Root } from 'postcss'
import { once } from '../../../core/once'
import { requireForTargets } from '../../browsers'

export const postcss = once(() => requireForTargets<typeof import('postcss').default>('postcss'))

export function atRulesAround(node: Node): AtRule[] {
  const found: AtRule[] = []
  for (let parent = node.parent as Node | undefined; parent; parent = parent.parent as Node | undefined)
    if (parent.type === 'atrule') found.push(parent as AtRule)
  return found
}

export function isInKeyframes(node: Node): boolean {
  return atRulesAround(node).some(({ name }) => /keyframes$/i.test(name))
}

/** The `@supports` around it that asks for something. */
export function guardOf(node: Node, asksFor: RegExp): AtRule | undefined {
  return atRulesAround(node).find(
    ({ name, params }) => name === 'supports' && asksFor.test(params) && !params.startsWith('not'),
  )
}

/**
 * Gives a declaration a value for old browsers, and keeps the written one for those that meet `condition`. Two
 * declarations in a row would not do: with `var()` in it, a browser takes the second whether it knows it or not.
 */
export function withFallback(declaration: Declaration, value: string, condition: string): void {
  const rule = declaration.parent as Container
  if (rule.type === 'rule' && !isInKeyframes(rule)) {
    const later = rule.nodes!.slice(rule.index(declaration) + 1)
    const guard = postcss().atRule({ name: 'supports', params: condition, source: rule.source })
    guard.append(rule.clone({ nodes: [] }).append(declaration.clone()))
    rule.after(later.length > 0 ? [guard, rule.clone({ nodes: [] }).append(later)] : guard)
  }
  declaration.value = value
}

/** After the rules that must stand first. */
export function putFirst(root: Root, node: ChildNode): void {
  const last = root.nodes.findLast((each) => each.type === 'atrule' && /^(?:charset|import|namespace)$/.test(each.name))
  if (last) last.after(node)
  else root.prepend(node)
}
