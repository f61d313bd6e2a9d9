// Changes the specificity of a selector, and never what it matches.
import {
  parseSelectors,
  printSelector,
  type Selector,
  type SelectorPart,
  walkSelector,
} from '../../../core/css/selector'
import { isPseudoElement, specificityOf } from '../../../core/css/specificity'

export type Weight = readonly [ids: number, classes: number, types: number]

export interface Syntax {
  cssModule: boolean
  /** The browsers take `:where()`, and more than one simple selector in a `:not()`. */
  hasSelectorLists: boolean
}

/** Ids stand for layers, so an id that the author wrote counts as this many classes. */
const CLASSES_PER_ID = 32

export function weightOf(selector: Selector): Weight {
  const specificity = specificityOf(selector)
  return [Math.floor(specificity / 1e6), Math.floor(specificity / 1e3) % 1e3, specificity % 1e3]
}

/** It matches every element, since nothing is named `_`. */
function fillerFor([ids, classes, types]: Weight, { cssModule, hasSelectorLists }: Syntax): string {
  const not = (simple: string, count: number): string => {
    const wrap = (inner: string): string => `:not(${cssModule && simple === '#_' ? `:global(${inner})` : inner})`
    return hasSelectorLists && count > 0 && simple !== '_' ? wrap(simple.repeat(count)) : wrap(simple).repeat(count)
  }
  return not('#_', ids) + not('[_]', classes) + not('_', types)
}

/** The element that a selector matches, and the pseudo-element of it, if any. */
export function splitAtPseudoElement(selector: Selector): [element: Selector, pseudoElement: Selector] {
  const start = selector.findLastIndex(({ kind }) => kind === 'combinator') + 1
  const end = selector.findIndex((part, index) => index >= start && isPseudoElement(part))
  if (end >= 0) return [selector.slice(0, end), selector.slice(end)]
  const last = selector.at(-1)
  if (!last?.selectors || !/^:(?:global|local)$/.test(last.text)) return [selector, []]
  const [inner, pseudoElement] = splitAtPseudoElement(last.selectors[0])
  return pseudoElement.length > 0 && inner.length > 0
    ? [[...selector.slice(0, -1), { ...last, selectors: [inner] }], pseudoElement]
    : [selector, []]
}

export function withWeight(selector: Selector, weight: Weight, syntax: Syntax): string {
  const filler = fillerFor(weight, syntax)
  if (!filler) return printSelector(selector)
  const [element, pseudoElement] = splitAtPseudoElement(selector)
  const start = element.findLastIndex(({ kind }) => kind === 'combinator') + 1
  const { text, selectors: [inner = []] = [] } = element[start] ?? {}
  let weighted = printSelector(element) + filler
  // A shadow host matches nothing that stands outside its brackets.
  if (text === ':host') weighted = `:host(${printSelector(inner)}${filler})${printSelector(element.slice(start + 1))}`
  else if (printSelector(element) === ':where(:host)') weighted = `:is(:where(:host), :not(*)${filler})`
  return weighted + printSelector(pseudoElement)
}

/** With no specificity but that of its pseudo-element. It stays as it is where `:where()` would change its meaning. */
export function weightless(selector: Selector, { hasSelectorLists }: Syntax): Selector {
  const [element, pseudoElement] = splitAtPseudoElement(selector)
  const isSpecial = ({ text, selectors }: SelectorPart): boolean =>
    /^:(?:host|deep|slotted|:)/.test(text) || (/^:(?:global|local)$/.test(text) && !selectors)
  if (!hasSelectorLists || specificityOf(element) === 0 || element.some(isSpecial)) return selector
  const complete: Selector = element.at(-1)!.kind === 'combinator' ? [...element, { kind: 'type', text: '*' }] : element
  return [{ kind: 'pseudo', text: ':where', selectors: [complete] }, ...pseudoElement]
}

/** Trades each id for classes, so that no selector reaches into the level above its own. */
export function withoutIds(selector: Selector, syntax: Syntax): Selector {
  const [ids] = weightOf(selector)
  // `[id="a"]` would not follow the new name that a CSS Module gives.
  if (ids === 0 || (syntax.cssModule && !syntax.hasSelectorLists)) return selector
  const copy = structuredClone(selector)
  walkSelector(copy, (part) => {
    if (part.text === ':where') return 'skip'
    if (part.kind !== 'id') return
    part.text = syntax.hasSelectorLists
      ? `:where(${part.text})${fillerFor([0, CLASSES_PER_ID, 0], syntax)}`
      : `[id="${part.text.slice(1)}"]`
  })
  return parseSelectors(withWeight(copy, [0, syntax.hasSelectorLists ? 0 : ids * (CLASSES_PER_ID - 1), 0], syntax))[0]
}
