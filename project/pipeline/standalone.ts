import { type Diagnostic, DiagnosticError } from '../../core/diagnostics/diagnostic'
import type { StylesheetContext } from '../context'
import { timed } from '../debug'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { LoadedSheet } from '../stylesheets/cache'
import { report } from './diagnostics'
import type { Modules } from './modules'
import { Pass, type Review } from './pass'
import type { Selection } from './select'
import { type Stylesheets, StylesheetScans, type TextOf } from './stylesheet-scans'
import { type Input, type Transformed, transformStylesheet } from './transform'

/** The modules, for a tool that has not compiled the other stylesheets, and so has no scans of them. */
export type FoundModules = Stylesheets & Pick<Modules, 'scans' | 'units'>

/** How a tool finds a project's files. It tells the tool's watcher of them itself. */
export interface Finder {
  /** For a stylesheet that follows the root. With none, the project's folder is searched. */
  roots(): Promise<readonly string[]>
  modules(asker: LoadedSheet): Promise<FoundModules>
  textOf?: TextOf
  /** It follows imports, and so finds fewer files than Tailwind's search of the disk. */
  followsImports?: boolean
  skipsBabelPresets?: Review['skipsBabelPresets']
  pagesWith?: Review['pagesWith']
  selected?(selection: Selection): void
}

/** Runs a `Pass` for a tool that hands over one stylesheet at a time, and has no step after the last. */
export function buildStandalone(
  project: Project,
  context: StylesheetContext,
  input: Input,
  finder: Finder,
): Promise<Transformed> {
  const textOf = (root: string): string | undefined => finder.textOf?.(root, context)

  const select = async (loaded: LoadedSheet): Promise<Selection> => {
    const found = await timed('find the modules', () => finder.modules(loaded))
    const others = await project.cache(StylesheetScans).of(found, loaded, context, finder.textOf)
    const pass = new Pass(project, context, { ...found, stylesheets: others.map(({ scan }) => scan) }, textOf)
    const selection = await pass.select(loaded)
    finder.selected?.(selection)
    report(project, context, selection.warnings)

    // What concerns the whole project is reported once, with its first root.
    if (!loaded.sheet.isRoot || found.roots.indexOf(loaded.file) > 0) return selection
    await pass.addOtherRoots()
    const warnings = await pass.review({
      author: finder.followsImports ? '' : loaded.file,
      mode: context.mode,
      looksForUnread: finder.followsImports,
      skipsBabelPresets: finder.skipsBabelPresets,
      pagesWith: finder.pagesWith,
    })
    const follower = others.find(({ needsRoot }) => needsRoot)?.scan.file
    report(project, context, [...warnings, ...(follower ? await ambiguityFor(project, pass, follower) : [])])
    return selection
  }
  return transformStylesheet(project, context, input, { roots: () => finder.roots(), textOf, select })
}

/** The own run of a stylesheet that follows the root may take a short cut to it, and so not see that there are several. */
async function ambiguityFor(project: Project, pass: Pass, follower: string): Promise<Diagnostic[]> {
  try {
    await pass.finder().choose()
    return []
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    const { diagnostic } = thrown
    return [{ ...diagnostic, message: `${relativePath(project.root, follower)}: ${diagnostic.message}` }]
  }
}
