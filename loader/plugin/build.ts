import type { Compilation, Module } from 'webpack'
import { type Diagnostic, error } from '../../core/diagnostics/diagnostic'
import type { BundlerContext, Reporter } from '../../project/context'
import { isStylesheet } from '../../project/disk/file-kinds'
import { relativePath } from '../../project/disk/paths'
import { report } from '../../project/pipeline/diagnostics'
import { findRootsOnDisk } from '../../project/pipeline/find-root'
import { Pass } from '../../project/pipeline/pass'
import { scansInScope, type Unit } from '../../project/pipeline/scope'
import { type Selection, selectClasses } from '../../project/pipeline/select'
import { rootFinder } from '../../project/pipeline/transform'
import type { Project } from '../../project/project'
import type { Scan } from '../../project/sources/scan'
import type { LoadedSheet } from '../../project/stylesheets/cache'
import { modulesOfEachEntry } from './entries'
import { moduleFile } from './module-file'
import type { Contents, StylesheetRecord } from './records'
import { type Knowledge, replaying } from './recording'
import { type Roots, rootsAmong, rootsWith } from './roots'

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
export interface Surroundings {
  /** Of the embedding's other modules. */
  embedded: readonly Scan[]
  /** Of templates and of other compilers. They count for every root. */
  shared: readonly Scan[]
}

interface Graph extends Contents {
  shared: readonly Scan[]
  roots: Roots
  units: readonly Unit[]
}

/** Brings the stylesheets of one compilation up to date with its modules. What differs between bundlers is left open. */
export abstract class Build implements Knowledge {
  private readonly rootsSoFar: StylesheetRecord[] = []
  private guess?: Roots
  /** Set once all modules are built. */
  private graph?: Graph
  private pass: Pass

  constructor(
    readonly compilation: Compilation,
    protected readonly project: Project,
    private readonly context: BundlerContext & Reporter,
    private readonly embedding: Embedding,
  ) {
    this.pass = new Pass(project, context)
  }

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
    const known = this.pass.selectionOf(loaded)
    return known ? Promise.resolve(known) : this.graph && this.pass.select(loaded, this.scansFor(loaded))
  }

  isStale(record: StylesheetRecord): boolean {
    if (!this.graph) return false
    const { isPostponed, rootStamp, classStamp, input } = record
    if (isPostponed || (rootStamp !== undefined && rootStamp !== this.graph.roots.stamp)) return true
    return classStamp !== undefined && classStamp !== this.pass.selectionOf(input!)?.stamp
  }

  /** Rebuilds stylesheets until none is stale. `first` is what `collect` gave. */
  async settle(first: Contents, { embedded, shared }: Surroundings): Promise<void> {
    const isScoped = this.project.options.scope === 'entry'
    const givenUnits = isScoped ? await this.embedding.units?.(this.context) : []
    for (let round = 0, own = first; round < MOST_ROUNDS; round++, own = this.collect()) {
      const beside = this.collectBeside()
      const stylesheets = [own, ...beside].flatMap((each) => each.stylesheets)
      this.graph = {
        scans: [...this.scansOf(own), ...embedded],
        shared: [...beside.flatMap((each) => this.scansOf(each)), ...shared],
        stylesheets,
        roots: await this.findRoots(stylesheets),
        units: givenUnits ?? this.entryUnits(),
      }
      await this.selectAll(this.graph)
      // The variables that CSS Modules use are candidates, so the roots wait for them.
      const hasRebuilt =
        (await this.rebuild((record) => !record.input && this.isStale(record))) ||
        (await this.rebuild((record) => this.isStale(record)))
      if (!hasRebuilt) break
    }
    this.settled()
  }

  /** `hasRootElsewhere`: another compiler may build the stylesheet, and then warns about these modules too. */
  async report(hasRootElsewhere: boolean): Promise<void> {
    const { scans, shared, stylesheets } = this.graph!
    const { selected } = this.pass
    const { mode, experiments } = this.compilation.options
    const diagnostics = [
      ...stylesheets.flatMap((record) => record.diagnostics),
      ...selected.flatMap(({ selection }) => selection.warnings),
      ...this.unfinishedStylesheets().map((file) =>
        this.stale(
          file,
          'another loader or plugin uses its CSS before all modules are built. Import it from JavaScript, or make it an entry.',
        ),
      ),
    ]
    const roots = selected.map(({ loaded }) => loaded).filter(({ sheet }) => sheet.isRoot)
    const hasFailed = this.compilation.errors.length > 0 || diagnostics.some(({ severity }) => severity === 'error')
    // With a stylesheet missing, good classes would look like mistakes.
    if (!hasFailed && (roots.length > 0 || !hasRootElsewhere)) {
      const otherScans = [...(selected.length > 0 ? [] : [...scans, ...shared]), ...stylesheets.map(({ scan }) => scan)]
      const { laterFiles } = this.embedding
      const { name, outputPath } = this.compilation.compiler
      const looksForUnread = !experiments?.lazyCompilation || !!laterFiles
      diagnostics.push(
        ...(await this.pass.review({
          author: `${name} ${outputPath}`,
          roots,
          otherScans,
          mode,
          looksForUnread,
          laterFiles,
        })),
      )
    }
    report(this.project, this.context, diagnostics)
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
    return this.pass.selected.map(({ selection }) => selection)
  }

  /** The stylesheets whose CSS would change if `before`, which they were built from, gave way to `after`. */
  async changesWith(before: readonly Scan[], after: readonly Scan[]): Promise<{ file: string; gains: boolean }[]> {
    const gone = new Set(before)
    const changes = []
    for (const { loaded, selection } of this.pass.selected) {
      const scans = [...this.scansFor(loaded).filter((scan) => !gone.has(scan)), ...after]
      const { stamp, candidates } = await selectClasses(this.project, this.context, loaded, scans)
      if (stamp === selection.stamp) continue
      const known = new Set(selection.candidates)
      changes.push({ file: loaded.file, gains: candidates.some((candidate) => !known.has(candidate)) })
    }
    return changes
  }

  protected noticeRoot(record: StylesheetRecord): void {
    if (!record.isRoot || this.graph) return
    this.rootsSoFar.push(record)
    this.guess = rootsAmong(this.rootsSoFar)
  }

  private scansOf({ scans, stylesheets }: Contents): Scan[] {
    const sheetScans = stylesheets.map(({ scan }) => scan)
    return [...scans, ...sheetScans.filter((scan) => scan.needed || this.project.counts(scan.file))]
  }

  private scansFor({ file }: LoadedSheet): Scan[] {
    const { scans, shared, units, roots } = this.graph!
    return [...scansInScope(file, scans, units, roots.files), ...shared]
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
    const files = given.length > 0 ? given : findRootsOnDisk(this.project)
    return rootsWith(new Map(files.map((file) => [file, textOf?.(file, this.context)])))
  }

  private async selectAll({ stylesheets, roots }: Graph): Promise<void> {
    this.pass = new Pass(this.project, this.context)
    const findRoot = rootFinder(this.project, this.context, {
      roots: async () => roots.files,
      textOf: (root) => roots.texts.get(root),
    })
    for (const record of stylesheets) {
      const { input } = record
      // One with a mistake is then stale, and its loader reports it.
      const loaded =
        input &&
        !this.pass.selectionOf(input) &&
        (await this.pass.load(input, findRoot, replaying(this.context, record)))
      if (loaded) await this.pass.select(loaded, this.scansFor(loaded))
    }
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
