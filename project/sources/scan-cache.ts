import type { FileSystem } from '../disk/files'
import type { Snapshot } from '../disk/snapshot'
import { SnapshotCache } from '../disk/snapshot-cache'
import type { Scan } from './scan'

export type Scanner = (file: string, content: string | Buffer) => Scan

/** Scans files, and keeps each result until its file changes. */
export class ScanCache {
  private readonly scans: SnapshotCache<Scan | undefined>

  constructor(
    fs: FileSystem,
    private readonly scanner: Scanner,
  ) {
    this.scans = new SnapshotCache(fs, 'a scan')
  }

  /** Nothing if the file cannot be read. `reader` takes the state of the file that was scanned. */
  get(file: string, reader?: Snapshot): Scan | undefined {
    const { value, snapshot } = this.scans.get(file, (own) => {
      const content = own.readSource(file)
      return content === undefined ? undefined : this.scanner(file, content)
    })
    reader?.merge(snapshot)
    if (!value) this.scans.delete(file)
    return value
  }
}
