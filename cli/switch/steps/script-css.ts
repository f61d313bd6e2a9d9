// The CSS that a build has put into its scripts, as style-loader and Vite's `?inline` do.
import type { Node } from '@babel/types'
import postcss, { CssSyntaxError } from 'postcss'
import { dottedName, parseScript, visitNodes } from '../../../project/modules/parse-script'

/** A rule with a declaration. The time that it takes grows only with the text. */
const RULE = /\{\s*(?:\/\*[^*]*\*\/\s*)?[\w-]+\s*:[^{}]*\}/

/** In the written order. */
export function findCssInScript(code: string): string[] {
  const program = parseScript(code, 'js')
  const found: string[] = []
  const skipped = new Set<Node>()
  if (program)
    visitNodes(program, (node, parent) => {
      // A source map holds the input.
      if (
        skipped.has(parent) ||
        (node.type === 'ObjectProperty' && code.slice(node.key.start!, node.key.end!).includes('sourcesContent'))
      )
        return void skipped.add(node)
      if (node.type === 'BinaryExpression') skipped.add(node)
      const text = textOf(node)
      if (text === undefined) return void skipped.delete(node)
      if (!RULE.test(text)) return
      // Under webpack's `eval` source maps, each module is a string.
      if (parent.type === 'CallExpression' && dottedName(parent.callee) === 'eval') found.push(...findCssInScript(text))
      else if (isCss(text)) found.push(text)
    })
  return found
}

/** A part that is computed is the URL of an asset. */
function textOf(node: Node, depth = 0): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '').join('asset')
  if (node.type !== 'BinaryExpression' || node.operator !== '+' || depth > 2000) return undefined
  const parts = [textOf(node.left, depth + 1), textOf(node.right, depth + 1)]
  return parts.some((part) => part !== undefined) ? parts.map((part) => part ?? 'asset').join('') : undefined
}

function isCss(text: string): boolean {
  try {
    const { nodes } = postcss.parse(text, { map: false })
    return nodes.every(
      (node) =>
        node.type !== 'decl' &&
        (node.type !== 'rule' || (/^[^<=;]*(?:[[\\].*)?$/s.test(node.selector) && node.selector !== '')),
    )
  } catch (thrown) {
    if (thrown instanceof CssSyntaxError) return false
    throw thrown
  }
}
