import type { Modifier } from '../../candidate/types'
import { cloneNodes, type Node } from '../../css/ast'
import { compareText } from '../../text'
import { fillSlots, slot, wrapIn } from './custom'
import { parseVariant } from './parse'
import type { ParsedVariant, VariantRegistry } from './registry'

function compareOperands(a: Modifier | undefined, b: Modifier | undefined): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b))
  return a.kind === b.kind ? compareText(a.text, b.text) : a.kind === 'named' ? -1 : 1
}

/** Reads, applies and orders the variants of a registry. */
export class VariantResolver {
  private readonly registry: VariantRegistry
  private readonly parsed = new Map<string, ParsedVariant>()

  constructor(registry: VariantRegistry) {
    this.registry = registry
  }

  /** The same text gives the same object, which makes comparing cheap. */
  parse(text: string): ParsedVariant | undefined {
    let variant = this.parsed.get(text)
    if (!variant) {
      variant = parseVariant(text, this.registry)
      if (variant) this.parsed.set(text, variant)
    }
    return variant
  }

  wrap(parsed: ParsedVariant, body: readonly Node[]): Node[] | undefined {
    if (parsed.kind === 'arbitrary') return parsed.isRelative ? undefined : [wrapIn(parsed.selector, body)]
    const variant = this.registry.get(parsed.root)
    if (variant?.kind === 'static') return variant.wrap(body)
    if (variant?.kind === 'functional' && parsed.kind === 'functional') return variant.wrap(body, parsed)
    if (variant?.kind !== 'compound' || parsed.kind !== 'compound') return undefined
    const inner = this.innerTemplate(parsed.root, parsed.inner)
    const template = inner && variant.rewrite(cloneNodes(inner), parsed.modifier)
    return template && fillSlots(template, body)
  }

  private innerTemplate(root: string, inner: ParsedVariant): Node[] | undefined {
    if (inner.kind !== 'arbitrary')
      return this.registry.get(inner.root)?.changesSubject ? undefined : this.wrap(inner, [slot()])
    // `> img` means something only in `:has()`.
    const isUsable = inner.isRelative ? root === 'has' : !inner.selector.includes('::')
    return isUsable ? [wrapIn(inner.selector, [slot()])] : undefined
  }

  /** Zero for two spellings of one condition, such as `md` and `min-md`. */
  compare(a: ParsedVariant, b: ParsedVariant): number {
    if (a === b) return 0
    if (a.kind === 'arbitrary') return b.kind === 'arbitrary' ? compareText(a.selector, b.selector) : 1
    if (b.kind === 'arbitrary') return -1
    const { position, group } = this.registry.placeOf(a.root)!
    const byPosition = position - this.registry.placeOf(b.root)!.position
    if (byPosition !== 0) return byPosition
    if (a.kind === 'compound' && b.kind === 'compound')
      return this.compare(a.inner, b.inner) || compareText(a.modifier?.text ?? '', b.modifier?.text ?? '')
    if (group?.compare) return group.compare(a, b)
    if (a.root !== b.root) return compareText(a.root, b.root)
    return a.kind === 'functional' && b.kind === 'functional' ? compareOperands(a.value, b.value) : 0
  }

  *names(): Iterable<string> {
    const simple: string[] = []
    const compounds: string[] = []
    for (const variant of this.registry.all()) {
      if (variant.kind === 'static') simple.push(variant.root)
      else if (variant.kind === 'compound') compounds.push(variant.root)
      else
        for (const value of variant.valueNames?.() ?? [])
          simple.push(variant.root === '@' ? `@${value}` : `${variant.root}-${value}`)
    }
    yield* simple
    for (const root of compounds)
      for (const inner of simple) {
        const parsed = parseVariant(`${root}-${inner}`, this.registry)
        if (parsed && this.wrap(parsed, [])) yield `${root}-${inner}`
      }
  }
}
