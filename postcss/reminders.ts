import fs from 'node:fs'
import path from 'node:path'
import { attempt, statOf } from '../project/disk/files'
import { Snapshot } from '../project/disk/snapshot'
import { SnapshotWatcher } from '../project/disk/snapshot-watcher'
import { hashOf } from '../project/hash'
import type { Outcome } from '../project/on-disk/disk-project'
import type { Project } from '../project/project'
import type { Listing } from '../project/sources/list-files'
import { listWrittenFiles } from '../project/sources/written-files'

const QUIET_TIME = 50
const START_DELAY = 500
/** A host doubts a file that was written during its build, and would build again. */
const MARKER_AGE = 60_000

const markers = new Set<string>()

/**
 * Watches what a host cannot be told to watch, and then touches a file that it does watch. Nothing here keeps the
 * process alive.
 */
export class Reminders {
  /** By stylesheet. */
  private readonly watchers = new Map<string, SnapshotWatcher>()

  constructor(private readonly project: Project) {}

  /** A host drops the dependencies of a build that failed, and watches little more than the stylesheet. */
  afterFailure(stylesheet: string, { snapshot }: Outcome): void {
    const own = new Snapshot(fs)
    own.read(stylesheet)
    this.watcherFor(stylesheet).follow(snapshot, () => own.isCurrent() && touch(stylesheet))
  }

  /**
   * Gives a file that stands for what is new in `untold`, for the host to depend on. It goes when the process ends, so
   * that a cache on the disk does not serve a stylesheet for whose folders nobody kept watch.
   */
  afterSuccess(stylesheet: string, { searches }: Outcome, untold: string[]): string | undefined {
    const marker = untold.length > 0 ? this.markerFor(stylesheet) : undefined
    if (!marker) {
      this.watchers.get(stylesheet)?.close()
      this.watchers.delete(stylesheet)
      return undefined
    }
    const follow = (listings: Listing[]): void => {
      const folders = listings.reduce((all, { snapshot }) => all.merge(snapshot), new Snapshot(fs))
      this.watcherFor(stylesheet).follow(folders, () => {
        const fresh = searches.map(({ pattern }) => listWrittenFiles(this.project, pattern))
        if (fresh.some((listing, index) => unseenPartOf(listing, untold) !== unseenPartOf(searches[index], untold)))
          touch(marker)
        else follow(fresh)
      })
    }
    follow(searches)
    return marker
  }

  private markerFor(stylesheet: string): string | undefined {
    const packages = path.join(this.project.root, 'node_modules')
    const marker = path.join(packages, '.cache', 'weftcss', `folders-${hashOf(stylesheet)}`)
    if (markers.has(marker) && statOf(fs, marker)) return marker
    if (!statOf(fs, packages)) return undefined
    // In a folder that cannot be written to, the host is on its own.
    return attempt(() => {
      const past = new Date(Date.now() - MARKER_AGE)
      fs.mkdirSync(path.dirname(marker), { recursive: true })
      fs.writeFileSync(marker, `${Date.now()}`)
      fs.utimesSync(marker, past, past)
      if (markers.size === 0) process.once('exit', () => markers.forEach((each) => attempt(() => fs.rmSync(each))))
      markers.add(marker)
      return marker
    })
  }

  private watcherFor(stylesheet: string): SnapshotWatcher {
    if (!this.watchers.has(stylesheet))
      this.watchers.set(
        stylesheet,
        new SnapshotWatcher({ top: this.project.root, quietTime: QUIET_TIME, startDelay: START_DELAY }),
      )
    return this.watchers.get(stylesheet)!
  }
}

/** The files and folders directly in `untold`, and the `.gitignore` files, which webpack overlooks in a folder. */
function unseenPartOf({ files, snapshot }: Listing, untold: string[]): string {
  const entries = [...files, ...snapshot.folders].filter((each) => untold.includes(path.dirname(each)))
  return [...entries, ...snapshot.files].join('\0')
}

/** Only a marker gets other content, which hosts that compare hashes need. */
function touch(file: string): void {
  attempt(() =>
    markers.has(file) ? fs.writeFileSync(file, `${Date.now()}`) : fs.utimesSync(file, new Date(), new Date()),
  )
}
