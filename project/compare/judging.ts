import { once } from '../../core/once'
import type { Judge } from './changes/judge'
import { slotsOfLayer } from './changes/layers'
import { isPrivate, Liveness } from './changes/liveness'
import type { Holders } from './holders/holders'
import type { Cascade, Rule } from './rules/cascade'
import type { Values } from './values/values'

/**
 * A plugin's components, such as daisyUI's. Tailwind's production build reorders them, and its development build does
 * not, so a page cannot count on their order.
 */
export const isComponent = ({ layer }: Rule): boolean => layer.startsWith('utilities.')

/** `before` and `after` have a cascade for each stylesheet. */
export function judgeOf(before: Cascade[], after: Cascade[], values: Values, holders: () => Holders): Judge {
  const used = new Map<string, boolean>()
  const isUsed = (name: string): boolean => used.get(name) ?? used.set(name, !!holders().useOf(name)).get(name)!
  // A doubt is not enough for Tailwind's own variables, which hardly any file sets.
  const isHeld = (name: string): boolean => (isPrivate(name) ? !!holders().useOf(name)?.files.length : isUsed(name))
  const activeIn = (own: Cascade[], others: Cascade[]): Rule[] =>
    own.flatMap(({ rules }) =>
      [...rules].flatMap(([key, rule]) =>
        others.some((other) => other.rules.has(key)) || rule.target.classes.every(isUsed) ? rule : [],
      ),
    )
  const rules = [...activeIn(before, after), ...activeIn(after, before)]
  const liveness = new Liveness(
    rules,
    [...before, ...after].flatMap(({ definitions }) => definitions),
    isHeld,
  )
  const slots = new Map<string, Set<string>>()
  const slotsOf = (layer: string): Set<string> =>
    slots.get(layer) ?? slots.set(layer, slotsOfLayer(rules, layer, liveness)).get(layer)!
  const layersCompete = (a: string, b: string): boolean =>
    [...slotsOf(a)].some((slot) => slotsOf(b).has(slot) || (slot === 'all' && slotsOf(b).size > 0))
  const mayMeet = (a: Rule, b: Rule): boolean =>
    [a, b].some((rule) => !isComponent(rule) || rule.target.ownClasses.length === 0) ||
    a.target.ownClasses.some((first) => b.target.ownClasses.some((second) => holders().mayMeet(first, second)))
  const layersIn = once(() =>
    [before, after].map((build) => build.map(({ rules }) => new Set([...rules.values()].map(({ layer }) => layer)))),
  )
  const isClosed = (layer: string): boolean =>
    layer !== '' && layersIn().every((build) => build.filter((layers) => layers.has(layer)).length === 1)
  const mayHaveAttribute = (test: string): boolean => holders().mayHaveAttribute(test)
  return { values, liveness, isUsed, mayHaveAttribute, mayMeet, layersCompete, isClosed }
}
