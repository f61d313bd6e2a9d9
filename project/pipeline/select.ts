import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { once } from '../../core/once'
import { type BundlerContext, dependOn } from '../context'
import { timed } from '../debug'
import { relativePath } from '../disk/paths'
import { Snapshot } from '../disk/snapshot'
import { hashOf } from '../hash'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { SourceScanner } from '../sources/source-scanner'
import type { SourceListing, SourceSet } from '../sources/source-set'
import type { LoadedSheet } from '../stylesheets/cache'
import { CandidatePool } from './candidate-pool'
import { checkClassUrls } from './class-urls'

/** What a stylesheet is built from. */
export interface Selection {
  /** Only those that change it. */
  candidates: string[]
  /** A hash of the candidates. While it and the stylesheet stay the same, so does the CSS. */
  readonly stamp: string
  warnings: Diagnostic[]
  /** The files that their `url()` calls name. */
  assets: string[]
  /** The modules and the `@source` files that the candidates came from. */
  scans: ReadonlySet<Scan>
  sources: SourceSet
  listing: SourceListing
}

export interface Selected {
  loaded: LoadedSheet
  selection: Selection
}

/** What is kept for each compiled stylesheet from one selection to the next. */
class Selectors {
  private readonly bySheet = new WeakMap<CompiledStylesheet, { pool: CandidatePool; scanner: SourceScanner }>()

  constructor(private readonly project: Project) {}

  of(sheet: CompiledStylesheet): { pool: CandidatePool; scanner: SourceScanner } {
    if (!this.bySheet.has(sheet))
      this.bySheet.set(sheet, { pool: new CandidatePool(sheet), scanner: new SourceScanner(this.project, sheet) })
    return this.bySheet.get(sheet)!
  }
}

/** Joins the scans of the modules with the stylesheet's own sources. Unchanged scans should be the same objects. */
export async function selectClasses(
  project: Project,
  context: BundlerContext,
  loaded: LoadedSheet,
  modules: readonly Scan[],
): Promise<Selection> {
  const { sheet } = loaded
  const { pool, scanner } = project.cache(Selectors).of(sheet)
  const sources = project.sourcesOf(sheet)
  const kept = modules.filter((scan) => scan.needed || (sheet.usesModuleGraph && !sources.excludes(scan.file)))

  const listing = timed('list the sources', () => sources.list())
  const read = new Snapshot(project.uncachedFs).merge(listing.snapshot)
  const known = new Set(kept.map(({ file }) => file))
  const scans = new Set([...kept, ...timed('scan the sources', () => scanner.scan(listing.files, known, read))])
  dependOn(context, read)
  for (const file of listing.files) if (known.has(file)) context.addDependency(file)
  for (const { pattern } of listing.searches) context.addContextDependency(pattern.base)

  const all = timed('pick out the classes', () => pool.update(scans))
  const urls = context.resolvesUrls === false ? new Map() : pool.urls
  const { dropped, assets, warnings } = await checkClassUrls(project, context, loaded.file, urls, scans)
  const candidates = all.filter((candidate) => !dropped.has(candidate)).sort()
  // Only a bundler asks, and loading the hash takes longer than making it.
  const stamp = once(() => hashOf(candidates.join('\n')))
  warnings.push(...unreadableIn(project, read, (file) => !sources.excludes(file)))
  return {
    candidates,
    get stamp() {
      return stamp()
    },
    warnings,
    assets,
    scans,
    sources,
    listing,
  }
}

/** A warning for each path that should give classes, and could not be read. */
export function unreadableIn(project: Project, snapshot: Snapshot, counts: (file: string) => boolean): Diagnostic[] {
  return [...snapshot.unreadable]
    .filter(([file]) => counts(file))
    .map(([file, reason]) =>
      warning(
        'unreadable-source',
        `${relativePath(project.root, file)} cannot be read, so its classes get no CSS. Make it readable, or leave it out with \`@source not\`.`,
        { notes: [reason.message] },
      ),
    )
}
