// A CSS Module that does not follow an isolated root would lose to its preflight. Nothing says that it is meant for the
// widget alone, so its rules stay as they are, and get isolated copies.
import type { ChildNode, Root } from 'postcss'
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import type { Output } from '../optimize'
import { printTree, readFlatTree, requireShallow } from '../rewrite'
import { isKeyframes, isLayer, isStyleRule, replaceNodes, setNodes, styleRulesIn } from '../tree'
import { Isolator } from '.'

export function isolatedCopies(tree: Root, roots: readonly CompiledStylesheet[]): ChildNode[] {
  const isKept = (node: ChildNode): boolean =>
    node.type === 'atrule'
      ? isLayer(node) || (!isKeyframes(node) && styleRulesIn(node).length > 0)
      : node.type === 'comment' || isStyleRule(node)
  return roots.flatMap((root) => {
    const [copy, isolator] = [tree.clone(), new Isolator(root, true)]
    isolator.rewriteValues(copy)
    replaceNodes(copy, (node) => (isKept(node) ? undefined : []))
    isolator.rewriteSelectors(copy)
    return copy.nodes
  })
}

export async function withIsolatedCopies(
  output: Output,
  file: string,
  roots: readonly CompiledStylesheet[],
): Promise<Output> {
  requireShallow(output.css, file)
  const { tree, map } = await readFlatTree(output, file)
  return printTree(setNodes(tree, [...tree.nodes, ...isolatedCopies(tree, roots)]), map)
}
