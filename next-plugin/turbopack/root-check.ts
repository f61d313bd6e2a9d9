import { lintScans } from '../../loader/lint'
import { report } from '../../loader/report'
import { rootsOf, Site } from '../site'
import type { Settings } from './settings'

/**
 * Warns of classes in a project that has no root stylesheet. No loader can: the project may have no stylesheet at all.
 * So this runs once, as Next.js starts, and mostly reads no more than the layouts.
 */
export async function checkForRoot(folder: string, { layout, options }: Settings): Promise<void> {
  if (options.diagnostics === 'off' || options.stylesheet) return
  const site = new Site(folder, layout, options)
  const walk = await site.walkToRoots()
  if (rootsOf(walk).length > 0) return

  const { project } = site
  const stylesheets = [...walk.stylesheets.values()].flat().flatMap((file) => project.files.get(file) ?? [])
  const reporter = {
    emitWarning: ({ message }: Error) => console.warn(message),
    emitError({ message }: Error) {
      console.error(message)
      if (site.mode === 'production') process.exit(1)
    },
  }
  report(project, reporter, lintScans(project, [...walk.scans, ...stylesheets], []))
}
