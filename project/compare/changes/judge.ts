import type { Rule } from '../rules/cascade'
import type { Values } from '../values/values'
import type { Liveness } from './liveness'

export interface Change {
  /** The rule or at-rule, as it is written. */
  label: string
  /** Of its selector, the subject's last. */
  classes: readonly string[]
  text: string
  /** Set where one build has no such rule at all. */
  only?: 'before' | 'after'
}

/** What the comparison of two stylesheets must know of the whole builds, and of the project. */
export interface Judge {
  values: Values
  liveness: Liveness
  /** Whether a page may have the class. */
  isUsed(name: string): boolean
  /** Whether a page may have an element that passes this test of an attribute. */
  mayHaveAttribute(test: string): boolean
  /** Whether one element may have the classes that the two rules ask of it. */
  mayMeet(a: Rule, b: Rule): boolean
  /** Whether the order of two layers can decide anything. */
  layersCompete(a: string, b: string): boolean
  /** Whether one stylesheet of each build has all the rules of the layer, so that no unseen rule weighs against them. */
  isClosed(layer: string): boolean
}
