import type { Modifier } from '../../candidate/types'
import type { Node } from '../../css/ast'

/** A variant as a class names it. */
export type ParsedVariant =
  | { kind: 'static'; root: string }
  | { kind: 'functional'; root: string; value?: Modifier; modifier?: Modifier }
  | { kind: 'compound'; root: string; inner: ParsedVariant; modifier?: Modifier }
  | { kind: 'arbitrary'; selector: string; isRelative: boolean }

export type FunctionalVariant = Extract<ParsedVariant, { kind: 'functional' }>

/** Variants of one group share a place in the order, and `compare` sorts among them. */
export interface VariantGroup {
  compare?(a: ParsedVariant, b: ParsedVariant): number
}

interface Common {
  root: string
  /** It styles another element or a pseudo-element, so `group-*`, `not-*` and the like refuse it. */
  changesSubject?: boolean
  group?: VariantGroup
}

/**
 * `wrap` returns `body` inside the variant's rules, in which `&` is the element, or nothing to
 * refuse the class. It must not change `body`, and may use it more than once.
 */
export type Variant =
  | (Common & { kind: 'static'; wrap(body: readonly Node[]): Node[] | undefined; validate?(): void })
  | (Common & {
      kind: 'functional'
      wrap(body: readonly Node[], variant: FunctionalVariant): Node[] | undefined
      valueNames?(): Iterable<string>
    })
  | (Common & {
      kind: 'compound'
      /** Rewrites the rules of the inner variant, in which `@slot` stands for the body. It may change them. */
      rewrite(inner: Node[], modifier: Modifier | undefined): Node[] | undefined
    })

export class VariantRegistry {
  private readonly byRoot = new Map<string, { variant: Variant; position: number; group?: VariantGroup }>()
  private readonly groupPositions = new Map<VariantGroup, number>()
  private lastPosition = 0

  /**
   * A new variant sorts with its group, or else directly behind the root `after`, or else after all others. One that
   * replaces another keeps its place.
   */
  add(variant: Variant, after?: string): void {
    const existing = this.byRoot.get(variant.root)
    if (existing) {
      existing.variant = variant
      return
    }
    const { group } = variant
    const before = after === undefined ? undefined : this.byRoot.get(after)
    const position = (group && this.groupPositions.get(group)) ?? (before ? before.position + 0.5 : ++this.lastPosition)
    if (group) this.groupPositions.set(group, position)
    this.byRoot.set(variant.root, { variant, position, group })
  }

  get(root: string): Variant | undefined {
    return this.byRoot.get(root)?.variant
  }

  /** The place of a root in the order, and the group that holds that place. */
  placeOf(root: string): { position: number; group?: VariantGroup } | undefined {
    return this.byRoot.get(root)
  }

  *all(): Iterable<Variant> {
    for (const { variant } of this.byRoot.values()) yield variant
  }
}
