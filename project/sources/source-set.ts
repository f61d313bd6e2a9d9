import path from 'node:path'
import type { CompiledStylesheet, ContentOptions } from '../../core/design/stylesheet'
import { extractAsConfigured, extractOddWords } from '../../core/scan/configured'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { type FilePattern, parseFilePattern } from '../disk/file-pattern'
import { type FileSystem, statOf } from '../disk/files'
import { extensionOf } from '../disk/paths'
import { isBinary, isStylesheet } from '../disk/file-kinds'
import type { Scan } from './scan'
import { ScanCache } from './scan-cache'
import { type Listing, listFiles } from './list-files'

/** In a folder that is scanned whole, these hold no class names, only words that look like them. */
const NOT_A_TEMPLATE = /\.(?:lock|lockb|log|map)$|^(?:package-lock\.json|pnpm-lock\.yaml|\.gitignore|\.env(?:\..*)?)$/

/** How a project reads files that are no modules. */
export interface SourceReader {
  readonly fs: FileSystem
  readonly files: ScanCache
  readonly outputDirectories: readonly string[]
}

export interface SourceListing extends Listing {
  /** The folders below which files are looked for. */
  bases: string[]
  /** Files and folders that are named but do not exist. */
  missing: string[]
}

/** The files that one stylesheet adds to the module graph, and takes from it, by `@source` and a config's `content`. */
export class SourceSet {
  private readonly rawScans: Scan[]
  private readonly hasOwnScanner: boolean
  private readonly scans: ScanCache
  /** A module's scan is made with no config, and so lacks the classes with odd names. */
  private readonly oddScans: ScanCache
  private readonly exclusions = new Map<string, boolean>()
  private rules: { pattern: FilePattern; negated: boolean }[] = []

  constructor(
    private readonly project: SourceReader,
    private readonly sheet: CompiledStylesheet,
  ) {
    const { content } = sheet
    this.rawScans = content.raw.map((raw) => scanAsConfigured(content, `raw.${raw.extension}`, raw.content))
    this.hasOwnScanner = Object.keys({ ...content.transform, ...content.extract }).length > 0
    this.scans = this.hasOwnScanner
      ? new ScanCache(project.fs, (file, bytes) => scanAsConfigured(content, file, decodeText(bytes)))
      : project.files
    this.oddScans = new ScanCache(project.fs, (file, bytes) => ({
      file,
      candidates: extractOddWords(content, decodeText(bytes)),
    }))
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

  list(): SourceListing {
    this.parseRules()
    const { fs, outputDirectories } = this.project
    const found: Listing[] = []
    const bases: string[] = []
    const missing: string[] = []
    for (const { pattern, negated } of this.rules) {
      if (negated) continue
      const stats = statOf(fs, pattern.base)
      if (!stats) missing.push(pattern.base)
      else if (!stats.isDirectory()) found.push({ files: [pattern.base], directories: [] })
      else {
        const { files, directories } = listFiles(fs, pattern, outputDirectories)
        found.push({ files: pattern.glob ? files : files.filter(isTemplate), directories })
        bases.push(pattern.base)
      }
    }
    const files = [...new Set(found.flatMap(({ files }) => files))].filter(
      (file) => !isBinary(file) && !this.excludes(file),
    )
    return { files, directories: found.flatMap(({ directories }) => directories), bases, missing }
  }

  /** `scanned` holds the files whose classes are known already, as they are modules. */
  scan(listing: SourceListing, scanned: ReadonlySet<string>, context: BundlerContext): Scan[] {
    for (const file of listing.files) context.addDependency(file)
    for (const directory of listing.bases) context.addContextDependency(directory)
    for (const file of listing.missing) context.addMissingDependency(file)
    const files = this.hasOwnScanner ? listing.files : listing.files.filter((file) => !scanned.has(file))
    const again = this.sheet.content.oddNames.length > 0 ? [...new Set([...scanned, ...listing.files])] : []
    return [
      ...this.rawScans,
      ...files.flatMap((file) => this.scans.get(file) ?? []),
      ...again.flatMap((file) => (isStylesheet(file) ? [] : (this.oddScans.get(file) ?? []))),
    ]
  }

  /** Where a pattern's plain path ends depends on the folders that exist now. */
  private parseRules(): void {
    const previous = this.rules
    this.rules = this.sheet.sources.map(({ base, pattern, negated }) => ({
      pattern: parseFilePattern(base, pattern, (file) => !!statOf(this.project.fs, file)),
      negated,
    }))
    if (this.rules.some(({ pattern }, index) => pattern.base !== previous[index]?.pattern.base)) this.exclusions.clear()
  }
}

export function isTemplate(file: string): boolean {
  return !isStylesheet(file) && !NOT_A_TEMPLATE.test(path.basename(file))
}

function scanAsConfigured(content: ContentOptions, file: string, text: string): Scan {
  return { file, candidates: extractAsConfigured(content, text, extensionOf(file)) }
}
