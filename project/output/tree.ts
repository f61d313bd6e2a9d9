// What the steps that rewrite finished CSS share. They work on PostCSS's tree, which keeps comments and foreign syntax.
import { createRequire } from 'node:module'
import type { AtRule, ChildNode, Container, Declaration, Node, Root, Rule } from 'postcss'
import { once } from '../../core/once'

export const postcss = once(() => createRequire(import.meta.url)('postcss') as typeof import('postcss').default)

export const isKeyframes = ({ name }: AtRule): boolean => /keyframes$/i.test(name)
export const isLayer = ({ name }: AtRule): boolean => name.toLowerCase() === 'layer'
export const isVariable = ({ prop }: Declaration): boolean => prop.startsWith('--')
export const declarationsOf = ({ nodes = [] }: Container): Declaration[] => nodes.filter((node) => node.type === 'decl')

export function atRulesAround(node: Node): AtRule[] {
  const found: AtRule[] = []
  for (let parent = node.parent as Node | undefined; parent; parent = parent.parent as Node | undefined)
    if (parent.type === 'atrule') found.push(parent as AtRule)
  return found
}

export function isInKeyframes(node: Node): boolean {
  return atRulesAround(node).some(isKeyframes)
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
export function putFirst(root: Root, nodes: ChildNode[]): void {
  const mustLead = (node: ChildNode): boolean =>
    node.type === 'atrule' && /^(?:charset|import|namespace)$/i.test(node.name)
  const start = root.nodes.findLastIndex(mustLead) + 1
  setNodes(root, [...root.nodes.slice(0, start), ...nodes, ...root.nodes.slice(start)])
}

/** PostCSS's own methods search the parent for each node that they move, which takes quadratic time. */
export function setNodes<Parent extends Container>(parent: Parent, nodes: ChildNode[]): Parent {
  for (const node of nodes) node.parent = parent
  parent.nodes = nodes
  return parent
}

/** Visits the nodes outside rules and keyframes, innermost first. `replace` returns what takes a node's place, if anything. */
export function replaceNodes(parent: Container, replace: (node: ChildNode) => ChildNode[] | undefined): void {
  const nodes = parent.nodes!.flatMap((node) => {
    if (node.type !== 'atrule' || !node.nodes?.length || isKeyframes(node)) return replace(node) ?? node
    replaceNodes(node, replace)
    return node.nodes.length > 0 || isLayer(node) ? (replace(node) ?? node) : []
  })
  setNodes(parent, nodes)
}

/** Whether it styles elements. CSS Modules allow `composes` under a lone class only, and an empty rule only names a class. */
export function isStyleRule(node: ChildNode): node is Rule {
  if (node.type !== 'rule' || /^:(?:export|import)\b/.test(node.selector)) return false
  return node.nodes.some((child) => child.type !== 'comment' && (child.type !== 'decl' || child.prop !== 'composes'))
}

export function styleRulesIn(parent: Container, rules: Rule[] = []): Rule[] {
  for (const node of parent.nodes ?? []) {
    if (isStyleRule(node)) rules.push(node)
    else if (node.type === 'atrule' && !isKeyframes(node)) styleRulesIn(node, rules)
  }
  return rules
}

/** A rule with the place of `model` in the source map. It takes `nodes` over. */
export function ruleLike(model: Rule, selector: string, nodes: ChildNode[]): Rule {
  return setNodes(postcss().rule({ selector, source: model.source }), nodes)
}

/** A rule that stands for no written one, or nothing if it would be empty. A source map gives it the start of `tree`. */
export function newRule(tree: Root, selector: string, declarations: [prop: string, value: string][]): Rule[] {
  const source = tree.first?.source
  const nodes = declarations.map(([prop, value]) => postcss().decl({ prop, value, source }))
  return nodes.length > 0 ? [setNodes(postcss().rule({ selector, source }), nodes)] : []
}

export const copiesOf = (nodes: readonly ChildNode[]): ChildNode[] => nodes.map((node) => node.clone())

/** Wraps `node` in the conditions that `model` stands in, but not in its layers. */
export function inConditionsOf(model: Node, node: ChildNode): ChildNode {
  return atRulesAround(model)
    .filter((around) => !isLayer(around))
    .reduce((inner, { name, params, source }) => setNodes(postcss().atRule({ name, params, source }), [inner]), node)
}

/** A pattern for `replaceInCode`. Strings and URLs are matched so that they are passed over. */
export const inCode = (pattern: RegExp): RegExp =>
  new RegExp(String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)"']*\)|(${pattern.source})`, 'gi')

export function replaceInCode(value: string, pattern: RegExp, replace: (hit: string) => string): string {
  return value.replace(pattern, (match, hit?: string) => (hit === undefined ? match : replace(hit)))
}
