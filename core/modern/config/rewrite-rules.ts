import { type AtRule, type Node, type Rule, rule } from '../../css/ast'
import { isCondition } from '../../css/flatten'
import { replaceClasses } from '../../css/selector'
import type { VariantCallback } from '../../config/api/target'

/** Stands for the class while a variant function works, since a modern variant does not know the class's name. */
const STAND_IN = 'weftcss-class'

/** Declarations that stand together, and the rules and at-rules around them. */
interface Run {
  around: readonly (Rule | AtRule)[]
  nodes: Node[]
}

/**
 * Runs a variant function of Tailwind 1 to 3 on the body of a class. The function sees each run of declarations as a
 * rule for the class alone. The nesting is put back inside its result, so that `& > *` survives a new selector.
 */
export function rewriteRules(body: readonly Node[], callback: VariantCallback): { nodes: Node[]; formats: string[] } {
  const nodes: Node[] = []
  const unchanged: Node[] = []
  let formats: string[] = []
  const runs = runsOf(body, [], unchanged)
  // An empty body asks only whether the variant exists.
  for (const run of runs.length > 0 ? runs : [{ around: [], nodes: [] }]) {
    const given = [rule(`.${STAND_IN}`, run.nodes)]
    const result = callback(given)
    formats = result.formats
    // A function that neither changes the rules nor gives a selector refuses the class.
    if (result.rules === given) return { nodes: formats.length > 0 ? [...body] : [], formats }
    nodes.push(...restore(result.rules, run.around))
  }
  return { nodes: nodes.length > 0 ? [...nodes, ...unchanged] : [], formats }
}

/** What belongs to no selector, such as `@property` and `@keyframes`, goes to `unchanged`. */
function runsOf(body: readonly Node[], around: Run['around'], unchanged: Node[]): Run[] {
  const runs: Run[] = []
  for (const node of body) {
    if (node.kind === 'rule' || isCondition(node)) runs.push(...runsOf(node.nodes, [...around, node], unchanged))
    else if ('nodes' in node && node.nodes) unchanged.push(node)
    else if (runs.at(-1)?.around === around) runs.at(-1)!.nodes.push(node)
    else runs.push({ around, nodes: [node] })
  }
  return runs
}

function restore(rules: readonly Node[], around: Run['around']): Node[] {
  return rules.map((node): Node => {
    if (isCondition(node)) return { ...node, nodes: restore(node.nodes, around) }
    if (node.kind !== 'rule') return node
    const selector = replaceClasses(node.selector, (name) => (name.includes(STAND_IN) ? '&' : undefined))
    const nodes = around.reduceRight((inner, outer): Node[] => [{ ...outer, nodes: inner }], node.nodes)
    return { ...rule(selector, nodes), absolute: !selector.includes('&') }
  })
}
