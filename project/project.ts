import nodeFs from 'node:fs'
import path from 'node:path'
import type { FileSystem } from './disk/files'
import type { Options } from './options'
import { ModuleFilter } from './sources/module-filter'
import { type Scan, scanContent } from './sources/scan'
import { ScanCache } from './sources/scan-cache'
import type { SharedOutput } from './sources/source-set'
import { StylesheetCache } from './stylesheets/cache'
import type { GivenConfig } from './stylesheets/given-config'

/** Where a project's tool reads and writes. */
export interface Storage {
  fs?: FileSystem
  /** The same files without the tool's cache, for reading many of them once. */
  uncachedFs?: FileSystem
  /** Folders that the build writes to. A search for files does not enter them. */
  outputDirectories?: readonly string[]
  sharedOutput?: SharedOutput
}

/** A project's settings, and all that is kept from one of its builds to the next. */
export class Project {
  readonly fs: FileSystem
  readonly uncachedFs: FileSystem
  readonly outputDirectories: readonly string[]
  readonly sharedOutput?: SharedOutput
  readonly stylesheets: StylesheetCache
  /** The scans of files that the bundler keeps no module for. */
  readonly files: ScanCache
  /** Likewise, of those whose warnings never fail a build. */
  readonly lenientFiles: ScanCache
  readonly filter: ModuleFilter
  /** It names every class, and so must never be read for them. */
  readonly reportFile?: string

  constructor(
    readonly root: string,
    readonly options: Options,
    { fs = nodeFs, uncachedFs = fs, outputDirectories = [], sharedOutput }: Storage = {},
    config?: GivenConfig,
  ) {
    this.reportFile = options.report && path.resolve(root, options.report)
    this.fs = fs
    this.uncachedFs = uncachedFs
    this.outputDirectories = outputDirectories
    this.sharedOutput = sharedOutput
    this.filter = new ModuleFilter(root, options, fs)
    this.stylesheets = new StylesheetCache(root, fs, config)
    this.files = new ScanCache(fs, (file, content) => this.scan(file, content))
    this.lenientFiles = new ScanCache(fs, (file, content) => ({ ...this.scan(file, content), isLenient: true }))
  }

  /** Whether classes are taken from the module with this path. */
  counts(file: string): boolean {
    return file !== this.reportFile && this.filter.counts(file)
  }

  /** `text` is the content, for a caller that has decoded it already. */
  scan(file: string, content: string | Uint8Array, text?: string): Scan {
    return scanContent(file, content, this.options.diagnostics !== 'off' && this.filter.isOwn(file), text)
  }
}
