import type { Module } from 'webpack'
import type { Scan } from '../../project/sources/scan'
import type { Contents, StylesheetRecord } from '../plugin/records'

/** They are kept in `buildInfo`, so they last as long as the module's build does, also in the filesystem cache. */
export interface Notes {
  /** Our version and options when the notes were made. */
  settings: string
  /** Null where the module has nothing to read. */
  scan?: Scan | null
  /** The other files that its loaders read. */
  partials?: string[]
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
