import type { DesignSystem } from '../design/design-system'
import type { PrintedRule } from './printer'

/** Keeps the rules of the last build in order, so that the next one only has to place those that are new. */
export class SortedRules {
  private sorted: PrintedRule[] = []
  private build = 0

  constructor(private readonly design: DesignSystem) {}

  /** `wanted` in order, without repeats. */
  sort(wanted: readonly PrintedRule[]): readonly PrintedRule[] {
    const added: PrintedRule[] = []
    const build = ++this.build
    let stillWanted = 0
    for (let index = 0; index < wanted.length; index++) {
      const rule = wanted[index]
      if (rule.wantedBy === 0) added.push(rule)
      else if (rule.wantedBy !== build) stillWanted++
      rule.wantedBy = build
    }
    const keeps = (rule: PrintedRule): boolean => {
      if (rule.wantedBy !== build) rule.wantedBy = 0
      return rule.wantedBy !== 0
    }
    const kept = stillWanted === this.sorted.length ? this.sorted : this.sorted.filter(keeps)
    const { design } = this
    const inOrder = design.sort?.(added) ?? added.sort((a, b) => design.compare(a.order, b.order))
    return (this.sorted = kept.length === 0 ? inOrder : this.merge(kept, inOrder))
  }

  private merge(kept: readonly PrintedRule[], added: readonly PrintedRule[]): PrintedRule[] {
    const merged: PrintedRule[] = []
    let next = 0
    for (const rule of added) {
      for (const end = this.placeOf(rule, kept, next); next < end; next++) merged.push(kept[next])
      merged.push(rule)
    }
    return merged.concat(kept.slice(next))
  }

  private placeOf(rule: PrintedRule, list: readonly PrintedRule[], from: number): number {
    let low = from
    let high = list.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.design.compare(list[middle].order, rule.order) <= 0) low = middle + 1
      else high = middle
    }
    return low
  }
}
