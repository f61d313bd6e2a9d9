import nodeFs from 'node:fs'
import type { FileSystem } from './disk/files'
import { ModuleFilter } from './sources/module-filter'
import type { Options } from './options'
import { type Scan, scanContent } from './sources/scan'
import { ScanCache } from './sources/scan-cache'
import { StylesheetCache } from './stylesheets/cache'

/** A project's settings, and all that is kept from one of its builds to the next. */
export class Project {
  readonly stylesheets: StylesheetCache
  /** The scans of files that the bundler keeps no module for. */
  readonly files: ScanCache
  private readonly filter: ModuleFilter

  constructor(
    readonly root: string,
    readonly options: Options,
    readonly fs: FileSystem = nodeFs,
    /** Folders that the build writes to. A search for files does not enter them. */
    readonly outputDirectories: readonly string[] = [],
  ) {
    this.filter = new ModuleFilter(root, options, fs)
    this.stylesheets = new StylesheetCache(root, fs)
    this.files = new ScanCache(fs, (file, content) => this.scan(file, content))
  }

  /** Whether classes are taken from the module with this path. */
  counts(file: string): boolean {
    return this.filter.counts(file)
  }

  /** `text` is the content, for a caller that has decoded it already. */
  scan(file: string, content: string | Uint8Array, text?: string): Scan {
    return scanContent(file, content, this.options.diagnostics !== 'off' && this.filter.isOwn(file), text)
  }
}
