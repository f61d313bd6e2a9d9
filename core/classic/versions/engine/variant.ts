import { atRule, type Node } from '../../../css/ast'
import { isKeyframes } from '../../../css/flatten'
import {
  classNameOf,
  classSelector,
  parseSelectors,
  printSelector,
  replaceClasses,
  splitSelectors,
} from '../../../css/selector'
import { mapRules } from '../../rules'

/** Makes the copy of flat rules that a variant stands for. It renames their classes itself. */
export type Rewrite = (nodes: readonly Node[]) => readonly Node[]

export interface Variant {
  name: string
  /** Each gives one copy. */
  rewrites: readonly Rewrite[]
  /** In a list of variants it also goes on top of the others, as `dark` does in `dark:hover:`. */
  stacks?: boolean
  /** It may give its classes any names, so only running it tells which. */
  isOfPlugin?: boolean
}

/** Changes each selector of each rule. With `top`, a rule inside an at-rule stays as it is. Keyframes are not copied. */
export function eachSelector(reach: 'top' | 'all', change: (selector: string) => string): Rewrite {
  const changed = (nodes: readonly Node[]): Node[] =>
    mapRules(nodes, (rule) => ({ ...rule, selector: splitSelectors(rule.selector).map(change).join(', ') }))
  return (nodes) =>
    nodes.flatMap((node) => (isKeyframes(node) ? [] : reach === 'all' || node.kind === 'rule' ? changed([node]) : node))
}

/** Puts `start` before the name of every class, and `before` and `after` around it. */
export function renameAll(selector: string, start: string, { before = '', after = '' } = {}): string {
  return replaceClasses(selector, (name) => before + classSelector(start + name) + after)
}

/** Puts `start` before the name of the last class outside parentheses. */
export function renameLast(selector: string, start: string): string {
  const [parts] = parseSelectors(selector)
  const last = parts.findLast(({ kind }) => kind === 'class')
  if (last) last.text = classSelector(start + classNameOf(last))
  return printSelector(parts)
}

/** Renames the last class of each selector, and puts the rules under a media query. */
export function underMedia(query: string, start: string, reach: 'top' | 'all'): Rewrite {
  const rename = eachSelector(reach, (selector) => renameLast(selector, start))
  return (nodes) => [atRule('media', query, [...rename(nodes)])]
}

export function rewriteWith({ rewrites }: Variant, nodes: readonly Node[]): readonly Node[] {
  return rewrites.flatMap((rewrite) => rewrite(nodes))
}
