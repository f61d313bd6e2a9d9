import { type FileSystem, readFile, signatureOf, statOf } from '../disk/files'
import type { Scan } from './scan'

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
