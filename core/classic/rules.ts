import { type AtRule, childrenOf, isAtRule, type Node, type Rule } from '../css/ast'
import { flattenNodes, isKeyframes } from '../css/flatten'
import { classNameOf, classSelector, parseSelectors, replaceClasses, walkSelector } from '../css/selector'
import { isLegacyBlock } from '../directives/legacy-variants'

export type ClassicLayer = 'base' | 'components' | 'utilities'

/** `@layer base`, `components` or `utilities`. Any other layer is the browser's, as is one around a `@tailwind` line. */
export function isClassicLayer(node: Node): node is AtRule & { name: 'layer'; params: ClassicLayer; nodes: Node[] } {
  if (!isAtRule(node, 'layer') || !/^(?:base|components|utilities)$/.test(node.params)) return false
  return node.nodes?.every((child) => !isAtRule(child, 'tailwind')) ?? false
}

/** Every variant works on demand, and all defaults are printed, so the directives that ask for them say nothing. */
function plainNodes(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    const children = childrenOf(node) && plainNodes(childrenOf(node)!)
    if (isAtRule(node, 'defaults') || isLegacyBlock(node) || isClassicLayer(node)) return children ?? []
    if (isAtRule(node, 'screen')) return { ...node, name: 'media', params: `screen(${node.params})`, nodes: children }
    return children ? ({ ...node, nodes: children } as Node) : node
  })
}

/** Definitions without nesting. Neighbours are not merged, since each is printed on its own demand. */
export function flatRules(nodes: readonly Node[]): Node[] {
  return plainNodes(nodes)
    .flatMap((node) => flattenNodes([node], 'text').nodes)
    .filter((node) => node.kind === 'rule' || node.kind === 'at-rule')
}

/** A copy of flat nodes with each rule changed, or removed if `change` gives nothing. Keyframes stay as they are. */
export function mapRules(nodes: readonly Node[], change: (rule: Rule) => Rule | Node[] | undefined): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    if (node.kind === 'rule') return change(node) ?? []
    const holdsRules = node.kind === 'at-rule' && node.nodes && !isKeyframes(node)
    return holdsRules ? { ...node, nodes: mapRules(node.nodes!, change) } : node
  })
}

export function rulesIn(nodes: readonly Node[]): Rule[] {
  const rules: Rule[] = []
  mapRules(nodes, (rule) => void rules.push(rule))
  return rules
}

/** The classes whose use prints a node. One in `:not()` does not count, and a selector with none always applies. */
export function triggersOf(node: Node): { classes: Set<string>; isPermanent: boolean } {
  const classes = new Set<string>()
  const selectors = rulesIn([node]).flatMap((rule) => parseSelectors(rule.selector))
  let isPermanent = selectors.length === 0
  for (const selector of selectors) {
    let hasClass = false
    walkSelector(selector, (part) => {
      if (part.text === ':not') return 'skip'
      if (part.kind !== 'class') return undefined
      hasClass = true
      classes.add(classNameOf(part))
      return undefined
    })
    isPermanent ||= !hasClass
  }
  return { classes, isPermanent }
}

export function withPrefix(selector: string, prefix: string): string {
  return prefix ? replaceClasses(selector, (name) => classSelector(prefix + name)) : selector
}
