import { atRule, declaration, hoisted, type Node, rule } from '../../css/ast'
import { selectorVariant } from './custom'
import type { Variant } from './registry'

/** Each selector has a rule of its own, since a browser drops a list in which it does not know one. */
function subject(root: string, ...selectors: string[]): Variant {
  const wrap = (body: readonly Node[]): Node[] => selectors.map((selector) => rule(selector, body as Node[]))
  return { kind: 'static', root, changesSubject: true, wrap }
}

const CONTENT = [
  hoisted([
    atRule('property', '--tw-content', [
      declaration('syntax', '"*"'),
      declaration('initial-value', '""'),
      declaration('inherits', 'false'),
    ]),
  ]),
  declaration('content', 'var(--tw-content)'),
]

function generatedContent(root: string): Variant {
  return { kind: 'static', root, changesSubject: true, wrap: (body) => [rule(`&::${root}`, [...CONTENT, ...body])] }
}

const state = (root: string, pseudoClass = root): Variant => selectorVariant(root, [`&:${pseudoClass}`])
const states = (...roots: string[]): Variant[] => roots.map((root) => state(root))

export const descendants = [subject('*', ':is(& > *)'), subject('**', ':is(& *)')]

export const pseudoElements = [
  subject('first-letter', '&::first-letter'),
  subject('first-line', '&::first-line'),
  subject('marker', '& *::marker', '&::marker', '& *::-webkit-details-marker', '&::-webkit-details-marker'),
  subject('selection', '& *::selection', '&::selection'),
  subject('file', '&::file-selector-button'),
  subject('placeholder', '&::placeholder'),
  subject('backdrop', '&::backdrop'),
  subject('details-content', '&::details-content'),
  generatedContent('before'),
  generatedContent('after'),
]

export const pseudoClasses: Variant[] = [
  state('first', 'first-child'),
  state('last', 'last-child'),
  state('only', 'only-child'),
  state('odd', 'nth-child(odd)'),
  state('even', 'nth-child(even)'),
  ...states('first-of-type', 'last-of-type', 'only-of-type', 'visited', 'target'),
  state('open', 'is([open], :popover-open, :open)'),
  ...states('default', 'checked', 'indeterminate', 'placeholder-shown', 'autofill', 'optional', 'required'),
  ...states('valid', 'invalid', 'user-valid', 'user-invalid', 'in-range', 'out-of-range', 'read-only'),
  ...states('empty', 'focus-within'),
  // On a touch screen, `:hover` sticks after a tap.
  { kind: 'static', root: 'hover', wrap: (body) => [rule('&:hover', [atRule('media', '(hover: hover)', [...body])])] },
  ...states('focus', 'focus-visible', 'active', 'enabled', 'disabled'),
  state('inert', 'is([inert], [inert] *)'),
]

export const directions = ['ltr', 'rtl'].map((dir) =>
  state(dir, `where(:dir(${dir}), [dir="${dir}"], [dir="${dir}"] *)`),
)
