import { childrenOf, type Node } from '../../core/css/ast'
import { isKeyframes } from '../../core/css/flatten'
import { parseCss } from '../../core/css/parse'

/** Both count from 1. */
interface Place {
  line: number
  column: number
}

const PLACEHOLDER = /@_(\d+)_+;/g

/**
 * Puts an unknown at-rule, which a minifier keeps, in place of the rule at each of `places`. `restore` undoes that in
 * the minified text. A placeholder is as long as its rule, and as many lines, so that source maps hold.
 */
export function setAside(css: string, places: Place[]): { css: string; restore(minified: string): string } {
  const nodes = parseCss(css)
  const lineStarts = [0, ...[...css.matchAll(/\r\n?|[\n\f]/g)].map((match) => match.index + match[0].length)]
  const found = places.flatMap(({ line, column }) => ruleAt(nodes, lineStarts[line - 1] + column - 1) ?? [])
  const rules: string[] = []
  let text = ''
  let done = 0
  for (const node of found.sort((a, b) => a.span!.start - b.span!.start)) {
    const { start } = node.span!
    if (start < done) continue
    const end = endOf(node, css)
    const lines = css.slice(start, end).split('\n')
    const rule = lines.map((line) => line.trim()).join(' ')
    text += `${css.slice(done, start)}${`@_${rules.length}_`.padEnd(rule.length - 1, '_')};${'\n'.repeat(lines.length - 1)}`
    rules.push(rule)
    done = end
  }
  return {
    css: text + css.slice(done),
    restore: (minified) => minified.replace(PLACEHOLDER, (placeholder, index) => rules[index] ?? placeholder),
  }
}

/** The innermost rule there that an at-rule can stand in for. */
function ruleAt(nodes: Node[], offset: number): Node | undefined {
  const node = nodes.findLast(({ span }) => span!.start <= offset)
  if (!node) return undefined
  const children = node.kind === 'at-rule' && !isKeyframes(node) ? (childrenOf(node) ?? []) : []
  const holdsRules = children.every(({ kind }) => kind !== 'declaration')
  return (holdsRules && ruleAt(children, offset)) || node
}

/** A span covers a rule's header alone, and leaves out a `;`. */
function endOf(node: Node, css: string): number {
  const children = childrenOf(node)
  const end = children?.length ? endOf(children.at(-1)!, css) : node.span!.end
  return children ? css.indexOf('}', end) + 1 : end + Number(css[end] === ';')
}
