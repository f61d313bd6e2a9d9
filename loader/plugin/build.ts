import type { Compilation, Module } from 'webpack'
import { type DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import type { BundlerContext, Reporter } from '../../project/context'
import { findRootsOnDisk } from '../../project/pipeline/find-root'
import { Pass } from '../../project/pipeline/pass'
import { relativePath } from '../../project/disk/paths'
import type { Project } from '../../project/project'
import { report } from '../../project/pipeline/diagnostics'
import type { Scan } from '../../project/sources/scan'
import { type Selection, selectClasses } from '../../project/pipeline/select'
import type { LoadedSheet } from '../../project/stylesheets/cache'
import { rootFinder } from '../../project/pipeline/transform'
import { collect, entryModules } from './collect'
import { dependOnSources, Templates } from './html-templates'
import type { InnerBuilds } from './inner-builds'
import { type Contents, type StylesheetRecord, stylesheetsOf } from './notes'
import { rebuild } from './rebuild'
import type { Knowledge } from './recording'
import { type Roots, rootsAmong, rootsWith } from './roots'

/** CSS Modules come first, then stylesheets that print their variables. More rounds than this mean a fault. */
const MOST_ROUNDS = 6

/** What lies beyond the compilation's own modules. */
export interface Surroundings {
  scans: readonly Scan[]
  findRoots?(): Promise<string[]>
  textOf?(root: string, context: BundlerContext): string | undefined
}

/** Brings the stylesheets of one compilation up to date with its modules. */
export class Build implements Knowledge {
  readonly templates = new Templates()
  /** The templates' compilation, if it holds a stylesheet. */
  private linking?: Compilation
  /** The modules that are stylesheets or hold some, also those that only ran at build time. */
  private readonly holders = new Set<Module>()
  private readonly rootsSoFar: StylesheetRecord[] = []
  private guess?: Roots
  /** Set once all modules are built. */
  private graph?: Contents & { roots: Roots }
  private pass: Pass

  constructor(
    readonly compilation: Compilation,
    readonly inner: InnerBuilds,
    private readonly project: Project,
    private readonly settings: string,
    private readonly context: BundlerContext & Reporter,
  ) {
    this.pass = new Pass(project, context)
  }

  /** For each module of the compilation, once it is built or found in the cache. */
  notice(module: Module): void {
    for (const record of stylesheetsOf(module)) {
      this.holders.add(module)
      if (record.isRoot && !this.graph) {
        this.rootsSoFar.push(record)
        this.guess = rootsAmong(this.rootsSoFar)
      }
    }
  }

  /** The root is mostly met before the CSS Modules are. They then need no second build, unless another root turns up. */
  roots(): Roots | undefined {
    return this.graph?.roots ?? this.guess
  }

  select(loaded: LoadedSheet): Promise<Selection> | undefined {
    const known = this.pass.selectionOf(loaded)
    return known ? Promise.resolve(known) : this.graph && this.pass.select(loaded, this.graph.scans)
  }

  isStale(record: StylesheetRecord): boolean {
    if (!this.graph) return false
    const { isPostponed, rootStamp, classStamp, input } = record
    if (isPostponed || (rootStamp !== undefined && rootStamp !== this.graph.roots.stamp)) return true
    return classStamp !== undefined && classStamp !== this.pass.selectionOf(input!)?.stamp
  }

  collect(): Contents {
    const own = collect(this.project, this.settings, this.compilation, entryModules(this.compilation))
    const all = [own, ...this.inner.freeContents()]
    return { scans: all.flatMap(({ scans }) => scans), stylesheets: all.flatMap(({ stylesheets }) => stylesheets) }
  }

  /** Waits for the HTML templates, and takes charge of the stylesheets that they link to. */
  async includeTemplates(): Promise<void> {
    const child = await this.templates.compilation(this.compilation)
    const holders = [...(child?.modules ?? [])].filter((module) => stylesheetsOf(module).length > 0)
    for (const module of holders) this.holders.add(module)
    if (holders.length > 0) this.linking = child
  }

  /** Rebuilds stylesheets until none is stale. `own` is what `collect` gave. */
  async settle(own: Contents, surroundings: Surroundings): Promise<void> {
    let { scans, stylesheets } = own
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const sheetScans = stylesheets
        .map(({ scan }) => scan)
        .filter((scan) => scan.needed || this.project.counts(scan.file))
      const roots = await this.findRoots(stylesheets, surroundings)
      this.graph = { scans: [...scans, ...sheetScans, ...surroundings.scans], stylesheets, roots }
      await this.selectAll(this.graph)

      const stale = [...this.holders].filter((module) => stylesheetsOf(module).some((record) => this.isStale(record)))
      if (stale.length === 0) break
      // The variables that CSS Modules use are candidates, so the roots wait for them.
      const first = stale.filter((module) =>
        stylesheetsOf(module).some((record) => !record.input && this.isStale(record)),
      )
      const modules = first.length > 0 ? first : stale
      await this.rebuild(modules)
      ;({ scans, stylesheets } = this.collect())
    }
    if (this.linking) dependOnSources(this.linking, this.currentSelections())
  }

  /** `hasRootElsewhere`: another compiler may build the stylesheet, and then warns about these modules too. */
  async report(hasRootElsewhere: boolean): Promise<void> {
    const { scans, stylesheets } = this.graph!
    const { selected } = this.pass
    const diagnostics = [
      ...stylesheets.flatMap((record) => record.diagnostics),
      ...selected.flatMap(({ selection }) => selection.warnings),
      ...this.unfinishedStylesheets().map(({ diagnostic }) => diagnostic),
    ]
    const roots = selected.map(({ loaded }) => loaded).filter(({ sheet }) => sheet.isRoot)
    const hasFailed = this.compilation.errors.length > 0 || diagnostics.some(({ severity }) => severity === 'error')
    // With a stylesheet missing, good classes would look like mistakes.
    if (!hasFailed && (roots.length > 0 || !hasRootElsewhere)) {
      const otherScans = [...(selected.length > 0 ? [] : scans), ...stylesheets.map(({ scan }) => scan)]
      diagnostics.push(...(await this.pass.review({ roots, otherScans, mode: this.compilation.options.mode })))
    }
    report(this.project, this.context, diagnostics)
  }

  currentSelections(): Selection[] {
    return this.pass.selected.map(({ selection }) => selection)
  }

  /** Whether the CSS would change if `before`, which it was built from, gave way to `after`. */
  async wouldChange(before: readonly Scan[], after: readonly Scan[]): Promise<boolean> {
    const gone = new Set(before)
    const scans = [...(this.graph?.scans ?? []).filter((scan) => !gone.has(scan)), ...after]
    for (const { loaded, selection } of this.pass.selected) {
      if ((await selectClasses(this.project, this.context, loaded, scans)).stamp !== selection.stamp) return true
    }
    return false
  }

  private async rebuild(modules: Module[]): Promise<void> {
    for (const module of modules) this.inner.discardChildOf(module)
    for (const compilation of [this.compilation, this.linking ?? []].flat()) {
      await rebuild(
        compilation,
        modules.filter((module) => compilation.modules.has(module)),
      )
    }
    if (this.linking) this.inner.addChild(this.linking)
  }

  private async findRoots(stylesheets: StylesheetRecord[], { findRoots, textOf }: Surroundings): Promise<Roots> {
    const isAsked = stylesheets.some(({ isPostponed, rootStamp }) => isPostponed || rootStamp !== undefined)
    if (!isAsked || this.project.options.stylesheet || stylesheets.some(({ isRoot }) => isRoot))
      return rootsAmong(stylesheets)
    const given = (await findRoots?.()) ?? []
    const files = given.length > 0 ? given : findRootsOnDisk(this.project)
    return rootsWith(new Map(files.map((file) => [file, textOf?.(file, this.context)])))
  }

  private async selectAll({ scans, stylesheets, roots }: Contents & { roots: Roots }): Promise<void> {
    this.pass = new Pass(this.project, this.context)
    const findRoot = rootFinder(this.project, {
      roots: async () => roots.files,
      textOf: (root) => roots.texts.get(root),
    })
    for (const { input } of stylesheets) {
      // One with a mistake is then stale, and its loader reports it.
      const loaded = input && !this.pass.selectionOf(input) && (await this.pass.load(input, findRoot))
      if (loaded) await this.pass.select(loaded, scans)
    }
  }

  /** CSS that is silently missing is the worst outcome, so these fail the build. */
  private unfinishedStylesheets(): DiagnosticError[] {
    const { stylesheets } = this.graph!
    const held = new Set(stylesheets.map(({ scan }) => scan.file))
    const unfinished = [
      ...stylesheets.filter((record) => this.isStale(record)),
      ...this.inner
        .executedStylesheets()
        .filter(
          ({ scan, input, rootStamp, isPostponed }) => !held.has(scan.file) && (input || rootStamp || isPostponed),
        ),
    ]
    return unfinished.map(({ scan }) =>
      error(
        'stale-stylesheet',
        `${relativePath(this.project.root, scan.file)} could not be completed, as another loader or plugin uses its CSS before all modules are built. Import it from JavaScript, or make it an entry.`,
      ),
    )
  }
}
