// Other names of a property: those that tools add for older browsers, and plain aliases.
import type { Declaration } from './blocks'

const PREFIX = /^-(?:webkit|moz)-/
/** No current browser reads these. */
const OBSOLETE = /^(?:-(?:ms|o|khtml)-|[*_])/
/** Properties that current browsers have with no prefix. `line-clamp` and `text-stroke`, for two, are not among them. */
const STANDARD = new RegExp(
  `^(?:${[
    'align|animation|appearance|backdrop-filter|backface-visibility|background|border|box-decoration-break|box-shadow|box-sizing',
    'break|clip-path|columns?|filter|flex|font-feature-settings|font-kerning|font-language-override|font-variant|hyphenate|hyphens',
    'justify|margin|mask|order|padding|perspective|print-color-adjust|ruby-position|shape|tab-size|text-align-last|text-decoration',
    'text-emphasis|text-orientation|text-size-adjust|transform|transition|user-select|writing-mode',
  ].join('|')})(?:-|$)`,
)
const RENAMED: [RegExp, string][] = [
  [/^box-(?:orient|direction)$/, 'flex-direction'],
  [/^box-pack$/, 'justify-content'],
  [/^box-align$/, 'align-items'],
  [/^box-flex$/, 'flex-grow'],
  [/^box-ordinal-group$/, 'order'],
  [/^column-(?=break-)/, ''],
  [/^mask-source-type$/, 'mask-mode'],
  [/^mask-box-image/, 'mask-border'],
  [/^(margin|padding|border)-(start|end)/, '$1-inline-$2'],
  [/^(margin|padding|border)-before/, '$1-block-start'],
  [/^(margin|padding|border)-after/, '$1-block-end'],
]
const ALIASES = new Map([
  ['word-wrap', 'overflow-wrap'],
  ['grid-gap', 'gap'],
  ['grid-row-gap', 'row-gap'],
  ['grid-column-gap', 'column-gap'],
  ['color-adjust', 'print-color-adjust'],
])

/** Safari still reads only these, so a build that loses one has changed. */
export const NEEDED_PREFIXES = new Set([
  '-webkit-user-select',
  '-webkit-box-decoration-break',
  '-webkit-text-size-adjust',
])

export const isObsolete = (property: string): boolean => OBSOLETE.test(property)
export const isPrefixed = (property: string): boolean => PREFIX.test(property)

/** What a prefixed property sets, and whether that name works in its place. */
export function unprefixedProperty(property: string): { name: string; works: boolean } {
  const name = RENAMED.reduce(
    (text, [pattern, standard]) => text.replace(pattern, standard),
    property.replace(PREFIX, ''),
  )
  return { name, works: STANDARD.test(name) }
}

export function withoutAlias(declaration: Declaration): Declaration {
  const { value, important } = declaration
  if (declaration.property.startsWith('--')) return declaration
  const property = declaration.property.toLowerCase()
  if (!property.startsWith('page-break-')) return { property: ALIASES.get(property) ?? property, value, important }
  return { property: property.slice('page-'.length), value: value === 'always' ? 'page' : value, important }
}
