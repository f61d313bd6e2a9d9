// Reads a stylesheet with PostCSS's parser, and nests as browsers do, so that no fault of the engine's own can hide here.
import postcss, { type AtRule, type Container, CssSyntaxError } from 'postcss'
import { parseSelectors, replaceNesting, splitSelectors, walkSelector } from '../../../core/css/selector'
import { error } from '../../../core/diagnostics/diagnostic'
import { LIMITS, limitError } from '../../../core/limits'

export interface Declaration {
  property: string
  value: string
  important: boolean
}

/** Declarations that stand together, or an at-rule with no body. */
export interface Block {
  /** The at-rules around it, outermost first. */
  around: readonly AtRule[]
  /** Complete, and absent outside a rule. */
  selectors?: readonly string[]
  declarations: Declaration[]
  statement?: AtRule
}

export type Nest = (parents: readonly string[], child: string, isScoped?: boolean) => readonly string[]

/** An at-rule that has a body starts with a block of no declarations, since even an empty layer takes a place. */
export function readBlocks(css: string, file: string, nest: Nest = nestAsBrowsersDo): Block[] {
  const blocks: Block[] = []
  const read = (
    container: Container,
    around: AtRule[],
    selectors: readonly string[] | undefined,
    depth: number,
  ): void => {
    if (depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
    let declarations: Declaration[] | undefined
    for (const node of container.nodes ?? []) {
      if (node.type === 'decl') {
        if (!declarations) blocks.push({ around, selectors, declarations: (declarations = []) })
        // PostCSS leaves out the first sign of `*zoom`, a hack that only Internet Explorer read.
        const property = (/[*_]$/.exec(node.raws.before ?? '')?.[0] ?? '') + node.prop
        declarations.push({ property, value: node.value.trim(), important: !!node.important })
      } else if (node.type === 'rule') {
        const selector = node.selector.replace(/\/\*[^]*?\*\/|(\\[^]|"[^"]*"|'[^']*')|[\r\f]/g, '$1')
        const isScoped = around.some(({ name }) => name.toLowerCase() === 'scope')
        read(node, around, selectors ? nest(selectors, selector, isScoped) : splitSelectors(selector), depth + 1)
      } else if (node.type === 'atrule') {
        blocks.push(
          node.nodes
            ? { around: [...around, node], declarations: [] }
            : { around, selectors, declarations: [], statement: node },
        )
        if (/^scope$/i.test(node.name) && selectors)
          read(node, [...around, scopeUnder(node, selectors, nest)], undefined, depth + 1)
        else read(node, [...around, node], /keyframes$/i.test(node.name) ? undefined : selectors, depth + 1)
      }
      if (node.type === 'rule' || node.type === 'atrule') declarations = undefined
    }
  }
  read(parse(css, file), [], undefined, 0)
  return blocks
}

function parse(css: string, file: string): Container {
  try {
    return postcss.parse(css, { map: { prev: false } })
  } catch (thrown) {
    if (!(thrown instanceof CssSyntaxError)) throw thrown
    const start = thrown.input?.offset ?? 0
    throw error('css-syntax', `This is not CSS: ${thrown.reason.slice(0, 80)}.`, {
      at: { source: { file, text: css }, start, end: start + 1 },
    })
  }
}

/** In `@scope`, a selector that does not name the root starts from it. */
export function fromScope(selector: string): string {
  return /:scope|&/i.test(selector) ? selector : `:where(:scope) ${selector}`
}

function nestAsBrowsersDo(parents: readonly string[], child: string, isScoped = false): string[] {
  const parent = `:is(${(isScoped ? parents.map(fromScope) : parents).join(', ')})`
  return splitSelectors(child).map((text) => {
    let count = 0
    walkSelector(parseSelectors(text)[0], ({ kind }) => void (count += Number(kind === 'nesting')))
    if ((count + 1) * parent.length > LIMITS.selectorExpansion) throw limitError('selectorExpansion')
    const filled = replaceNesting(text, parent)
    return count === 0 || /^[>+~]/.test(text) ? `${parent} ${filled}` : filled
  })
}

/** `.card { @scope (.title) {} }` has the root `.card .title`. */
function scopeUnder(scope: AtRule, parents: readonly string[], nest: Nest): AtRule {
  const [, root = '&', limit] = /^(?:\((.*?)\))?\s*(to\s*\(.*)?$/s.exec(scope.params) ?? []
  return postcss.atRule({ name: 'scope', params: `(${nest(parents, root).join(', ')}) ${limit ?? ''}`.trim() })
}
