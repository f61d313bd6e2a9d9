import { type AtRule, type Node } from '../css/ast'
import type { Expansion } from '../design'
import { defineUtility } from '../directives/utility'
import { once } from '../once'
import type { Utility } from '../utilities/registry'

/** An `@utility` rule, and the utility that it is before its `@apply` is expanded. */
export interface UtilityRule {
  directive: AtRule
  raw: Utility
}

export interface CssUtility extends Utility {
  body(): readonly Node[]
}

/** `@apply` is expanded before `--value()` is filled in, so that `@apply p-[--value(integer)]` is one class. */
export function expandingUtility({ directive, raw }: UtilityRule, expansion: Expansion): CssUtility {
  const body = expansion.define(raw.kind === 'static' ? raw.root : `${raw.root}-*`, directive.nodes!)
  const utility = once(() => (body() === directive.nodes ? raw : defineUtility({ ...directive, nodes: [...body()] })))
  return {
    kind: raw.kind,
    root: raw.root,
    body,
    compile: (...args) => utility().compile(...args),
    classNames: (theme) => utility().classNames?.(theme) ?? [],
  }
}
