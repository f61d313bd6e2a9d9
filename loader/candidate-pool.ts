import type { CompiledStylesheet } from '../core/stylesheet'
import type { Scan } from './scan'

/** The candidates that change one stylesheet. An update reads only the scans that came or went. */
export class CandidatePool {
  private scans: ReadonlySet<Scan> = new Set()
  /** How many of the scans hold each candidate. */
  private readonly counts = new Map<string, number>()

  constructor(private readonly sheet: CompiledStylesheet) {}

  update(scans: ReadonlySet<Scan>): string[] {
    for (const scan of scans) if (!this.scans.has(scan)) this.add(scan)
    for (const scan of this.scans) if (!scans.has(scan)) this.remove(scan)
    this.scans = scans
    return [...this.counts.keys()]
  }

  private add({ candidates }: Scan): void {
    for (const candidate of candidates) {
      if (this.sheet.affects(candidate)) this.counts.set(candidate, (this.counts.get(candidate) ?? 0) + 1)
    }
  }

  private remove({ candidates }: Scan): void {
    for (const candidate of candidates) {
      const count = this.counts.get(candidate)
      if (count === 1) this.counts.delete(candidate)
      else if (count) this.counts.set(candidate, count - 1)
    }
  }
}
