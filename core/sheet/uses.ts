import { childrenOf, type Node } from '../css/ast'
import { variablesIn } from '../css/variables'

/** Marks the name of keyframes among variables. No class can have this form, as its utility would be the name. */
export const KEYFRAMES = '--keyframes:'

/** The words of an `animation` value, one of which names the keyframes. */
export function animationNames(value: string): string[] {
  return value.split(/[\s,()]+/).filter(Boolean)
}

/** Appends what `nodes` need from the theme: variables, and keyframes under `KEYFRAMES`. */
export function themeUsesOf(nodes: readonly Node[], uses: string[] = []): string[] {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node.kind !== 'declaration') themeUsesOf(childrenOf(node) ?? [], uses)
    else {
      variablesIn(node.value, uses)
      if (node.property === 'animation') for (const name of animationNames(node.value)) uses.push(KEYFRAMES + name)
    }
  }
  return uses
}
