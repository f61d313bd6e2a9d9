import type { Compilation, Module } from 'webpack'
import { type Diagnostic, error } from '../../core/diagnostics/diagnostic'
import type { BundlerContext, Reporter } from '../../project/context'
import { debug, timed } from '../../project/debug'
import { isStylesheet } from '../../project/disk/file-kinds'
import { relativePath } from '../../project/disk/paths'
import { report } from '../../project/pipeline/diagnostics'
import { Pass } from '../../project/pipeline/pass'
import { RootsOnDisk } from '../../project/pipeline/roots-on-disk'
import type { Unit } from '../../project/pipeline/scope'
import type { Selection } from '../../project/pipeline/select'
import type { Project } from '../../project/project'
import type { Scan } from '../../project/sources/scan'
import type { LoadedSheet } from '../../project/stylesheets/cache'
import { modulesOfEachEntry } from './entries'
import { moduleFile } from './module-file'
import type { Contents, StylesheetRecord } from './records'
import { type Progress, replaying } from './recording'
import { findRemotes } from './remotes'
import { type Roots, rootsAmong, rootsWith } from './roots'
import { pagesWith } from './stylesheet-order'

/** CSS Modules come first, then stylesheets that print their variables. More rounds than this mean a fault. */
const MOST_ROUNDS = 6

/** Of our taps on `finishMake`: after plugins that add entries there, as Next.js does. */
export const LATE_STAGE = 10_000

/** For a framework that splits one page's modules over several compilers. */
export interface Embedding {
  /** The real paths of files that count as modules of this compilation, though it did not compile them. */
  otherModules?(compilation: Compilation): Promise<Iterable<string>>
  /** Files that it compiles only when a page asks for them. */
  laterFiles?(): Promise<Iterable<string>>
  /** In place of the entries. */
  units?(context: BundlerContext): Promise<Unit[]>
  /** The root stylesheets, for a compilation that holds none. */
  findRoots?(): Promise<string[]>
  /** The CSS that Sass makes of such a root. The files that it reads are added to `context`. */
  textOf?(root: string, context: BundlerContext): string | undefined
  /** The compiler's CSS is not emitted, so it only serves the loader: nothing is scanned, rebuilt or checked. */
  loaderOnly?: boolean
}

/** The scans beyond the compilation's own modules. */
export interface OutsideScans {
  /** Of the embedding's other modules. */
  embedded: readonly Scan[]
  /** Of templates and of other compilers. They count for every root. */
  shared: readonly Scan[]
}

/** The compilation's modules in one round. */
interface Graph {
  stylesheets: StylesheetRecord[]
  roots: Roots
  pass: Pass
}

/** Brings the stylesheets of one compilation up to date with its modules. What differs between bundlers is left open. */
export abstract class Build implements Progress {
  private readonly rootsSoFar: StylesheetRecord[] = []
  private guess?: Roots
  /** Set once all modules are built. */
  private graph?: Graph

  constructor(
    readonly compilation: Compilation,
    protected readonly project: Project,
    private readonly context: BundlerContext & Reporter,
    private readonly embedding: Embedding,
  ) {}

  /** Waits for the HTML templates, and tells whether they link to a stylesheet. */
  abstract includeTemplates(): Promise<boolean>
  /** What these modules lead to. By default, the whole graph. */
  abstract collect(start?: Module[]): Contents
  /** What was compiled beside the graph, such as templates. */
  abstract collectBeside(): Contents[]
  /** Keeps what one run of the loader found. */
  abstract keep(loader: { _module?: Module; resource: string }, record: StylesheetRecord): void
  /** Builds the modules again that hold such a stylesheet, and tells whether there were any. */
  protected abstract rebuild(isDue: (record: StylesheetRecord) => boolean): Promise<boolean>
  /** The stylesheets that were run at build time, whether a module holds them or not. */
  protected abstract executedStylesheets(): StylesheetRecord[]
  /** After the last round. */
  protected abstract settled(): void
  /** At the end of the plugin's work on the compilation, also if that failed. */
  abstract release(): void

  /** The root is mostly met before the CSS Modules are. They then need no second build, unless another root turns up. */
  roots(): Roots | undefined {
    return this.graph?.roots ?? this.guess
  }

  select(loaded: LoadedSheet): Promise<Selection> | undefined {
    return this.graph?.pass.select(loaded)
  }

  isStale(record: StylesheetRecord): boolean {
    return this.reasonToRebuild(record) !== undefined
  }

  /** Rebuilds stylesheets until none is stale. `first` is what `collect` gave. */
  async settle(first: Contents, outside: OutsideScans): Promise<void> {
    const isScoped = this.project.options.scope === 'entry'
    const givenUnits = isScoped ? await this.embedding.units?.(this.context) : []
    for (let round = 0, own = first; round < MOST_ROUNDS; round++, own = this.collect()) {
      const { stylesheets, pass } = (this.graph = await this.graphOf(own, outside, givenUnits ?? this.entryUnits()))
      for (const record of stylesheets) {
        // One with a mistake is then stale, and its loader reports it.
        if (record.input) await pass.add(record.input, replaying(this.context, record))
        const reason = this.reasonToRebuild(record)
        if (reason) debug(`${relativePath(this.project.root, record.scan.file)} is stale: ${reason}`)
      }
      // The variables that CSS Modules use are candidates, so the roots wait for them.
      const rebuild = async (): Promise<boolean> =>
        (await this.rebuild((record) => !record.input && this.isStale(record))) ||
        this.rebuild((record) => this.isStale(record))
      if (!(await timed('rebuild stale stylesheets', rebuild))) break
    }
    this.settled()
  }

  async report(hasRootElsewhere: boolean): Promise<void> {
    const { stylesheets, pass, roots } = this.graph!
    const { options, errors, compiler } = this.compilation
    const { laterFiles } = this.embedding
    const diagnostics = [
      ...stylesheets.flatMap((record) => record.diagnostics),
      ...pass.selected.flatMap(({ selection }) => selection.warnings),
      ...this.unfinishedStylesheets().map((file) =>
        this.stale(
          file,
          'another loader or plugin uses its CSS before all modules are built. Import it from JavaScript, or make it an entry.',
        ),
      ),
    ]
    const warnings = await pass.review({
      author: `${compiler.name} ${compiler.outputPath}`,
      mode: options.mode,
      hasFailed: errors.length > 0 || diagnostics.some(({ severity }) => severity === 'error'),
      hasRootElsewhere,
      looksForUnread: !options.experiments?.lazyCompilation || !!laterFiles,
      laterFiles,
      pagesWith: (root) => pagesWith(this.compilation, root, roots.files, !!this.embedding.units),
      remotes: () => findRemotes(this.compilation, (start) => this.collect(start)),
    })
    report(this.project, this.context, [...diagnostics, ...warnings])
  }

  /** For another compiler's stylesheets, which are written already and lack classes of this one. */
  reportTooLate(files: readonly string[]): void {
    const reason =
      'a config that waits for this one has classes that it did not have before its turn. If an earlier config writes a file that it imports, name the files behind that in `@source`.'
    report(
      this.project,
      this.context,
      files.map((file) => this.stale(file, reason)),
    )
  }

  currentSelections(): Selection[] {
    return this.graph!.pass.selected.map(({ selection }) => selection)
  }

  changesWith(before: readonly Scan[], after: readonly Scan[]): ReturnType<Pass['changesWith']> {
    return this.graph!.pass.changesWith(before, after)
  }

  protected noticeRoot(record: StylesheetRecord): void {
    if (!record.isRoot || this.graph) return
    this.rootsSoFar.push(record)
    this.guess = rootsAmong(this.rootsSoFar)
  }

  private reasonToRebuild(record: StylesheetRecord): string | undefined {
    if (!this.graph) return undefined
    const { isPostponed, rootStamp, containedRoots, classStamp, input } = record
    const { roots, pass } = this.graph
    if (isPostponed) return 'it waited for the modules'
    if (rootStamp !== undefined && rootStamp !== roots.stamp) return 'the root stylesheets changed'
    if (containedRoots !== undefined && containedRoots !== roots.contained.join('\0'))
      return 'a root is isolated, or no longer'
    if (classStamp !== undefined && classStamp !== pass.selectionOf(input!)?.stamp) return 'its classes changed'
    return undefined
  }

  private async graphOf(own: Contents, { embedded, shared }: OutsideScans, units: readonly Unit[]): Promise<Graph> {
    const beside = this.collectBeside()
    const stylesheets = [own, ...beside].flatMap((each) => each.stylesheets)
    const roots = await this.findRoots(stylesheets)
    const sheetScansOf = (contents: Contents): Scan[] => contents.stylesheets.map(({ scan }) => scan)
    const modules = {
      scans: [...own.scans, ...embedded],
      stylesheets: sheetScansOf(own),
      shared: {
        scans: [...beside.flatMap(({ scans }) => scans), ...shared],
        stylesheets: beside.flatMap(sheetScansOf),
      },
      roots: roots.files,
      units,
    }
    return { stylesheets, roots, pass: new Pass(this.project, this.context, modules, (root) => roots.texts.get(root)) }
  }

  private entryUnits(): Unit[] {
    return modulesOfEachEntry(this.compilation).map(({ own, all }) => {
      const { scans, stylesheets } = this.collect(all)
      return {
        files: new Set([...scans, ...stylesheets.map(({ scan }) => scan)].map(({ file }) => file)),
        isBare: own.every((module) => isStylesheet(moduleFile(module) ?? '')),
      }
    })
  }

  private async findRoots(stylesheets: StylesheetRecord[]): Promise<Roots> {
    const { findRoots, textOf } = this.embedding
    const isAsked = stylesheets.some(({ isPostponed, rootStamp }) => isPostponed || rootStamp !== undefined)
    if (!isAsked || this.project.options.stylesheet || stylesheets.some(({ isRoot }) => isRoot))
      return rootsAmong(stylesheets)
    const given = (await findRoots?.()) ?? []
    const onDisk = given.length > 0 ? [] : await this.project.cache(RootsOnDisk).find(this.context)
    return rootsWith(given, new Map([...given, ...onDisk].map((file) => [file, textOf?.(file, this.context)])))
  }

  private unfinishedStylesheets(): string[] {
    const { stylesheets } = this.graph!
    const held = new Set(stylesheets.map(({ scan }) => scan.file))
    const orphans = this.executedStylesheets().filter(
      ({ scan, input, rootStamp, isPostponed }) => !held.has(scan.file) && (input || rootStamp || isPostponed),
    )
    return [...stylesheets.filter((record) => this.isStale(record)), ...orphans].map(({ scan }) => scan.file)
  }

  /** CSS that is silently missing is the worst outcome, so this fails the build. */
  private stale(file: string, reason: string): Diagnostic {
    return error('stale-stylesheet', `${relativePath(this.project.root, file)} could not be completed, as ${reason}`)
      .diagnostic
  }
}
