import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import type { Scan } from '../../project/sources/scan'
import type { SheetInput } from '../../project/stylesheets/cache'

/** What one run of the loader found, and what it took for granted. */
export interface StylesheetRecord {
  scan: Scan
  diagnostics: Diagnostic[]
  /** It gave no CSS, as that depends on modules that were not built yet. */
  isPostponed?: boolean
  isRoot?: boolean
  /** It is isolated in a container. */
  isContained?: boolean
  /** Of a root, and of any stylesheet that depends on the classes in use. The plugin can compile it from this. */
  input?: SheetInput
  /** The stamp of the classes that it was built from. */
  classStamp?: string
  /** The stamp of the root stylesheets that it chose from. */
  rootStamp?: string
  /** Of a CSS Module: the roots that it knew to be isolated in a container, as one text. */
  containedRoots?: string
  /** Where its requests led, by folder and request. Its rule may resolve otherwise than the compilation does. */
  resolutions?: Record<string, string>
}

/** Modules that were built for another module, whose output now holds theirs. */
export interface Contents {
  scans: Scan[]
  stylesheets: StylesheetRecord[]
}
