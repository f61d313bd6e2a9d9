import type { Cascade, Rule } from '../rules/cascade'
import type { Change, Judge } from './judge'
import { isPrivate, type Liveness } from './liveness'
import { physicalSlotsOf } from './order'

/** A layer that one stylesheet only names still takes its place for the others. */
export function compareLayers(before: Cascade, after: Cascade, { layersCompete }: Judge): Change[] {
  const namesOf = ({ layers }: Cascade): string[] => layers.map(({ name, conditions }) => `${name} ${conditions}`)
  const [old, now] = [namesOf(before), namesOf(after)]
  if (old.join() === now.join()) return []
  const all = [...new Set([...old, ...now])]
  const placeOf = (order: string[], layer: string): number =>
    order.includes(layer) ? order.indexOf(layer) : all.length
  const parentOf = (name: string): string => name.slice(0, name.lastIndexOf('.') + 1)
  for (const first of all)
    for (const second of all) {
      const [a, b] = [first.split(' ')[0], second.split(' ')[0]]
      const isSwapped = placeOf(old, first) < placeOf(old, second) !== placeOf(now, first) < placeOf(now, second)
      if (!isSwapped || a === b || parentOf(a) !== parentOf(b) || !layersCompete(a, b)) continue
      const list = ({ layers }: Cascade): string => layers.map(({ name }) => name).join(', ') || 'none'
      return [{ label: '@layer', classes: [], text: `order: ${list(before)} → ${list(after)}` }]
    }
  return []
}

/** The properties that the rules of a layer, and of those inside it, set. */
export function slotsOfLayer(rules: Iterable<Rule>, name: string, liveness: Liveness): Set<string> {
  const slots = new Set<string>()
  for (const { layer, settings } of rules) {
    if (layer !== name && !layer.startsWith(`${name}.`)) continue
    for (const [{ property }] of settings.byProperty.values())
      if (!isPrivate(property) || liveness.counts(property))
        for (const slot of physicalSlotsOf(property, true)) slots.add(slot)
  }
  return slots
}
