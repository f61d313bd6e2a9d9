import { LIMITS, limitError } from '../limits'
import { escapeIdentifier, unescapeIdentifier } from './escape'
import { findBracketEnd, split } from './split'

/** A piece of a selector. `text` is as it was written: a combinator's includes the spaces around it. */
export interface SelectorPart {
  kind: 'class' | 'id' | 'type' | 'nesting' | 'attribute' | 'pseudo' | 'combinator'
  text: string
  /** What stands in the parentheses of a pseudo-class. Its `text` is then the name alone: `:is`. */
  selectors?: Selector[]
}

export type Selector = SelectorPart[]

const NAME = /(?:\\[\da-f]{1,6}[ \t\n]?|\\[^]|[^\\ \t\n>+~.#:[(&*])*/iy
const COMBINATOR = /[ \t\n>+~]+/y

/** Splits a list at its commas. The space that ends an escape, as in `.\31 `, is not needed at the end. */
export function splitSelectors(list: string): string[] {
  return split(list, ',').map((selector) => {
    const trimmed = selector.trim()
    return trimmed.endsWith('\\') && selector.endsWith(' ') ? `${trimmed} ` : trimmed
  })
}

export function parseSelectors(list: string, depth = 0): Selector[] {
  if (depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
  return splitSelectors(list).map((selector) => parseSelector(selector, depth))
}

function parseSelector(text: string, depth: number): Selector {
  const parts: Selector = []
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from
    return pattern.test(text) ? pattern.lastIndex : from
  }
  const afterBracket = (from: number): number => findBracketEnd(text, from) + 1 || text.length

  for (let start = 0, end; start < text.length; start = end) {
    const char = text[start]
    let kind: SelectorPart['kind'] = 'type'
    if (char === '&' || char === '*') [kind, end] = [char === '&' ? 'nesting' : 'type', start + 1]
    else if (char === '[' || char === '(') [kind, end] = ['attribute', afterBracket(start)]
    else if (char === '.' || char === '#') [kind, end] = [char === '.' ? 'class' : 'id', endOf(NAME, start + 1)]
    else if (char === ':') [kind, end] = ['pseudo', endOf(NAME, start + (text[start + 1] === ':' ? 2 : 1))]
    else if ((end = endOf(COMBINATOR, start)) > start) kind = 'combinator'
    else end = Math.max(start + 1, endOf(NAME, start))

    const part: SelectorPart = { kind, text: text.slice(start, end) }
    parts.push(part)
    const close = kind === 'pseudo' && text[end] === '(' ? findBracketEnd(text, end) : -1
    if (close > 0) {
      part.selectors = parseSelectors(text.slice(end + 1, close), depth + 1)
      end = close + 1
    }
  }
  return parts
}

export function printSelector(selector: Selector): string {
  let text = ''
  for (const part of selector) text += part.selectors ? `${part.text}(${printSelectors(part.selectors)})` : part.text
  return text
}

export function printSelectors(selectors: Selector[]): string {
  return selectors.map(printSelector).join(', ')
}

/** Visits every part, those inside pseudo-classes too unless `visit` returns `'skip'`. Parts may be changed in place. */
export function walkSelector(
  selector: Selector,
  visit: (part: SelectorPart, index: number, within: Selector) => 'skip' | void,
): void {
  selector.forEach((part, index) => {
    if (visit(part, index, selector) === 'skip') return
    for (const inner of part.selectors ?? []) walkSelector(inner, visit)
  })
}

export function classSelector(name: string): string {
  return `.${escapeIdentifier(name)}`
}

export function classNameOf(part: SelectorPart): string {
  return unescapeIdentifier(part.text.slice(1))
}

/** The unescaped class names in a selector list, in order. */
export function classesIn(list: string): string[] {
  const names: string[] = []
  replaceClasses(list, (name) => void names.push(name))
  return names
}

/** `replace` gets each unescaped class name, and returns the selector text that takes its place, or nothing. */
export function replaceClasses(list: string, replace: (name: string) => string | undefined): string {
  return list.includes('.') ? replaceParts(list, 'class', (part) => replace(classNameOf(part))) : list
}

/** Puts `replacement` in the place of each `&`. */
export function replaceNesting(list: string, replacement: string): string {
  return replaceParts(list, 'nesting', () => replacement)
}

function replaceParts(
  list: string,
  kind: SelectorPart['kind'],
  replace: (part: SelectorPart) => string | undefined,
): string {
  const selectors = parseSelectors(list)
  for (const selector of selectors)
    walkSelector(selector, (part) => {
      if (part.kind === kind) part.text = replace(part) ?? part.text
    })
  return printSelectors(selectors)
}
