import path from 'node:path'
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import { type Evidence, findEvidence, findListed, findTellingWords } from '../../../core/lint/evidence'
import { once } from '../../../core/once'
import { readText } from '../../disk/files'
import { extensionOf, relativePath } from '../../disk/paths'
import { Snapshot } from '../../disk/snapshot'
import type { Project } from '../../project'
import { type FileKind, listPossibleSources, searchBaseOf } from './files'

/** Once this many files lose classes for want of one `@source` line, the others under it are not opened. */
const MOST_PER_LINE = 200
const LARGEST_FILE = 500_000
/** A page that brings its own Tailwind. */
const SELF_STYLED = /cdn\.tailwindcss\.com|@tailwindcss\/browser|https?:\/\/[^"'\s]*tailwind[^"'\s]*\.css/

/** A file that one root does not read, with the classes in it. */
export interface Suspect {
  file: string
  /** The most telling first. */
  classes: string[]
  /** It is reason enough for a warning. Other suspects only add to the lines of one. */
  isClear: boolean
}

/** What the build knows at one moment. */
export interface Coverage {
  isModule(file: string): boolean
  hasCss(name: string): boolean
}

/** The search for one root stylesheet. It reads the disk once, and later only looks again at its suspects. */
export class UnreadSearch {
  readonly base: string
  /** Some files were not opened. */
  isPartial = false
  private readonly kinds: Map<string, FileKind>
  private readonly suspects = new Map<string, Suspect & { snapshot: Snapshot }>()
  /** The files that may be part of a page and are not read. */
  private readonly unread = new Set<string>()
  private readonly imported = new Set<string>()
  /** Those of the pages that the root does read. Another file of such a kind needs less proof. */
  private readonly pageExtensions = new Set<string>()
  private hasLookedCloser = false

  constructor(
    private readonly project: Project,
    private readonly sheet: CompiledStylesheet,
  ) {
    this.base = searchBaseOf(project)
    this.kinds = listPossibleSources(project, this.base)
  }

  get hasSuspects(): boolean {
    return [...this.suspects.values()].some(({ isClear }) => isClear)
  }

  async run(coverage: Coverage): Promise<void> {
    const { project, kinds } = this
    const sources = project.sourcesOf(this.sheet)
    const counts = (file: string): boolean =>
      !coverage.isModule(file) && !project.filter.isExcluded(file) && !sources.excludes(file)
    const files = [...kinds.keys()].filter(counts)
    const components = files.filter((file) => kinds.get(file) === 'component')
    const queue = new Set(files.filter((file) => kinds.get(file) !== 'component'))
    for (const file of queue)
      if (kinds.get(file) === 'page' && sources.mentions(file)) this.pageExtensions.add(extensionOf(file))

    const hasUnreadComponent = components.some((file) => !sources.mentions(file))
    const { Links } = hasUnreadComponent && queue.size > 0 ? await import('./links') : {}
    const links = Links && once(() => new Links(this.base, components))
    const opened = new Map<string, number>()
    for (const file of queue) {
      const isRead = sources.mentions(file)
      if (!isRead) this.unread.add(file)
      const line = `${isRead} ${this.patternFor(file)}`
      const isFull = opened.get(line) === MOST_PER_LINE
      this.isPartial ||= isFull && !isRead
      const kind = kinds.get(file)!
      // Each MDX page may import a component of its own. Other pages load theirs through a few layouts.
      const mayLead = !!links && kind !== 'text' && (!isFull || extensionOf(file) === 'mdx' || kind === 'component')
      const needsJudging = !isRead && (!isFull || kind === 'component')
      if (kind === 'extra' || !(mayLead || needsJudging)) continue

      const text = this.textOf(file)
      const suspect = needsJudging ? this.judge(file, text) : undefined
      if (!isFull && (isRead || (suspect?.isClear && !suspect.classes.every(coverage.hasCss))))
        opened.set(line, (opened.get(line) ?? 0) + 1)
      const { imported = [], named = [] } = mayLead ? links().of(file, text) : {}
      for (const target of imported) this.imported.add(target)
      for (const target of [...imported, ...named]) if (kinds.has(target) && counts(target)) queue.add(target)
    }
  }

  /** Forgets files that turned out to be modules. */
  drop(files: Iterable<string>): void {
    for (const file of files) {
      this.suspects.delete(file)
      this.unread.delete(file)
    }
  }

  /** The files that lose classes, with those classes. Nothing unless one of them is clear. */
  findLosses(coverage: Coverage): Suspect[] {
    for (const { file, snapshot } of [...this.suspects.values()])
      if (snapshot.firstChange()) this.judge(file, this.textOf(file))
    const losses = (): Suspect[] =>
      [...this.suspects.values()]
        .filter(({ file }) => !coverage.isModule(file))
        .map((suspect) => ({ ...suspect, classes: suspect.classes.filter((name) => !coverage.hasCss(name)) }))
        .filter(({ classes }) => classes.length > 0)
        .sort((a, b) => Number(b.isClear) - Number(a.isClear))
    const found = losses()
    if (!found[0]?.isClear) return []
    if (this.hasLookedCloser) return found
    this.lookCloser(found, coverage)
    return losses()
  }

  /** From `base`, the patterns that name these files. */
  patternsFor(files: readonly string[]): string[] {
    const groups = new Map<string, string[]>()
    for (const file of files) {
      const pattern = this.patternFor(file)
      groups.set(pattern, [...(groups.get(pattern) ?? []), file])
    }
    // A wide pattern for scripts would bring in dead code and old bundles.
    return [...groups].map(([pattern, members]) =>
      this.isScript(members[0]) && pattern.includes('/**/')
        ? pattern.replace(/^[^/]*/, () => relativePath(this.base, commonFolderOf(members)))
        : pattern,
    )
  }

  /** The lines of a warning must leave nothing out, so with one to give, any telling word in any file is enough. */
  private lookCloser(losses: readonly Suspect[], coverage: Coverage): void {
    this.hasLookedCloser = true
    const known = new Set(losses.map(({ file }) => file))
    const patterns = new Set(losses.map(({ file }) => this.patternFor(file)))
    for (const file of this.unread) {
      const isCovered = known.has(file) || (!this.isScript(file) && patterns.has(this.patternFor(file)))
      if (isCovered || coverage.isModule(file) || this.kinds.get(file) === 'text') continue
      const text = this.textOf(file)
      const words = [
        ...(this.evidenceIn(file, text)?.classes ?? []),
        ...findTellingWords(text, extensionOf(file), this.isClass),
      ]
      const classes = [...new Set(words)].filter((name) => !coverage.hasCss(name))
      if (classes.length === 0) continue
      this.suspects.set(file, { file, classes, isClear: false, snapshot: this.snapshotOf(file) })
      patterns.add(this.patternFor(file))
    }
  }

  private judge(file: string, text: string): Suspect | undefined {
    const evidence = this.evidenceIn(file, text)
    this.suspects.delete(file)
    if (!evidence) return undefined
    const isExpected = this.imported.has(file) || this.pageExtensions.has(extensionOf(file))
    const suspect = {
      file,
      classes: [...new Set([...evidence.telling, ...evidence.classes])],
      isClear: evidence.strength === 'clear' || (evidence.strength === 'likely' && isExpected),
      snapshot: this.snapshotOf(file),
    }
    this.suspects.set(file, suspect)
    return suspect
  }

  private evidenceIn(file: string, text: string): Evidence | undefined {
    const kind = this.kinds.get(file)
    const listed =
      kind === 'text' || kind === 'safelist' ? findListed(text, kind === 'safelist', this.isClass) : undefined
    return listed ?? (kind === 'text' ? undefined : findEvidence(text, extensionOf(file), this.isClass))
  }

  private readonly isClass = (name: string): boolean => !name.startsWith('--') && this.sheet.affects(name)

  /** Empty for a file that is no part of a page with our CSS. */
  private textOf(file: string): string {
    const text = readText(this.project.uncachedFs, file)
    const isDoc = this.kinds.get(file) === 'doc' && !/^(?:---|\+\+\+)[ \t]*[\r\n]/.test(text)
    return isDoc || text.length > LARGEST_FILE || text.includes('\0') || SELF_STYLED.test(text) ? '' : text
  }

  /** The files of its kind in its top folder. Data and lists at the top are named alone, to leave the tools' files out. */
  private patternFor(file: string): string {
    const relative = relativePath(this.base, file)
    const extension = path.extname(file)
    const kind = this.kinds.get(file)
    if (extension === '' || kind === 'text' || kind === 'safelist') return relative
    if (relative.includes('/')) return `${relative.slice(0, relative.indexOf('/'))}/**/*${extension}`
    return kind !== 'page' || /^\.(?:json|ya?ml|toml)$/.test(extension) ? relative : `*${extension}`
  }

  private isScript(file: string): boolean {
    return this.kinds.get(file) === 'script' || this.kinds.get(file) === 'component'
  }

  private snapshotOf(file: string): Snapshot {
    const snapshot = new Snapshot(this.project.uncachedFs)
    snapshot.addRead(file)
    return snapshot
  }
}

function commonFolderOf(files: readonly string[]): string {
  let folder = path.dirname(files[0])
  while (!files.every((file) => file.startsWith(folder + path.sep))) folder = path.dirname(folder)
  return folder
}
