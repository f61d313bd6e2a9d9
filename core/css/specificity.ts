import { parseSelectors, type Selector, type SelectorPart } from './selector'

const [ID, CLASS, TYPE] = [1e6, 1e3, 1]
const TAKES_HIGHEST = /^:(?:is|not|has|matches)$/i
const PSEUDO_ELEMENT = /^:(?::|(?:before|after|first-line|first-letter)$)/i

/** As one number, which orders as the three counts do: a million for an id, a thousand for a class, one for a type. */
export function specificityOf(selector: Selector): number {
  return selector.reduce((sum, part) => sum + weightOf(part), 0)
}

export function isPseudoElement({ kind, text }: SelectorPart): boolean {
  return kind === 'pseudo' && PSEUDO_ELEMENT.test(text)
}

function weightOf(part: SelectorPart): number {
  const { kind, text, selectors = [] } = part
  if (kind === 'id') return ID
  if (kind === 'class' || kind === 'attribute') return CLASS
  if (kind === 'type') return text.endsWith('*') ? 0 : TYPE
  if (kind !== 'pseudo' || /^:where$/i.test(text)) return 0
  if (TAKES_HIGHEST.test(text)) return highestOf(selectors)
  if (/^(?::host|:host-context|::slotted)$/i.test(text))
    return (isPseudoElement(part) ? TYPE : CLASS) + highestOf(selectors)
  if (/^:nth-(?:last-)?child$/i.test(text)) return CLASS + highestOf(filterOf(part))
  return isPseudoElement(part) ? TYPE : CLASS
}

const highestOf = (selectors: Selector[]): number => Math.max(0, ...selectors.map(specificityOf))

/** The list after `of` in `:nth-child(2n of .a, .b)`. */
export function filterOf({ selectors = [] }: SelectorPart): Selector[] {
  const [first = [], ...others] = selectors
  const at = first.findIndex(({ kind, text }) => kind === 'type' && /^of$/i.test(text))
  return at < 0 ? [] : [first.slice(at + (first[at + 1]?.kind === 'combinator' ? 2 : 1)), ...others]
}

export function haveEvenSpecificity(selectors: readonly string[]): boolean {
  return new Set(selectors.map((text) => specificityOf(parseSelectors(text)[0]))).size <= 1
}
