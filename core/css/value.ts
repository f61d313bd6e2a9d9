import { LIMITS, limitError } from '../limits'
import { findStringEnd } from './split'

/** A word, a quoted string, or a `/`. */
export interface Word {
  kind: 'word'
  text: string
}

/** A run of white space, commas, colons and comparison signs. */
export interface Separator {
  kind: 'separator'
  text: string
}

/** `name(nodes)`. Plain parentheses have an empty name. */
export interface Call {
  kind: 'call'
  name: string
  nodes: ValueNode[]
}

export type ValueNode = Word | Separator | Call

const SEPARATORS = ' \t\n\r\f,:=<>'

/** Parses a declaration's value or an at-rule's parameters. Printing the result gives balanced text back unchanged. */
export function parseValue(text: string): ValueNode[] {
  const root: ValueNode[] = []
  const open: ValueNode[][] = []
  let nodes = root
  let wordStart = 0
  const endWord = (end: number): void => {
    if (end > wordStart) nodes.push({ kind: 'word', text: text.slice(wordStart, end) })
    wordStart = end + 1
  }
  for (let index = 0; index < text.length; index++) {
    const char = text[index]
    if (char === '\\') index++
    else if (char === '"' || char === "'") {
      const end = findStringEnd(text, index)
      index = end < 0 ? text.length : end
    } else if (char === '(') {
      const call: Call = { kind: 'call', name: text.slice(wordStart, index), nodes: [] }
      nodes.push(call)
      if (open.push(nodes) > LIMITS.nestingDepth) throw limitError('nestingDepth')
      nodes = call.nodes
      wordStart = index + 1
    } else if (char === ')' && open.length > 0) {
      endWord(index)
      nodes = open.pop()!
    } else if (char === '/') {
      endWord(index)
      nodes.push({ kind: 'word', text: '/' })
    } else if (SEPARATORS.includes(char)) {
      endWord(index)
      const last = nodes[nodes.length - 1]
      if (last?.kind === 'separator') last.text += char
      else nodes.push({ kind: 'separator', text: char })
    }
  }
  endWord(text.length)
  return root
}

export function printValue(nodes: readonly ValueNode[]): string {
  let text = ''
  for (const node of nodes) text += node.kind === 'call' ? `${node.name}(${printValue(node.nodes)})` : node.text
  return text
}

/**
 * Rewrites the calls in `text`, outermost first. `replace` returns the text that takes a call's
 * place, or nothing to keep the call and look inside it.
 */
export function replaceCalls(text: string, replace: (call: Call) => string | undefined): string {
  const print = (nodes: ValueNode[]): string => {
    let result = ''
    for (const node of nodes)
      result += node.kind === 'call' ? (replace(node) ?? `${node.name}(${print(node.nodes)})`) : node.text
    return result
  }
  return print(parseValue(text))
}
