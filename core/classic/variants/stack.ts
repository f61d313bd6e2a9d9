import { atRuleFromHeader, type Node } from '../../css/ast'
import { classSelector, parseSelectors, replaceClasses, type Selector } from '../../css/selector'
import { LIMITS, limitError } from '../../limits'
import { type Rank, withRank } from '../order'
import { mapRules, rulesIn } from '../rules'
import { composeFormats, formatSelectors } from '../selectors'
import { headersOf } from './formats'
import type { Branch } from './registry'

export interface NamedVariant {
  /** With its separator. */
  start: string
  branches: readonly Branch[]
}

/** A class's rules under one choice of each variant's alternatives. */
export interface Varied {
  nodes: readonly Node[]
  variants: readonly Rank[]
  alternative: number
}

/** Selectors change only at the end, so that a variant's function always sees those of the plain class. */
interface Pending extends Varied {
  formats: readonly Selector[]
}

/** The rules of the class `from`, as those of `to`. `stack` runs from the variant nearest to the utility outwards. */
export function applyVariants(
  nodes: readonly Node[],
  stack: readonly NamedVariant[],
  from: string,
  to: string,
): Varied[] {
  let states: Pending[] = [{ nodes, variants: [], alternative: 0, formats: parseSelectors('&') }]
  for (const { start, branches } of stack) {
    states = states.flatMap((state) => branches.flatMap((branch) => applyBranch(state, branch, start)))
    if (states.length * nodes.length > MOST_ALTERNATIVES) throw limitError('classExpansion')
  }
  return states.map(({ nodes, formats, ...place }) => ({
    ...place,
    nodes: mapRules(nodes, (rule) => {
      const selector = formatSelectors(rule.selector, from, to, formats)
      return selector ? { ...rule, selector } : undefined
    }),
  }))
}

/** Each has a rule and a declaration at least. */
const MOST_ALTERNATIVES = LIMITS.classExpansion / 2

function applyBranch(state: Pending, { rank, run }: Branch, start: string): Pending[] {
  const result = run(state.nodes)
  const { nodes, format } =
    result.rules === state.nodes ? { nodes: state.nodes } : recoverFormat(state.nodes, result.rules, start)
  const changed = withFormat({ ...state, nodes, variants: withRank(state.variants, rank) }, format ?? '')
  if (result.formats.length === 0) return [changed]
  return result.formats.map((each, index) => ({
    ...withFormat(changed, each),
    alternative: Math.max(index, state.alternative),
  }))
}

function withFormat(state: Pending, format: string): Pending {
  let { nodes, formats } = state
  for (const header of headersOf(format).reverse()) {
    if (header[0] === '@') nodes = [atRuleFromHeader(header, [...nodes])]
    else {
      const outer = parseSelectors(header)
      const size = formats.reduce((sum, inner) => sum + sizeOf(inner), 0) * (header.split('&').length - 1)
      if (size > LIMITS.classExpansion) throw limitError('classExpansion')
      formats = formats.flatMap((inner) => outer.map((each) => composeFormats(each, inner)))
    }
  }
  return { ...state, nodes, formats }
}

function sizeOf(selector: Selector): number {
  return selector.reduce((sum, part) => sum + 1 + (part.selectors ? sizeOf(part.selectors.flat()) : 0), 0)
}

/**
 * A function of Tailwind 1 or 2 writes whole selectors, such as `.eldest\:flex:first-child`. This gives the rules their
 * selectors back, with the format that the function meant: `&:first-child`. If it did more, only the names go back.
 */
function recoverFormat(
  before: readonly Node[],
  after: readonly Node[],
  start: string,
): { nodes: readonly Node[]; format?: string } {
  const [written, changed] = [rulesIn(before), rulesIn(after)]
  if (changed.every((rule, index) => rule.selector === written[index]?.selector)) return { nodes: after }
  const formats = changed.map(({ selector }, index) => {
    const renamed = replaceClasses(written[index]?.selector ?? '', (name) => classSelector(start + name))
    return renamed && selector.includes(renamed) ? selector.replaceAll(renamed, '&') : undefined
  })
  let index = 0
  if (formats.every((format) => format && format === formats[0]))
    return { nodes: mapRules(after, (rule) => ({ ...rule, selector: written[index++].selector })), format: formats[0] }
  const restore = (name: string): string | undefined =>
    name.startsWith(start) ? classSelector(name.slice(start.length)) : undefined
  return { nodes: mapRules(after, (rule) => ({ ...rule, selector: replaceClasses(rule.selector, restore) })) }
}
