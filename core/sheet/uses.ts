import { childrenOf, type Node } from '../css/ast'
import { variablesIn } from '../css/variables'

/** Marks the name of keyframes among variables. No class can have this form, as its utility would be the name. */
export const KEYFRAMES = '--keyframes:'

/** The words of an `animation` value, one of which names the keyframes. */
export function animationNames(value: string): string[] {
  return value.split(/[\s,()]+/).filter(Boolean)
}

/** Adds what `nodes` need from the theme: variables, and keyframes under `KEYFRAMES`. */
export function addThemeUses(nodes: readonly Node[], uses: Set<string>): Set<string> {
  for (const node of nodes) {
    if (node.kind !== 'declaration') addThemeUses(childrenOf(node) ?? [], uses)
    else {
      for (const name of variablesIn(node.value)) uses.add(name)
      if (node.property === 'animation') for (const name of animationNames(node.value)) uses.add(KEYFRAMES + name)
    }
  }
  return uses
}
