import type { Node } from '../css/ast'
import { isCondition } from '../css/flatten'
import { BODY } from '../design/design-system'
import type { ParsedVariant } from './variants/registry'
import type { VariantResolver } from './variants/resolver'

/** The variants of a class. */
export interface Stack {
  /** From the one nearest to the utility, which goes innermost. */
  written: readonly ParsedVariant[]
  /** From the last in the order of variants to the first, without repeats. */
  sorted: readonly ParsedVariant[]
  /** Absent if a variant refuses, adds declarations of its own, or rewrites those of the utility. */
  frame?: readonly Node[]
}

const NO_VARIANTS: Stack = { written: [], sorted: [], frame: [BODY] }

/** Whether each branch ends in `BODY` alone. A stack may double its rules at each step, so the count is bounded. */
function isFrame(nodes: readonly Node[], budget = { left: 64 }): boolean {
  const leadsToBody = (node: Node): boolean =>
    node === BODY || ((node.kind === 'rule' || isCondition(node)) && --budget.left > 0 && isFrame(node.nodes, budget))
  return nodes.length > 0 && nodes.every(leadsToBody)
}

/** Reads, applies and orders stacks such as `md:hover`. Classes with the same stack share one object. */
export class Stacks {
  private readonly known = new Map<string, Stack>()

  constructor(private readonly resolver: VariantResolver) {}

  parse(names: readonly string[]): Stack | undefined {
    if (names.length === 0) return NO_VARIANTS
    const key = names.join(':')
    let stack = this.known.get(key)
    if (stack) return stack

    const written = names.map((name) => this.resolver.parse(name)).reverse()
    if (!written.every((variant) => variant !== undefined)) return undefined
    const sorted = written
      .toSorted((a, b) => this.resolver.compare(b, a))
      .filter((variant, index, all) => index === 0 || this.resolver.compare(all[index - 1], variant) !== 0)
    this.known.set(key, (stack = { written, sorted, frame: undefined }))
    const frame = this.wrap(stack, [BODY])
    if (frame && isFrame(frame)) stack.frame = frame
    return stack
  }

  wrap({ written }: Stack, body: readonly Node[]): readonly Node[] | undefined {
    let nodes: readonly Node[] | undefined = body
    for (const variant of written) nodes &&= this.resolver.wrap(variant, nodes)
    return nodes
  }

  /** The stack with the later variant comes later, whatever else the two have. */
  compare(a: Stack['sorted'], b: Stack['sorted']): number {
    if (a === b) return 0
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = this.resolver.compare(a[index], b[index])
      if (order !== 0) return order
    }
    return a.length - b.length
  }
}
