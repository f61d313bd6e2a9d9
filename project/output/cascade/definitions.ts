// At-rules that define a name have no specificity. Of two with one name the later wins, so layers become order.
import type { AtRule, ChildNode, Root } from 'postcss'
import { unquote } from '../../../core/css/split'
import { atRulesAround, inConditionsOf, isLayer, replaceNodes, setNodes } from '../tree'
import { type Ladder, layerOf } from './ladder'

const DEFINES_NAME = /^(?:(?:-\w+-)?keyframes|property|counter-style|font-palette-values|position-try|font-face)$/i

function nameOf(node: AtRule): string {
  let name = node.params
  if (!name) node.walkDecls(/^font-family$/i, ({ value }) => void (name = value.toLowerCase()))
  return `${node.name.toLowerCase().replace(/^-\w+-/, '')} ${unquote(name.trim())}`
}

/** The layers in which a stylesheet defines each name, under no condition. */
export function definedNames(root: Root): Map<string, string[]> {
  const layers = new Map<string, string[]>()
  root.walkAtRules(DEFINES_NAME, (node) => {
    // The faces of one family add up.
    if (node.params && atRulesAround(node).every(isLayer))
      layers.set(nameOf(node), [...(layers.get(nameOf(node)) ?? []), layerOf(node)])
  })
  return layers
}

/** `ofRoot` is for a stylesheet that comes after the root, and must leave out what would lose to it. */
export function orderDefinitions(root: Root, ladder: Ladder, ofRoot?: ReadonlyMap<string, string[]>): void {
  const rankOf = (layer: string): number => ladder.get(layer)!.rank
  const byName = new Map<string, { node: AtRule; rank: number }[]>()
  root.walkAtRules(DEFINES_NAME, (node) => {
    const entry = { node, rank: rankOf(layerOf(node)) }
    if (!byName.get(nameOf(node))?.push(entry)) byName.set(nameOf(node), [entry])
  })
  const taken = new Set<ChildNode>()
  const moved: AtRule[] = []
  for (const [name, all] of byName) {
    const least = Math.max(0, ...(ofRoot?.get(name) ?? []).map(rankOf))
    if (all.every(({ rank }, index) => rank >= (all[index - 1]?.rank ?? least))) continue
    for (const { node, rank } of all.sort((a, b) => a.rank - b.rank)) {
      taken.add(node)
      if (rank >= least) moved.push(node)
    }
  }
  if (taken.size === 0) return
  const last = moved.map((node) => inConditionsOf(node, node.clone()))
  replaceNodes(root, (node) => (taken.has(node) ? [] : undefined))
  setNodes(root, [...root.nodes, ...last])
}
