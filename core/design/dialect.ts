import type { AtRule, Node } from '../css/ast'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { DesignSystem, DialectName } from './design-system'
import type { Host } from './host'
import type { ContentOptions, SourceEntry } from './stylesheet'

/** What a dialect is given, and reports to, while it reads a stylesheet. */
export interface SheetContext {
  readonly host: Host
  /** The folder of the stylesheet. */
  readonly base: string
  readonly sources: SourceEntry[]
  readonly content: ContentOptions
  readonly dependencies: Set<string>
  readonly warnings: Diagnostic[]
  /** An import has the option `important`. */
  readonly important: boolean
  /** The folder of the file in which a directive was written. */
  baseOf(directive: AtRule): string
}

export interface Dialect {
  readonly name: DialectName
  /** The text of a built-in stylesheet, such as `index` or `theme`. Nothing where it is only the slot of that name. */
  builtInStylesheet(name: string): string | undefined
  /**
   * Takes the dialect's definitions (`@theme`, `@config`, `@plugin`, classic `@layer`, ...) out of `nodes`, whose
   * imports are inlined. It leaves `@tailwind <slot>` statements where generated rules go; the first of each slot
   * counts. What `@reference` brought in stands inside an at-rule named `reference`, which the engine then removes.
   * The engine goes on with `@variant`, `@screen`, `@variants`, `@responsive`, `theme()` and `@apply`.
   */
  createDesign(nodes: Node[], context: SheetContext): Promise<DesignSystem>
}
