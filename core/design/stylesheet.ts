import type { SourceMap } from '../css/source-map'
import type { DesignSystem } from './design-system'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Span } from '../diagnostics/span'
import type { ContentOptions } from '../scan/configured'

export type { ContentOptions, SourceMap }

/** Files to scan, or to leave out, beside the module graph. */
export interface SourceEntry {
  base: string
  /** A file, a folder or a glob, from `base`. */
  pattern: string
  negated: boolean
}

/** From `@isolate`. It is applied to the CSS that `render` gives. */
export interface Isolation {
  /** A selector list, or `:host`. */
  container: string
  /** The pixels that stand in for `1rem`. */
  rem?: number
  span?: Span
  /** The isolated stylesheet that this one follows. */
  root?: CompiledStylesheet
}

export interface Rendering {
  css: string
  /** Sources are absolute paths, or `weftcss:` names for built-in stylesheets. */
  map?: SourceMap
  /** About classes that were dropped, as when a plugin threw on one. A mistake in a used `@layer` class is an error. */
  warnings: Diagnostic[]
}

export interface CompiledStylesheet {
  readonly design: DesignSystem
  /** Neither it nor its imports use anything of ours, so a bundler should keep the original text. */
  readonly isPlain: boolean
  /** It has a place for utilities, so it can be a project's root stylesheet. */
  readonly isRoot: boolean
  /** Its output depends on the candidates: it is a root, or it prints theme variables on demand. */
  readonly usesCandidates: boolean
  /** False under `source(none)` and `source("dir")`. That folder is then among the `sources`. */
  readonly usesModuleGraph: boolean
  /** From `@source` and a config's `content`, in the written order. */
  readonly sources: readonly SourceEntry[]
  readonly content: ContentOptions
  readonly isolation?: Isolation
  /** The names in `@source inline()`. */
  readonly inlined: ReadonlySet<string>
  /** Every file that was read to make it, except the stylesheet itself. */
  readonly dependencies: readonly string[]
  readonly warnings: readonly Diagnostic[]
  /** The `--variables` that its own rules use. As candidates of the root, they keep variables and keyframes there. */
  readonly usedVariables: readonly string[]

  /** Whether the candidate changes the output. Cached, and fast for the many that do not. */
  affects(candidate: string): boolean
  /** A class's own rules, without the variables and `@property` rules that they need. */
  cssOf(candidate: string): string
  /** The targets of the `url()` calls in a class's CSS. */
  urlsOf(candidate: string): readonly string[]
  /** The classes in the selectors of its own rules and of permanent ones. */
  definedClasses(): ReadonlySet<string>
  /** The result depends on the set of candidates alone. */
  render(candidates: Iterable<string>, options?: { sourceMap?: boolean }): Rendering
}

/** It is isolated, and not by a shadow root, so its rules beat those of stylesheets that are not. */
export function isInContainer({ isolation }: CompiledStylesheet): boolean {
  return isolation !== undefined && isolation.container !== ':host'
}
