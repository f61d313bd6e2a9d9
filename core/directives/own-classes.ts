import { isAtRule, type Node, type Rule, rule } from '../css/ast'
import { isCondition } from '../css/flatten'
import { nestSelectors } from '../css/nest'
import { classesIn, replaceClasses, splitSelectors } from '../css/selector'

/** A rule of the stylesheet, under its conditions, with `&` in the place of one class. */
type Rewritten = () => Node[]

/** The stylesheet's rules, by the classes in their selectors. With `keepsRule`, even a lone `&` stays a rule. */
export function indexOwnClasses(nodes: readonly Node[], keepsRule: boolean): Map<string, Rewritten[]> {
  const index = new Map<string, Rewritten[]>()
  const visit = (
    list: readonly Node[],
    conditions: readonly Node[],
    parents?: readonly string[],
    outer: string[] = [],
  ): void => {
    for (const node of list) {
      if (node.kind === 'rule') {
        const selectors = parents ? nestSelectors(parents, node.selector, 'text') : splitSelectors(node.selector)
        // A rule inside `.card` comes along with that rule, so it is listed only for the classes that it adds.
        const added = [...new Set(classesIn(selectors.join(',')))].filter((name) => !outer.includes(name))
        for (const name of added) {
          if (!index.has(name)) index.set(name, [])
          index.get(name)!.push(() => rewrite(name, node, selectors, conditions, keepsRule))
        }
        visit(node.nodes, conditions, selectors, [...outer, ...added])
      } else if (
        isAtRule(node, 'layer') ||
        isAtRule(node, 'reference') ||
        isAtRule(node, 'variants') ||
        isAtRule(node, 'responsive')
      )
        visit(node.nodes ?? [], conditions, parents, outer)
      else if (isCondition(node) || isAtRule(node, 'screen') || isAtRule(node, 'variant'))
        visit(node.nodes ?? [], [...conditions, node], parents, outer)
    }
  }
  visit(nodes, [])
  return index
}

function rewrite(
  name: string,
  own: Rule,
  selectors: readonly string[],
  conditions: readonly Node[],
  keepsRule: boolean,
): Node[] {
  const selector = withNestingFor(name, selectors)
  const body = selector === '&' && !keepsRule ? own.nodes : [{ ...rule(selector, own.nodes), span: own.span }]
  return conditions.reduceRight<Node[]>((inner, condition) => [{ ...condition, nodes: inner } as Node], body)
}

/** A list of the selectors that have the class `name`, each with `&` for its first one. */
export function withNestingFor(name: string, selectors: readonly string[]): string {
  return selectors
    .filter((text) => classesIn(text).includes(name))
    .map((text) => {
      let found = 0
      return replaceClasses(text, (other) => (other === name && found++ === 0 ? '&' : undefined))
    })
    .join(', ')
}
