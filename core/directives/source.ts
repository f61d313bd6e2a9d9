import { type AtRule, isAtRule, type Node } from '../css/ast'
import { isQuoted, splitWords, unquote } from '../css/split'
import { walk } from '../css/walk'
import { error, locating } from '../diagnostics/diagnostic'
import { LIMITS } from '../limits'
import type { Context } from './context'
import { expandBraces } from './braces'
import { requireTopLevel } from './top-level'

/** Takes `@source` out of the stylesheet, and `source()` off `@tailwind utilities`. */
export function readSources(nodes: Node[], context: Context): void {
  let remaining: number = LIMITS.inlineSourceExpansion
  walk(nodes, (node, parents) => {
    if (isAtRule(node, 'tailwind')) {
      const [slot = '', ...options] = splitWords(node.params)
      for (const option of options) if (option.startsWith('source(')) readSourceOption(option, node, context)
      node.params = slot
    }
    if (!isAtRule(node, 'source')) return undefined

    requireTopLevel(node, parents)
    const [, negated, inline, path] = /^(not\s+)?(?:inline\(([^]*)\)|([^]*))$/.exec(node.params)!
    const argument = (inline ?? path).trim()
    if (!isQuoted(argument) || node.nodes?.length) {
      const message =
        '`@source` needs its argument in quotes, as in `@source "../views";` or `@source inline("flex");`.'
      throw error('invalid-directive', message, { at: node.span })
    }
    if (inline === undefined)
      context.sources.push({ base: context.baseOf(node), pattern: unquote(argument), negated: Boolean(negated) })
    else
      for (const pattern of splitWords(unquote(argument))) {
        const names = locating(node.span, () => expandBraces(pattern, remaining))
        remaining = Math.max(0, remaining - names.length)
        for (const name of names) (negated ? context.blocked : context.inlined).add(name)
      }
    return []
  })
}

/** `source(none)` or `source("../src")`. */
export function readSourceOption(option: string, directive: AtRule, context: Context): void {
  const argument = option.slice('source('.length, -1).trim()
  if (argument !== 'none' && !isQuoted(argument)) {
    const message = '`source()` takes `none`, or a folder in quotes, as in `source("../src")`.'
    throw error('invalid-directive', message, { at: directive.span })
  }
  context.usesModuleGraph = false
  if (argument === 'none') return
  context.sources.unshift({ base: context.baseOf(directive), pattern: unquote(argument), negated: false })
  context.sourceFolders.push({ base: context.baseOf(directive), folder: unquote(argument), span: directive.span })
}
