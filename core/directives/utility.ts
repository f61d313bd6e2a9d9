import type { AtRule } from '../css/ast'
import type { Utility } from '../utilities/registry'

/** The utility that an `@utility` rule defines. Its body is read on use, after `@apply` has been expanded in it. */
export function defineUtility(directive: AtRule): Utility {
  return { kind: 'static', root: directive.params, compile: () => directive.nodes }
}
