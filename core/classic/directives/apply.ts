import { type Node, rule } from '../../css/ast'
import { flattenNodes } from '../../css/flatten'
import { nestSelectors } from '../../css/nest'
import { parseSelectors, printSelector, splitSelectors } from '../../css/selector'
import { withNestingFor } from '../../directives/own-classes'
import { mapRules } from '../rules'
import { isNesting, substitute, withPseudoElementsLast, withTypesFirst } from '../selectors'

/** The rules that have the class, with `&` in its place. */
export function asApplied(nodes: readonly Node[], className: string): Node[] {
  return mapRules(nodes, (each) => {
    const selector = withNestingFor(className, splitSelectors(each.selector))
    return selector === '&' ? each.nodes : selector ? { ...each, selector } : undefined
  })
}

/**
 * Nesting alone would give `.a::before:hover` for `.a::before { @apply hover:flex }`, which matches nothing. Such a
 * rule gets its complete selectors here. All others keep their `&`.
 */
export function placeApplied(nodes: Node[], parents: readonly string[]): Node[] {
  const mayMove = parents.some((parent) => /::|:(?:before|after|first-l)|^[^.#:[]/.test(parent))
  if (!mayMove) return nodes
  const { nodes: flat } = flattenNodes([rule('&', nodes)], 'text')
  return mapRules(flat, (each) => {
    if (each.selector === '&') return each.nodes

    const placed = parents.flatMap((parent) => {
      const [parts] = parseSelectors(parent)
      return parseSelectors(each.selector).map((selector) =>
        printSelector(withPseudoElementsLast(withTypesFirst(substitute(selector, isNesting, parts)))),
      )
    })
    const selector = placed.join(', ')
    return selector === nestSelectors(parents, each.selector, 'text').join(', ')
      ? each
      : { ...each, selector, absolute: true }
  })
}
