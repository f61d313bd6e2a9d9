import { isAtRule, type Node, type Source } from '../css/ast'
import { isKeyframes } from '../css/flatten'
import { parseSelectors, printSelectors, type Selector, type SelectorPart, walkSelector } from '../css/selector'
import { parseValue, printValue } from '../css/value'
import { mapNodes, someNode, walk } from '../css/walk'
import { once } from '../once'
import type { DesignSystem } from '../design/design-system'
import { KEYFRAMES } from './uses'

const ANIMATION = /^(?:-\w+-)?animation(?:-name)?$/
/** A word of the `animation` shorthand that names no keyframes. */
const NO_NAME =
  /^(?:[+-]?[\d.]|!|(?:none|auto|infinite|linear|ease(?:-in|-out|-in-out)?|step-(?:start|end)|normal|reverse|alternate(?:-reverse)?|forwards|backwards|both|running|paused|inherit|initial|unset|revert(?:-layer)?)$)/i

/** The files whose rules are the module's own: itself, and what it imports. */
function sourcesOf(nodes: Node[]): Set<Source> {
  const sources = new Set<Source>()
  walk(nodes, (node) => void (node.span && sources.add(node.span.source)))
  return sources
}

/** The values of the animations that a module spells out, as opposed to those that `@apply` and `theme()` bring in. */
function animationsIn(nodes: Node[]): Set<string> {
  const values = new Set<string>()
  walk(nodes, (node) => void (node.kind === 'declaration' && ANIMATION.test(node.property) && values.add(node.value)))
  return values
}

/**
 * Keeps the names that the module did not write from being renamed: a variant's `.dark`, and the root's keyframes.
 * `nodes` are what `written` gave.
 */
export function keepGlobals(
  nodes: readonly Node[],
  written: Node[],
  design: DesignSystem,
  uses: Set<string>,
): readonly Node[] {
  const own = sourcesOf(written)
  const writtenAnimations = once(() => animationsIn(written))
  const isLocal = (name: string): boolean =>
    someNode(
      nodes,
      (node) => node.kind === 'at-rule' && isKeyframes(node) && [name, `:local(${name})`].includes(node.params),
    )
  const globalKeyframes = once(() => {
    const names = new Set(design.theme.keyframes.map(({ rule }) => rule.params))
    for (const rule of design.permanentRules)
      for (const node of rule.nodes) if (isAtRule(node, 'keyframes')) names.add(node.params)
    return names
  })
  // Keyframes that a class names may stand in any global stylesheet.
  const isGlobalKeyframes = (name: string, value: string): boolean =>
    (globalKeyframes().has(name) || !(NO_NAME.test(name) || writtenAnimations().has(value))) && !isLocal(name)
  const steps = new Set<Node>()
  // A complete selector from `@apply` repeats the module's own names.
  const localNames = once(() => {
    const names = new Set<string>()
    walk([...nodes], (node) => {
      if (node.kind === 'rule' && node.span && own.has(node.span.source))
        visitNames(node.selector, ({ text }) => names.add(text))
    })
    return names
  })

  return mapNodes(nodes, (node) => {
    if (isKeyframes(node) && node.kind === 'at-rule') for (const step of node.nodes ?? []) steps.add(step)
    if (node.kind === 'rule' && !steps.has(node) && !(node.span && own.has(node.span.source)))
      return { ...node, selector: globalized(node.selector, node.absolute ? localNames() : undefined) }
    if (node.kind !== 'declaration' || !ANIMATION.test(node.property)) return node
    const value = parseValue(node.value)
    for (const part of value) {
      if (part.kind !== 'word' || !isGlobalKeyframes(part.text, node.value)) continue
      uses.add(KEYFRAMES + part.text)
      // Bundlers rename a bare name and disagree on `global()`, but none of them looks into a fallback.
      part.text = `var(--tw-global-keyframes, ${part.text})`
    }
    return { ...node, value: printValue(value) }
  })
}

function globalized(list: string, except?: ReadonlySet<string>): string {
  return printSelectors(visitNames(list, (part) => except?.has(part.text) || (part.text = `:global(${part.text})`)))
}

/** Visits the classes and ids whose scope is not spelt out. */
function visitNames(list: string, visit: (part: SelectorPart) => void): Selector[] {
  const selectors = parseSelectors(list)
  for (const selector of selectors)
    walkSelector(selector, (part) => {
      if (part.text === ':global' || part.text === ':local') return 'skip'
      if (part.kind === 'class' || part.kind === 'id') visit(part)
    })
  return selectors
}
