import type { AtRule, Node, Span } from './ast'
import { isCondition, sameCondition } from './flatten'

/** A printed rule, with the conditions that it stands in. Neighbours share the conditions that they have in common. */
export interface Piece {
  conditions: readonly AtRule[]
  node: Node
  text: string
  /** Those that are open after it, if it holds several rules. */
  leavesOpen?: readonly AtRule[]
  /** For the lines that have no place of their own. */
  span?: Span
}

const indentations: string[] = []
const indentation = (depth: number): string => (indentations[depth] ??= '  '.repeat(depth))

function headerOf(node: AtRule): string {
  return node.params ? `@${node.name} ${node.params}` : `@${node.name}`
}

/** One line for each header, declaration and closing brace. */
export function printCss(nodes: readonly Node[], depth = 0): string {
  const indent = indentation(depth)
  let text = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]
    if (node.kind === 'declaration')
      text += `${indent}${node.property}: ${node.value}${node.important ? ' !important' : ''};\n`
    else if (node.kind === 'comment') text += `${indent}/*${node.text}*/\n`
    else if (node.kind === 'hoisted') text += printCss(node.nodes, depth)
    else {
      const header = node.kind === 'rule' ? node.selector : headerOf(node)
      text += node.nodes
        ? `${indent}${header} {\n${printCss(node.nodes, depth + 1)}${indent}}\n`
        : `${indent}${header};\n`
    }
  }
  return text
}

/** Prints flat nodes as pieces that stand inside `conditions`. */
export function toPieces(nodes: readonly Node[], conditions: readonly AtRule[] = [], pieces: Piece[] = []): Piece[] {
  for (const node of nodes) {
    if (isCondition(node)) toPieces(node.nodes, [...conditions, node], pieces)
    else pieces.push({ conditions, node, text: printCss([node], conditions.length) })
  }
  return pieces
}

/** Told where each line of the output came from, in order. */
export type LineListener = (column: number, span: Span | undefined) => void

export function joinPieces(pieces: readonly Piece[], onLine?: LineListener): string {
  return joinBetween([], pieces, [], onLine)
}

/** One piece with the text of them all, for output that needs no source map. */
export function mergePieces(pieces: readonly Piece[]): Piece[] {
  if (pieces.length === 0) return []
  const { conditions, node } = pieces[0]
  const leavesOpen = pieces.at(-1)!.conditions
  return [{ conditions, node, text: joinBetween(conditions, pieces, leavesOpen), leavesOpen }]
}

function joinBetween(
  open: readonly AtRule[],
  pieces: readonly Piece[],
  leftOpen: readonly AtRule[],
  onLine?: LineListener,
): string {
  const texts: string[] = []
  const moveTo = (conditions: readonly AtRule[]): void => {
    let shared = 0
    while (shared < open.length && shared < conditions.length && sameCondition(open[shared], conditions[shared]))
      shared++
    for (let depth = open.length - 1; depth >= shared; depth--) {
      texts.push(`${indentation(depth)}}\n`)
      onLine?.(0, undefined)
    }
    for (let depth = shared; depth < conditions.length; depth++) {
      texts.push(`${indentation(depth)}${headerOf(conditions[depth])} {\n`)
      onLine?.(depth * 2, conditions[depth].span)
    }
  }
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index]
    if (piece.conditions !== open) moveTo(piece.conditions)
    open = piece.leavesOpen ?? piece.conditions
    texts.push(piece.text)
    if (onLine) reportLines(piece.node, open.length, piece.span, onLine)
  }
  moveTo(leftOpen)
  return texts.join('')
}

function reportLines(node: Node, depth: number, inherited: Span | undefined, onLine: LineListener): void {
  const span = node.span ?? inherited
  if (node.kind !== 'hoisted') onLine(depth * 2, span)
  if (node.kind === 'declaration' || node.kind === 'comment') {
    const text = node.kind === 'comment' ? node.text : node.value
    for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) onLine(0, undefined)
  } else if (node.nodes) {
    for (const child of node.nodes) reportLines(child, depth + 1, span, onLine)
    if (node.kind !== 'hoisted') onLine(0, undefined)
  }
}
