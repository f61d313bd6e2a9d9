import nodeFs from 'node:fs'
import { type FileSystem, readFile, signatureOf, statOf } from './disk/files'
import { ModuleFilter } from './sources/module-filter'
import type { Options } from './options'
import { type Scan, scanContent } from './sources/scan'
import { StylesheetCache } from './stylesheets/cache'

export type Scanner = (file: string, content: Buffer) => Scan

/** Scans files, and keeps each result until its file changes. */
export class ScanCache {
  private readonly entries = new Map<string, { signature: string; scan: Scan }>()

  constructor(
    private readonly fs: FileSystem,
    private readonly scanner: Scanner,
  ) {}

  /** Nothing if there is no such file. */
  get(file: string): Scan | undefined {
    const signature = signatureOf(statOf(this.fs, file))
    const known = this.entries.get(file)
    if (known?.signature === signature) return known.scan
    const content = readFile(this.fs, file)
    const scan = content && this.scanner(file, content)
    if (scan) this.entries.set(file, { signature, scan })
    else this.entries.delete(file)
    return scan
  }
}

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

  scan(file: string, content: string | Uint8Array): Scan {
    return scanContent(file, content, this.options.diagnostics !== 'off' && this.filter.isOwn(file))
  }
}
