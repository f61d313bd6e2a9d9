import { type AtRule, isAtRule, type Node } from '../css/ast'
import { parseSelectors, type Selector, type SelectorPart } from '../css/selector'
import { isPseudoElement } from '../css/specificity'
import { isQuoted } from '../css/split'
import { walk } from '../css/walk'
import type { CompiledStylesheet, Isolation } from '../design/stylesheet'
import { type DiagnosticError, error } from '../diagnostics/diagnostic'
import { isInReference, requireTopLevel } from './top-level'

const USAGE = 'Write `@isolate .widget;`, `@isolate :host;` or `@isolate .widget rem(16px);`.'
const IDENTIFIER = /^(?:--|-?(?:[a-z_\x80-\uffff]|\\[^]))(?:[\w\x80-\uffff-]|\\[^]| $)*$/i

/**
 * Takes `@isolate` out of the stylesheet. One that is no root follows the isolated stylesheet that it refers to.
 * `referenced` compiles those, and is asked only if that can matter.
 */
export async function readIsolation(
  nodes: Node[],
  referenced: () => Promise<CompiledStylesheet[]>,
): Promise<Isolation | undefined> {
  let own: Isolation | undefined
  let inReference: Isolation | undefined
  let isRoot = false
  walk(nodes, (node, parents) => {
    isRoot ||= isAtRule(node, 'tailwind') && node.params === 'utilities' && !isInReference(parents)
    if (!isAtRule(node, 'isolate')) return undefined
    requireTopLevel(node, parents)
    const found = parse(node)
    if (isInReference(parents)) inReference ??= found
    else if (own && (own.container !== found.container || own.rem !== found.rem))
      throw invalid(node, 'A stylesheet can have one `@isolate`. For several containers, write `@isolate .a, .b;`.')
    else own = found
    return []
  })
  if (isRoot) return own
  const followed = (await referenced()).find(({ isolation }) => isolation)
  if (!followed) return own ?? inReference
  return { ...(own ?? followed.isolation!), root: followed.isolation!.root ?? followed }
}

const invalid = ({ span }: AtRule, message: string): DiagnosticError =>
  error('invalid-directive', message, { at: span })

function parse(node: AtRule): Isolation {
  const [, container, size] = /^([^]*?)(?:(?:^|\s+)rem\s*\(([^]*)\))?$/i.exec(node.params)!
  if (node.nodes || !container || isQuoted(container))
    throw invalid(node, `\`@isolate\` takes a selector, with no quotes and no block. ${USAGE}`)
  if (/\s@[\w-]/.test(container))
    throw invalid(node, 'This `@isolate` runs into the next at-rule. Add the missing `;`.')
  if (size !== undefined && !(/^\s*(?:\d*\.)?\d+px\s*$/i.test(size) && parseFloat(size) > 0))
    throw invalid(node, '`rem()` takes a size in pixels, as in `rem(16px)`.')
  const isHost = container.toLowerCase() === ':host'
  if (!isHost && /:host(?![\w-])/i.test(container))
    throw invalid(node, '`:host` must stand alone in `@isolate`. Write `@isolate :host;`.')
  // A browser would drop a selector that it cannot read in silence, and the widget would have no styles.
  if (!parseSelectors(container).every(selectsElements))
    throw invalid(node, `\`${container}\` is not a selector of elements. ${USAGE}`)
  return { container: isHost ? ':host' : container, rem: size ? parseFloat(size) : undefined, span: node.span }
}

function selectsElements(selector: Selector): boolean {
  const isValid = (part: SelectorPart, index: number): boolean => {
    const { kind, text } = part
    if (kind === 'combinator') return index > 0 && index < selector.length - 1 && text.trim().length <= 1
    if (kind === 'attribute') return /^\[[^]+\]$/.test(text)
    if (kind === 'type') return text === '*' || IDENTIFIER.test(text)
    return (
      kind !== 'nesting' && !isPseudoElement(part) && IDENTIFIER.test(text.slice(1).replace(/(\\[\da-f]+) /gi, '$1'))
    )
  }
  return selector.length > 0 && selector.every(isValid)
}
