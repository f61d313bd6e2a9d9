import { splitClassName } from '../candidate/split'
import type { Node } from '../css/ast'
import { isCondition } from '../css/flatten'
import { classSelector } from '../css/selector'
import { BODY } from '../design/design-system'
import type { ParsedVariant } from './variants/registry'
import type { VariantResolver } from './variants/resolver'

/** The variants of a class. */
export interface Stack {
  /** From the one nearest to the utility, which goes innermost. */
  written: readonly ParsedVariant[]
  /** From the last in the order of variants to the first, without repeats. */
  sorted: readonly ParsedVariant[]
  /** How the selector of its classes starts: `.md\:`. */
  selector: string
  /** Absent if a variant refuses, rewrites the utility's declarations, or adds others than the `lead`. */
  frame: readonly Node[] | undefined
  /** What goes into the frame before the utility's own nodes, as the `content` of `before:` does. */
  lead: readonly Node[]
}

const NONE: never[] = []
const BODY_ALONE = [BODY]
const NO_VARIANTS: Stack = { written: NONE, sorted: NONE, selector: '.', frame: BODY_ALONE, lead: NONE }

/** Whether each branch ends in `BODY` alone. A stack may double its rules at each step, so the count is bounded. */
function isFrame(nodes: readonly Node[], budget = { left: 64 }): boolean {
  const leadsToBody = (node: Node): boolean =>
    node === BODY || ((node.kind === 'rule' || isCondition(node)) && --budget.left > 0 && isFrame(node.nodes, budget))
  return nodes.length > 0 && nodes.every(leadsToBody)
}

/** What stands before `BODY`, if `nodes` are one rule that ends in it and has no rules inside. */
function leadOf(nodes: readonly Node[]): readonly Node[] {
  const only = nodes[0]
  if (nodes.length !== 1 || only.kind !== 'rule' || only.nodes.length === 1 || only.nodes.at(-1) !== BODY) return NONE
  const lead = only.nodes.slice(0, -1)
  return lead.every((node) => node.kind === 'hoisted' || (node.kind === 'declaration' && node !== BODY)) ? lead : NONE
}

/** Reads, applies and orders stacks such as `md:hover`. Classes with the same stack share one object. */
export class Stacks {
  /** By all that stands before the utility. */
  private readonly known = new Map<string, Stack>()

  constructor(
    private readonly resolver: VariantResolver,
    private readonly prefix: string | undefined,
  ) {}

  /** The stack that takes the first `length` characters of a class, with the stylesheet's prefix if it has that. */
  parse(className: string, length: number): Stack | undefined {
    if (length === 0) return NO_VARIANTS
    const text = className.slice(0, length)
    let stack = this.known.get(text)
    if (!stack && (stack = this.read(text, splitClassName(className, ':')))) this.known.set(text, stack)
    return stack
  }

  wrap({ written }: Stack, body: readonly Node[]): readonly Node[] | undefined {
    return this.wrapFrom(0, written, body)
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

  /** The last of `names` is the utility. */
  private read(text: string, names: readonly string[]): Stack | undefined {
    const written: ParsedVariant[] = []
    for (let index = names.length - 2; index >= (names[0] === this.prefix ? 1 : 0); index--) {
      const variant = this.resolver.parse(names[index])
      if (!variant) return undefined
      written.push(variant)
    }
    const innermost = written.length > 0 ? this.resolver.wrap(written[0], BODY_ALONE) : BODY_ALONE
    const lead = innermost ? leadOf(innermost) : NONE
    const nodes = this.wrapFrom(
      1,
      written,
      lead.length > 0 ? [{ ...innermost![0], nodes: BODY_ALONE } as Node] : innermost,
    )
    const frame = nodes && isFrame(nodes) ? nodes : undefined
    return { written, sorted: this.sorted(written), selector: classSelector(text), frame, lead }
  }

  private sorted(written: readonly ParsedVariant[]): readonly ParsedVariant[] {
    if (written.length < 2) return written
    return written
      .toSorted((a, b) => this.resolver.compare(b, a))
      .filter((variant, index, all) => index === 0 || this.resolver.compare(all[index - 1], variant) !== 0)
  }

  private wrapFrom(
    first: number,
    written: readonly ParsedVariant[],
    body: readonly Node[] | undefined,
  ): readonly Node[] | undefined {
    let nodes = body
    for (let index = first; nodes && index < written.length; index++) nodes = this.resolver.wrap(written[index], nodes)
    return nodes
  }
}
