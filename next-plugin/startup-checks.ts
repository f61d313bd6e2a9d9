import type { NextConfig } from 'next'
import type { Diagnostic } from '../core/diagnostics/diagnostic'
import { rootsOf } from '../project/pipeline/roots-on-disk'
import { lintScans } from '../project/pipeline/lint'
import type { Options } from '../project/options'
import { configFileIn } from './config-file'
import { checkConfigTypes, checkPostcssConfig } from './missing-tailwind'
import { checkNextVersion, runsTurbopack } from './next-version'
import { print } from './print'
import { layoutOf, Site } from './site'

/** The name of an environment variable whose value is new in each run of Next.js. */
export const RUN_ID = 'WEFTCSS_RUN'

/** Marks the start of a run, and reports the mistakes of set-up that no loader would see. */
export function startRun(config: NextConfig, options: Options): void {
  // Next.js reads its config again in each process that it starts.
  if (process.env[RUN_ID]) return
  process.env[RUN_ID] = `${process.pid}-${Date.now()}`
  // A config is not told the project's folder, which is nearly always this one.
  const folder = process.cwd()
  if (options.diagnostics === 'off' || !configFileIn(folder) || !isCompiling()) return

  const site = new Site(folder, layoutOf(config), options)
  print(site, [...checkNextVersion(), ...checkPostcssConfig(folder)])
  const { ignoreBuildErrors, tsconfigPath } = config.typescript ?? {}
  if (site.mode === 'production' && !ignoreBuildErrors) print(site, checkConfigTypes(folder, tsconfigPath))
  if (runsTurbopack() && !options.stylesheet) void checkForRoot(site).then((found) => print(site, found))
}

/** `next start`, a linter and a test runner read the config too. */
function isCompiling(): boolean {
  return process.env.NODE_ENV === 'development' || process.argv.includes('build')
}

/** The project may have no stylesheet at all, and then no loader runs. This mostly reads no more than the layouts. */
async function checkForRoot(site: Site): Promise<Diagnostic[]> {
  const walk = await site.walkToRoots()
  if (rootsOf(walk).length > 0) return []
  const stylesheets = [...walk.stylesheets.values()].flat().flatMap((file) => site.project.files.get(file) ?? [])
  return lintScans(site.project, [...walk.scans, ...stylesheets], [])
}
