// Gives each cascade layer a level. Stylesheets are compiled apart, so the levels follow from the root alone: its
// layers have fixed levels, and below each is a gap for the layers that only a class or another stylesheet names.
import type { Node, Root } from 'postcss'
import { splitList } from '../../../core/css/split'
import { atRulesAround, isLayer } from '../tree'

/** The layer of the engine's initial values, which is always the first. */
export const PROPERTIES = 'properties'
/** The name that stands for the rules in no layer. */
export const UNLAYERED = ''

/** Browsers count no more than 255 ids, and unlayered selectors keep their own. */
const HIGHEST_LEVEL = 236
/** Unlayered rules get at least this level, so that roots with a few layers more or less agree on it. */
const UNLAYERED_LEVEL = 32
/** The levels from one outermost layer to the next. daisyUI's classes make five sublayers of `utilities`. */
const bandOf = (layer: string): number => (layer === 'utilities' ? 7 : 4)

export interface Rung {
  level: number
  /** Its place in the order of layers. */
  rank: number
  /** There was no room, so other layers have the same level. */
  isShared: boolean
}

/** By the layer's full name, such as `components.forms`. */
export type Ladder = ReadonlyMap<string, Rung>

export function layerOf(node: Node): string {
  return atRulesAround(node)
    .filter(isLayer)
    .map(({ params }) => params.trim())
    .reverse()
    .join('.')
}

/** The full names of the layers, in the order of their first mention. It names those that have no name, after `owner`. */
export function nameLayers(root: Root, owner: 'root' | 'other'): string[] {
  const layers = new Set<string>()
  let anonymous = 0
  root.walkAtRules(/^layer$/i, (layer) => {
    layer.params ||= `${anonymous++}-of-${owner}`
    for (const name of splitList(layer.params)) {
      const parts = [layerOf(layer), name].filter(Boolean).join('.').split('.')
      for (let length = 1; length <= parts.length; length++) layers.add(parts.slice(0, length).join('.'))
    }
  })
  return [...layers]
}

/** From the layer that loses to all, to the unlayered rules. A sublayer comes before its parent. */
export function inCascadeOrder(mentioned: Iterable<string>): string[] {
  const children = new Map<string, string[]>()
  for (const name of new Set([PROPERTIES, ...mentioned])) {
    const parent = name.slice(0, Math.max(0, name.lastIndexOf('.')))
    if (!children.get(parent)?.push(name)) children.set(parent, [name])
  }
  const withChildren = (name: string): string[] => [...(children.get(name) ?? []).flatMap(withChildren), name]
  return withChildren(UNLAYERED)
}

export interface Spacing {
  /** The levels above `properties` that are kept free. */
  reserved?: number
  /** The layer from whose level the ids are counted. */
  ground?: string
}

function fixedLevels(order: string[], { reserved = 0, ground = PROPERTIES }: Spacing): Map<string, number> {
  const spaced = (isWide: boolean): Map<string, number> => {
    const levels = new Map([[PROPERTIES, 0]])
    let [level, outermost] = [reserved, reserved]
    for (const name of order.filter((each) => each !== PROPERTIES)) {
      level += 2
      if (isWide && !name.includes('.')) outermost = level = Math.max(level, outermost + bandOf(name))
      if (name === UNLAYERED && levels.size > 1) level = Math.max(level, (levels.get(ground) ?? 0) + UNLAYERED_LEVEL)
      levels.set(name, level)
    }
    return levels
  }
  const wide = spaced(true)
  if (wide.get(UNLAYERED)! <= HIGHEST_LEVEL) return wide
  const narrow = spaced(false)
  const scale = Math.min(1, (HIGHEST_LEVEL - reserved) / narrow.get(UNLAYERED)!)
  return scale === 1 ? narrow : new Map([...narrow].map(([name, at]) => [name, at && reserved + Math.ceil(at * scale)]))
}

/** `fixed` are the root's layers without those that its classes make. Both lists are in the order of first mention. */
export function ladderOf(fixed: string[], own: string[], owner: 'root' | 'other', spacing: Spacing): Ladder {
  const order = inCascadeOrder(owner === 'root' ? [...own, ...fixed] : [...fixed, ...own])
  let levels = fixedLevels(inCascadeOrder(fixed), spacing)
  const rising = order.flatMap((name) => levels.get(name) ?? [])
  // A class has named one of the root's layers earlier than the root does.
  if (rising.some((level, index) => level < rising[index - 1])) levels = fixedLevels(order, spacing)

  let [below, inGap]: [number, string[]] = [spacing.reserved ?? 0, []]
  for (const name of order) {
    const above = levels.get(name)
    if (above === undefined) inGap.push(name)
    else {
      // The layers of another stylesheet come after those of the root's classes, so they take the top of the gap.
      const first = owner === 'root' ? below + 1 : Math.max(below + 1, above - inGap.length)
      inGap.forEach((each, index) => levels.set(each, Math.min(first + index, Math.max(below + 1, above - 1), above)))
      ;[below, inGap] = [Math.max(below, above), []]
    }
  }
  const levelAt = (rank: number): number | undefined => levels.get(order[rank])
  return new Map(
    order.map((name, rank) => {
      const level = levelAt(rank)!
      return [name, { level, rank, isShared: level === levelAt(rank - 1) || level === levelAt(rank + 1) }]
    }),
  )
}
