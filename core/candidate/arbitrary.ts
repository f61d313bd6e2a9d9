import { isContained } from '../css/contained'
import { parseValue, printValue, type ValueNode } from '../css/value'
import { spaceOperators } from './math'
import type { Modifier } from './types'

const NAMED = /^[\w.%-]+$/

export function isNamedValue(text: string): boolean {
  return NAMED.test(text)
}

/** `_` stands for a space, and `\_` for an underscore. */
function decodeUnderscores(text: string): string {
  return text.includes('_') ? text.replace(/\\_|_/g, (match) => (match === '_' ? ' ' : '_')) : text
}

/** The CSS that the text in a class's brackets stands for. Underscores stay in URLs and in variable names. */
export function decodeArbitrary(text: string): string {
  if (!text.includes('(')) return decodeUnderscores(text)
  if (!text.includes('_')) return spaceOperators(text)
  const nodes = parseValue(text)
  decodeNodes(nodes)
  return spaceOperators(printValue(nodes))
}

function decodeNodes(nodes: ValueNode[]): void {
  for (const node of nodes) {
    if (node.kind !== 'call') {
      node.text = decodeUnderscores(node.text)
      continue
    }
    node.name = decodeUnderscores(node.name)
    const name = node.name.slice(node.name.lastIndexOf(' ') + 1)
    if (name === 'url') continue
    const first = node.nodes[0]
    const startsWithName = (name === 'var' || name === 'theme') && first?.kind === 'word'
    if (startsWithName) first.text = first.text.replaceAll('\\_', '_')
    decodeNodes(startsWithName ? node.nodes.slice(1) : node.nodes)
  }
}

/** Decodes the text in brackets, or refuses it if it is blank or could not stand in a stylesheet. */
export function readArbitrary(text: string): string | undefined {
  if (!isContained(text)) return undefined
  const decoded = decodeArbitrary(text)
  return decoded.trim() === '' ? undefined : decoded
}

/** Reads `name`, `[value]` or `(--variable)`: a modifier, or the value of a variant. */
export function readOperand(text: string): Modifier | undefined {
  const isBracketed = text[0] === '[' && text.endsWith(']')
  const isVariable = text.startsWith('(--') && text.endsWith(')')
  if (!isBracketed && !isVariable) return isNamedValue(text) ? { kind: 'named', text } : undefined
  const inner = text.slice(1, -1)
  const decoded = isContained(inner) ? readArbitrary(isVariable ? `var(${inner})` : inner) : undefined
  return decoded === undefined ? undefined : { kind: 'arbitrary', text: decoded }
}
