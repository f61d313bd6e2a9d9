import fs from 'node:fs'
import type { Compiler } from 'webpack'
import { Snapshot } from '../../project/disk/snapshot'
import { SnapshotWatcher } from '../../project/disk/snapshot-watcher'
import type { Selection } from '../../project/pipeline/select'

/** A file that is gone is the bundler's to notice, so it gets this long to. On Windows, Rspack can miss it. */
const HEAD_START = 1000

/**
 * Starts a compilation when a new file matches an `@source`. webpack can watch a folder, but only all of it: any
 * file there would start a compilation, and for `./*.html` that takes in the output and `node_modules`.
 */
export class SourceWatcher {
  private watcher?: SnapshotWatcher
  private timer?: NodeJS.Timeout

  constructor(private readonly compiler: Compiler) {}

  /** Where it is not, webpack must watch the folders: under polling, or with files that are not on the disk. */
  get isUsable(): boolean {
    const { watching, inputFileSystem, context } = this.compiler
    const isPolled = watching?.watchOptions.poll || process.env.WATCHPACK_POLLING
    return !!watching && !isPolled && !!inputFileSystem?.purge && fs.existsSync(context)
  }

  /** After each compilation. */
  follow(selections: Selection[], listings = selections.map(({ listing }) => listing)): void {
    const { watching, context } = this.compiler
    // Later than webpack's own watcher, whose compilation may take in the new file too.
    const quietTime = (watching?.watchOptions.aggregateTimeout ?? 20) + 30
    const snapshot = listings.reduce((all, listing) => all.merge(listing.snapshot), new Snapshot(fs))
    ;(this.watcher ??= new SnapshotWatcher({ top: context, quietTime })).follow(snapshot, () => {
      const fresh = selections.map(({ sources }) => sources.list())
      const counts = fresh.map(({ files }, index) => {
        const known = new Set(selections[index].listing.files)
        const kept = files.filter((file) => known.has(file)).length
        return { gained: files.length - kept, lost: known.size - kept }
      })
      if (counts.some(({ gained }) => gained > 0)) return watching?.invalidate()
      clearTimeout(this.timer)
      if (counts.some(({ lost }) => lost > 0)) this.timer = setTimeout(() => watching?.invalidate(), HEAD_START).unref()
      this.follow(selections, fresh)
    })
  }

  /** For the start of a compilation, which lists the sources itself. */
  pause(): void {
    clearTimeout(this.timer)
    this.watcher?.pause()
  }

  close(): void {
    this.pause()
    this.watcher?.close()
  }
}
