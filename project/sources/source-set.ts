import type { SourceEntry } from '../../core/design/stylesheet'
import { isBinary, isTemplate } from '../disk/file-kinds'
import { type FilePattern, parseFilePattern } from '../disk/file-pattern'
import { statOf } from '../disk/files'
import { Snapshot } from '../disk/snapshot'
import type { Listing } from './list-files'
import { listWrittenFiles, type Searchable } from './written-files'

export interface SourceListing {
  files: string[]
  /** One for each rule that names a folder or a glob whose base exists. */
  searches: Listing[]
  /** What decided the list. It does not hold the content of the files. */
  snapshot: Snapshot
}

/** The files that one stylesheet adds to the module graph, and takes from it, by `@source` and a config's `content`. */
export class SourceSet {
  private readonly exclusions = new Map<string, boolean>()
  private rules: { pattern: FilePattern; negated: boolean }[] = []

  constructor(
    private readonly project: Searchable,
    private readonly entries: readonly SourceEntry[],
  ) {
    this.parseRules()
  }

  /** Whether the last rule that names the file is an `@source not`. */
  excludes(file: string): boolean {
    let excluded = this.exclusions.get(file)
    if (excluded === undefined) {
      excluded = this.rules.findLast(({ pattern }) => pattern.matches(file))?.negated ?? false
      this.exclusions.set(file, excluded)
    }
    return excluded
  }

  /** Whether any rule names the file. */
  mentions(file: string): boolean {
    return this.rules.some(({ pattern }) => pattern.matches(file))
  }

  list(): SourceListing {
    this.parseRules()
    const snapshot = new Snapshot(this.project.uncachedFs)
    const found: string[][] = []
    const searches: Listing[] = []
    for (const { pattern, negated } of this.rules) {
      const kind = negated ? undefined : snapshot.kindOf(pattern.base)
      if (kind === 'file') found.push([pattern.base])
      if (kind !== 'folder') continue
      const search = listWrittenFiles(this.project, pattern)
      found.push(pattern.glob ? search.files : search.files.filter(isTemplate))
      searches.push(search)
      snapshot.merge(search.snapshot)
    }
    const files = [...new Set(found.flat())].filter((file) => !isBinary(file) && !this.excludes(file))
    return { files, searches, snapshot }
  }

  /** Where a pattern's plain path ends depends on the folders that exist now. */
  private parseRules(): void {
    const previous = this.rules
    this.rules = this.entries.map(({ base, pattern, negated }) => ({
      pattern: parseFilePattern(base, pattern, (file) => !!statOf(this.project.uncachedFs, file)),
      negated,
    }))
    if (this.rules.some(({ pattern }, index) => pattern.base !== previous[index]?.pattern.base)) this.exclusions.clear()
  }
}
