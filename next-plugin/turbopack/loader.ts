import type { LoaderContext } from 'webpack'
import type { StylesheetContext } from '../../project/context'
import type { IncomingMap } from '../../project/output/source-maps'
import { rootsOf } from '../../project/pipeline/roots-on-disk'
import { buildStandalone, type Finder } from '../../project/pipeline/standalone'
import { isCssModule } from '../../project/disk/file-kinds'
import { writtenFile } from '../sass/files'
import { fallbackTo, Site } from '../site'
import { Dependencies } from './dependencies'
import { LateEdits } from './late-edits'
import { decodeSettings } from './settings'
import { recordOf, writeWalkRecord } from './walk-record'

type TurbopackContext = LoaderContext<{ settings: string }>

/** Turbopack keeps its loader processes for as long as it runs. */
const sites = new Map<string, Site>()

function siteOf(turbopack: TurbopackContext): Site {
  const { settings } = turbopack.getOptions()
  const key = turbopack.rootContext + settings
  if (!sites.has(key)) {
    const { layout, options } = decodeSettings(settings)
    // Next.js prefixes and minifies by itself.
    sites.set(key, new Site(turbopack.rootContext, layout, { optimize: false, ...options }))
  }
  return sites.get(key)!
}

function finderFor(site: Site, dependencies: Dependencies): Finder {
  const fallback = fallbackTo(dependencies)
  return {
    async roots() {
      const walk = await site.walkToRoots(fallback)
      dependencies.addWalk(walk)
      return rootsOf(walk)
    },
    async modules({ file, sheet }) {
      const walk = await site.walk(fallback, site.mode === 'production')
      dependencies.addWalk(walk)
      const units = site.project.options.scope === 'entry' ? await site.units(fallback) : undefined
      const roots = rootsOf(walk)
      // The import of this root may be one that the walk missed.
      const known = roots.length === 0 && sheet.isRoot ? [file] : roots
      if (site.mode === 'production') writeWalkRecord(site, recordOf(walk, known))
      return { ...walk, roots, units }
    },
    pagesWith: async (root) => [await site.stylesheetsBeside(root, fallback)],
    followsImports: true,
    skipsBabelPresets: true,
    textOf: (root, context) => site.sassOutput(root, context),
  }
}

async function transform(
  turbopack: TurbopackContext,
  content: Buffer,
  map?: IncomingMap,
): Promise<{ css: string; map?: unknown }> {
  const site = siteOf(turbopack)
  const { project, mode } = site
  const lateEdits = mode === 'development' ? new LateEdits(project.root, turbopack.resourcePath) : undefined
  const dependencies = new Dependencies(project, turbopack, lateEdits)
  const context: StylesheetContext = {
    ...dependencies,
    resourcePath: writtenFile(turbopack.resourcePath),
    sourceMap: turbopack.sourceMap,
    emitWarning: (warning) => turbopack.emitWarning(warning),
    emitError: (error) => turbopack.emitError(error),
  }
  const input = { content, map, cssModule: isCssModule(context.resourcePath) }
  try {
    const output = await buildStandalone(project, context, input, finderFor(site, dependencies))
    return output.isPlain ? { css: output.css, map } : output
  } finally {
    await dependencies.commit()
  }
}

export function turbopackLoader(this: TurbopackContext, content: Buffer, map?: IncomingMap): void {
  const done = this.async()
  transform(this, content, map).then((output) => done(null, output.css, output.map as string | undefined), done)
}

/** A stylesheet may be UTF-16. */
turbopackLoader.raw = true
