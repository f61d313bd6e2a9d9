import { debug } from '../debug'
import type { FileSystem } from './files'
import { Snapshot } from './snapshot'

export interface Cached<Value> {
  value: Value
  snapshot: Snapshot
}

/** Keeps each value until something changes that was read to make it. */
export class SnapshotCache<Value> {
  private readonly entries = new Map<string, Cached<Value>>()

  constructor(
    private readonly fs: FileSystem,
    /** What the values are, for `DEBUG`. */
    private readonly subject: string,
  ) {}

  get(key: string, make: (snapshot: Snapshot) => Value): Cached<Value> {
    let entry = this.current(key)
    if (!entry) {
      const snapshot = new Snapshot(this.fs)
      this.entries.set(key, (entry = { value: make(snapshot), snapshot }))
    }
    return entry
  }

  /** As `get`, for work that waits. Until it ends, its snapshot is incomplete, so nobody else is given it. */
  async getLater(
    key: string,
    make: (snapshot: Snapshot) => Promise<Value>,
    fits: (value: Value) => boolean = () => true,
  ): Promise<Cached<Value>> {
    let entry = this.current(key)
    if (!entry || !fits(entry.value)) {
      const snapshot = new Snapshot(this.fs)
      this.entries.set(key, (entry = { value: await make(snapshot), snapshot }))
    }
    return entry
  }

  delete(key: string): void {
    this.entries.delete(key)
  }

  private current(key: string): Cached<Value> | undefined {
    const entry = this.entries.get(key)
    const change = entry?.snapshot.firstChange()
    if (change === undefined) return entry
    debug(`${this.subject} is out of date: ${change} changed`)
    this.entries.delete(key)
    return undefined
  }
}
