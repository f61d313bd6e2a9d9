// Cascade layers become specificity: the rules of a later layer get more ids than any rule of an earlier one has.
import type { AtRule, Node, Root, Rule } from 'postcss'
import { parseSelectors, printSelector, type Selector, splitSelectors } from '../../../core/css/selector'
import { splitList } from '../../../core/css/split'
import { atRulesAround, isInKeyframes, putFirst } from './tree'

/** The ids that unlayered rules get. It is fixed, so that stylesheets that are compiled apart agree on it. */
const UNLAYERED = 32
/** A layer has room for this many ids in the selectors of another stylesheet. */
const SPARE_IDS = 2
const PSEUDO_ELEMENT = /^::|^:(?:before|after|first-letter|first-line)$/

/** The full names of a stylesheet's layers in the order of their first mention, with the most ids in a selector of each. */
export type Layers = Map<string, number>

interface Settings {
  /** Those of the root stylesheets. */
  known: Layers
  cssModule: boolean
  /** The browsers take `:where()`, and more than one id in a `:not()`. */
  hasSelectorLists: boolean
}

const isLayer = ({ name }: AtRule): boolean => name.toLowerCase() === 'layer'

function layerOf(node: Node): string {
  return atRulesAround(node)
    .filter(isLayer)
    .map(({ params }) => params)
    .reverse()
    .join('.')
}

function idsIn(selector: Selector): number {
  return selector.reduce((sum, { kind, text, selectors = [] }) => {
    return sum + Number(kind === 'id') + (text === ':where' ? 0 : Math.max(0, ...selectors.map(idsIn)))
  }, 0)
}

export function layersIn(root: Root, known: Layers = new Map()): Layers {
  const layers = new Map(known)
  let anonymous = 0
  root.walkAtRules(/^layer$/i, (layer) => {
    layer.params ||= `${known.size}-${anonymous++}`
    for (const name of splitList(layer.params)) {
      const parts = [layerOf(layer), name].filter(Boolean).join('.').split('.')
      for (const each of parts.map((_, index) => parts.slice(0, index + 1).join('.')))
        layers.set(each, layers.get(each) ?? 0)
    }
  })
  root.walkRules(/(?<!\\)#/, (rule) => {
    const layer = layerOf(rule)
    if (layer && !known.has(layer))
      layers.set(layer, Math.max(layers.get(layer)!, ...parseSelectors(rule.selector).map(idsIn)))
  })
  return layers
}

/**
 * The ids to add for each layer. Preflight should lose to CSS that we never see, so `base` gets none where it can: the
 * two layers below it hold only variables, and go to -1, which takes their specificity away.
 */
function levelsOf(layers: Layers): Map<string, number> {
  const inOrder = (prefix: string): string[] =>
    [...layers.keys()]
      .filter((name) => name.startsWith(prefix) && !name.includes('.', prefix.length))
      .flatMap((name) => [...inOrder(`${name}.`), name])
  const levels = new Map<string, number>()
  let next = 0
  for (const name of inOrder('')) {
    const isFloor = name === 'properties' || (name === 'theme' && next === 0)
    levels.set(name, isFloor ? -1 : next)
    if (!isFloor) next += Math.max(layers.get(name)!, SPARE_IDS) + 1
  }
  return levels.set('', Math.max(next, UNLAYERED))
}

export function lowerLayers(root: Root, settings: Settings): void {
  const layers = layersIn(root, settings.known)
  if (layers.size === 0) return
  const levels = levelsOf(layers)
  const top = levels.get('')!
  const rules: Rule[] = []
  root.walkRules(
    (rule) =>
      void (isInKeyframes(rule) || isNested(rule) || /^:(?:export|import)/.test(rule.selector) || rules.push(rule)),
  )

  for (const rule of rules) {
    const layer = layerOf(rule)
    const level = levels.get(layer)!
    // CSS Modules allow `composes` under a lone class only, and an empty rule only names a class.
    if (rule.nodes.every((node) => node.type === 'decl' && node.prop === 'composes')) continue
    // Among important declarations the first layer wins, and unlayered ones lose.
    const important = layer ? rule.nodes.filter((node) => node.type === 'decl' && node.important) : []
    if (important.length > 0) {
      const selector = withIds(rule.selector, 2 * top + SPARE_IDS - level, settings)
      rule.after(rule.clone({ selector, nodes: [] }).append(important))
    }
    if (rule.nodes.length === 0) rule.remove()
    else rule.selector = withIds(rule.selector, level, settings)
  }

  const blocks: AtRule[] = []
  root.walkAtRules(/^layer$/i, (layer) => void blocks.push(layer))
  for (const block of blocks.reverse()) {
    if (block.params === 'properties' && block.parent === root) putFirst(root, block.remove())
    block.replaceWith(block.nodes ?? [])
  }
}

function isNested({ parent }: Node): boolean {
  return !!parent && (parent.type === 'rule' || isNested(parent as Node))
}

function withIds(list: string, count: number, { cssModule, hasSelectorLists }: Settings): string {
  if (count === 0 || (count < 0 && !hasSelectorLists)) return list
  if (count < 0)
    return splitSelectors(list)
      .map((each) => (/::|^\*$|:host/.test(each) ? each : `:where(${each})`))
      .join(', ')
  const not = (ids: string): string => `:not(${cssModule ? `:global(${ids})` : ids})`
  const added = hasSelectorLists ? not('#_'.repeat(count)) : not('#_').repeat(count)
  if (/^\.(?:[\w-]|\\[^\da-f])+$/i.test(list)) return list + added
  return parseSelectors(list)
    .map((selector) => withPart(selector, added))
    .join(', ')
}

/** It goes into the last compound, before any pseudo-element. */
function withPart(selector: Selector, added: string): string {
  const start = selector.findLastIndex(({ kind }) => kind === 'combinator') + 1
  const { text, selectors: [inner = []] = [] } = selector[start] ?? {}
  // A shadow host matches nothing that stands outside its brackets.
  if (text === ':host') return `:host(${printSelector(inner)}${added})${printSelector(selector.slice(start + 1))}`
  const end = selector.findIndex((part, index) => index >= start && PSEUDO_ELEMENT.test(part.text))
  const at = end < 0 ? selector.length : end
  return printSelector(selector.slice(0, at)) + added + printSelector(selector.slice(at))
}
