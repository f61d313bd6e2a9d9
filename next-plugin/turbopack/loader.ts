import fs from 'node:fs'
import type { LoaderContext } from 'webpack'
import { type Diagnostic, DiagnosticError } from '../../core/diagnostics/diagnostic'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { decodeText } from '../../core/text'
import type { StylesheetContext } from '../../project/context'
import { readFile } from '../../project/disk/files'
import { onlyRoot } from '../../project/pipeline/find-root'
import { lintScans } from '../../project/pipeline/lint'
import { relativePath } from '../../project/disk/paths'
import { report } from '../../project/pipeline/diagnostics'
import { type Selection, selectClasses } from '../../project/pipeline/select'
import type { IncomingMap } from '../../project/output/source-maps'
import type { LoadedSheet } from '../../project/stylesheets/cache'
import { transformStylesheet } from '../../project/pipeline/transform'
import { isCssModule } from '../../project/walk/walker'
import { writtenFile } from '../sass/files'
import { rootsOf, Site } from '../site'
import { Dependencies } from './dependencies'
import { LateEdits } from './late-edits'
import { decodeSettings } from './settings'
import { StylesheetScans } from '../../project/pipeline/stylesheet-scans'

type TurbopackContext = LoaderContext<{ settings: string }>

interface Session {
  site: Site
  stylesheetScans: StylesheetScans
}

/** Turbopack keeps its loader processes for as long as it runs. */
const sessions = new Map<string, Session>()

function sessionOf(turbopack: TurbopackContext): Session {
  const { settings } = turbopack.getOptions()
  const key = turbopack.rootContext + settings
  if (!sessions.has(key)) {
    const { layout, options } = decodeSettings(settings)
    // Next.js prefixes and minifies by itself.
    const site = new Site(turbopack.rootContext, layout, { optimize: false, ...options })
    sessions.set(key, { site, stylesheetScans: new StylesheetScans(site) })
  }
  return sessions.get(key)!
}

/** One run of the loader on one stylesheet. */
class Run {
  private readonly dependencies: Dependencies
  private readonly context: StylesheetContext

  constructor(
    private readonly session: Session,
    turbopack: TurbopackContext,
  ) {
    const { project, mode } = session.site
    const lateEdits = mode === 'development' ? new LateEdits(project.root, turbopack.resourcePath) : undefined
    this.dependencies = new Dependencies(project, turbopack, lateEdits)
    this.context = {
      ...this.dependencies,
      resourcePath: writtenFile(turbopack.resourcePath),
      sourceMap: turbopack.sourceMap,
      emitWarning: (warning) => turbopack.emitWarning(warning),
      emitError: (error) => turbopack.emitError(error),
    }
  }

  async transform(content: string | Buffer, map?: IncomingMap): Promise<{ css: string; map?: unknown }> {
    const input = { content, map, cssModule: isCssModule(this.context.resourcePath) }
    const graph = {
      roots: () => this.findRoots(),
      textOf: (root: string) => this.session.site.sassOutput(root, this.context),
      select: (loaded: LoadedSheet) => this.select(loaded),
    }
    try {
      const output = await transformStylesheet(this.session.site.project, this.context, input, graph)
      return output.isPlain ? { css: output.css, map } : output
    } finally {
      await this.dependencies.commit()
    }
  }

  private readonly fallback = async (folder: string, request: string): Promise<string | undefined> => {
    const resolve = this.context.getResolve({ dependencyType: 'esm', preferRelative: false })
    return (await resolve(folder, request).catch(() => undefined)) || undefined
  }

  private async findRoots(): Promise<string[]> {
    const walk = await this.session.site.walkToRoots(this.fallback)
    this.dependencies.addWalk(walk)
    return rootsOf(walk)
  }

  private async select(loaded: LoadedSheet): Promise<Selection> {
    const { site, stylesheetScans } = this.session
    const walk = await site.walk(this.fallback)
    this.dependencies.addWalk(walk)
    const roots = rootsOf(walk)
    const stylesheets = await stylesheetScans.of(walk, roots, loaded, this.context)
    const scans = [...walk.scans, ...stylesheets.map(({ scan }) => scan)]
    const selection = await selectClasses(site.project, this.context, loaded, scans)
    report(site.project, this.context, selection.warnings)

    // What concerns the whole project is reported once, with its first root.
    if (loaded.sheet.isRoot && (roots[0] === loaded.file || !roots.includes(loaded.file))) {
      const others = await Promise.all(roots.filter((file) => file !== loaded.file).map((file) => this.compile(file)))
      const sheets = [loaded.sheet, ...others]
      if (sheets.every((sheet) => sheet !== undefined))
        report(site.project, this.context, lintScans(site.project, selection.scans, sheets))
      const follower = stylesheets.find(({ needsRoot }) => needsRoot)
      if (follower) report(site.project, this.context, this.ambiguity(roots, follower.scan.file))
    }
    return selection
  }

  /** A CSS Module looks for its root in the layouts alone, so it may not have seen that there are several. */
  private ambiguity(roots: string[], follower: string): Diagnostic[] {
    const { project } = this.session.site
    try {
      onlyRoot(project, roots)
      return []
    } catch (thrown) {
      const { diagnostic } = thrown as DiagnosticError
      return [{ ...diagnostic, message: `${relativePath(project.root, follower)}: ${diagnostic.message}` }]
    }
  }

  /** Nothing if it has a mistake, which its own run reports. */
  private async compile(file: string): Promise<CompiledStylesheet | undefined> {
    const { site } = this.session
    const { project } = site
    const input = {
      file,
      text: site.sassOutput(file, this.context) ?? decodeText(readFile(fs, file) ?? ''),
      cssModule: false,
      dialect: project.options.dialect,
    }
    try {
      return (await project.stylesheets.load(input, this.context, async () => undefined)).sheet
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown
    }
  }
}

export function turbopackLoader(this: TurbopackContext, content: Buffer, map?: IncomingMap): void {
  const done = this.async()
  new Run(sessionOf(this), this)
    .transform(content, map)
    .then((output) => done(null, output.css, output.map as string | undefined), done)
}

/** A stylesheet may be UTF-16. */
turbopackLoader.raw = true
