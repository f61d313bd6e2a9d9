import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { classesInStylesheet } from '../../core/lint/defined'
import { type ContentOptions, extractAsConfigured, extractOddWords } from '../../core/scan/configured'
import { extractCandidates } from '../../core/scan/extract'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { isBinary, isStylesheet } from '../disk/file-kinds'
import { type FilePattern, parseFilePattern } from '../disk/file-pattern'
import { type FileSystem, statOf } from '../disk/files'
import { extensionOf, isInside } from '../disk/paths'
import { type Listing, listFiles } from './list-files'
import type { Scan } from './scan'
import { ScanCache } from './scan-cache'

/** In a folder that is scanned whole, these hold no class names, only words that look like them. */
const NOT_A_TEMPLATE = /\.(?:lock|lockb|log|map)$|^(?:package-lock\.json|pnpm-lock\.yaml|\.gitignore|\.env(?:\..*)?)$/

/** One of a project's output folders, in which hand-written files may stand too. */
export interface SharedOutput {
  directory: string
  /** Whether this build is known to write the file. */
  emits(file: string): boolean
  /** Whether it may be what this build, or an earlier one, wrote under a name that is not known ahead. */
  looksEmitted(file: string): boolean
}

/** How a project reads files that are no modules. */
export interface SourceReader {
  readonly reportFile?: string
  readonly fs: FileSystem
  readonly files: ScanCache
  readonly lenientFiles: ScanCache
  readonly outputDirectories: readonly string[]
  readonly sharedOutput?: SharedOutput
}

export interface SourceListing extends Listing {
  /** The folders below which files are looked for. */
  bases: string[]
  /** Files and folders that are named but do not exist. */
  missing: string[]
}

/** The files that a pattern names, less those that the build writes. */
export function listWrittenFiles(
  { reportFile, fs, outputDirectories, sharedOutput: output }: Omit<SourceReader, 'files' | 'lenientFiles'>,
  pattern: FilePattern,
  wants: Parameters<typeof listFiles>[3] = () => true,
): Listing {
  const prefix = output && path.join(output.directory, path.sep)
  const isAskedFor = output && isInside(output.directory, pattern.base)
  const skipped = outputDirectories.filter((directory) => directory !== output?.directory)
  const { files, directories } = listFiles(fs, pattern, skipped, wants)
  const isEmitted = (file: string): boolean =>
    !!prefix && file.startsWith(prefix) && (output.emits(file) || (!isAskedFor && output.looksEmitted(file)))
  return { files: files.filter((file) => file !== reportFile && !isEmitted(file)), directories }
}

/** The files that one stylesheet adds to the module graph, and takes from it, by `@source` and a config's `content`. */
export class SourceSet {
  private readonly rawScans: Scan[]
  /** By a config's own `transform` and `extract`. */
  private readonly configuredScans?: ScanCache
  /** A module's scan is made with no config, and so lacks the classes with odd names. */
  private readonly oddScans: ScanCache
  private readonly stylesheetScans: ScanCache
  private readonly exclusions = new Map<string, boolean>()
  private rules: { pattern: FilePattern; negated: boolean }[] = []

  constructor(
    private readonly project: SourceReader,
    private readonly sheet: CompiledStylesheet,
  ) {
    const { content } = sheet
    const cacheOf = (extract: (text: string, file: string) => string[]): ScanCache =>
      new ScanCache(project.fs, (file, bytes) => ({ file, candidates: extract(decodeText(bytes), file) }))
    this.rawScans = content.raw.map((raw) => scanRaw(content, raw))
    if (Object.keys({ ...content.transform, ...content.extract }).length > 0)
      this.configuredScans = cacheOf((text, file) => extractAsConfigured(content, text, extensionOf(file)))
    this.oddScans = cacheOf((text) => extractOddWords(content, text))
    this.stylesheetScans = cacheOf((text) => [...new Set([...extractCandidates(text), ...classesInStylesheet(text)])])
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

  /** Of the rules that add the files of a folder. */
  patterns(): { dir: string; glob: string }[] {
    return this.rules
      .filter(
        ({ pattern, negated }) => !negated && (pattern.glob || statOf(this.project.fs, pattern.base)?.isDirectory()),
      )
      .map(({ pattern }) => ({ dir: pattern.base, glob: pattern.glob ?? '**/*' }))
  }

  list(): SourceListing {
    this.parseRules()
    const found: Listing[] = []
    const bases: string[] = []
    const missing: string[] = []
    for (const { pattern, negated } of this.rules) {
      if (negated) continue
      const stats = statOf(this.project.fs, pattern.base)
      if (!stats) missing.push(pattern.base)
      else if (!stats.isDirectory()) found.push({ files: [pattern.base], directories: [] })
      else {
        const { files, directories } = listWrittenFiles(this.project, pattern)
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
    const files = this.configuredScans ? listing.files : listing.files.filter((file) => !scanned.has(file))
    const withOddNames = this.sheet.content.oddNames.length > 0 ? [...new Set([...scanned, ...listing.files])] : []
    // Tailwind reads a stylesheet that is named as it does any text, but for a `.css` file in version 4.
    const isText = (file: string): boolean =>
      isStylesheet(file) && (this.sheet.design.dialect === 'classic' || !file.endsWith('.css'))
    return [
      ...this.rawScans,
      ...files.flatMap((file) => this.scanOf(file) ?? []),
      ...withOddNames.flatMap((file) => (isStylesheet(file) ? [] : (this.oddScans.get(file) ?? []))),
      ...listing.files.filter(isText).flatMap((file) => this.stylesheetScans.get(file) ?? []),
    ]
  }

  private scanOf(file: string): Scan | undefined {
    const { files, lenientFiles, sharedOutput } = this.project
    const isInOutput = sharedOutput && file.startsWith(sharedOutput.directory + path.sep)
    return (this.configuredScans ?? (isInOutput ? lenientFiles : files)).get(file)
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

const sourceSets = new WeakMap<CompiledStylesheet, SourceSet>()

export function sourcesOf(project: SourceReader, sheet: CompiledStylesheet): SourceSet {
  if (!sourceSets.has(sheet)) sourceSets.set(sheet, new SourceSet(project, sheet))
  return sourceSets.get(sheet)!
}

export function isTemplate(file: string): boolean {
  return !isStylesheet(file) && !NOT_A_TEMPLATE.test(path.basename(file))
}

function scanRaw(content: ContentOptions, raw: ContentOptions['raw'][number]): Scan {
  const file = `raw.${raw.extension}`
  return { file, candidates: extractAsConfigured(content, raw.content, extensionOf(file)) }
}
