import { type Node, type Rule, rule } from '../css/ast'
import { BODY, type GeneratedRule, type RuleParts } from '../design'
import type { Order } from './order'

function fill(frame: readonly Node[], body: readonly Node[]): Node[] {
  return frame.flatMap((node) =>
    node === BODY ? body : { ...(node as Rule), nodes: fill((node as Rule).nodes, body) },
  )
}

/** The engine can mostly print a rule from its parts, so the tree is made only when it asks. */
export class FramedRule implements GeneratedRule<Order> {
  readonly slot = 'utilities'

  constructor(
    readonly order: Order,
    readonly parts: RuleParts,
  ) {}

  get nodes(): readonly Node[] {
    return [rule(this.parts.selector, fill(this.parts.frame, this.parts.body))]
  }
}
