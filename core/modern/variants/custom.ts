import { atRule, block, childrenOf, cloneNodes, hoisted, type Node, rule } from '../../css/ast'
import { isKeyframes } from '../../css/flatten'
import { someNode, walk } from '../../css/walk'
import { once } from '../../once'
import type { Variant } from './registry'

export const slot = (): Node => atRule('slot', '')

export function isSlot(node: Node): boolean {
  return node.kind === 'at-rule' && node.name === 'slot'
}

/** A copy of `template` with `body` in the place of each `@slot`, or of each node that `isPlace` picks. */
export function fillSlots(template: readonly Node[], body: readonly Node[], isPlace = isSlot): Node[] {
  return template.flatMap((node): readonly Node[] => {
    if (isPlace(node)) return body
    const children = node.kind === 'hoisted' ? undefined : childrenOf(node)
    return [children ? ({ ...node, nodes: fillSlots(children, body, isPlace) } as Node) : node]
  })
}

/** `body` under a selector or an at-rule. */
export function wrapIn(header: string, body: readonly Node[]): Node {
  const node = block(header, body as Node[])
  markScope(node)
  return node
}

function markScope(node: Node): void {
  if (node.kind === 'at-rule' && node.name === 'scope' && !node.params.includes('&')) node.surroundsRule = true
}

/** A variant that applies under any of `headers`. Its selectors share one rule, and each at-rule has its own. */
export function selectorVariant(root: string, headers: readonly string[]): Variant {
  const selectors = headers.filter((header) => header[0] !== '@')
  const atRules = headers.filter((header) => header[0] === '@')
  return {
    kind: 'static',
    root,
    changesSubject: selectors.some((selector) => selector.includes('::')),
    wrap: (body) => [
      ...(selectors.length > 0 ? [rule(selectors.join(', '), body as Node[])] : []),
      ...atRules.map((header) => wrapIn(header, body)),
    ],
  }
}

/** Readies rules that hold `@slot` for `fillSlots`. */
function toTemplate(nodes: readonly Node[]): Node[] {
  const template = cloneNodes(nodes)
  walk(template, (node) => {
    if (node.kind === 'hoisted') return 'skip'
    if (isKeyframes(node) || (node.kind === 'at-rule' && node.name === 'property')) return [hoisted([node])]
    markScope(node)
    // A rule without a place counts as generated, and so its classes stay global in a CSS Module.
    if (node.kind === 'rule') node.span = undefined
  })
  return template
}

/** A variant from rules that hold `@slot`. `expand` resolves the directives in them, at first use. */
export function slotVariant(
  root: string,
  nodes: readonly Node[],
  expand?: (nodes: readonly Node[]) => readonly Node[],
): Variant {
  const template = once(() => toTemplate(expand?.(nodes) ?? nodes))
  return {
    kind: 'static',
    root,
    changesSubject: someNode(nodes, (node) => node.kind === 'rule' && node.selector.includes('::')),
    wrap: (body) => fillSlots(template(), body),
    validate: () => void template(),
  }
}
