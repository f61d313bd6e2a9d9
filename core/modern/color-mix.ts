import { atRule, type Declaration, type Node, type Rule } from '../css/ast'
import { unescapeIdentifier } from '../css/escape'
import { isCondition } from '../css/flatten'
import { type Call, parseValue, printValue, type ValueNode } from '../css/value'
import { someNode } from '../css/walk'
import type { Theme } from '../design/theme'

const SUPPORTS = '(color: color-mix(in lab, red, red))'
const MOST_HOPS = 32
const WIDE_SPACE = /^(?:ok)?l(?:ab|ch)$/

const mixesColors = (node: Node): boolean => node.kind === 'declaration' && node.value.includes('color-mix(')

/**
 * Gives each `color-mix()` that depends on a variable a plain value first, and moves the real one under
 * `@supports`. Without that, an older browser would take the declaration and then fail on it.
 */
export function addColorMixFallbacks(nodes: Node[], theme: Theme): Node[] {
  if (!someNode(nodes, mixesColors)) return nodes
  return nodes.flatMap((node): Node[] => {
    if (node.kind === 'rule') return splitRule(node, theme)
    if (!isCondition(node) || (node.name === 'supports' && node.params.includes('color-mix('))) return [node]
    return [{ ...node, nodes: addColorMixFallbacks(node.nodes, theme) }]
  })
}

function splitRule(rule: Rule, theme: Theme): Node[] {
  const result: Node[] = []
  let body: Node[] = []
  for (const node of rule.nodes) {
    const value = node.kind === 'declaration' ? fallbackOf(node.value, theme) : undefined
    body.push(value === undefined ? node : { ...(node as Declaration), value })
    if (value === undefined) continue
    result.push({ ...rule, nodes: body }, atRule('supports', SUPPORTS, [{ ...rule, nodes: [node] }]))
    body = []
  }
  if (result.length === 0) return [rule]
  return body.length > 0 ? [...result, { ...rule, nodes: body }] : result
}

function fallbackOf(value: string, theme: Theme): string | undefined {
  if (!value.includes('color-mix(')) return undefined
  let isNeeded = false

  /** Puts the theme's values in the place of variables. False if some colour is known only at run time. */
  const inlineVariables = (nodes: ValueNode[]): boolean => {
    let isKnown = true
    nodes.forEach((node, index) => {
      const isVariable = node.kind === 'call' && node.name === 'var'
      if (isVariable || (node.kind === 'word' && node.text.toLowerCase() === 'currentcolor')) {
        isNeeded = true
        const text = isVariable ? themeValueOf(node, theme) : undefined
        if (text !== undefined) return void (nodes[index] = { kind: 'word', text })
        isKnown = false
      }
      if (node.kind === 'call' && !inlineVariables(node.nodes)) isKnown = false
    })
    return isKnown
  }

  const rewrite = (node: ValueNode): ValueNode => {
    if (node.kind !== 'call') return node
    if (node.name === 'color-mix') {
      const isKnown = inlineVariables(node.nodes)
      const comma = node.nodes.findIndex((part) => part.kind === 'separator' && part.text.includes(','))
      if (!isKnown && comma >= 0 && node.nodes[comma + 1]) return rewrite(node.nodes[comma + 1])
      const space = node.nodes.filter((part) => part.kind === 'word')[1]
      if (isNeeded && space && WIDE_SPACE.test(space.text)) space.text = 'srgb'
    }
    return { ...node, nodes: node.nodes.map(rewrite) }
  }

  const fallback = printValue(parseValue(value).map(rewrite))
  return isNeeded ? fallback : undefined
}

function themeValueOf(call: Call, theme: Theme): string | undefined {
  // The bound ends a cycle too.
  for (let node: ValueNode | undefined = call, hops = 0; node?.kind === 'call' && hops < MOST_HOPS; hops++) {
    const name: ValueNode | undefined = node.nodes.find((part) => part.kind === 'word')
    const key: string | undefined = name && unescapeIdentifier(name.text)
    const value: string | undefined = key && theme.get(key)
    if (value === undefined) return undefined
    if (!value.startsWith('var(')) return value.toLowerCase() === 'currentcolor' ? undefined : value
    node = parseValue(value)[0]
  }
  return undefined
}
