import { type AtRule, type Node, type Rule, rule } from '../../css/ast'
import { isCondition } from '../../css/flatten'
import { nestSelectors } from '../../css/nest'
import {
  classNameOf,
  classSelector,
  parseSelectors,
  printSelector,
  replaceClasses,
  type Selector,
  splitSelectors,
  walkSelector,
} from '../../css/selector'
import { mapNodes } from '../../css/walk'

/** A class in these is only a condition, and does not bring the rule in. */
const CONDITION_PSEUDOS = /^:(?:not|nth-(?:last-)?child)$/i

/** The styles of `addUtilities` or `addComponents`, sorted by the class that brings them in. */
export interface SortedStyles {
  /** The body of each class's rule. */
  bodies: Map<string, Node[]>
  /** Rules that name no class, and so are always printed. */
  classless: Node[]
  /** `@keyframes`, `@font-face` and their like. */
  standalone: Node[]
}

export function sortByClass(styles: readonly Node[]): SortedStyles {
  const sorted: SortedStyles = { bodies: new Map(), classless: [], standalone: [] }
  const add = (nodes: readonly Node[], conditions: readonly AtRule[]): void => {
    const underConditions = (inner: Node[]): Node[] =>
      conditions.reduceRight((body, condition): Node[] => [{ ...condition, nodes: body }], inner)
    for (const node of nodes.flatMap(withSuffixedRules)) {
      if (node.kind === 'at-rule' && wrapsRules(node)) add(node.nodes!, [...conditions, node])
      else if (node.kind === 'at-rule') sorted.standalone.push(...underConditions([node]))
      else if (node.kind === 'rule')
        for (const selector of parseSelectors(node.selector)) {
          const subjects = subjectsOf(selector)
          if (subjects.length === 0)
            sorted.classless.push(...underConditions([rule(printSelector(selector), node.nodes)]))
          for (const { name, nested } of subjects) {
            const body = sorted.bodies.get(name) ?? sorted.bodies.set(name, []).get(name)!
            // An empty rule stays, so that `@apply` knows its class.
            const isBare = nested === '&' && node.nodes.length > 0
            body.push(...underConditions(isBare ? node.nodes : [rule(nested, node.nodes)]))
          }
        }
    }
  }
  add(styles, [])
  return sorted
}

/** Tailwind 3 reads `.card { &-title {} }` as Sass does, and gives the class `card-title`. Browsers drop such a rule. */
function withSuffixedRules(node: Node): Node[] {
  if (node.kind !== 'rule') return [node]
  const isSuffixed = (child: Node): child is Rule => child.kind === 'rule' && /&[-_]/.test(child.selector)
  const suffixed = node.nodes.filter(isSuffixed).flatMap(({ selector, nodes }) => {
    return withSuffixedRules(rule(nestSelectors(splitSelectors(node.selector), selector, 'text').join(', '), nodes))
  })
  return [{ ...node, nodes: node.nodes.filter((child) => !isSuffixed(child)) }, ...suffixed]
}

function wrapsRules(node: AtRule): boolean {
  return node.nodes !== undefined && (['screen', 'variant'].includes(node.name) || isCondition(node))
}

/** Each class of a selector, with the selector in which `&` stands for it: `.a > .b` gives `& > .b` and `.a > &`. */
function subjectsOf(selector: Selector): { name: string; nested: string }[] {
  const subjects: { name: string; nested: string }[] = []
  walkSelector(selector, (part) => {
    if (part.kind === 'pseudo' && CONDITION_PSEUDOS.test(part.text)) return 'skip'
    if (part.kind !== 'class') return
    const { text } = part
    const name = classNameOf(part)
    part.text = '&'
    subjects.push({ name, nested: printSelector(selector) })
    part.text = text
  })
  return subjects
}

/** Where a body names its own class, it must name the class as it is written in the page, variants and all. */
export function renameClass(body: readonly Node[], name: string, className = name): readonly Node[] {
  if (name === className) return body
  return withClasses(body, (found) => (found === name ? classSelector(className) : undefined))
}

/** The classes that a component's rules name are written with the stylesheet's prefix too. */
export function prefixClasses(body: readonly Node[], prefix: string): readonly Node[] {
  return withClasses(body, (name) => classSelector(`${prefix}:${name}`))
}

function withClasses(body: readonly Node[], replace: (name: string) => string | undefined): readonly Node[] {
  return mapNodes(body, (node) => {
    const isNamed = node.kind === 'rule' && node.selector.includes('.')
    return isNamed ? { ...node, selector: replaceClasses(node.selector, replace) } : node
  })
}
