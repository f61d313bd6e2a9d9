import fs from 'node:fs'
import path from 'node:path'
import { isMissing, realPath } from './files'
import { isInside } from './paths'

/** On Windows, a watched folder keeps those above it from being moved or deleted. One watcher at the top does not. */
const WATCHES_TREES = process.platform === 'win32'

/** The system's events for the entries of some folders. */
export class FolderEvents {
  /** A folder that the top's watcher covers has none of its own. */
  private readonly watchers = new Map<string, fs.FSWatcher | undefined>()

  constructor(
    private readonly top: string,
    private readonly persistent: boolean,
    private readonly onEvent: (file: string) => void,
  ) {}

  has(folder: string): boolean {
    return this.watchers.has(folder)
  }

  /** It passes over a folder that is gone, and throws where the system refuses. */
  watchOnly(folders: ReadonlySet<string>): void {
    this.forget((folder) => !folders.has(folder))
    for (const folder of folders) {
      if (this.watchers.has(folder)) continue
      try {
        const isCovered = WATCHES_TREES && folders.has(this.top) && this.liesBelowTop(folder)
        this.watchers.set(folder, isCovered ? undefined : this.open(folder))
      } catch (thrown) {
        if (!isMissing(thrown)) throw thrown
      }
    }
  }

  /** Not through a link, which a watcher does not follow. */
  private liesBelowTop(folder: string): boolean {
    const { top } = this
    if (folder === top || !isInside(top, folder)) return false
    return realPath(fs, folder) === path.join(realPath(fs, top), path.relative(top, folder))
  }

  private open(folder: string): fs.FSWatcher {
    const options = { persistent: this.persistent, recursive: WATCHES_TREES && folder === this.top }
    return fs
      .watch(folder, options, (event, name) => this.notice(folder, event, name))
      .on('error', () => this.notice(folder, 'rename', null))
  }

  private notice(folder: string, event: string, name: string | null): void {
    const isNameless = !name || path.isAbsolute(name)
    const file = isNameless ? folder : path.join(folder, name)
    if (!isNameless && !this.watchers.has(path.dirname(file))) return
    // A watcher stays with a folder that was moved or deleted, and not with the one that takes its place.
    const gone = isNameless || name === path.basename(folder) ? folder : file
    if (event === 'rename' && this.watchers.has(gone)) this.forget((each) => isInside(gone, each))
    this.onEvent(file)
  }

  private forget(test: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watchers) {
      if (!test(folder)) continue
      watcher?.close()
      this.watchers.delete(folder)
    }
  }
}
