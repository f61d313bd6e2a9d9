import fs from 'node:fs'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { StylesheetContext } from '../context'
import { isBinary, isCssModule, isStylesheet, isTemplate } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { statOf } from '../disk/files'
import { Snapshot } from '../disk/snapshot'
import type { Options } from '../options'
import { diagnosticOf, report } from '../pipeline/diagnostics'
import { unreadableIn } from '../pipeline/select'
import { buildStandalone, type FoundModules } from '../pipeline/standalone'
import type { Input, Transformed } from '../pipeline/transform'
import { Project } from '../project'
import type { Listing } from '../sources/list-files'
import { listWrittenFiles } from '../sources/written-files'
import type { CompileSettings, LoadedSheet } from '../stylesheets/cache'
import { type HostResolver, StylesheetResolver } from '../walk/stylesheet-resolver'

export interface Request
  extends Omit<Input, 'cssModule'>, Pick<StylesheetContext, 'sourceMap' | 'mode' | 'minify' | 'optimizesByDefault'> {
  file: string
  cssModule?: boolean
  resolveByHost?: HostResolver
}

export interface Outcome {
  /** Nothing if there are errors. */
  output?: Transformed
  errors: Diagnostic[]
  warnings: Diagnostic[]
  /** All that the build read, also if it failed. */
  snapshot: Snapshot
  /** The folders and globs that were searched for classes, for a watcher that takes patterns. */
  searches: Listing[]
}

/** A project with no module graph. It finds its classes as Tailwind does: by a search of the disk, or in `content`. */
export class DiskProject {
  readonly project: Project
  /** Of the roots as they were last given, which may be after Sass. */
  private readonly texts = new Map<string, string>()

  constructor(base: string, options: Options, settings: CompileSettings = {}, outputFiles: readonly string[] = []) {
    this.project = new Project(base, options, { outputFiles }, settings)
  }

  resolve(request: string, folder: string): string | undefined {
    return this.project.cache(StylesheetResolver).resolve(request, folder)
  }

  async build(request: Request): Promise<Outcome> {
    const { file, content, map, options, cssModule = isCssModule(file), resolveByHost, ...settings } = request
    const snapshot = new Snapshot(fs)
    const outcome: Outcome = { errors: [], warnings: [], snapshot, searches: [] }
    const context: StylesheetContext = {
      ...settings,
      ...this.project.cache(StylesheetResolver).contextFor(snapshot, resolveByHost),
      resourcePath: file,
      resolvesUrls: false,
      emitWarning: (shown) => void outcome.warnings.push(diagnosticOf(shown)!),
      emitError: (shown) => void outcome.errors.push(diagnosticOf(shown)!),
    }
    try {
      const output = await buildStandalone(
        this.project,
        context,
        { content, map, options, cssModule },
        {
          roots: async () => [],
          modules: async (asker) => this.search(asker, context, outcome),
          textOf: (root) =>
            root === file ? decodeText(content) : root.endsWith('.css') ? undefined : this.texts.get(root),
          selected: ({ listing }) => void outcome.searches.push(...listing.searches),
        },
      )
      if (outcome.errors.length === 0) outcome.output = output
    } catch (thrown) {
      if (!diagnosticOf(thrown)) throw thrown
      outcome.errors.push(diagnosticOf(thrown)!)
    }
    return outcome
  }

  /** The files of the disk take the place of modules. */
  private search({ file, text, sheet }: LoadedSheet, context: StylesheetContext, outcome: Outcome): FoundModules {
    const { project } = this
    const { config, content = [] } = project.settings
    const { searchesDisk, isSetByConfig } = sheet.design.conventions
    this.texts.set(file, text)
    if (config && !isSetByConfig) {
      const message = 'The `config` option is for Tailwind 3. In this stylesheet, write `@config` with its path.'
      report(project, context, [warning('invalid-option', message)])
    }

    // A classic config that names no content is one that was written for the loader.
    const namesNothing = sheet.sources.length === 0 && sheet.content.raw.length === 0
    const patterns = [
      ...(sheet.usesModuleGraph && (searchesDisk || namesNothing) ? ['.'] : []),
      ...(isSetByConfig ? [] : content),
    ]
    const read = new Snapshot(fs)
    const sources = project.sourcesOf(sheet)
    const counts = (each: string): boolean =>
      each !== file && !project.filter.isExcluded(each) && !sources.excludes(each)
    const files = patterns.flatMap((pattern) => this.list(pattern, read, outcome)).filter(counts)

    // A stylesheet counts for its variables. A CSS Module also leaves its keyframes to the root.
    const isScanned = (each: string): boolean =>
      isStylesheet(each)
        ? !isCssModule(each) && !sheet.dependencies.includes(each) && !holdsTheme(project, each)
        : isTemplate(each) && !isBinary(each)
    const scans = files.filter(isScanned).flatMap((each) => project.files.get(each, read) ?? [])
    outcome.snapshot.merge(read)
    report(project, context, unreadableIn(project, read, counts))
    const cssModules = files.filter((each) => isStylesheet(each) && isCssModule(each))
    return { scans, stylesheets: new Map(cssModules.map((each) => [each, [each]])), roots: [file] }
  }

  private list(written: string, read: Snapshot, { searches }: Outcome): string[] {
    const pattern = parseFilePattern(this.project.root, written, (each) => !!statOf(fs, each))
    const kind = read.kindOf(pattern.base)
    if (kind !== 'folder') return kind ? [pattern.base] : []
    const listing = listWrittenFiles(this.project, pattern)
    searches.push(listing)
    read.merge(listing.snapshot)
    return listing.files
  }
}

/** Such a stylesheet is a build's output, and would keep every variable that was ever used. */
function holdsTheme({ files }: Project, file: string): boolean {
  const names = files.get(file)?.candidates ?? []
  return names.includes('--default-font-family') && names.includes('--default-mono-font-family')
}
