import path from 'node:path'
import type { Compilation, Compiler, LoaderContext, Module } from 'webpack'
import { version } from '../../package.json'
import type { BundlerContext } from '../../project/context'
import type { FileSystem } from '../../project/disk/files'
import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import type { Scan } from '../../project/sources/scan'
import { type Input, type Transformed, transformStylesheet } from '../../project/pipeline/transform'
import { Build } from './build'
import { compilationContext } from './compilation-context'
import { scanInlineTemplates } from './html-templates'
import { InnerBuilds } from './inner-builds'
import { keepOutOfUnsafeCache } from './native-css'
import { type Contents, notesOf, openNotes, stylesheetsOf } from './notes'
import { transformAndRecord } from './recording'
import { Siblings } from './siblings'
import { SourceWatcher } from './source-watcher'

const TAP_NAME = 'weftcss'
/** After plugins that add entries in `finishMake`, as Next.js does. */
const LATE_STAGE = 10_000

/** The key under which the loader finds its `Transform` on its context. */
export const TRANSFORM = Symbol.for('weftcss.transform')
export type Transform = (loader: LoaderContext<unknown>, input: Input) => Promise<Transformed>

/** For a framework that splits one page's modules over several compilers. */
export interface Embedding {
  /** The real paths of files that count as modules of this compilation, though it did not compile them. */
  otherModules?(compilation: Compilation): Promise<Iterable<string>>
  /** The root stylesheets, for a compilation that holds none. */
  findRoots?(): Promise<string[]>
  /** The CSS that Sass makes of such a root. The files that it reads are added to `context`. */
  textOf?(root: string, context: BundlerContext): string | undefined
  /** The compiler's CSS is not emitted, so it only serves the loader: nothing is scanned, rebuilt or checked. */
  loaderOnly?: boolean
}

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

/** Not before the first compilation: `inputFileSystem` can be replaced until then. */
export function createProject(
  { context, inputFileSystem, outputPath, options: config }: Compiler,
  options: Options,
): Project {
  const cacheDirectory = config.cache && config.cache.type === 'filesystem' ? config.cache.cacheLocation : undefined
  const outputs = [outputPath, cacheDirectory].flatMap((directory) => (directory ? path.resolve(directory) : []))
  return new Project(context, options, inputFileSystem as unknown as FileSystem, outputs)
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

function followCompiler(compiler: Compiler, options: Options, embedding: Embedding, siblings: Siblings): void {
  const settings = JSON.stringify([version, compiler.options.mode, options], (_, value) =>
    value instanceof RegExp ? `${value}` : value,
  )
  const watcher = new SourceWatcher(compiler)
  /** html-webpack-plugin runs its child compiler only when a template has changed. */
  const freeChildren = new Map<string, Contents>()
  let project: Project
  let build: Build

  compiler.hooks.afterEnvironment.tap(TAP_NAME, () => keepOutOfUnsafeCache(compiler))
  compiler.hooks.watchRun.tap(TAP_NAME, () => watcher.purge())
  compiler.hooks.watchClose.tap(TAP_NAME, () => watcher.close())

  compiler.hooks.thisCompilation.tap(TAP_NAME, (compilation) => {
    project ??= createProject(compiler, options)
    const context = compilationContext(compilation, !watcher.isUsable)
    const current = (build = new Build(
      compilation,
      new InnerBuilds(project, settings, freeChildren),
      project,
      settings,
      context,
    ))
    const notice = (module: Module): void => current.notice(module)
    // After `InnerBuilds`, which gives a module its contents.
    compilation.hooks.succeedModule.tap({ name: TAP_NAME, stage: 1 }, notice)
    compilation.hooks.stillValidModule.tap(TAP_NAME, notice)
  })

  // Child compilers inherit this hook and the next.
  compiler.hooks.compilation.tap(TAP_NAME, (compilation) => {
    const current = build
    current.inner.follow(compilation, TAP_NAME)
    provide(compilation, async (loader, input) => {
      const { output, record } = await transformAndRecord(project, loader, input, current)
      openNotes(loader._module!, settings).stylesheet = record
      // Like any module that failed, it is tried again in each compilation.
      if (record.diagnostics.some(({ severity }) => severity === 'error')) loader.cacheable(false)
      return output
    })
    compiler.webpack.NormalModule.getCompilationHooks(compilation).needBuild.tap(TAP_NAME, (module) => {
      const notes = notesOf(module)
      if (!notes?.stylesheet && !notes?.contents) return undefined as unknown as boolean
      return (notes.settings !== settings ||
        stylesheetsOf(module).some((record) => current.isStale(record)) ||
        undefined) as boolean
    })
  })

  compiler.hooks.finishMake.tapPromise({ name: TAP_NAME, stage: LATE_STAGE }, async (compilation) => {
    const current = build
    if (compilation === current.compilation) return finish(current).finally(() => current.templates.release())
    current.inner.addChild(compilation)
    await current.templates.hold(compilation)
  })

  async function finish(current: Build): Promise<void> {
    const { compilation } = current
    await current.includeTemplates()
    const own = current.collect()
    const beyond = [
      ...scanInlineTemplates(compiler),
      ...scanOtherModules(project, compilation, own.scans, (await embedding.otherModules?.(compilation)) ?? []),
    ]
    const hasRoot = own.stylesheets.some(({ input }) => input)
    await siblings.exchange(current, { scans: [...own.scans, ...beyond], hasRoot }, (borrowed) =>
      current.settle(own, { ...embedding, scans: [...beyond, ...borrowed] }),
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
