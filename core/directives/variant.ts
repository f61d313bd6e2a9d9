import { splitClassName } from '../candidate/split'
import { type AtRule, atRule, type Node } from '../css/ast'
import { splitList, unquote } from '../css/split'
import type { DesignSystem } from '../design/design-system'
import { type DiagnosticError, error } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'

export function unknownVariant(name: string, design: DesignSystem): DiagnosticError {
  const fix = didYouMean(name, design.variantNames()) || ' Check the name, or define it with `@custom-variant`.'
  return error('unknown-variant', `Unknown variant \`${name}\`.${fix}`)
}

export function wrapInVariant(name: string, body: readonly Node[], design: DesignSystem): Node[] {
  const wrapped = design.wrapInVariant(name, body)
  if (!wrapped) throw unknownVariant(name, design)
  return wrapped
}

/** `@variant hover:focus { }` stacks its variants, and `@variant hover, focus { }` repeats its body for each. */
export function expandVariant({ params, nodes = [] }: AtRule, design: DesignSystem): Node[] {
  return splitList(params).flatMap((stack) =>
    splitClassName(stack, ':').reduceRight((body, name) => wrapInVariant(name.trim(), body, design), nodes),
  )
}

export function screenQuery(name: string, design: DesignSystem): string {
  const screens = design.screens()
  const query = screens.get(unquote(name))
  if (query !== undefined) return query
  const known = screens.size > 0 ? ` The screens are ${[...screens.keys()].join(', ')}.` : ' The theme has none.'
  throw error('unknown-screen', `Unknown screen \`${name}\`.${didYouMean(name, screens.keys()) || known}`)
}

export function expandScreen({ params, nodes = [], span }: AtRule, design: DesignSystem): Node[] {
  return [{ ...atRule('media', screenQuery(params, design), nodes), span }]
}
