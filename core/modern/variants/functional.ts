import type { Modifier } from '../../candidate/types'
import { split } from '../../css/split'
import { isWholeNumber } from '../../candidate/numbers'
import { wrapIn } from './custom'
import type { Variant } from './registry'

/** A variant that needs a value and takes no modifier. `headerFor` gives its selector or at-rule. */
function valued(root: string, headerFor: (value: Modifier) => string | undefined, names: string[] = []): Variant {
  return {
    kind: 'functional',
    root,
    valueNames: () => names,
    wrap(body, { value, modifier }) {
      const header = value && !modifier ? headerFor(value) : undefined
      return header === undefined ? undefined : [wrapIn(header, body)]
    },
  }
}

/** `size=2 i` gives `size="2" i`: a value that is not an identifier needs its quotes. */
function quoteAttributeValue(attribute: string): string {
  const [name, ...rest] = split(attribute, '=')
  const value = rest.join('=').trim()
  if (rest.length === 0 || value[0] === '"' || value[0] === "'") return attribute
  const flag = /.( [is])$/i.exec(value)?.[1] ?? ''
  return `${name}="${value.slice(0, value.length - flag.length)}"${flag}`
}

/** The condition of `@supports` for `grid`, `display:grid` or `not(display:grid)`. */
function supportsCondition(text: string): string {
  if (/^[\w-]*\s*\(/.test(text)) return spaceKeywords(text)
  const condition = text.includes(':') ? text : `${text}: var(--tw)`
  return spaceKeywords(condition[0] === '(' && condition.endsWith(')') ? condition : `(${condition})`)
}

/** `not(a)` would be a function call, while `:not(a)` is one. */
function spaceKeywords(condition: string): string {
  return condition.replace(/(^|[\s()])(and|or|not)(?=\()/g, (_, before: string, keyword: string) => {
    return `${before}${before === ')' ? ' ' : ''}${keyword} `
  })
}

const ARIA_STATES = ['busy', 'checked', 'disabled', 'expanded', 'hidden', 'pressed', 'readonly', 'required', 'selected']

function position(root: string, pseudoClass: string): Variant {
  return valued(root, ({ kind, text }) => {
    return kind === 'arbitrary' || isWholeNumber(text) ? `&:${pseudoClass}(${text})` : undefined
  })
}

/** `data-(--x)` would name the attribute `data-var(--x)`. */
function attribute(text: string): string | undefined {
  return /^[^=]*\(/.test(text) ? undefined : `&[${quoteAttributeValue(text)}]`
}

export const functionalVariants = [
  valued('aria', ({ kind, text }) => attribute(kind === 'named' ? `aria-${text}=true` : `aria-${text}`), ARIA_STATES),
  valued('data', ({ text }) => attribute(`data-${text}`)),
  position('nth', 'nth-child'),
  position('nth-last', 'nth-last-child'),
  position('nth-of-type', 'nth-of-type'),
  position('nth-last-of-type', 'nth-last-of-type'),
  valued('supports', ({ text }) => `@supports ${supportsCondition(text)}`),
]
