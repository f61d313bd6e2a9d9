import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { BundlerContext, StylesheetContext } from '../context'
import { isBinary, isCssModule, isStylesheet } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { signatureOf, statOf } from '../disk/files'
import type { Options } from '../options'
import { diagnosticOf, report } from '../pipeline/diagnostics'
import { rootsOf } from '../pipeline/find-root'
import { buildStandalone, type Modules } from '../pipeline/standalone'
import type { Input, Transformed } from '../pipeline/transform'
import { Project } from '../project'
import type { Listing } from '../sources/list-files'
import { isTemplate, listWrittenFiles, sourcesOf } from '../sources/source-set'
import type { LoadedSheet } from '../stylesheets/cache'
import type { GivenConfig } from '../stylesheets/given-config'
import { ImportWalker } from '../walk/walker'

export interface Request extends Omit<Input, 'cssModule'>, Pick<StylesheetContext, 'sourceMap' | 'mode' | 'minify'> {
  file: string
  cssModule?: boolean
}

/** What a build read. It holds until one of these changes. */
export interface Reads {
  /** Also those that were looked for in vain. */
  files: Set<string>
  /** Each folder that was listed. */
  folders: Set<string>
  /** The same, as patterns for a watcher that takes those. */
  patterns: { dir: string; glob: string }[]
}

export interface Outcome {
  /** Nothing if there are errors. */
  output?: Transformed
  errors: Diagnostic[]
  warnings: Diagnostic[]
  reads: Reads
}

/** A project with no module graph. It finds its classes as Tailwind does: by a search of the disk, or in `content`. */
export class DiskProject {
  readonly project: Project
  private readonly walker: ImportWalker
  /** Of the roots as they were last given, which may be after Sass. */
  private readonly texts = new Map<string, string>()
  private knownRoot?: { file: string; signature: string }

  constructor(
    base: string,
    options: Options,
    private readonly given: GivenConfig = {},
    /** The files that the tool writes. */
    private readonly outputs: readonly string[] = [],
  ) {
    this.project = new Project(base, options, {}, given)
    this.walker = new ImportWalker(this.project, { folder: base, mode: 'production' })
  }

  /** Near the importing file, in a package, or by the `paths` of `tsconfig.json`. */
  resolve(request: string, folder: string): string | undefined {
    return this.walker.resolveStylesheet(request, folder)
  }

  async build({ file, sourceMap, mode, minify, cssModule = isCssModule(file), ...input }: Request): Promise<Outcome> {
    const reads: Reads = { files: new Set(), folders: new Set(), patterns: [] }
    const outcome: Outcome = { errors: [], warnings: [], reads }
    const addDependency = (read: string): void => void (this.outputs.includes(read) || reads.files.add(read))
    const context: StylesheetContext = {
      resourcePath: file,
      sourceMap,
      mode,
      minify,
      getResolve: () => async (folder, request) => this.resolve(request, folder),
      addDependency,
      addMissingDependency: addDependency,
      // `modules` tells of the folders, with their patterns.
      addContextDependency() {},
      emitWarning: (shown) => void outcome.warnings.push(diagnosticOf(shown)!),
      emitError: (shown) => void outcome.errors.push(diagnosticOf(shown)!),
    }
    try {
      const output = await buildStandalone(
        this.project,
        context,
        { ...input, cssModule },
        {
          roots: () => this.findRoots(context),
          modules: async (asker) => this.modules(asker, context, reads),
          textOf: (root) =>
            root === file ? decodeText(input.content) : root.endsWith('.css') ? undefined : this.texts.get(root),
          selected: ({ listing }) => listing.directories.forEach((folder) => reads.folders.add(folder)),
        },
      )
      if (outcome.errors.length === 0) outcome.output = output
    } catch (thrown) {
      if (!diagnosticOf(thrown)) throw thrown
      outcome.errors.push(diagnosticOf(thrown)!)
    }
    return outcome
  }

  private list(pattern = '.'): Listing {
    const { project } = this
    const { files, directories } = listWrittenFiles(
      project,
      parseFilePattern(project.root, pattern, (each) => !!statOf(fs, each)),
    )
    return {
      files: files.filter(
        (file) => !this.outputs.includes(file) && !isBinary(file) && !project.filter.isExcluded(file),
      ),
      directories,
    }
  }

  /** A root that another imports is only a part of that one. */
  private async findRoots({ addDependency }: BundlerContext): Promise<string[]> {
    const known = this.knownRoot
    if (known && known.signature === signatureOf(statOf(fs, known.file))) return [known.file]
    const walk = await this.walker.walk({ files: this.list().files.filter(isStylesheet), stylesheetsOnly: true })
    const all = rootsOf(walk)
    const roots = all.filter(
      (file) => !all.some((other) => other !== file && walk.stylesheets.get(other)!.includes(file)),
    )
    roots.forEach(addDependency)
    this.knownRoot = roots.length === 1 ? { file: roots[0], signature: signatureOf(statOf(fs, roots[0])) } : undefined
    return roots
  }

  private modules({ file, text, sheet }: LoadedSheet, context: StylesheetContext, reads: Reads): Modules {
    const { project, given } = this
    const isModern = sheet.design.dialect === 'modern'
    this.texts.set(file, text)
    if (isModern && given.config) {
      const message = 'The `config` option is for Tailwind 3. In this stylesheet, write `@config` with its path.'
      report(project, context, [warning('invalid-option', message)])
    }
    const sources = sourcesOf(project, sheet)
    reads.patterns.push(...sources.patterns())

    // A classic config that names no content is one that was written for the loader.
    const searches =
      sheet.usesModuleGraph && (isModern || (sheet.sources.length === 0 && sheet.content.raw.length === 0))
    const listings = [...(searches ? ['.'] : []), ...((isModern && given.content) || [])].map((pattern) =>
      this.list(pattern),
    )
    const files = listings
      .flatMap((listing) => listing.files)
      .filter((each) => each !== file && !sources.excludes(each))
    for (const folder of listings.flatMap(({ directories }) => directories)) reads.folders.add(folder)
    if (searches) reads.patterns.push(...patternsOf(project.root, listings[0]))

    // A stylesheet counts for its variables. A CSS Module also leaves its keyframes to the root.
    const read = files.filter(
      (each) =>
        isTemplate(each) ||
        (isStylesheet(each) && !isCssModule(each) && !sheet.dependencies.includes(each) && !holdsTheme(project, each)),
    )
    for (const each of read) context.addDependency(each)
    return {
      scans: read.flatMap((each) => project.files.get(each) ?? []),
      stylesheets: new Map(
        files.filter((each) => isStylesheet(each) && isCssModule(each)).map((each) => [each, [each]]),
      ),
      roots: [file],
    }
  }
}

/** Such a stylesheet is a build's output, and would keep every variable that was ever used. */
function holdsTheme({ files }: Project, file: string): boolean {
  const names = files.get(file)?.candidates ?? []
  return names.includes('--default-font-family') && names.includes('--default-mono-font-family')
}

/** Some watchers take a whole folder whatever the glob, so the one that holds the packages is left out. */
function patternsOf(base: string, { directories }: Listing): Reads['patterns'] {
  const tops = directories.filter((folder) => folder !== base && path.dirname(folder) === base)
  return [
    ...(statOf(fs, path.join(base, 'node_modules')) ? [] : [{ dir: base, glob: '*' }]),
    ...tops.map((dir) => ({ dir, glob: '**/*' })),
  ]
}
