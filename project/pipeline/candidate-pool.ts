import type { CompiledStylesheet } from '../../core/design/stylesheet'
import type { Scan } from '../sources/scan'

/** The candidates that change one stylesheet. An update reads only the scans that came or went. */
export class CandidatePool {
  private scans: ReadonlySet<Scan> = new Set()
  /** How many of the scans hold each candidate. */
  private readonly counts = new Map<string, number>()
  /** The targets of the `url()` calls, for the few candidates that have any. */
  readonly urls = new Map<string, readonly string[]>()

  constructor(private readonly sheet: CompiledStylesheet) {}

  update(scans: ReadonlySet<Scan>): string[] {
    for (const scan of scans) if (!this.scans.has(scan)) this.add(scan)
    for (const scan of this.scans) if (!scans.has(scan)) this.remove(scan)
    this.scans = scans
    return [...this.counts.keys()]
  }

  private add({ candidates }: Scan): void {
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index]
      const count = this.counts.get(candidate) ?? 0
      if (count === 0 && !this.sheet.affects(candidate)) continue
      this.counts.set(candidate, count + 1)
      if (count > 0) continue
      const urls = this.sheet.urlsOf(candidate)
      if (urls.length > 0) this.urls.set(candidate, urls)
    }
  }

  private remove({ candidates }: Scan): void {
    for (const candidate of candidates) {
      const count = this.counts.get(candidate)
      if (count === 1) {
        this.counts.delete(candidate)
        this.urls.delete(candidate)
      } else if (count) this.counts.set(candidate, count - 1)
    }
  }
}
