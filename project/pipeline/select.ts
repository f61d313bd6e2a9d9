import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { CandidatePool } from './candidate-pool'
import { checkClassUrls } from './class-urls'
import type { BundlerContext } from '../context'
import { hashOf } from '../hash'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { type SourceListing, type SourceSet, sourcesOf } from '../sources/source-set'
import type { LoadedSheet } from '../stylesheets/cache'

/** What a stylesheet is built from. */
export interface Selection {
  /** Only those that change it. */
  candidates: string[]
  /** A hash of the candidates. While it and the stylesheet stay the same, so does the CSS. */
  stamp: string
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

const pools = new WeakMap<CompiledStylesheet, CandidatePool>()

/** Joins the scans of the modules with the stylesheet's own sources. Unchanged scans should be the same objects. */
export async function selectClasses(
  project: Project,
  context: BundlerContext,
  loaded: LoadedSheet,
  modules: Iterable<Scan>,
): Promise<Selection> {
  const { sheet } = loaded
  const pool = pools.get(sheet) ?? pools.set(sheet, new CandidatePool(sheet)).get(sheet)!
  const sources = sourcesOf(project, sheet)

  const listing = sources.list()
  const kept = [...modules].filter((scan) => scan.needed || (sheet.usesModuleGraph && !sources.excludes(scan.file)))
  const scans = new Set([...kept, ...sources.scan(listing, new Set(kept.map(({ file }) => file)), context)])
  const all = pool.update(scans)
  const { dropped, assets, warnings } = await checkClassUrls(project, context, loaded.file, pool.urls, scans)
  const candidates = all.filter((candidate) => !dropped.has(candidate)).sort()
  const stamp = hashOf(candidates.join('\n'))
  return { candidates, stamp, warnings, assets, scans, sources, listing }
}
