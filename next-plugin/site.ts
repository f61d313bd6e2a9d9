import path from 'node:path'
import type { NextConfig } from 'next'
import type { BundlerContext } from '../project/context'
import { fileOfResource } from '../project/disk/paths'
import { rootsOf } from '../project/pipeline/roots-on-disk'
import type { Unit } from '../project/pipeline/scope'
import type { Options } from '../project/options'
import { Project } from '../project/project'
import { isSass } from '../project/disk/file-kinds'
import type { ResolveOptions } from '../project/walk/resolver'
import { ImportWalker, type Walk, type WalkStart } from '../project/walk/walker'
import { outerWrappersIn } from './config-file'
import { findRoutes, groupRoutes } from './routes'
import { SassCompiler } from './sass/compiler'
import { type SassSettings, sassSettingsOf } from './sass/config'

/** The part of a Next.js config that decides which files are compiled. It is plain JSON. */
export interface Layout extends Pick<
  ResolveOptions,
  'aliases' | 'extensions' | 'tsconfig' | 'transpiled' | 'modularized'
> {
  pageExtensions: string[]
  distDir: string
  sass: SassSettings
}

export function layoutOf(config: NextConfig): Layout {
  const turbopack = { ...(config.experimental as { turbo?: object } | undefined)?.turbo, ...config.turbopack }
  return {
    // A wrapper outside ours may yet add MDX.
    pageExtensions: [...(config.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js']), 'mdx'],
    distDir: config.distDir ?? '.next',
    sass: sassSettingsOf(config),
    aliases: turbopack.resolveAlias,
    extensions: turbopack.resolveExtensions,
    tsconfig: config.typescript?.tsconfigPath,
    transpiled: config.transpilePackages,
    modularized: config.modularizeImports,
  }
}

/** Asks the bundler about the requests that a walk does not know. */
export function fallbackTo(bundler: BundlerContext): WalkStart['fallback'] {
  return async (folder, request) => {
    const resolve = bundler.getResolve({ dependencyType: 'esm', preferRelative: false })
    const resource = await resolve(folder, request).catch(() => undefined)
    return resource ? fileOfResource(resource) : undefined
  }
}

/** A Next.js project, as its imports show it. It keeps what it has read, so keep it for as long as the process runs. */
export class Site {
  readonly mode = process.env.NODE_ENV === 'development' ? 'development' : 'production'
  readonly project: Project
  readonly walker: ImportWalker
  /** Ours, inside Next's. */
  readonly cacheFolder: string
  private readonly sass: SassCompiler

  constructor(
    folder: string,
    private readonly layout: Layout,
    options: Options,
  ) {
    this.project = new Project(folder, options, { outputDirectories: [path.resolve(folder, layout.distDir)] })
    this.cacheFolder = path.resolve(folder, layout.distDir, 'cache', 'weftcss')
    this.walker = new ImportWalker(this.project, {
      ...layout,
      folder,
      mode: this.mode,
      wrappers: outerWrappersIn(folder),
      stylePaths: layout.sass.loadPaths,
    })
    this.sass = new SassCompiler(folder, layout.sass, (request, from) => this.walker.resolveStylesheet(request, from))
  }

  /** All that Next.js compiles of the project. With `isStored`, what it reads lasts in Next's cache folder. */
  async walk(fallback?: WalkStart['fallback'], isStored = false): Promise<Walk> {
    const routes = findRoutes(this.project.root, this.layout.pageExtensions)
    const start = { files: routes.files, withAliased: true, fallback }
    const store = { file: path.join(this.cacheFolder, 'modules'), settings: `${this.project.options.diagnostics}` }
    const walk = await (isStored ? this.walker.walkWithStore(start, store) : this.walker.walk(start))
    for (const file of routes.absent) walk.files.add(file)
    for (const folder of routes.folders) walk.folders.add(folder)
    return walk
  }

  /**
   * A walk that reaches the root stylesheet. A layout nearly always imports it. To look there first spares each
   * CSS Module the whole walk, and a rebuild whenever any file changes.
   */
  async walkToRoots(fallback?: WalkStart['fallback']): Promise<Walk> {
    const { layouts } = findRoutes(this.project.root, this.layout.pageExtensions)
    const walk = await this.walker.walk({ files: layouts, stylesheetsOnly: true, fallback })
    return rootsOf(walk).length > 0 ? walk : this.walk(fallback)
  }

  /** The files of each root layout with all its routes, and of the Pages Router, for `scope: 'entry'`. */
  async units(fallback?: WalkStart['fallback']): Promise<Unit[]> {
    let units: { files: Set<string>; roots: string[] }[] = []
    for (const start of groupRoutes(findRoutes(this.project.root, this.layout.pageExtensions))) {
      const walk = await this.walker.walk({ files: start, withAliased: true, fallback })
      const roots = rootsOf(walk)
      // A stylesheet stays in the page after a navigation, so all roots that can meet get the same classes.
      const joined = units.filter((unit) => unit.roots.some((root) => roots.includes(root)))
      const files = [...walk.scans.map(({ file }) => file), ...walk.stylesheets.keys()]
      units = units.filter((unit) => !joined.includes(unit))
      units.push({
        files: new Set([...files, ...joined.flatMap((unit) => [...unit.files])]),
        roots: [...roots, ...joined.flatMap((unit) => unit.roots)],
      })
    }
    return units
  }

  /**
   * The stylesheets that share a page with `root`, and itself. Only those that its layout imports have a known order.
   * The others are put first, where they override the least.
   */
  async stylesheetsBeside(root: string, fallback?: WalkStart['fallback']): Promise<string[]> {
    let ordered = [root]
    for (const layout of findRoutes(this.project.root, this.layout.pageExtensions).layouts) {
      const { stylesheets } = await this.walker.walk({ files: [layout], stylesheetsOnly: true, fallback })
      if (stylesheets.has(root)) ordered = [...stylesheets.keys()]
    }
    const walk = await this.walk(fallback)
    const others = rootsOf(walk).length > 1 ? [] : [...walk.stylesheets.keys()]
    return [...others.filter((file) => !ordered.includes(file)), ...ordered]
  }

  /** What Sass makes of a root stylesheet. Nothing for one that is CSS already. */
  sassOutput(root: string, context?: Pick<BundlerContext, 'addDependency'>): string | undefined {
    const compiled = isSass(root) ? this.sass.compile(root) : undefined
    for (const file of compiled?.snapshot.files ?? []) context?.addDependency(file)
    return compiled?.value
  }
}
