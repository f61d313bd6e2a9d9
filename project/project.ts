import nodeFs from 'node:fs'
import path from 'node:path'
import type { CompiledStylesheet } from '../core/design/stylesheet'
import type { FileSystem } from './disk/files'
import { SnapshotCache } from './disk/snapshot-cache'
import type { Options } from './options'
import type { Listing } from './sources/list-files'
import { ModuleFilter } from './sources/module-filter'
import { type Scan, scanContent } from './sources/scan'
import { ScanCache } from './sources/scan-cache'
import { SourceSet } from './sources/source-set'
import type { SharedOutput } from './sources/written-files'
import { type CompileSettings, StylesheetCache } from './stylesheets/cache'

/** Where a project's tool reads and writes. */
export interface Storage {
  fs?: FileSystem
  /** The same files without the tool's cache, which is right only for those that the tool watches. */
  uncachedFs?: FileSystem
  /** Files that the build writes. They are never read for classes. */
  outputFiles?: readonly string[]
  /** Folders that the build writes to. A search for files does not enter them. */
  outputDirectories?: readonly string[]
  sharedOutput?: SharedOutput
}

/** A project's settings, and all that is kept from one of its builds to the next. */
export class Project {
  readonly fs: FileSystem
  readonly uncachedFs: FileSystem
  /** With the report, which names every class. */
  readonly outputFiles: readonly string[]
  readonly outputDirectories: readonly string[]
  readonly sharedOutput?: SharedOutput
  readonly reportFile?: string
  readonly filter: ModuleFilter
  readonly stylesheets: StylesheetCache
  readonly listings: SnapshotCache<Listing>
  /** The scans of files that the bundler keeps no module for. */
  readonly files: ScanCache
  /** The scans of partials, and of files in the output folder. Their class warnings never fail a build. */
  readonly lenientFiles: ScanCache
  private readonly sourceSets = new WeakMap<CompiledStylesheet, SourceSet>()
  private readonly caches = new Map<unknown, unknown>()

  constructor(
    readonly root: string,
    readonly options: Options,
    { fs = nodeFs, uncachedFs = fs, outputFiles = [], outputDirectories = [], sharedOutput }: Storage = {},
    readonly settings: CompileSettings = {},
  ) {
    this.reportFile = options.report && path.resolve(root, options.report)
    this.fs = fs
    this.uncachedFs = uncachedFs
    this.outputFiles = this.reportFile ? [...outputFiles, this.reportFile] : outputFiles
    this.outputDirectories = outputDirectories
    this.sharedOutput = sharedOutput
    this.filter = new ModuleFilter(root, options, fs)
    this.stylesheets = new StylesheetCache(root, fs, uncachedFs, settings)
    this.listings = new SnapshotCache(uncachedFs, 'a list of files')
    this.files = new ScanCache(uncachedFs, (file, content) => this.scan(file, content))
    this.lenientFiles = new ScanCache(uncachedFs, (file, content) => ({ ...this.scan(file, content), isLenient: true }))
  }

  /** The project's one instance of a cache that a higher layer defines. It is made on first use. */
  cache<Cache>(Kind: new (project: Project) => Cache): Cache {
    if (!this.caches.has(Kind)) this.caches.set(Kind, new Kind(this))
    return this.caches.get(Kind) as Cache
  }

  sourcesOf(sheet: CompiledStylesheet): SourceSet {
    if (!this.sourceSets.has(sheet)) this.sourceSets.set(sheet, new SourceSet(this, sheet.sources))
    return this.sourceSets.get(sheet)!
  }

  /** Whether classes are taken from the module with this path. */
  counts(file: string): boolean {
    return !this.outputFiles.includes(file) && this.filter.counts(file)
  }

  /** `text` is the content, for a caller that has decoded it already. */
  scan(file: string, content: string | Uint8Array, text?: string): Scan {
    return scanContent(file, content, this.options.diagnostics !== 'off' && this.filter.isOwn(file), text)
  }
}
