import type { Node, Rule } from '../css/ast'
import { isKeyframes } from '../css/flatten'
import { classNameOf, classSelector, parseSelectors, replaceClasses, walkSelector } from '../css/selector'

/** A copy of flat nodes with each rule changed, or removed if `change` gives nothing. Keyframes stay as they are. */
export function mapRules(nodes: readonly Node[], change: (rule: Rule) => Rule | Rule[] | undefined): Node[] {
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
