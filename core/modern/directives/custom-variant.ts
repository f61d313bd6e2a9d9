import { type AtRule, isAtRule, type Node } from '../../css/ast'
import { splitList, splitWords } from '../../css/split'
import { someNode } from '../../css/walk'
import { error } from '../../diagnostics/diagnostic'
import { isSlot, selectorVariant, slotVariant } from '../variants/custom'
import type { Variant } from '../variants/registry'

const NAME = /^@?[a-z\d][\w-]*(?<![_-])$/

/** `@custom-variant`, or a top-level `@variant` that defines one, as it did in the first releases of Tailwind 4. */
export function definesVariant(node: Node, isTopLevel: boolean): node is AtRule {
  if (isAtRule(node, 'custom-variant')) return true
  return isTopLevel && isAtRule(node, 'variant') && (!node.nodes?.length || someNode(node.nodes, isSlot))
}

/** `expand` resolves the `@variant` rules in its body, at first use. */
export function defineVariant(directive: AtRule, expand: (nodes: readonly Node[]) => readonly Node[]): Variant {
  const [name = '', ...rest] = splitWords(directive.params)
  const selectors = rest.join(' ')
  const fail = (message: string): Error => error('invalid-variant', message, { at: directive.span })
  if (!NAME.test(name)) {
    const rule = 'A name starts with a lower-case letter or a digit, and has letters, digits and inner `-` and `_`.'
    throw fail(`\`${name}\` is not a valid name for a variant. ${rule}`)
  }

  if (directive.nodes?.length) {
    if (selectors) throw fail(`The variant \`${name}\` has both a selector and a body. Keep one of them.`)
    let isExpanding = false
    return slotVariant(name, directive.nodes, (nodes) => {
      if (isExpanding) throw fail(`The variant \`${name}\` is circular: its \`@variant\` rules lead back to it.`)
      isExpanding = true
      try {
        return expand(nodes)
      } finally {
        isExpanding = false
      }
    })
  }
  const headers = /^\([^]*\)$/.test(selectors) ? splitList(selectors.slice(1, -1)) : ['']
  if (headers.includes(''))
    throw fail(`The variant \`${name}\` needs selectors in parentheses, as in \`(&:hover)\`, or a body with \`@slot\`.`)
  return selectorVariant(name, headers)
}
