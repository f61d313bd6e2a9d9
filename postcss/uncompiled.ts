import type { Result, Root } from 'postcss'
import { findUncompiled } from '../core/directives/detect'
import { DIRECTIVES } from '../core/directives/table'

const CAUSES = {
  /** As a mixin's `@apply` is. */
  late: 'another plugin added it after weftcss had run. Run that plugin in a PostCSS pass of its own, before this one.',
  skipped: 'the option `asVitePlugin` leaves this kind of stylesheet alone. Remove that option, or the directive.',
}

/** For the end of a run. It warns of the first directive that is still there. */
export function warnOfUncompiled(root: Root, result: Result, plugin: string, cause: keyof typeof CAUSES): void {
  root.walkAtRules((node) => {
    if (!DIRECTIVES.has(node.name) || findUncompiled(`@${node.name} ${node.params}`).length === 0) return undefined
    const message = `This \`@${node.name}\` reaches the browser as written, which ignores it: ${CAUSES[cause]}`
    result.warn(`${message} [uncompiled-directive]`, { plugin, node })
    return false
  })
}
