import { type Diagnostic, DiagnosticError } from '../../core/diagnostics/diagnostic'
import { compareText } from '../../core/text'
import { checkUnreadClasses, type UnreadCheck } from '../checks/unread-classes'
import type { BundlerContext } from '../context'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import type { FindRoot, LoadedSheet, SheetInput } from '../stylesheets/cache'
import { lintScans } from './lint'
import { type Selected, type Selection, selectClasses } from './select'

export interface Review {
  /** Tells this build from others that write to the same report. */
  author: string
  roots: readonly LoadedSheet[]
  /** Those to check beside the scans that went into a selection. */
  otherScans?: readonly Scan[]
  mode?: string
  /** The classes come from a module graph, so there may be files that Tailwind would read and we do not. */
  looksForUnread?: boolean
  laterFiles?: UnreadCheck['laterFiles']
  /** The tool does not run the styled-jsx options of a Babel preset, only Babel's plugins. */
  skipsBabelPresets?: boolean
}

const keyOf = ({ file, cssModule, dialect, text }: SheetInput): string => `${cssModule} ${dialect} ${file}\0${text}`

/** One pass over a project's stylesheets, for any tool: load each, select its classes, and review the whole. */
export class Pass {
  private readonly selections = new Map<string, Selected>()

  constructor(
    private readonly project: Project,
    private readonly context: BundlerContext,
  ) {}

  get selected(): Selected[] {
    return [...this.selections.values()]
  }

  /** Nothing if the stylesheet has a mistake, which its own transform reports. */
  async load(input: SheetInput, findRoot: FindRoot, context = this.context): Promise<LoadedSheet | undefined> {
    try {
      return await this.project.stylesheets.load(input, context, findRoot)
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown
    }
  }

  async select(loaded: LoadedSheet, scans: Iterable<Scan>): Promise<Selection> {
    const selection = await selectClasses(this.project, this.context, loaded, scans)
    this.selections.set(keyOf(loaded), { loaded, selection })
    return selection
  }

  selectionOf(input: SheetInput): Selection | undefined {
    return this.selections.get(keyOf(input))?.selection
  }

  /** Gives the warnings that concern the whole project, and writes the report. */
  async review(review: Review): Promise<Diagnostic[]> {
    const { roots, otherScans = [], mode, author } = review
    const { project, selected } = this
    const scans = [...new Set([...selected.flatMap(({ selection }) => [...selection.scans]), ...otherScans])]
    const sheets = roots.map(({ sheet }) => sheet)
    const warnings = lintScans(project, scans, sheets)
    if (project.options.diagnostics !== 'off') warnings.push(...(await this.check(review, scans)))
    if (!project.options.report) return warnings
    const { writeReport } = await import('../report')
    const stylesheets = selected.map(({ loaded, selection }) => ({ ...loaded, ...selection }))
    const all = [...selected.flatMap(({ selection }) => selection.warnings), ...warnings]
    return [...warnings, ...(await writeReport(project, { author, stylesheets, warnings: all, mode }))]
  }

  /** For what the loader never sees. */
  private async check(
    { roots, looksForUnread, laterFiles, skipsBabelPresets }: Review,
    scans: readonly Scan[],
  ): Promise<Diagnostic[]> {
    const { project } = this
    const scripts = scans.filter(({ applies }) => applies?.length).sort((a, b) => compareText(a.file, b.file))
    const selected = this.selected.map(({ selection }) => selection.candidates)
    const used = this.selected.map(({ loaded, selection }) => ({
      sheet: loaded.sheet,
      candidates: selection.candidates,
    }))
    return [
      ...(project.options.targets ? (await import('../checks/unsupported')).checkTargets(project, used, scans) : []),
      ...(scripts.length > 0
        ? (await import('../checks/script-apply')).checkScriptApplies(project, scripts, skipsBabelPresets)
        : []),
      ...(looksForUnread ? await checkUnreadClasses(project, { roots, scans, selected, laterFiles }) : []),
    ]
  }
}
