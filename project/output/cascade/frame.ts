import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import { readTree } from '../rewrite'
import { definedNames } from './definitions'
import { type Floor, floorOf } from './floor'
import { nameLayers } from './ladder'

/** What all stylesheets of a project know of its root: that which does not depend on the classes in use. */
export interface Frame {
  /** In the order of their first mention. */
  layers: string[]
  floor?: Floor
  definedNames: ReadonlyMap<string, string[]>
}

const frames = new WeakMap<CompiledStylesheet, Frame>()

export function frameOf(root: CompiledStylesheet): Frame {
  if (!frames.has(root)) {
    const tree = readTree(root.render([]).css)
    const layers = nameLayers(tree, 'root')
    frames.set(root, { layers, floor: floorOf(tree, layers), definedNames: definedNames(tree) })
  }
  return frames.get(root)!
}

/** With no root in the project, stylesheets that name the same outermost layers agree. */
export function frameAmong(roots: CompiledStylesheet[], own: string[]): Frame {
  const all = roots.map(frameOf)
  if (all.length === 1) return all[0]
  if (all.length === 0) return { layers: own.filter((name) => !name.includes('.')), definedNames: new Map() }
  const { floor } = all.find(({ layers }) => layers.length > 0) ?? all[0]
  const layers = [...new Set(all.flatMap((frame) => frame.layers))]
  return { layers, floor: floor && { ...floor, weightlessRules: [] }, definedNames: new Map() }
}
