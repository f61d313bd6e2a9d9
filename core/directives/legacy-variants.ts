import { type AtRule, atRule, childrenOf, cloneNodes, isAtRule, type Node, type Rule } from '../css/ast'
import { isCondition } from '../css/flatten'
import {
  classesIn,
  classSelector,
  parseSelectors,
  printSelector,
  replaceClasses,
  splitSelectors,
} from '../css/selector'
import { splitList } from '../css/split'
import { someNode, walk } from '../css/walk'
import type { DesignSystem } from '../design/design-system'
import { locating } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'
import { wrapInVariant } from './variant'

export const isLegacyBlock = (node: Node): node is AtRule & { name: 'variants' | 'responsive' } =>
  isAtRule(node, 'variants') || isAtRule(node, 'responsive')

/**
 * Expands `@variants` and `@responsive`, of Tailwind 0 to 2. The copies for the screens go before
 * `@tailwind variants` (once `@tailwind screens`), or else after all other rules.
 */
export function expandLegacyVariants(nodes: Node[], design: DesignSystem): void {
  const responsive: Node[] = []
  const expand = (list: Node[], around: readonly Node[]): void =>
    walk(list, (node, parents) => {
      if (isAtRule(node, 'reference')) return 'skip'
      if (!isLegacyBlock(node)) return undefined
      const body = node.nodes ?? []
      const names = node.name === 'responsive' ? ['responsive'] : splitList(node.params).filter(Boolean)
      expand(body, [...around, ...parents])
      const expanded = locating(node.span, () => withVariants(body, names, design))
      if (names.includes('responsive')) responsive.push(...underConditions(expanded, [...around, ...parents]))
      return expanded
    })
  expand(nodes, [])
  if (responsive.length === 0) return

  const copies = [...design.screens()].map(([name, query]) => {
    return atRule(
      'media',
      query,
      copyRules(responsive, (rule) => [renamed(rule, name, design)]),
    )
  })
  const slot = nodes.findIndex((node) => isAtRule(node, 'tailwind') && node.params === 'variants')
  nodes.splice(slot < 0 ? nodes.length : slot, 0, ...copies)
}

function withVariants(body: Node[], names: readonly string[], design: DesignSystem): Node[] {
  let size = 0
  someNode(body, () => ++size < 0)
  if (size * names.length > LIMITS.classExpansion) throw limitError('classExpansion')
  const ordered = names.some((name) => name.toLowerCase() === 'default') ? names : ['default', ...names]
  return ordered.flatMap((name) => {
    if (name.toLowerCase() === 'default') return body
    if (name === 'responsive') return []
    return copyRules(body, (rule) =>
      splitSelectors(rule.selector).flatMap((selector) => underVariant({ ...rule, selector }, name, design)),
    )
  })
}

/** For a rule with one selector. A state goes before a pseudo-element: `.a::before` gives `.hover\:a:hover::before`. */
function underVariant(own: Rule, variant: string, design: DesignSystem): Node[] {
  const name = classesIn(own.selector).at(-1)
  if (name === undefined) return []
  const copy = design.copyForVariant?.(variant, own, name)
  if (copy) return copy
  const [parts] = parseSelectors(renamed(own, variant, design).selector)
  const element = parts.findIndex(({ text }) => /^::|^:(?:before|after)$/.test(text))
  const body = element < 0 ? own.nodes : [{ ...own, selector: `&${printSelector(parts.splice(element))}` }]
  return [{ ...own, selector: printSelector(parts), nodes: wrapInVariant(variant, body, design) }]
}

function underConditions(nodes: Node[], parents: readonly Node[]): Node[] {
  return parents.reduceRight(
    (inner, parent) => (childrenOf(parent) ? [{ ...parent, nodes: inner } as Node] : inner),
    nodes,
  )
}

/** Copies of the outermost rules that have a class, under their conditions. Keyframes and the like are not repeated. */
function copyRules(nodes: readonly Node[], change: (rule: Rule) => Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.kind === 'rule') return classesIn(node.selector).length > 0 ? cloneNodes(change(node)) : []
    const holdsRules = isCondition(node) || isAtRule(node, 'screen')
    return holdsRules ? [{ ...node, nodes: copyRules(node.nodes ?? [], change) }] : []
  })
}

/** The last class of a selector is the one that takes the variant: `.nav .link` gives `.nav .md\:link`. */
function renamed(rule: Rule, variant: string, design: DesignSystem): Rule {
  const selectors = splitSelectors(rule.selector).flatMap((selector) => {
    let remaining = classesIn(selector).length
    if (remaining === 0) return []
    return replaceClasses(selector, (name) =>
      --remaining === 0 ? classSelector(variant + design.separator + name) : undefined,
    )
  })
  return { ...rule, selector: selectors.join(', ') }
}
