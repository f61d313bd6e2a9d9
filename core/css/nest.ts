import { LIMITS, limitError } from '../limits'
import {
  parseSelectors,
  printSelector,
  type Selector,
  type SelectorPart,
  splitSelectors,
  walkSelector,
} from './selector'
import { haveEvenSpecificity, isPseudoElement } from './specificity'

/**
 * How `&` is filled in.
 * - `native`: as browsers read nesting. A list of parents becomes one `:is()`.
 * - `spread`: the same effect, with one selector for each parent wherever that keeps the matches and the specificity.
 * - `text`: one selector for each parent, as plain text, like Sass. `&-title` makes a longer name.
 */
export type Nesting = 'native' | 'spread' | 'text'

/** `&:hover` and `& > a`, which are most nested selectors, need no parsing. */
const SIMPLE_SUFFIX = /^&[ :.[>+~][^&,*]*$/
/** `&-title` and `&__title` are not CSS, and can only mean a longer name, as in Sass. */
const NAME_SUFFIX = /&[\w-]/

/** The complete selectors of a rule that is nested in a rule with the complete selectors `parents`. */
export function nestSelectors(parents: readonly string[], child: string, nesting: Nesting): readonly string[] {
  if (child === '&' && (nesting !== 'spread' || parents.length === 1)) return parents
  if (parents.length === 1 && SIMPLE_SUFFIX.test(child)) return [endEscape(parents[0]) + child.slice(1)]

  const stands = parents.length === 1 || nesting === 'text' ? parents : standsFor(parents, child, nesting)
  const children = splitSelectors(child)
  const selectors: string[] = []
  let size = 0
  for (const parent of stands)
    for (const text of children) {
      const selector = nesting === 'native' && text === '&' ? `:is(${parent})` : fill(text, endEscape(parent), nesting)
      selectors.push(selector)
      if ((size += selector.length) > LIMITS.selectorExpansion) throw limitError('selectorExpansion')
    }
  return selectors
}

/** What takes the place of `&` under a list of parents, each in turn. */
function standsFor(parents: readonly string[], child: string, nesting: Nesting): readonly string[] {
  if (nesting === 'native') return [`:is(${parents.join(', ')})`]
  if (NAME_SUFFIX.test(child)) return parents
  const pseudoElementOf = (parent: string): string | undefined => parseSelectors(parent)[0].find(isPseudoElement)?.text
  const elements = parents.filter((parent) => !pseudoElementOf(parent))
  if (elements.length === 0) return parents
  // `:is()` cannot hold a pseudo-element. Tailwind's production build keeps those of one browser, as selectors of their own.
  const prefixed = parents.filter((parent) => pseudoElementOf(parent)?.startsWith('::-'))
  const spreads =
    elements.length === 1 || (haveEvenSpecificity(elements) && splitSelectors(child).every(takesOneParent))
  return [...(spreads ? elements : [`:is(${elements.join(', ')})`]), ...prefixed]
}

/** In `& + &` the two may be different parents, and `:not(&)` means none of them. */
function takesOneParent(child: string): boolean {
  const [selector] = parseSelectors(child)
  let count = Number(selector[0]?.kind === 'combinator')
  let isNegated = false
  walkSelector(selector, ({ kind, text, selectors }) => {
    if (kind === 'nesting') count++
    if (selectors && /^:(?:not|nth-)/i.test(text)) isNegated ||= selectors.some(holdsNesting)
  })
  return count <= 1 && !isNegated
}

function holdsNesting(selector: Selector): boolean {
  return selector.some(({ kind, selectors }) => kind === 'nesting' || selectors?.some(holdsNesting))
}

function fill(child: string, parent: string, nesting: Nesting): string {
  const [selector] = parseSelectors(child)
  let count = 0
  walkSelector(selector, (part, index, within) => {
    if (nesting === 'native' && part.text === '*' && isQualifier(within[index + 1])) part.text = ''
    if (part.kind !== 'nesting') return
    if (++count * parent.length > LIMITS.selectorExpansion) throw limitError('selectorExpansion')
    // `:has(.a .b)` looks for both inside the element, where `:has(&)` lets `.a` be anywhere.
    const isInHas = nesting === 'spread' && within !== selector && /:has\(/i.test(child) && /[ >+~]/.test(parent)
    part.text = isInHas || (nesting !== 'text' && needsIs(parent, within, index, nesting)) ? `:is(${parent})` : parent
  })
  const isRelative = count === 0 || (nesting !== 'text' && selector[0].kind === 'combinator')
  return isRelative ? `${parent} ${printSelector(selector)}` : printSelector(selector)
}

/** It makes a `*` before it needless. */
function isQualifier(part: SelectorPart | undefined): boolean {
  return part !== undefined && ['class', 'id', 'attribute', 'pseudo'].includes(part.kind)
}

/** Whether the text of `parent`, put at `index`, would change its meaning or run into its neighbour. */
function needsIs(parent: string, within: Selector, index: number, nesting: Nesting): boolean {
  if (nesting === 'native' && within[index + 1]?.kind === 'type') return true
  if (index === 0) return false
  const [parts] = parseSelectors(parent)
  if (parts.some((part) => part.kind === 'combinator')) return true
  return within[index - 1].kind !== 'combinator' && parts[0]?.kind === 'type'
}

/** A hexadecimal escape at the end would swallow a space that follows it. */
function endEscape(selector: string): string {
  return /\\[\da-f]{1,6}$/i.test(selector.slice(-7)) ? `${selector} ` : selector
}
