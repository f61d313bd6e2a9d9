import type { AtRule, Node, Source, Span } from '../css/ast'
import type { SheetContext } from '../design/dialect'
import type { Host } from '../design/host'
import type { ContentOptions, Isolation, SourceEntry } from '../design/stylesheet'
import type { Diagnostic } from '../diagnostics/diagnostic'

/** What the directives of one stylesheet report while it is read. */
export class Context implements SheetContext {
  readonly sources: SourceEntry[] = []
  readonly content: ContentOptions = { raw: [], transform: {}, extract: {}, oddNames: [] }
  readonly dependencies = new Set<string>()
  readonly warnings: Diagnostic[] = []
  /** From `@source inline()`, and from `@source not inline()`. */
  readonly inlined = new Set<string>()
  readonly blocked = new Set<string>()
  /** From `source("…")`. They must exist, as there would be no classes at all. */
  readonly sourceFolders: { base: string; folder: string; span?: Span }[] = []
  usesModuleGraph = true
  important = false
  isolation?: Isolation
  private readonly bases = new Map<Source, string>()

  constructor(
    readonly host: Host,
    readonly base: string,
  ) {}

  /** Notes the folder of the file that `nodes` were parsed from. */
  setBase(nodes: readonly Node[], base: string): void {
    if (nodes[0]?.span) this.bases.set(nodes[0].span.source, base)
  }

  baseOf({ span }: AtRule): string {
    return (span && this.bases.get(span.source)) ?? this.base
  }
}
