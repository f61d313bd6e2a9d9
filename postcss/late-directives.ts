import type { Result, Root } from 'postcss'
import { findUncompiled } from '../core/directives/detect'
import { DIRECTIVES } from '../core/directives/table'

/** For the end of a run, as another plugin may bring in a directive after ours has had its turn: a mixin's `@apply`. */
export function warnOfLateDirectives(root: Root, result: Result, plugin: string): void {
  root.walkAtRules((node) => {
    if (!DIRECTIVES.has(node.name) || findUncompiled(`@${node.name} ${node.params}`).length === 0) return undefined
    const message =
      `This \`@${node.name}\` reaches the browser as written, which ignores it: another plugin added it after weftcss had run. ` +
      'Run that plugin in a PostCSS pass of its own, before this one. [uncompiled-directive]'
    result.warn(message, { plugin, node })
    return false
  })
}
