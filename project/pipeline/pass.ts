import { type Diagnostic, DiagnosticError } from '../../core/diagnostics/diagnostic'
import type { BundlerContext } from '../context'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import type { FindRoot, LoadedSheet, SheetInput } from '../stylesheets/cache'
import { lintScans } from './lint'
import { type Selected, type Selection, selectClasses } from './select'

export interface Review {
  roots: readonly LoadedSheet[]
  /** Those to check beside the scans that went into a selection. */
  otherScans?: readonly Scan[]
  mode?: string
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
  async load(input: SheetInput, findRoot: FindRoot): Promise<LoadedSheet | undefined> {
    try {
      return await this.project.stylesheets.load(input, this.context, findRoot)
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
  async review({ roots, otherScans = [], mode }: Review): Promise<Diagnostic[]> {
    const { project, selected } = this
    const scans = new Set([...selected.flatMap(({ selection }) => [...selection.scans]), ...otherScans])
    const sheets = roots.map(({ sheet }) => sheet)
    const warnings = lintScans(project, scans, sheets)
    if (project.options.report) await (await import('./report')).writeReport(project, { selected, warnings, mode })
    return warnings
  }
}
