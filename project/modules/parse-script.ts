import { createRequire } from 'node:module'
import type { ParserPlugin } from '@babel/parser'
import type { Node } from '@babel/types'
import { attempt } from '../disk/files'

const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'exportDefaultFrom',
  'sourcePhaseImports',
]

/** In the order to try. A `.js` file may hold JSX, Flow or even TypeScript, depending on its loaders. */
function languagesOf(extension: string): ParserPlugin[][] {
  if (/^[cm]?ts$/.test(extension)) return [['typescript'], ['typescript', 'jsx']]
  return extension.endsWith('tsx') ? [['typescript', 'jsx']] : [['jsx'], ['jsx', 'flow'], ['typescript', 'jsx']]
}

/** Nothing if it is no script that the parser can read. */
export function parseScript(text: string, extension: string): Node | undefined {
  const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof import('@babel/parser')
  for (const language of languagesOf(extension)) {
    const plugins = [...language, ...PROPOSALS]
    const options = { sourceType: 'unambiguous', errorRecovery: true, createImportExpressions: true, plugins } as const
    const tree = attempt(() => parse(text, options).program)
    if (tree) return tree
  }
  return undefined
}

/** Visits each node, in the written order. It does not recurse, as a long chain of `+` would overflow the stack. */
export function visitNodes(root: Node, visit: (node: Node, parent: Node) => void): void {
  const stack: Node[] = [root, root]
  while (stack.length > 0) {
    const node = stack.pop()!
    visit(node, stack.pop()!)
    for (const value of Object.values(node).reverse()) {
      if (!Array.isArray(value)) {
        if (value?.type) stack.push(node, value)
      } else
        for (let index = value.length - 1; index >= 0; index--) if (value[index]?.type) stack.push(node, value[index])
    }
  }
}

/** `a.b.c` for a chain of plain names, and otherwise as much of its end as is plain. */
export function dottedName(node: Node): string {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
  return isMember && !node.computed ? `${dottedName(node.object)}.${dottedName(node.property)}` : ''
}
