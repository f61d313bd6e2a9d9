import { type AtRule, isAtRule, type Node, type Source } from '../css/ast'
import { walk } from '../css/walk'
import type { SheetContext } from '../design/dialect'
import { warning } from '../diagnostics/diagnostic'
import { SLOTS } from '../directives/built-in'
import { isInReference } from '../directives/top-level'

const MODERN_ONLY = new Map([
  ['utility', 'Write the class in `@layer utilities`.'],
  ['custom-variant', 'Call `addVariant` in a plugin.'],
  ['theme', "Put the values in the config's `theme`."],
])

/** A stylesheet's `@config` and `@plugin` directives, its `@tailwind` lines and its files. */
export interface Outline {
  directives: AtRule[]
  slots: Set<string>
  files: Source[]
}

/** Takes `@config` and `@plugin` out of `nodes`. */
export function takeDirectives(nodes: Node[], context: SheetContext): Outline {
  const directives: AtRule[] = []
  const slots = new Map<string, Node>()
  const files = new Set<Source>()
  walk(nodes, (node, parents) => {
    if (node.kind === 'rule' && node.span) files.add(node.span.source)
    if (isAtRule(node, 'tailwind') && !isInReference(parents) && namesSlot(node, context)) slots.set(node.params, node)
    if (node.kind === 'at-rule' && MODERN_ONLY.has(node.name)) {
      const message = `\`@${node.name}\` does nothing in a Tailwind 3 stylesheet. ${MODERN_ONLY.get(node.name)}`
      context.warnings.push(warning('ignored-directive', message, { at: node.span }))
      return []
    }
    if (!isAtRule(node, 'config') && !isAtRule(node, 'plugin')) return undefined
    directives.push(node)
    return []
  })
  // Of repeated `@tailwind` lines, the last one counts.
  walk(nodes, (node) => (isAtRule(node, 'tailwind') && slots.get(node.params) !== node ? [] : undefined))
  return { directives, slots: new Set(slots.keys()), files: [...files] }
}

function namesSlot({ params, span }: AtRule, context: SheetContext): boolean {
  if (SLOTS.includes(params)) return true
  const message = `\`@tailwind ${params}\` does nothing. Remove it: the slots are ${SLOTS.join(', ')}.`
  context.warnings.push(warning('ignored-directive', message, { at: span }))
  return false
}
