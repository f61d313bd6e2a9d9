import type { Module } from 'webpack'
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
  /** Of a root, and of any stylesheet that depends on the classes in use. The plugin can compile it from this. */
  input?: SheetInput
  /** The stamp of the classes that it was built from. */
  classStamp?: string
  /** The stamp of the root stylesheets that it chose from. */
  rootStamp?: string
}

/** Modules that were built for another module, whose output now holds theirs. */
export interface Contents {
  scans: Scan[]
  stylesheets: StylesheetRecord[]
}

/** They are kept in `buildInfo`, so they last as long as the module's build does, also in the filesystem cache. */
export interface Notes {
  /** Our version and options when the notes were made. */
  settings: string
  /** Null where the module has nothing to read. */
  scan?: Scan | null
  stylesheet?: StylesheetRecord
  /** Of mini-css-extract-plugin's module for a stylesheet, for one. From a cache, it comes without the modules inside. */
  contents?: Contents
}

export function notesOf(module: Module): Notes | undefined {
  return module.buildInfo?.weftcss
}

/** A module that holds a stylesheet is rebuilt when the settings change, so only a scan can be out of date. */
export function openNotes(module: Module, settings: string): Notes {
  const notes = notesOf(module)
  return notes?.settings === settings ? notes : (module.buildInfo!.weftcss = { settings })
}

/** The module's own, and those inside it. */
export function stylesheetsOf(module: Module): StylesheetRecord[] {
  const { stylesheet, contents } = notesOf(module) ?? {}
  return stylesheet ? [stylesheet] : (contents?.stylesheets ?? [])
}
