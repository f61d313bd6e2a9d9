import fs from 'node:fs'
import type { Compiler } from 'webpack'
import { packageOf } from '../../project/disk/paths'
import type { Selection } from '../../project/pipeline/select'

/**
 * Starts a compilation when a new file matches an `@source`. webpack can watch a folder, but only all of it: any
 * file there would start a compilation, and for `./*.html` that takes in the output and `node_modules`.
 */
export class SourceWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>()
  private selections: Selection[] = []
  private timer?: NodeJS.Timeout
  private hasFailed = false

  constructor(private readonly compiler: Compiler) {}

  /** Where it is not, webpack must watch the folders: under polling, or with files that are not on the disk. */
  get isUsable(): boolean {
    const { watching, inputFileSystem, context } = this.compiler
    const isPolled = watching?.watchOptions.poll || process.env.WATCHPACK_POLLING
    return !!watching && !isPolled && !this.hasFailed && !!inputFileSystem?.purge && fs.existsSync(context)
  }

  /** After each compilation. */
  follow(selections: Selection[]): void {
    this.selections = selections
    this.watch(selections.flatMap(({ listing }) => listing.directories))
  }

  close(): void {
    clearTimeout(this.timer)
    this.selections = []
    this.watch([])
  }

  private watch(directories: string[]): void {
    const wanted = new Set(directories.filter((directory) => !packageOf(directory)))
    for (const directory of this.watchers.keys()) if (!wanted.has(directory)) this.forget(directory)
    for (const directory of wanted) {
      if (this.watchers.has(directory)) continue
      try {
        const watcher = fs.watch(directory, { persistent: false }, (event) => {
          if (event !== 'rename') return
          // The folder itself may have been replaced, and the watcher would stay with the old one.
          this.forget(directory)
          this.checkSoon(directory)
        })
        this.watchers.set(
          directory,
          watcher.on('error', () => this.forget(directory)),
        )
        // A file may have come since the folder was read.
        this.checkSoon(directory)
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') continue
        this.hasFailed = true
        this.compiler.watching?.invalidate()
        return
      }
    }
  }

  private forget(directory: string): void {
    this.watchers.get(directory)?.close()
    this.watchers.delete(directory)
  }

  private readonly changed = new Set<string>()

  private checkSoon(directory: string): void {
    this.changed.add(directory)
    this.schedule()
  }

  /** Later than webpack's own watcher, whose compilation may take in the new file too. */
  private schedule(): void {
    clearTimeout(this.timer)
    const delay = (this.compiler.watching?.watchOptions.aggregateTimeout ?? 20) + 30
    this.timer = setTimeout(() => this.check(), delay).unref()
  }

  /** So that a compilation reads the changed folders afresh. */
  purge(): void {
    if (this.changed.size > 0) this.compiler.inputFileSystem?.purge?.([...this.changed])
  }

  private check(): void {
    const { watching } = this.compiler
    if (!watching || watching.closed) return
    if (watching.running) return this.schedule()
    this.purge()
    this.changed.clear()
    const listings = this.selections.map(({ sources }) => sources.list())
    this.watch(listings.flatMap(({ directories }) => directories))
    const hasNewFile = listings.some(({ files }, index) => {
      const known = new Set(this.selections[index].listing.files)
      return files.some((file) => !known.has(file))
    })
    if (hasNewFile) watching.invalidate()
  }
}
