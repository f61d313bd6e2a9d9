import { atRule, type Node, type Span } from '../css/ast'
import { findBracketEnd, findStringEnd, splitWords, unquote } from '../css/split'
import { builtInName } from './built-in'

export interface Import {
  id: string
  /** What follows the path: `layer(base)`, `supports(…)`, media queries, and options such as `source(none)`. */
  conditions: string[]
  /** It is written with `url()`, and so is left to the next loader unless the file needs compiling. */
  isOptional: boolean
}

const REMOTE = /^(?:https?:|data:|\/\/)/i

/** Nothing for an import of a remote file, which is left to the browser. */
export function parseImport(params: string): Import | undefined {
  const isUrl = /^url\(/i.test(params)
  const end = isUrl ? findBracketEnd(params, 3) : /^["']/.test(params) ? findStringEnd(params, 0) : -1
  const id = isUrl ? unquote(params.slice(4, end).trim()) : params.slice(1, end)
  if (end < 0 || id === '' || REMOTE.test(id)) return undefined
  return { id, conditions: splitWords(params.slice(end + 1)), isOptional: isUrl && !builtInName(id) }
}

/** Puts imported nodes under their conditions. Our own options stay in the `@media`, where they may be written too. */
export function wrapImported(nodes: Node[], conditions: readonly string[], span: Span | undefined): Node[] {
  const argumentOf = (word: string): string => word.replace(/^\w+\(?|\)$/g, '').trim()
  const layer = conditions.find((word) => /^layer(?:\(|$)/i.test(word))
  const supports = conditions.find((word) => /^supports\(/i.test(word))
  const media = conditions.filter((word) => word !== layer && word !== supports)
  const wrap = (name: string, params: string): void => void (nodes = [{ ...atRule(name, params, nodes), span }])

  if (layer) wrap('layer', argumentOf(layer))
  if (media.length > 0) wrap('media', media.join(' '))
  if (supports) wrap('supports', argumentOf(supports)[0] === '(' ? argumentOf(supports) : `(${argumentOf(supports)})`)
  return nodes
}
