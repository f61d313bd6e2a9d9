import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Compilation, Compiler, LoaderContext } from 'webpack'
import type { Options } from '../project/options'
import { type Input, type Transformed, transformStylesheet } from '../project/pipeline/transform'
import type { Project } from '../project/project'
import type { Scan } from '../project/sources/scan'
import { type Build, type Embedding, LATE_STAGE } from './plugin/build'
import { compilationContext } from './plugin/compilation-context'
import { createProject } from './plugin/create-project'
import { scanHtmlOptions } from './plugin/html-options'
import { checkOutput } from './plugin/output-checks'
import { transformAndRecord } from './plugin/recording'
import { Siblings } from './plugin/siblings'
import { SourceWatcher } from './plugin/source-watcher'
import { followWebpack } from './webpack/build'

const TAP_NAME = 'weftcss'

/** The key under which the loader finds its `Transform` on its context. */
export const TRANSFORM = Symbol.for('weftcss.transform')
export type Transform = (loader: LoaderContext<unknown>, input: Input) => Promise<Transformed>

/** Gives each stylesheet the classes of the modules that a compiler builds. */
export class GraphPlugin {
  private siblings = new Siblings()

  constructor(
    private readonly options: Options,
    private readonly embedding: Embedding = {},
  ) {}

  apply(compiler: Compiler): void {
    if (this.embedding.loaderOnly) return serveLoaderOnly(compiler, this.options, this.embedding)
    if (this.siblings.hasStarted) this.siblings = new Siblings()
    this.siblings.add(compiler)
    followCompiler(compiler, this.options, this.embedding, this.siblings)
  }
}

function provide(compilation: Compilation, transform: Transform): void {
  const { loader } = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation)
  loader.tap(TAP_NAME, (context) => void Object.assign(context, { [TRANSFORM]: transform }))
}

function serveLoaderOnly(compiler: Compiler, options: Options, { findRoots, textOf }: Embedding): void {
  let project: Project | undefined
  const graph = { roots: async () => (await findRoots?.()) ?? [], select: async () => ({ candidates: [] }) }
  compiler.hooks.compilation.tap(TAP_NAME, (compilation) => {
    provide(compilation, (loader, input) =>
      transformStylesheet((project ??= createProject(compiler, options)), loader, input, {
        ...graph,
        textOf: (root) => textOf?.(root, loader),
      }),
    )
  })
}

function followBundler(compiler: Compiler, options: Options): ReturnType<typeof followWebpack> {
  if (!('rspack' in compiler)) return followWebpack(compiler, options)
  const requireBuilt = createRequire(import.meta.url)
  const { followRspack } = requireBuilt('./rspack-build.js') as typeof import('./rspack/build')
  return followRspack(requireBuilt.resolve('./loader.js'))
}

function followCompiler(compiler: Compiler, options: Options, embedding: Embedding, siblings: Siblings): void {
  const watcher = new SourceWatcher(compiler)
  const startBuild = followBundler(compiler, options)
  let project: Project
  let build: Build

  compiler.hooks.watchRun.tap(TAP_NAME, () => watcher.pause())
  compiler.hooks.watchClose.tap(TAP_NAME, () => watcher.close())

  if (options.report)
    compiler.hooks.afterEmit.tapPromise(TAP_NAME, async () => {
      if (!existsSync(project.reportFile!)) (await import('../project/report')).writeLatest(project.reportFile!)
    })

  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
    project ??= createProject(compiler, options)
    build = startBuild(compilation, project, compilationContext(compilation, !watcher.isUsable), embedding)
    checkOutput(compilation, project)
  })

  // Child compilers inherit this hook and the next.
  compiler.hooks.compilation.tap(TAP_NAME, (compilation) => {
    const current = build
    provide(compilation, async (loader, input) => {
      const { output, record } = await transformAndRecord(project, loader, input, current)
      current.keep(loader, record)
      // Like any module that failed, it is tried again in each compilation.
      if (record.diagnostics.some(({ severity }) => severity === 'error')) loader.cacheable(false)
      return output
    })
  })

  compiler.hooks.finishMake.tapPromise({ name: TAP_NAME, stage: LATE_STAGE }, async (compilation) => {
    const current = build
    if (compilation === current.compilation) await finish(current).finally(() => current.release())
  })

  async function finish(current: Build): Promise<void> {
    const { compilation } = current
    const isLinked = await current.includeTemplates()
    const own = current.collect()
    const all = [own, ...current.collectBeside()]
    const scans = all.flatMap((each) => each.scans)
    const inline = await scanHtmlOptions(compilation)
    const embedded = scanOtherModules(project, compilation, scans, (await embedding.otherModules?.(compilation)) ?? [])
    const hasRoot = all.some(({ stylesheets }) => stylesheets.some(({ input }) => input))
    await siblings.exchange(current, { scans: [...scans, ...inline, ...embedded], hasRoot, isLinked }, (borrowed) =>
      current.settle(own, { embedded, shared: [...inline, ...borrowed] }),
    )
    await current.report(siblings.mayHaveRoot(compiler))
    if (watcher.isUsable) watcher.follow(current.currentSelections())
  }
}

function scanOtherModules(project: Project, compilation: Compilation, known: Scan[], files: Iterable<string>): Scan[] {
  const others = new Set(files)
  if (others.size > 0) for (const { file } of known) others.delete(file)
  const counted = [...others].filter((file) => project.counts(file))
  compilation.fileDependencies.addAll(counted)
  return counted.flatMap((file) => project.files.get(file) ?? [])
}
