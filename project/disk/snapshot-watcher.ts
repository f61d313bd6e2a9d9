import fs from 'node:fs'
import path from 'node:path'
import { debug } from '../debug'
import { attempt, statOf } from './files'
import { FolderEvents } from './folder-events'
import { ancestorsOf, isInside, packageOf } from './paths'
import type { Snapshot } from './snapshot'

export interface WatchSettings {
  /** The project's folder. Those between it and a file that was read are watched too, as they may be moved. */
  top: string
  /** How long the disk must be quiet before it is looked at, since an editor saves in several steps. */
  quietTime: number
  /** Looks at the disk this often, and asks the system for no events. */
  pollInterval?: number
  /** How long it waits before it first watches. A process that ends by then is spared the work. */
  startDelay?: number
  /** Whether it keeps the process alive. */
  persistent?: boolean
}

/** Where the system refuses to watch, as when it has run out of watchers. */
const FALLBACK_INTERVAL = 500
/** A file that is written without pause must not hold up the others. */
const LONGEST_WAIT = 200

/**
 * Tells when a snapshot is no longer current. An event of the system only makes it look: the snapshot alone decides,
 * so events for other files start nothing, and a change that came before a folder was watched is not lost.
 */
export class SnapshotWatcher {
  private readonly events: FolderEvents
  /** By file, the folder of its target if it is a link. */
  private readonly linkFolders = new Map<string, string | undefined>()
  private readonly touched = new Set<string>()
  private followed?: { snapshot: Snapshot; onChange(changed: string): void }
  private pollInterval?: number
  private timer?: NodeJS.Timeout
  private firstEventTime?: number

  constructor(private readonly settings: WatchSettings) {
    this.pollInterval = settings.pollInterval
    this.events = new FolderEvents(settings.top, !!settings.persistent, (file) => this.notice(file))
  }

  /** Calls `onChange` once. It replaces the snapshot that was followed before. */
  follow(snapshot: Snapshot, onChange: (changed: string) => void): void {
    this.followed = { snapshot, onChange }
    this.lookIn(this.events.has(this.settings.top) ? 0 : (this.settings.startDelay ?? 0))
  }

  /** Until the next `follow`. The folders stay watched. */
  pause(): void {
    clearTimeout(this.timer)
    this.followed = undefined
  }

  close(): void {
    this.pause()
    this.events.watchOnly(new Set())
  }

  private lookIn(delay: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.look(), delay)
    if (!this.settings.persistent) this.timer.unref()
  }

  private look(): void {
    const { followed, touched } = this
    this.firstEventTime = undefined
    if (!followed) return
    let change = followed.snapshot.only(touched).firstChange()
    touched.clear()
    if (change === undefined) {
      if (!this.pollInterval) this.watch(this.foldersOf(followed.snapshot))
      change = followed.snapshot.firstChange()
    }
    if (change === undefined) return this.pollInterval ? this.lookIn(this.pollInterval) : undefined
    debug(`${change} changed`)
    this.followed = undefined
    followed.onChange(change)
  }

  private notice(file: string): void {
    this.touched.add(file).add(path.dirname(file))
    this.linkFolders.delete(file)
    this.firstEventTime ??= Date.now()
    if (Date.now() - this.firstEventTime < LONGEST_WAIT) this.lookIn(this.settings.quietTime)
  }

  private foldersOf(snapshot: Snapshot): Set<string> {
    const { top } = this.settings
    const holders = new Set([...snapshot.folders, ...snapshot.paths.map((each) => path.dirname(each))])
    for (const file of snapshot.files) holders.add(this.linkFolderOf(file) ?? top)
    const folders = new Set<string>()
    for (const holder of holders) {
      let isFound = false
      // For a folder that is missing, the nearest one in which it may appear.
      for (const folder of ancestorsOf(holder)) {
        if (folders.has(folder) || (isFound && !isInside(top, folder))) break
        if (!this.events.has(folder) && !statOf(fs, folder)?.isDirectory()) continue
        isFound = true
        if (this.events.has(folder) || !this.isInstalled(folder)) folders.add(folder)
      }
    }
    return folders
  }

  private linkFolderOf(file: string): string | undefined {
    if (!this.linkFolders.has(file)) {
      const folder = attempt(() =>
        fs.lstatSync(file).isSymbolicLink() ? path.dirname(fs.realpathSync(file)) : undefined,
      )
      this.linkFolders.set(file, folder)
    }
    return this.linkFolders.get(file)
  }

  /** Installed packages are taken to stay as they are. One of a workspace is only linked into `node_modules`. */
  private isInstalled(folder: string): boolean {
    const installed = packageOf(folder) && packageOf(attempt(() => fs.realpathSync(folder)) ?? folder)
    return !!installed && !isInside(installed.directory, this.settings.top)
  }

  private watch(folders: ReadonlySet<string>): void {
    try {
      this.events.watchOnly(folders)
    } catch (thrown) {
      debug(`polling, as the system refuses to watch: ${(thrown as Error).message}`)
      this.pollInterval = FALLBACK_INTERVAL
      this.events.watchOnly(new Set())
    }
  }
}
