import {
  classNameOf,
  classSelector,
  parseSelectors,
  printSelector,
  printSelectors,
  type Selector,
  type SelectorPart,
} from '../css/selector'

const PSEUDO_ELEMENT = /^::|^:(?:before|after|first-letter|first-line)$/
/** Pseudo-elements that go to the very end, even past a combinator. */
const FINAL = /^::?(?:before|after|first-letter|first-line|backdrop|marker|placeholder|selection)$/
/** No state may follow these either. The others, such as `::file-selector-button`, have states of their own. */
const STATELESS = /^::(?:cue|cue-region|slotted|target-text|grammar-error|spelling-error)$/
/** They speak of an element, as in `:is(.dark *)`, and so are never the state of a pseudo-element. */
const RELATIONAL = /^:(?:is|where|has)$/
const HOLDS_ELEMENTS = /^:(?:is|where|has|not)$/
/** Frameworks replace these with a combinator, so they stay where they are written. */
const PIERCING = /^::(?:deep|v-deep|ng-deep)$/

const isCombinator = (part: SelectorPart): boolean => part.kind === 'combinator'
const isPseudoElement = (part: SelectorPart): boolean => part.kind === 'pseudo' && PSEUDO_ELEMENT.test(part.text)

/** Takes out the pseudo-elements that belong at the end, with their own states: `.a::before:hover` gives `.a:hover`. */
function splitPseudoElements(selector: Selector): { subject: Selector; ending: Selector } {
  let moved: SelectorPart[] = []
  let takesStates = false
  for (const part of selector) {
    if (isCombinator(part)) {
      moved = moved.filter(({ text }) => FINAL.test(text))
      takesStates = false
    } else if (isPseudoElement(part) && !PIERCING.test(part.text)) {
      moved.push(part)
      takesStates = !FINAL.test(part.text) && !STATELESS.test(part.text)
    } else if (RELATIONAL.test(part.text)) takesStates = false
    else if (takesStates && part.kind === 'pseudo') moved.push(part)
  }
  return { subject: selector.filter((part) => !moved.includes(part)), ending: moved }
}

/** In `:where(.a::after) td` the pseudo-element would match nothing, so it moves out behind the brackets. */
function liftPseudoElements(selector: Selector): Selector {
  return selector.flatMap((part) => {
    if (part.selectors?.length !== 1 || !HOLDS_ELEMENTS.test(part.text)) return part
    const { subject, ending } = splitPseudoElements(liftPseudoElements(part.selectors[0]))
    return ending.length > 0 && subject.length > 0 ? [{ ...part, selectors: [subject] }, ...ending] : part
  })
}

export function withPseudoElementsLast(written: Selector): Selector {
  const selector = liftPseudoElements(written)
  if (!selector.some(isPseudoElement)) return selector
  const { subject, ending } = splitPseudoElements(selector)
  return [...subject, ...ending]
}

/** An element name must start its compound: `.a` and `p` make `p.a`. */
export function withTypesFirst(selector: Selector): Selector {
  const result: Selector = []
  let start = 0
  for (const part of selector) {
    if (part.kind !== 'type' || result.length === start) result.push(part)
    else if (result[start].text === '*') result[start] = part
    else if (part.text !== '*') result.splice(start, 0, part)
    if (isCombinator(part)) start = result.length
  }
  return result
}

/** Puts `replacement` in the place of each part that passes `test`, at any depth. */
export function substitute(selector: Selector, test: (part: SelectorPart) => boolean, replacement: Selector): Selector {
  return selector.flatMap((part) => {
    if (test(part)) return replacement.map((each) => ({ ...each }))
    return part.selectors
      ? { ...part, selectors: part.selectors.map((each) => substitute(each, test, replacement)) }
      : part
  })
}

export const isNesting = (part: SelectorPart): boolean => part.kind === 'nesting'

const isClass = (part: SelectorPart, name: string): boolean => part.kind === 'class' && classNameOf(part) === name

function hasClass(selector: Selector, name: string): boolean {
  return selector.some((part) => isClass(part, name) || part.selectors?.some((inner) => hasClass(inner, name)))
}

/**
 * Applies `format` on top of `inner`. Both hold `&`. When both have the marker `:merge(.group)`, its states are
 * joined: `group-hover:group-focus:` speaks of one group.
 */
export function composeFormats(format: Selector, inner: Selector): Selector {
  const markerOf = (part: SelectorPart): string | undefined =>
    part.text === ':merge' ? printSelector([part]) : undefined
  const at = format.findIndex((part) => markerOf(part) && inner.some((other) => markerOf(other) === markerOf(part)))
  const end = at < 0 ? -1 : format.findIndex((part, index) => index > at && isCombinator(part))
  if (end < 0) return substitute(format, isNesting, inner)
  const shared = inner.findIndex((part) => markerOf(part) === markerOf(format[at]))
  const joined = inner.toSpliced(shared + 1, 0, ...format.slice(at + 1, end))
  return substitute(format.toSpliced(at, end - at + 1), isNesting, joined)
}

/** The selectors of `list` that have the class `from`, with `format` in its place and the class `to` for its `&`. */
export function formatSelectors(list: string, from: string, to: string, format?: Selector): string {
  const own: Selector = [{ kind: 'class', text: classSelector(to) }]
  const filled = format ? substitute(withoutMerge(format), isNesting, own) : own
  const selectors = parseSelectors(list).filter((selector) => hasClass(selector, from))
  return printSelectors(
    selectors.map((selector) => withPseudoElementsLast(formatted(selector, from, filled, format !== undefined))),
  )
}

function withoutMerge(format: Selector): Selector {
  return format.flatMap((part) => {
    if (!part.selectors) return part
    return part.text === ':merge' ? part.selectors[0] : { ...part, selectors: part.selectors.map(withoutMerge) }
  })
}

/** A variant's format goes to the start of the compound, so that the rest of that still names its subject. */
function formatted(selector: Selector, name: string, format: Selector, movesFirst: boolean): Selector {
  const result: Selector = []
  let start = 0
  for (const part of selector) {
    if (isClass(part, name))
      result.splice(movesFirst ? start : result.length, 0, ...format.map((each) => ({ ...each })))
    else
      result.push(
        part.selectors
          ? { ...part, selectors: part.selectors.map((each) => formatted(each, name, format, movesFirst)) }
          : part,
      )
    if (isCombinator(part)) start = result.length
  }
  return selector.length > 1 && selector.some((part) => isClass(part, name)) ? withTypesFirst(result) : result
}

/** For `important: '#app'`. With `:is()`, an ancestor that the selector names may also stand outside `scope`. */
export function underScope(list: string, scope: string): string {
  const scoped = parseSelectors(list).map((selector) => {
    if (!selector.some(isCombinator)) return `${scope} ${printSelector(selector)}`
    const { subject, ending } = splitPseudoElements(selector)
    return `${scope} :is(${printSelector(subject)})${printSelector(ending)}`
  })
  return scoped.join(', ')
}
