import { type Node, rule } from '../css/ast'
import { BODY, type GeneratedRule, type RuleParts } from '../design/design-system'
import { fillSlots } from './variants/custom'
import type { Order } from './order'

/** The engine can mostly print a rule from its parts, so the tree is made only when it asks. */
export class FramedRule implements GeneratedRule<Order> {
  readonly slot = 'utilities'

  constructor(
    readonly order: Order,
    readonly parts: RuleParts,
  ) {}

  get nodes(): readonly Node[] {
    const { selector, frame, body } = this.parts
    const nodes = fillSlots(frame, body, (node) => node === BODY)
    return [rule(selector, nodes)]
  }
}
