import { type Dirent, readFileSync, type Stats } from 'node:fs'
import { attempt, type FileSystem, isMissing, readFile, signatureOf, statOf } from './files'

export interface FolderEntry {
  name: string
  /** `other` is a link, or an entry of a file system that gives bare names. */
  kind: 'file' | 'folder' | 'other'
}

/** What of a path can count: a file's bytes, a folder's entries, or only whether it is a file, a folder or missing. */
const ASPECTS = ['content', 'entries', 'kind'] as const

interface Reading {
  fs: FileSystem
  path: string
  aspect: (typeof ASPECTS)[number]
  signature: string
  /** A folder's entries, always. A file's bytes only while a second save could leave the signature as it is. */
  seen?: string
  /** The signature does not prove that nothing changed. */
  isDoubtful?: boolean
}

const MISSING = signatureOf(undefined)
/** No file has this signature. */
const OUTDATED = ''
/** A file system's clock moves in ticks, and on some a tick is two seconds. */
const TICK = 20
const COARSE_TICK = 2000

/** What some work read of the disk, also in vain. Its result holds for as long as the snapshot is current. */
export class Snapshot {
  /** What is there but could not be read, each with the reason. */
  readonly unreadable = new Map<string, Error>()
  private readonly readings = new Map<string, Reading>()

  constructor(
    private readonly fs: FileSystem,
    private readonly startTime = Date.now(),
  ) {}

  /** Nothing if the file is missing or unreadable. */
  read(file: string): Buffer | undefined {
    const stats = statOf(this.fs, file)
    const content = this.guarded(file, () => this.fs.readFileSync(file))
    this.addContent(file, stats, () => content)
    return content
  }

  /** As `read`, but it gives text where that is quicker: for UTF-8 from Node's own file system, in half the time. */
  readSource(file: string): string | Buffer | undefined {
    const stats = this.fs.readFileSync === readFileSync ? statOf(this.fs, file) : undefined
    const text = stats && !isRecent(stats) ? attempt(() => readFileSync(file, 'utf8')) : undefined
    if (text === undefined || text.includes('\ufffd')) return this.read(file)
    this.add({ fs: this.fs, path: file, aspect: 'content', signature: signatureOf(stats) })
    return text
  }

  /** Sorted by name. Empty if the folder is missing or unreadable. */
  list(folder: string): FolderEntry[] {
    const stats = statOf(this.fs, folder)
    const entries = this.guarded(folder, () => entriesOf(this.fs, folder)) ?? []
    const seen = textOf(entries)
    this.add({ fs: this.fs, path: folder, aspect: 'entries', seen, ...folderSignatureOf(stats) })
    return entries
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    const kind = kindOf(this.guarded(path, () => this.fs.statSync(path)))
    this.add({ fs: this.fs, path, aspect: 'kind', signature: kind ?? MISSING })
    return kind
  }

  /** For a file that other code has read since this snapshot began. One that changed meanwhile outdates it. */
  addRead(file: string): void {
    if (this.readings.has(`content ${file}`)) return
    const stats = statOf(this.fs, file)
    // A time in the future comes from another machine's clock, and would start one build after another.
    const hasChanged = stats && stats.ctimeMs > this.startTime + 1 && stats.ctimeMs < Date.now() + TICK
    if (stats?.isDirectory()) this.kindOf(file)
    else if (hasChanged) this.add({ fs: this.fs, path: file, aspect: 'content', signature: OUTDATED })
    else this.addContent(file, stats, () => readFile(this.fs, file))
  }

  /** For work that uses the result of other work. */
  merge(other: Snapshot): this {
    for (const [key, reading] of other.readings) if (!this.readings.has(key)) this.readings.set(key, reading)
    for (const [path, reason] of other.unreadable) this.unreadable.set(path, reason)
    return this
  }

  /** The part that concerns these paths. */
  only(paths: Iterable<string>): Snapshot {
    const part = new Snapshot(this.fs)
    for (const path of paths)
      for (const aspect of ASPECTS) {
        const reading = this.readings.get(`${aspect} ${path}`)
        if (reading) part.add(reading)
      }
    return part
  }

  /** A path that is no longer as it was read. */
  firstChange(): string | undefined {
    for (const reading of this.readings.values()) if (!holds(reading)) return reading.path
    return undefined
  }

  isCurrent(): boolean {
    return this.firstChange() === undefined
  }

  /** The files whose content was read. */
  get files(): string[] {
    return this.pathsWhere(({ aspect, signature }) => aspect === 'content' && signature !== MISSING)
  }

  /** The folders that were listed. */
  get folders(): string[] {
    return this.pathsWhere(({ aspect, signature }) => aspect === 'entries' && signature !== MISSING)
  }

  /** The paths that were looked for in vain. */
  get missing(): string[] {
    return this.pathsWhere(({ signature }) => signature === MISSING)
  }

  get paths(): string[] {
    return this.pathsWhere(() => true)
  }

  private pathsWhere(test: (reading: Reading) => boolean): string[] {
    const paths: string[] = []
    for (const reading of this.readings.values()) if (test(reading)) paths.push(reading.path)
    return paths
  }

  private addContent(path: string, stats: Stats | undefined, content: () => Buffer | undefined): void {
    const seen = stats && isRecent(stats) ? content()?.toString('latin1') : undefined
    const signature = signatureOf(stats)
    this.add({ fs: this.fs, path, aspect: 'content', signature, seen, isDoubtful: seen !== undefined })
  }

  /** The first reading stays: if a later one differs, the work has seen two states, and is out of date. */
  private add(reading: Reading): void {
    const key = `${reading.aspect} ${reading.path}`
    if (!this.readings.has(key)) this.readings.set(key, reading)
  }

  private guarded<Result>(path: string, read: () => Result): Result | undefined {
    try {
      return read()
    } catch (thrown) {
      if (!isMissing(thrown)) this.unreadable.set(path, thrown as Error)
      return undefined
    }
  }
}

/**
 * For a cache with thousands of entries that rest on the same files, where a snapshot for each would look at those
 * again and again. Two are equal only if the file has not changed: that of a file just saved equals no other.
 */
export function provenSignatureOf(stats: Stats): string {
  return isRecent(stats) ? `${Math.random()}` : signatureOf(stats)
}

function holds(reading: Reading): boolean {
  const { fs, path, aspect, signature, seen, isDoubtful } = reading
  const stats = statOf(fs, path)
  if (aspect === 'kind') return signature === (kindOf(stats) ?? MISSING)
  const isAlike = signature === signatureOf(stats)
  if (isAlike && !isDoubtful) return true
  if (!stats || signature === MISSING) return false

  if (aspect === 'entries') {
    // An editor's temporary file changes a folder's times, and is gone again.
    if (seen !== textOf(attempt(() => entriesOf(fs, path)) ?? [])) return false
    Object.assign(reading, folderSignatureOf(stats))
    return true
  }
  const isSettled = !isRecent(stats)
  if (!isAlike || seen !== readFile(fs, path)?.toString('latin1')) return false
  if (isSettled) Object.assign(reading, { seen: undefined, isDoubtful: false })
  return true
}

const isCoarse = ({ mtimeMs }: Stats): boolean => mtimeMs % 1000 === 0

function isRecent(stats: Stats): boolean {
  return Math.abs(Date.now() - stats.mtimeMs) < (isCoarse(stats) ? COARSE_TICK : TICK)
}

/** FAT, which has the coarse clock, does not touch a folder whose entries change. */
function folderSignatureOf(stats: Stats | undefined): Pick<Reading, 'signature' | 'isDoubtful'> {
  return { signature: signatureOf(stats), isDoubtful: !!stats && (isCoarse(stats) || isRecent(stats)) }
}

function kindOf(entry: Stats | Dirent | undefined): 'file' | 'folder' | undefined {
  return entry?.isFile() ? 'file' : entry?.isDirectory() ? 'folder' : undefined
}

function entriesOf(fs: FileSystem, folder: string): FolderEntry[] {
  const entries: (Dirent | string)[] = fs.readdirSync(folder, { withFileTypes: true })
  return entries
    .map((entry): FolderEntry =>
      typeof entry === 'string' ? { name: entry, kind: 'other' } : { name: entry.name, kind: kindOf(entry) ?? 'other' },
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

function textOf(entries: FolderEntry[]): string {
  return entries.map(({ name, kind }) => `${kind} ${name}`).join('/')
}
