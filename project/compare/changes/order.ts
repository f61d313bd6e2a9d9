// Finds declarations that compete for a property, and whose winner has changed.
import type { Rule } from '../rules/cascade'
import { exclude } from '../rules/conditions'
import { isPrefixed, unprefixedProperty } from '../rules/prefixes'
import { unprefixedSelectors } from '../rules/pseudos'
import type { Setting } from '../rules/settings'
import { longhandsOf, physicalOf } from '../values/longhands'
import type { Values } from '../values/values'
import type { Judge } from './judge'

/** A setting that both builds have, with its place in the new one. */
export interface Kept {
  rule: Rule
  setting: Setting
  orderAfter: number
  specificityAfter: number
}

export interface Swap {
  /** It used to win. */
  loser: Kept
  winner: Kept
  by: 'order' | 'specificity'
}

/** Properties whose shorthands are too new for the table. Any two of one family may set the same thing. */
const NEW_FAMILY = /^(?:row-|column-)?(corner|rule|interest-delay|timeline-trigger)\b/

export function findSwaps(kept: readonly Kept[], judge: Judge): Swap[] {
  const isTurned = kept.some(
    ({ setting }) => setting.property.endsWith('writing-mode') && /vertical|sideways|^tb/.test(setting.value.text),
  )
  const slots = new Map<string, string[]>()
  const slotsOf = (property: string): string[] =>
    slots.get(property) ?? slots.set(property, physicalSlotsOf(property, isTurned)).get(property)!
  /** By what outweighs specificity, and then by the property that they set. */
  const arenas = new Map<string, Map<string, Kept[]>>()
  for (const each of kept) {
    const { layer, target } = each.rule
    const pseudoElement = unprefixedSelectors(target.pseudoElement)[0] ?? target.pseudoElement
    const key = `${layer} ${pseudoElement} ${each.setting.declaration.important}`
    const groups = arenas.get(key) ?? arenas.set(key, new Map()).get(key)!
    for (const slot of slotsOf(each.setting.property)) if (!groups.get(slot)?.push(each)) groups.set(slot, [each])
  }

  const swaps = new Map<Kept, Swap>()
  for (const groups of arenas.values())
    for (const [slot, group] of groups) {
      const resets = slot === 'all' || slot.startsWith('--') ? [] : (groups.get('all') ?? [])
      for (const swap of swapsIn([...group, ...resets], judge)) swaps.set(swap.loser, swap)
    }
  return [...swaps.values()]
}

export function physicalSlotsOf(property: string, isTurned: boolean): string[] {
  const family = NEW_FAMILY.exec(property)?.[1]
  if (family) return [family]
  const longhands = isPrefixed(property) ? longhandsOf(unprefixedProperty(property).name) : [property]
  return longhands.flatMap((longhand) => physicalOf(longhand, isTurned) ?? longhand)
}

/** At most one swap for each setting that lost. */
function swapsIn(group: Kept[], judge: Judge): Swap[] {
  const byNewWeight = (a: Kept, b: Kept): number =>
    a.specificityAfter - b.specificityAfter || a.orderAfter - b.orderAfter
  group.sort(
    (a, b) =>
      a.rule.target.specificity - b.rule.target.specificity || a.setting.order - b.setting.order || byNewWeight(a, b),
  )
  const swaps: Swap[] = []
  /** For each index, the setting up to it that now weighs most. */
  const heaviest: Kept[] = []
  for (const [index, loser] of group.entries()) {
    heaviest.push(index > 0 && byNewWeight(heaviest[index - 1], loser) > 0 ? heaviest[index - 1] : loser)
    for (let earlier = index - 1; earlier >= 0 && byNewWeight(heaviest[earlier], loser) > 0; earlier--) {
      const winner = group[earlier]
      if (byNewWeight(winner, loser) <= 0 || !compete(winner, loser, judge)) continue
      const hasShifted = [winner, loser].some((each) => each.specificityAfter !== each.rule.target.specificity)
      swaps.push({ loser, winner, by: hasShifted ? 'specificity' : 'order' })
      break
    }
  }
  return swaps
}

function compete(a: Kept, b: Kept, judge: Judge): boolean {
  const differ = (key: 'type' | 'id'): boolean =>
    !!a.rule.target[key] && !!b.rule.target[key] && a.rule.target[key] !== b.rule.target[key]
  if (differ('type') || differ('id') || exclude(a.rule.conditions, b.rule.conditions)) return false
  return disagree(a.setting, b.setting, judge.values) && judge.mayMeet(a.rule, b.rule)
}

function disagree(first: Setting, second: Setting, values: Values): boolean {
  if (first.property === second.property) return !values.areSame(first.value, second.value)
  // Two logical properties never stand for the same physical one.
  if (physicalOf(first.property, false) && physicalOf(second.property, false)) return false
  const isPlain = ({ property, value }: Setting): boolean => property === value.property && property !== 'all'
  const normalOf = ({ property, value }: Setting): string => values.normal(property, value.text)
  return !isPlain(first) || !isPlain(second) || normalOf(first) !== normalOf(second)
}
