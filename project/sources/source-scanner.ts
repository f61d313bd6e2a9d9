import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { classesInStylesheet } from '../../core/lint/defined'
import { type ContentOptions, extractAsConfigured, extractOddWords } from '../../core/scan/configured'
import { extractCandidates } from '../../core/scan/extract'
import { decodeText } from '../../core/text'
import { isStylesheet } from '../disk/file-kinds'
import type { FileSystem } from '../disk/files'
import { extensionOf } from '../disk/paths'
import type { Snapshot } from '../disk/snapshot'
import type { Scan } from './scan'
import { ScanCache } from './scan-cache'
import type { SharedOutput } from './written-files'

/** The part of a project that reads files which are no modules. */
interface Reader {
  readonly uncachedFs: FileSystem
  readonly files: ScanCache
  readonly lenientFiles: ScanCache
  readonly sharedOutput?: SharedOutput
}

/** Reads the sources of one stylesheet, as its dialect and its config ask. */
export class SourceScanner {
  private readonly rawScans: Scan[]
  /** By a config's own `transform` and `extract`. */
  private readonly configuredScans?: ScanCache
  /** A module's scan is made with no config, and so lacks the classes with odd names. */
  private readonly oddScans: ScanCache
  private readonly stylesheetScans: ScanCache

  constructor(
    private readonly project: Reader,
    private readonly sheet: CompiledStylesheet,
  ) {
    const { content } = sheet
    const cacheOf = (extract: (text: string, file: string) => string[]): ScanCache =>
      new ScanCache(project.uncachedFs, (file, bytes) => ({ file, candidates: extract(decodeText(bytes), file) }))
    this.rawScans = content.raw.map((raw) => scanRaw(content, raw))
    if (Object.keys({ ...content.transform, ...content.extract }).length > 0)
      this.configuredScans = cacheOf((text, file) => extractAsConfigured(content, text, extensionOf(file)))
    this.oddScans = cacheOf((text) => extractOddWords(content, text))
    this.stylesheetScans = cacheOf((text) => [...new Set([...extractCandidates(text), ...classesInStylesheet(text)])])
  }

  /** `modules` holds the files whose classes are known already. `snapshot` takes the listed files that are read. */
  scan(listed: readonly string[], modules: ReadonlySet<string>, snapshot: Snapshot): Scan[] {
    const { content, design } = this.sheet
    const files = this.configuredScans ? listed : listed.filter((file) => !modules.has(file))
    const withOddNames = content.oddNames.length > 0 ? [...new Set([...modules, ...listed])] : []
    const isText = (file: string): boolean =>
      isStylesheet(file) && (design.conventions.readsCssAsText || !file.endsWith('.css'))
    return [
      ...this.rawScans,
      ...files.flatMap((file) => this.cacheFor(file).get(file, snapshot) ?? []),
      ...withOddNames.flatMap((file) => (isStylesheet(file) ? [] : (this.oddScans.get(file) ?? []))),
      ...listed.filter(isText).flatMap((file) => this.stylesheetScans.get(file, snapshot) ?? []),
    ]
  }

  private cacheFor(file: string): ScanCache {
    const { files, lenientFiles, sharedOutput } = this.project
    const isInOutput = sharedOutput && file.startsWith(sharedOutput.directory + path.sep)
    return this.configuredScans ?? (isInOutput ? lenientFiles : files)
  }
}

function scanRaw(content: ContentOptions, raw: ContentOptions['raw'][number]): Scan {
  const file = `raw.${raw.extension}`
  return { file, candidates: extractAsConfigured(content, raw.content, extensionOf(file)) }
}
