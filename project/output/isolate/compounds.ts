// Selectors as chains of compounds, and what a compound says about the page around a widget.
import { classNameOf, printSelector, type Selector, type SelectorPart } from '../../../core/css/selector'
import { splitAtPseudoElement } from '../cascade/weights'

/** The simple selectors between two combinators. */
export interface Compound {
  /** The one before it, or nothing for the first. */
  combinator: string
  parts: SelectorPart[]
}

export type PageElement = 'html' | 'body'

/** The words by which pages name a state that holds for all that they contain. */
const MODE = /(?:^|[^a-z])(?:dark|light|theme|mode|scheme|dir|rtl|ltr|lang)(?![a-z])/i

export const isAnyOf = (part: SelectorPart | undefined): part is Required<SelectorPart> =>
  !!part?.selectors && /^:(?:is|where)$/i.test(part.text)
const isGlobal = (part: SelectorPart): part is Required<SelectorPart> => part.text === ':global' && !!part.selectors
export const isDescendant = (combinator: string): boolean => combinator.trim() === ''

export function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [{ combinator: '', parts: [] }]
  for (const part of selector) {
    if (part.kind === 'combinator') compounds.push({ combinator: part.text, parts: [] })
    else compounds.at(-1)!.parts.push(part)
  }
  return compounds
}

export function printCompounds(compounds: readonly Compound[]): string {
  return compounds.map(({ combinator, parts }) => combinator + printSelector(parts)).join('')
}

/** Text that is only printed from here on. */
export const verbatim = (text: string): SelectorPart => ({ kind: 'pseudo', text })

/** `text` is added to the element that the compound matches, before any pseudo-element. */
export function withCondition(compound: Compound, text: string): Compound {
  const [element, pseudoElement] = splitAtPseudoElement(compound.parts)
  return { ...compound, parts: [...element.slice(Number(element[0]?.text === '*')), verbatim(text), ...pseudoElement] }
}

export function pageElementOf({ kind, text }: SelectorPart): PageElement | undefined {
  if (kind === 'pseudo') return /^:(?:root|host)$/i.test(text) ? 'html' : undefined
  return kind === 'type' && /^(?:html|body)$/i.test(text) ? (text.toLowerCase() as PageElement) : undefined
}

export const namesPage = ({ parts }: Compound): boolean => parts.some(pageElementOf)

/** The parts of a compound, with those that `:is()`, `:where()` and `:global()` ask of the same element. */
function ownParts(parts: readonly SelectorPart[]): SelectorPart[] {
  return parts.flatMap((part) =>
    isAnyOf(part) || isGlobal(part)
      ? part.selectors.flatMap((selector) => ownParts(compoundsOf(selector).at(-1)!.parts))
      : part,
  )
}

export const classesOf = ({ parts }: Compound): string[] =>
  ownParts(parts).flatMap((part) => (part.kind === 'class' ? classNameOf(part) : []))

/** `.dark`, `[data-theme="sea"]` or `[dir="rtl"]`. */
export function namesMode({ parts }: Compound): boolean {
  const own = ownParts(parts)
  return own.length > 0 && own.every(({ kind, text }) => kind !== 'type' && MODE.test(text) && !text.includes('\\'))
}

/** Only classes and attributes. */
export const isPlainCondition = (parts: readonly SelectorPart[]): boolean =>
  parts.length > 0 && ownParts(parts).every(({ kind }) => kind === 'class' || kind === 'attribute')

const mentionsPage = (selector: Selector): boolean =>
  selector.some(
    (part) => pageElementOf(part) || ((isAnyOf(part) || isGlobal(part)) && part.selectors.some(mentionsPage)),
  )

/**
 * Selectors that together match what `selector` does, and name `html` and `body` in the open: `:where(:root, .a) b`
 * gives `:root b` and `.a b`. Their specificity may differ from its.
 */
export function withPageInOpen(selector: Selector): Selector[] {
  const [first, ...rest] = selector
  if (!first || !(isAnyOf(first) || isGlobal(first)) || !mentionsPage([first])) return [selector]
  const stayGlobal = (part: SelectorPart): SelectorPart =>
    part.kind === 'combinator' || part.kind === 'type' || pageElementOf(part)
      ? part
      : { kind: 'pseudo', text: ':global', selectors: [[part]] }
  return first.selectors.flatMap((inner) =>
    withPageInOpen([...(isGlobal(first) ? inner.map(stayGlobal) : inner), ...rest]),
  )
}

/** A selector that starts at `html` or `body`, taken apart. */
export interface PageSelector {
  /** What it asks of each, beside its name. */
  conditions: Record<PageElement, SelectorPart[]>
  /** The last of the two that it names. */
  element: PageElement
  pseudoElement: Selector
  /** Nothing where that element is the subject. */
  rest: Compound[]
}

export function readPageSelector(selector: Selector): PageSelector | undefined {
  const compounds = compoundsOf(selector)
  const last = compounds.findLastIndex(namesPage)
  if (last < 0) return undefined
  const [parts, pseudoElement] = splitAtPseudoElement(compounds[last].parts)
  const conditionsIn = (all: SelectorPart[]): SelectorPart[] =>
    all.flatMap((part) => (pageElementOf(part) || part.text === '*' ? (part.selectors?.[0] ?? []) : part))
  const element = parts.map(pageElementOf).find(Boolean)!
  const conditions = { html: conditionsIn(compounds.slice(0, last).flatMap((each) => each.parts)), body: [] }
  return {
    conditions: { ...conditions, [element]: [...conditions[element], ...conditionsIn(parts)] },
    element,
    pseudoElement,
    rest: compounds.slice(last + 1),
  }
}
