import { atRule, atRuleFromHeader, block, declaration, type Declaration, isAtRule, type Node } from '../../css/ast'
import { unescapeIdentifier } from '../../css/escape'
import { parseCss } from '../../css/parse'
import { splitWords } from '../../css/split'
import { walk } from '../../css/walk'
import { LIMITS, limitError } from '../../limits'
import { fromPostcss, isPostcssNode } from './postcss'

/** The properties whose numbers Tailwind 3 leaves without `px`. */
const UNITLESS = new Set(
  `box-flex box-flex-group column-count fill-opacity flex flex-grow flex-negative flex-positive flex-shrink font-weight
  line-clamp line-height opacity order orphans stroke-dashoffset stroke-opacity stroke-width tab-size widows z-index
  zoom`.split(/\s+/),
)

/** At-rules that have no block. A style object writes them as keys with an empty one. */
const STATEMENTS = new Set(['apply', 'slot', 'defaults', 'import', 'charset'])

/** Reads styles in any form that a plugin may write. */
export function toNodes(styles: unknown, numbersArePixels: boolean): Node[] {
  const read = (value: unknown, nodes: Node[], depth: number): Node[] => {
    if (depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
    if (typeof value === 'string') addForeign(parseCss(value, 'the CSS text of a plugin'), nodes)
    else if (typeof value !== 'object' || value === null) return nodes
    else if (Array.isArray(value)) for (const item of value) read(item, nodes, depth + 1)
    else if (isPostcssNode(value)) addForeign(fromPostcss(value), nodes)
    else for (const [key, item] of Object.entries(value)) readEntry(key.trim(), item, nodes, depth + 1)
    return nodes
  }

  /** Tailwind 4 leaves out a number that is only a fallback, as in `order: [1, 'var(--order)']`. */
  const isKept = (item: unknown, index: number, list: unknown[]): boolean =>
    numbersArePixels || typeof item !== 'number' || index === list.length - 1

  const readEntry = (key: string, value: unknown, nodes: Node[], depth: number): void => {
    if (value === null || value === undefined || value === false) return
    if (Array.isArray(value)) for (const item of value.filter(isKept)) readEntry(key, item, nodes, depth)
    else if (typeof value === 'object') nodes.push(toBlock(key, read(value, [], depth)))
    else if (key[0] === '@') nodes.push(toStatement(value === true ? key : `${key} ${value}`))
    else if (value === '@slot') nodes.push(block(key, [atRule('slot', '')]))
    else nodes.push(toDeclaration(key, value, numbersArePixels))
  }

  return read(styles, [], 0)
}

/** Tailwind 1 and 2 had plugins wrap classes in `@variants` or `@responsive`. Every variant works on demand now. */
export function withoutVariantLists(nodes: Node[]): Node[] {
  walk(nodes, (node) =>
    isAtRule(node, 'variants') || isAtRule(node, 'responsive') ? withoutVariantLists(node.nodes ?? []) : undefined,
  )
  return nodes
}

function addForeign(foreign: Node[], nodes: Node[]): void {
  walk(foreign, (node) => {
    if (node.kind === 'at-rule' && node.name === 'apply') node.params = withoutDots(node.params)
  })
  for (const node of foreign) nodes.push(node)
}

function toBlock(header: string, nodes: Node[]): Node {
  const node = block(header, nodes)
  return node.kind === 'at-rule' && nodes.length === 0 && STATEMENTS.has(node.name) ? toStatement(header) : node
}

function toStatement(header: string): Node {
  const node = atRuleFromHeader(header)
  if (node.name === 'apply') node.params = withoutDots(node.params)
  return node
}

/** Tailwind 0 and 1 wrote selectors in `@apply`: `.w-1\/2` is `w-1/2`. */
function withoutDots(params: string): string {
  if (!/(^|\s)\./.test(params)) return params
  return splitWords(params)
    .map((word) => (word[0] === '.' ? unescapeIdentifier(word.slice(1)) : word))
    .join(' ')
}

function toDeclaration(key: string, value: unknown, numbersArePixels: boolean): Declaration {
  const property = toProperty(key)
  const needsUnit = numbersArePixels && typeof value === 'number' && value !== 0 && !UNITLESS.has(property)
  const text = needsUnit ? `${value}px` : String(value)
  const bang = text.includes('!') ? text.search(/!\s*important\s*$/i) : -1
  return bang < 0 ? declaration(property, text) : declaration(property, text.slice(0, bang).trimEnd(), true)
}

function toProperty(key: string): string {
  if (key.startsWith('--') || !/[A-Z]/.test(key)) return key
  if (key === 'cssFloat') return 'float'
  return key
    .replace(/^ms(?=[A-Z])/, '-ms')
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()
}
