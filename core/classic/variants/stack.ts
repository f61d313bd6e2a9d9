import { atRuleFromHeader, type Node } from '../../css/ast'
import { parseSelectors, type Selector } from '../../css/selector'
import { LIMITS, limitError } from '../../limits'
import { orderedRanks, type Rank } from '../order'
import { mapRules } from '../rules'
import { composeFormats, formatSelectors } from '../selectors'
import { headersOf } from './formats'
import type { Branch } from './registry'

/** The variants of a class, from the one nearest to the utility outwards. */
export type Stack = readonly (readonly Branch[])[]

/** A class's rules under one choice of each variant's alternatives. */
export interface Varied {
  nodes: readonly Node[]
  variants: readonly Rank[]
  alternative: number
}

/** Selectors change only at the end, so that a variant's function always sees those of the plain class. */
interface Pending extends Varied {
  format: Selector
  depth: number
}

const [SELF] = parseSelectors('&')

/** The rules of the class `from`, as those of `to`. */
export function applyVariants(nodes: readonly Node[], stack: Stack, from: string, to: string): Varied[] {
  let states: Pending[] = [{ nodes, variants: [], alternative: 0, format: SELF, depth: 0 }]
  for (const branches of stack) {
    states = states.flatMap((state) => branches.flatMap((branch) => applyBranch(state, branch)))
    if (states.reduce((sum, { format }) => sum + sizeOf(format), 0) > LIMITS.classExpansion)
      throw limitError('classExpansion')
  }
  return states.map(({ nodes, format, variants, alternative }) => ({
    variants: orderedRanks(variants),
    alternative,
    nodes: mapRules(nodes, (rule) => {
      const selector = formatSelectors(rule.selector, from, to, stack.length > 0 ? format : undefined)
      return selector ? { ...rule, selector } : undefined
    }),
  }))
}

function applyBranch(state: Pending, { rank, run }: Branch): Pending[] {
  const { rules, formats } = run(state.nodes)
  const changed = { ...state, nodes: rules, variants: [...state.variants, rank] }
  if (formats.length === 0) return [changed]
  return formats.map((format, index) => ({
    ...withFormat(changed, format),
    alternative: Math.max(index, state.alternative),
  }))
}

/** As in Tailwind 3, only the first selector of a list counts. Alternatives are the way to have several. */
function withFormat(state: Pending, text: string): Pending {
  let { nodes, format, depth } = state
  for (const header of headersOf(text).reverse()) {
    if (++depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
    if (header[0] === '@') nodes = [atRuleFromHeader(header, [...nodes])]
    else if (sizeOf(format) * header.split('&').length > LIMITS.classExpansion) throw limitError('classExpansion')
    else format = composeFormats(parseSelectors(header)[0], format)
  }
  return { ...state, nodes, format, depth }
}

function sizeOf(selector: Selector): number {
  return selector.reduce((sum, part) => sum + 1 + (part.selectors ? sizeOf(part.selectors.flat()) : 0), 0)
}
