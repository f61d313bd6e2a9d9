import fs from 'node:fs'
import path from 'node:path'
import { attempt, realPath } from '../../project/disk/files'
import { Snapshot } from '../../project/disk/snapshot'
import { hashOf } from '../../project/hash'
import { Disk } from '../../project/walk/disk'

/** By this many milliseconds after a run, Turbopack has nearly always begun to watch its files. */
const SETTLING_TIME = 1000
/** The clock of a file system can lag by a tick. */
const CLOCK_TICK = 10

/**
 * Turbopack watches a loader's files only from the end of its run, and loses an edit that is made during it, such as
 * a formatter's just after a save. So the files are looked at again a little later. If one has changed, a write to
 * one more dependency, the trigger, makes Turbopack run the loader again.
 */
export class LateEdits {
  private readonly snapshot = new Snapshot(fs, Date.now() - CLOCK_TICK)

  constructor(
    private readonly projectFolder: string,
    private readonly stylesheet: string,
  ) {}

  /** For the end of the run. It gives the trigger, which is not in `distDir`, since Turbopack does not watch that. */
  follow(files: Iterable<string>, folders: Iterable<string>): string {
    const cache = path.join(this.projectFolder, 'node_modules', '.cache', 'weftcss')
    attempt(() => fs.mkdirSync(cache, { recursive: true }))
    const trigger = path.join(realPath(fs, cache), hashOf(this.stylesheet))
    const pull = (): void => attempt(() => fs.writeFileSync(trigger, `${Date.now()}`))
    setTimeout(() => {
      if (!this.hasAnyChanged(files, folders)) return
      pull()
      // On a busy machine, even the trigger may not be watched yet.
      setTimeout(pull, 3 * SETTLING_TIME).unref()
    }, SETTLING_TIME).unref()
    return trigger
  }

  private hasAnyChanged(files: Iterable<string>, folders: Iterable<string>): boolean {
    const disk = new Disk()
    const listed = [...folders].flatMap((folder) => disk.list(folder).map((name) => path.join(folder, name)))
    for (const file of [...files, ...listed]) this.snapshot.addRead(file)
    return !this.snapshot.isCurrent()
  }
}
