import type { AtRule, Node } from '../../css/ast'
import { splitList, splitWords } from '../../css/split'
import { error } from '../../diagnostics/diagnostic'
import { selectorVariant, slotVariant } from '../variants/custom'
import type { Variant } from '../variants/registry'

const NAME = /^@?[a-z\d][\w-]*(?<![_-])$/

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
