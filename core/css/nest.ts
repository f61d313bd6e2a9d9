import { LIMITS, limitError } from '../limits'
import {
  parseSelectors,
  printSelector,
  type Selector,
  type SelectorPart,
  splitSelectors,
  walkSelector,
} from './selector'

/**
 * How `&` is filled in.
 * - `native`: as browsers read nesting. A list of parents becomes one `:is()`.
 * - `spread`: one selector for each parent, but `:is()` wherever plain text would match other elements.
 * - `text`: one selector for each parent, as plain text, like Sass. `&-title` makes a longer name.
 */
export type Nesting = 'native' | 'spread' | 'text'

/** `&:hover` and `& > a`, which are most nested selectors, need no parsing. */
const SIMPLE_SUFFIX = /^&[ :.[>+~][^&,*]*$/

/** The complete selectors of a rule that is nested in a rule with the complete selectors `parents`. */
export function nestSelectors(parents: readonly string[], child: string, nesting: Nesting): readonly string[] {
  if (child === '&') return parents
  if (parents.length === 1 && SIMPLE_SUFFIX.test(child)) return [endEscape(parents[0]) + child.slice(1)]

  const stands = nesting === 'native' && parents.length > 1 ? [`:is(${parents.join(', ')})`] : parents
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

function fill(child: string, parent: string, nesting: Nesting): string {
  const [selector] = parseSelectors(child)
  let count = 0
  walkSelector(selector, (part, index, within) => {
    if (nesting === 'native' && part.text === '*' && isQualifier(within[index + 1])) part.text = ''
    if (part.kind !== 'nesting') return
    if (++count * parent.length > LIMITS.selectorExpansion) throw limitError('selectorExpansion')
    part.text = nesting !== 'text' && needsIs(parent, within, index, nesting) ? `:is(${parent})` : parent
  })
  const isRelative = count === 0 || (nesting === 'native' && selector[0].kind === 'combinator')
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
