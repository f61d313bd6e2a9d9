// Takes finished CSS to a tree and back, with its source map.
import { getHeapStatistics } from 'node:v8'
import type { Root } from 'postcss'
import type { Node } from '../../core/css/ast'
import { flattenNodes } from '../../core/css/flatten'
import { parseCss } from '../../core/css/parse'
import { toPieces } from '../../core/css/print'
import { joinPiecesWithMap } from '../../core/css/source-map'
import { walk } from '../../core/css/walk'
import type { SourceMap } from '../../core/design/stylesheet'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import { LIMITS, limitError } from '../../core/limits'
import type { Output } from './optimize'
import { composeMaps } from './source-maps'
import { postcss } from './tree'

/** Comments, escapes, strings and URLs are matched so that what stands in them is passed over. */
const BRACKET =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^()"']*\)|([{([])|([})\]])/gi
const EMPTY = 'empty'

/** PostCSS and Lightning CSS recurse, and the second takes the process down when its stack is full. */
export function requireShallow(css: string, file: string): void {
  let depth = 0
  for (const { 1: opens, 2: closes, index } of css.matchAll(BRACKET)) {
    if (closes) depth = Math.max(0, depth - 1)
    if (opens && ++depth > LIMITS.nestingDepth)
      throw limitError('nestingDepth', { source: { file, text: css }, start: index, end: index + 1 })
  }
}

/** The most that was measured for a rule or a declaration, with old browsers and a source map, is 3.4 kB. */
const HEAP_PER_NODE = 3600

/** A full heap ends the process, with no word of the cause. */
function requireMemory(css: string): void {
  const most = Math.floor(getHeapStatistics().heap_size_limit / HEAP_PER_NODE)
  let count = 0
  if (css.length > most) for (const separator = /[;{]/g; count <= most && separator.test(css);) count++
  if (count <= most) return
  const message = `This stylesheet's CSS is too large to rewrite for \`targets\` or \`@isolate\`: the rewriting limit is ${most.toLocaleString('en-US')} rules and declarations with this heap. Split it, or raise Node's \`--max-old-space-size\`.`
  throw error('limit-exceeded', message)
}

/** It throws PostCSS's error for CSS that cannot be parsed. */
export function readTree(css: string): Root {
  requireMemory(css)
  const root = postcss().parse(css, { map: { prev: false } })
  // A rule with `composes` must stay as it is written, so its other declarations get one of their own.
  if (css.includes('composes'))
    root.walkDecls('composes', (composes) => {
      const rule = composes.parent!
      if (rule.type === 'rule' && rule.nodes.length > 1) rule.before(rule.clone({ nodes: [] }).append(composes))
    })
  return root
}

/** For a stylesheet that the engine has not flattened. Its rules get ids one by one, so none may stand in another. */
export async function readFlatTree(output: Output, file: string): Promise<{ tree: Root; map?: SourceMap }> {
  const tree = readTree(output.css)
  const isFlat = tree.walkRules(({ nodes }) => (nodes.some((node) => 'nodes' in node) ? false : undefined)) !== false
  const nodes = isFlat ? undefined : parseUnlessForeign(output.css, file)
  if (!nodes) return { tree, map: output.map }

  // Flattening drops an empty rule, which in a CSS Module exports a name.
  walk(nodes, (node) => {
    if (node.kind === 'rule' && node.nodes.length === 0) node.nodes.push({ kind: 'comment', text: EMPTY })
  })
  const { css, map } = joinPiecesWithMap(toPieces(flattenNodes(nodes, 'native').nodes))
  const flat = readTree(css)
  flat.walkComments((comment) => void (comment.text === EMPTY && comment.remove()))
  return { tree: flat, map: output.map && (await composeMaps(map, file, output.map)) }
}

/** PostCSS takes more than CSS, such as syntax that is meant for a later plugin. */
function parseUnlessForeign(css: string, file: string): Node[] | undefined {
  try {
    return parseCss(css, file)
  } catch (thrown) {
    if (thrown instanceof DiagnosticError && thrown.diagnostic.id === 'css-syntax') return undefined
    throw thrown
  }
}

/** `map` is that of the CSS which the tree was read from. */
export async function printTree(tree: Root, map: SourceMap | undefined): Promise<Output> {
  if (!map) return { css: tree.toString() }
  const result = tree.toResult({ map: { inline: false, annotation: false, sourcesContent: false } })
  const own = result.map.toJSON() as unknown as SourceMap
  const input = own.sources.find((source) => decodeURI(source) === tree.source!.input.from)
  return { css: result.css, map: await composeMaps(own, input!, map) }
}
