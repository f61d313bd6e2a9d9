import type { Diagnostic, DiagnosticError } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { StylesheetContext } from '../context'
import { readFile } from '../disk/files'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import type { LoadedSheet } from '../stylesheets/cache'
import { report } from './diagnostics'
import { chooseRoot } from './find-root'
import { scansInScope, type Unit } from './scope'
import { Pass, type Review } from './pass'
import type { Selection } from './select'
import { type Stylesheets, StylesheetScans, type TextOf } from './stylesheet-scans'
import { type Input, type Transformed, transformStylesheet } from './transform'

/** The files that one stylesheet takes its classes from, beside those of `@source` and `content`. */
export interface Modules extends Stylesheets {
  /** Of all but the stylesheets. The scan of an unchanged file should be the same object from run to run. */
  scans: readonly Scan[]
  /** For `scope: 'entry'`. */
  units?: readonly Unit[]
}

/** How a tool finds a project's files. It tells the tool's watcher of them itself. */
export interface Finder {
  /** For a stylesheet that follows the root. With none, the project's folder is searched. */
  roots(): Promise<readonly string[]>
  modules(asker: LoadedSheet): Promise<Modules>
  textOf?: TextOf
  /** It follows imports, and so finds fewer files than Tailwind's search of the disk. */
  followsImports?: boolean
  skipsBabelPresets?: Review['skipsBabelPresets']
  selected?(selection: Selection): void
}

const stylesheetScans = new WeakMap<Project, StylesheetScans>()

/** The whole pipeline, for a tool that hands over one stylesheet at a time and has no step after the last. */
export function buildStandalone(
  project: Project,
  context: StylesheetContext,
  input: Input,
  finder: Finder,
): Promise<Transformed> {
  const run = new Run(project, context, finder)
  return transformStylesheet(project, context, input, {
    roots: () => finder.roots(),
    textOf: (root) => finder.textOf?.(root, context),
    select: (loaded) => run.selectAndReview(loaded),
  })
}

class Run {
  private readonly pass: Pass

  constructor(
    private readonly project: Project,
    private readonly context: StylesheetContext,
    private readonly finder: Finder,
  ) {
    this.pass = new Pass(project, context)
  }

  async selectAndReview(loaded: LoadedSheet): Promise<Selection> {
    const { selection, roots, follower } = await this.select(loaded)
    this.finder.selected?.(selection)
    report(this.project, this.context, selection.warnings)
    // What concerns the whole project is reported once, with its first root.
    if (loaded.sheet.isRoot && (roots[0] === loaded.file || !roots.includes(loaded.file))) {
      const ambiguity = follower ? await this.ambiguity(roots, follower) : []
      report(this.project, this.context, [...(await this.review(loaded, roots)), ...ambiguity])
    }
    return selection
  }

  /** `follower` is a stylesheet that needs the project to have one root. */
  private async select(
    loaded: LoadedSheet,
  ): Promise<{ selection: Selection; roots: readonly string[]; follower?: string }> {
    const { project, context, finder } = this
    const modules = await finder.modules(loaded)
    if (!stylesheetScans.has(project)) stylesheetScans.set(project, new StylesheetScans(project))
    const stylesheets = await stylesheetScans.get(project)!.of(modules, loaded, context, finder.textOf)
    const scans = [...modules.scans, ...stylesheets.map(({ scan }) => scan)]
    const selection = await this.pass.select(
      loaded,
      scansInScope(loaded.file, scans, modules.units ?? [], modules.roots),
    )
    return { selection, roots: modules.roots, follower: stylesheets.find(({ needsRoot }) => needsRoot)?.scan.file }
  }

  private async review(first: LoadedSheet, files: readonly string[]): Promise<Diagnostic[]> {
    const others = await Promise.all(files.filter((file) => file !== first.file).map((file) => this.load(file)))
    // With a stylesheet missing, good classes would look like mistakes.
    if (!others.every((other) => other !== undefined)) return []
    const { report, scope } = this.project.options
    if (report || scope === 'entry') for (const other of others) await this.select(other)
    return this.pass.review({
      author: this.finder.followsImports ? '' : first.file,
      roots: [first, ...others],
      mode: this.context.mode,
      looksForUnread: this.finder.followsImports,
      skipsBabelPresets: this.finder.skipsBabelPresets,
    })
  }

  private load(file: string): Promise<LoadedSheet | undefined> {
    const { fs, options } = this.project
    const text = this.finder.textOf?.(file, this.context) ?? decodeText(readFile(fs, file) ?? '')
    return this.pass.load({ file, text, cssModule: false, dialect: options.dialect }, async () => undefined)
  }

  /** A follower's own run may take a short cut to its root, and so not see that there are several. */
  private async ambiguity(roots: readonly string[], follower: string): Promise<Diagnostic[]> {
    try {
      await chooseRoot(this.project, this.context, roots, (root) => this.finder.textOf?.(root, this.context))
      return []
    } catch (thrown) {
      const { diagnostic } = thrown as DiagnosticError
      return [{ ...diagnostic, message: `${relativePath(this.project.root, follower)}: ${diagnostic.message}` }]
    }
  }
}
