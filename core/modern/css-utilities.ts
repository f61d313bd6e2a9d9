import { type AtRule, type Node } from '../css/ast'
import type { Expansion } from '../design/design-system'
import type { Functions } from '../directives/functions'
import { defineUtility } from './directives/utility'
import { calls } from './directives/utility-operands'
import { once } from '../once'
import type { Utility } from './utilities/registry'

/** An `@utility` rule, and the utility that it is before its `@apply` is expanded. */
export interface UtilityRule {
  directive: AtRule
  raw: Utility
}

export interface CssUtility extends Utility {
  body(): readonly Node[]
}

/**
 * `@apply` and functions come before `--value()` is filled in, so `@apply p-[--value(integer)]` is one class.
 * A lone `*` is filled in first, as what it takes depends on the function around it.
 */
export function expandingUtility(
  { directive, raw }: UtilityRule,
  expansion: Expansion,
  functions: Functions,
): CssUtility {
  const body = expansion.define(raw.kind === 'static' ? raw.root : `${raw.root}-*`, directive.nodes!)
  const utility = once(() => {
    const nodes = calls(body(), '--value') ? functions.inNodes(body()) : body()
    return nodes === directive.nodes ? raw : defineUtility({ ...directive, nodes: [...nodes] })
  })
  return {
    kind: raw.kind,
    root: raw.root,
    body,
    compile: (...args) => utility().compile(...args),
    classNames: (theme) => utility().classNames?.(theme) ?? [],
    sampleNames: (theme) => utility().sampleNames?.(theme) ?? [],
    modifierNames: (theme) => utility().modifierNames?.(theme),
  }
}
