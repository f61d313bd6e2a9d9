// Tailwind 4 searches the disk. Under the module graph, the templates that nothing imports must be named.
import fs from 'node:fs'
import { findUnreadSources } from '../../../project/checks/unread'
import { Snapshot } from '../../../project/disk/snapshot'
import { RootFinder } from '../../../project/pipeline/root-finder'
import { rootsOf } from '../../../project/pipeline/roots-on-disk'
import { Project } from '../../../project/project'
import { ImportWalker } from '../../../project/walk/walker'
import { StylesheetResolver } from '../../../project/walk/stylesheet-resolver'
import type { GraphApp, Job } from './recipe'
import { rootsIn } from './roots'
import { addDirectives } from './stylesheets'

/** In place of a root that needs Sass, or a package that is not installed. It knows all classes but the project's own. */
const PLAIN_ROOT = '@import "tailwindcss";'

export async function addSources(job: Job, app: GraphApp): Promise<void> {
  const { draft, graphRoots, workspace } = job
  const project = new Project(app.folder, { diagnostics: 'off' })
  const walker = new ImportWalker(project, { folder: app.folder, mode: 'production' })
  const walk = await walker.walk({ files: app.entries() })
  const modules = new Set(walk.scans.map(({ file }) => file))
  const imported = rootsOf(walk).filter((file) => workspace.members.some(({ files }) => files.includes(file)))

  const context = project.cache(StylesheetResolver).contextFor(new Snapshot(fs))
  const finder = new RootFinder(project, context, { roots: async () => [] })
  for (const file of imported.length > 0 ? imported : rootsIn(job, app)) {
    const own = file.endsWith('.css') ? await finder.loadRoot(file) : undefined
    const { sheet } = own ?? (await finder.load({ file, text: PLAIN_ROOT, cssModule: false }))
    const { patterns } = await findUnreadSources(project, { file, sheet }, modules)
    addDirectives(draft, file, 'source', patterns, '@source for files that nothing imports')
    graphRoots.add(file)
  }
}
