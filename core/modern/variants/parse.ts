import { readArbitrary, readOperand } from '../../candidate/arbitrary'
import { splitAtRoots, splitClassName } from '../../candidate/split'
import { LIMITS } from '../../limits'
import type { ParsedVariant, VariantRegistry } from './registry'

/** Reads one variant of a class: `hover`, `data-[open]`, `group-hover/card` or `[&>a]`. */
export function parseVariant(text: string, variants: VariantRegistry, depth = 0): ParsedVariant | undefined {
  if (depth > LIMITS.nestingDepth) return undefined
  if (text[0] === '[' && text.endsWith(']')) return parseArbitrary(text.slice(1, -1))

  const [stem, modifierText, extra] = splitClassName(text, '/')
  const modifier = modifierText === undefined ? undefined : readOperand(modifierText)
  if (extra !== undefined || (modifierText !== undefined && !modifier)) return undefined

  const readings = splitAtRoots(stem, (root) => variants.get(root) !== undefined).filter(([root, value]) => {
    return root !== '@' || value === undefined
  })
  // `@md` has no dash between its root and its value.
  if (stem[0] === '@' && stem[1] !== '-' && variants.get('@')) readings.push(['@', stem.slice(1)])
  // In `group-data-[open]` the brackets belong to the inner variant, so the root ends well before them.
  const [head] = stem.split('-', 1)
  if (readings.length === 0 && variants.get(head)?.kind === 'compound')
    readings.push([head, stem.slice(head.length + 1)])

  for (const [root, valueText] of readings) {
    const { kind } = variants.get(root)!
    if (kind === 'static') return valueText === undefined && !modifier ? { kind, root } : undefined
    if (kind === 'functional') {
      const value = valueText === undefined ? undefined : readOperand(valueText)
      if (value || valueText === undefined) return { kind, root, value, modifier }
    } else if (valueText !== undefined) {
      // In `not-group-hover/card` the name is the group's: `not`, `has` and `in` take none.
      const passesModifier = modifier && (root === 'not' || root === 'has' || root === 'in')
      const inner = parseVariant(passesModifier ? `${valueText}/${modifierText}` : valueText, variants, depth + 1)
      return inner && { kind, root, inner, modifier: passesModifier ? undefined : modifier }
    }
  }
  return undefined
}

function parseArbitrary(text: string): ParsedVariant | undefined {
  const selector = readArbitrary(text)
  if (selector === undefined) return undefined
  if (selector[0] === '@')
    return selector.includes('&') ? undefined : { kind: 'arbitrary', selector, isRelative: false }
  const isRelative = '>+~'.includes(selector[0])
  return {
    kind: 'arbitrary',
    selector: isRelative || selector.includes('&') ? selector : `&:is(${selector})`,
    isRelative,
  }
}
