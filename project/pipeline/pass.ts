import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { compareText } from '../../core/text'
import { checkDuplicateUtilities, type DuplicateCheck } from '../checks/duplicates'
import type { Remote } from '../checks/remotes'
import { checkUnreadClasses, type UnreadCheck } from '../checks/unread'
import type { BundlerContext } from '../context'
import { timed } from '../debug'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import type { LoadedSheet, SheetInput } from '../stylesheets/cache'
import { lenient } from './diagnostics'
import { lintScans } from './lint'
import { type Modules, scansFor } from './modules'
import { type KnownRoots, RootFinder, unlessMistaken } from './root-finder'
import { type Selected, type Selection, selectClasses } from './select'

/** What a review needs to know of the tool. */
export interface Review {
  /** Tells this build from others that write to the same report. */
  author: string
  mode?: string
  /** The tool has errors of its own. */
  hasFailed?: boolean
  /** Another compiler may build the root stylesheet, and then reviews these modules too. */
  hasRootElsewhere?: boolean
  /** The classes come from a module graph, so there may be files that Tailwind would read and we do not. */
  looksForUnread?: boolean
  laterFiles?: UnreadCheck['laterFiles']
  pagesWith?: DuplicateCheck['pagesWith']
  /** What Module Federation exposes. */
  remotes?(): Remote[]
  /** The tool does not run the styled-jsx options of a Babel preset, only Babel's plugins. */
  skipsBabelPresets?: boolean
}

const keyOf = ({ file, cssModule, dialect, text }: SheetInput): string => `${cssModule} ${dialect} ${file}\0${text}`

/** The driver of every tool: it loads each stylesheet, selects its classes among the modules, and reviews the whole. */
export class Pass {
  private readonly selections = new Map<string, Selected>()
  private readonly roots = new Map<string, LoadedSheet>()
  private hasMistake = false

  constructor(
    private readonly project: Project,
    private readonly context: BundlerContext,
    private readonly modules: Modules,
    private readonly textOf?: KnownRoots['textOf'],
  ) {}

  get selected(): Selected[] {
    return [...this.selections.values()]
  }

  /** `context` resolves as the stylesheet's own loader does. */
  async add(input: SheetInput, context = this.context): Promise<void> {
    if (this.selectionOf(input)) return
    const loaded = this.noted(await unlessMistaken(this.finder(context).load(input)))
    if (loaded) await this.select(loaded)
  }

  /** For a tool that hands over one stylesheet at a time. Their classes are selected only if the review needs them. */
  async addOtherRoots(): Promise<void> {
    const { report, scope } = this.project.options
    const known = [...this.roots.values()].map(({ file }) => file)
    for (const file of this.modules.roots.filter((each) => !known.includes(each))) {
      const loaded = this.noted(await this.finder().loadRoot(file))
      if (loaded && (report || scope === 'entry')) await this.select(loaded)
    }
  }

  async select(loaded: LoadedSheet): Promise<Selection> {
    const known = this.selectionOf(loaded)
    if (known) return known
    this.noted(loaded)
    const selection = await selectClasses(this.project, this.context, loaded, this.scansFor(loaded))
    this.selections.set(keyOf(loaded), { loaded, selection })
    return selection
  }

  selectionOf(input: SheetInput): Selection | undefined {
    return this.selections.get(keyOf(input))?.selection
  }

  /** The stylesheets whose CSS would change if `before`, which they were built from, gave way to `after`. */
  async changesWith(before: readonly Scan[], after: readonly Scan[]): Promise<{ file: string; gains: boolean }[]> {
    const gone = new Set(before)
    const changes = []
    for (const { loaded, selection } of this.selected) {
      const scans = [...this.scansFor(loaded).filter((scan) => !gone.has(scan)), ...after]
      const { stamp, candidates } = await selectClasses(this.project, this.context, loaded, scans)
      if (stamp === selection.stamp) continue
      const known = new Set(selection.candidates)
      changes.push({ file: loaded.file, gains: candidates.some((candidate) => !known.has(candidate)) })
    }
    return changes
  }

  /** Gives the warnings that concern the whole project, and writes the report. */
  async review(review: Review): Promise<Diagnostic[]> {
    const { project, selected, modules } = this
    const roots = [...this.roots.values()]
    // With a stylesheet missing, good classes would look like mistakes.
    if (review.hasFailed || this.hasMistake || (roots.length === 0 && review.hasRootElsewhere)) return []

    const all = [modules, modules.shared ?? []].flat()
    const read =
      selected.length > 0 ? selected.map(({ selection }) => [...selection.scans]) : all.map((each) => each.scans)
    const scans = [...new Set([...read.flat(), ...all.flatMap(({ stylesheets }) => stylesheets)])]
    const sheets = roots.map(({ sheet }) => sheet)
    const warnings = timed('look for class warnings', () => lintScans(project, scans, sheets))
    if (project.options.diagnostics !== 'off')
      warnings.push(...(await timed('check the project', () => this.check(review, roots, scans))))
    if (!project.options.report) return warnings

    const { writeReport } = await import('../report')
    const { author, mode } = review
    const stylesheets = selected.map(({ loaded, selection }) => ({ ...loaded, ...selection }))
    const shown = [...selected.flatMap(({ selection }) => selection.warnings), ...warnings]
    const writing = (): Promise<Diagnostic[]> => writeReport(project, { author, stylesheets, warnings: shown, mode })
    return [...warnings, ...(await timed('write the report', writing))]
  }

  finder(context = this.context): RootFinder {
    return new RootFinder(this.project, context, { roots: async () => this.modules.roots, textOf: this.textOf })
  }

  private scansFor({ file }: LoadedSheet): Scan[] {
    return scansFor(this.project, file, this.modules)
  }

  /** Nothing stands for a stylesheet with a mistake, which its own transform reports. */
  private noted(loaded: LoadedSheet | undefined): LoadedSheet | undefined {
    if (!loaded) this.hasMistake = true
    else if (loaded.sheet.isRoot) this.roots.set(keyOf(loaded), loaded)
    return loaded
  }

  /** For what the loader never sees. */
  private async check(
    { looksForUnread, laterFiles, skipsBabelPresets, pagesWith, remotes }: Review,
    roots: readonly LoadedSheet[],
    scans: readonly Scan[],
  ): Promise<Diagnostic[]> {
    const { project } = this
    const scripts = scans.filter(({ applies }) => applies?.length).sort((a, b) => compareText(a.file, b.file))
    const modules = (): Scan[] =>
      [this.modules, this.modules.shared ?? []].flat().flatMap((each) => [...each.scans, ...each.stylesheets])
    const classesOf = async (root: LoadedSheet): Promise<string[]> => (await this.select(root)).candidates
    const used = this.selected.map(({ loaded, selection }) => ({
      sheet: loaded.sheet,
      candidates: selection.candidates,
    }))
    const styledRoots = this.selected.flatMap(({ loaded, selection }) =>
      loaded.sheet.isRoot ? { ...loaded, ...selection } : [],
    )
    const { stylesheets } = this.modules
    const load = (file: string): Promise<LoadedSheet | undefined> => this.finder().loadRoot(file)
    const exposed = remotes?.() ?? []
    return [
      ...(await checkDuplicateUtilities(project, { roots: styledRoots, stylesheets, pagesWith, load })),
      ...(exposed.length > 0 ? (await import('../checks/remotes')).checkRemotes(project, exposed, roots) : []),
      ...(project.options.targets ? (await import('../checks/unsupported')).checkTargets(project, used, scans) : []),
      ...(roots.some(({ sheet }) => sheet.isolation)
        ? (await import('../checks/not-isolated')).checkIsolation(project, roots, this.modules.stylesheets).map(lenient)
        : []),
      ...(scripts.length > 0
        ? (await import('../checks/script-apply')).checkScriptApplies(project, scripts, skipsBabelPresets)
        : []),
      ...(looksForUnread ? await checkUnreadClasses(project, { roots, modules, classesOf, laterFiles }) : []),
    ]
  }
}
