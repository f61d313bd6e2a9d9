import type { Compilation, Compiler, Module } from 'webpack'
import { version } from '../../package.json'
import type { Options } from '../../project/options'
import { Build, LATE_STAGE } from '../plugin/build'
import { entryModules } from '../plugin/entries'
import { dependOnSources, Templates } from '../plugin/html-templates'
import type { Contents, StylesheetRecord } from '../plugin/records'
import { collect } from './collect'
import { InnerBuilds } from './inner-builds'
import { keepOutOfUnsafeCache } from './native-css'
import { notesOf, openNotes, stylesheetsOf } from './notes'
import { rebuild } from './rebuild'

const TAP_NAME = 'weftcss'

type Parts = ConstructorParameters<typeof Build>

/** Under webpack, what is known of a module is kept with the module, and so lasts in its caches. */
class WebpackBuild extends Build {
  readonly templates = new Templates()
  readonly inner: InnerBuilds
  /** The templates' compilation, if it holds a stylesheet. */
  private linking?: Compilation
  /** The modules that are stylesheets or hold some, also those that only ran at build time. */
  private readonly holders = new Set<Module>()

  constructor(
    private readonly settings: string,
    freeChildren: Map<string, Contents>,
    ...parts: Parts
  ) {
    super(...parts)
    this.inner = new InnerBuilds(this.project, settings, freeChildren)
    const notice = (module: Module): void => {
      for (const record of stylesheetsOf(module)) {
        this.holders.add(module)
        this.noticeRoot(record)
      }
    }
    // After `InnerBuilds`, which gives a module its contents.
    this.compilation.hooks.succeedModule.tap({ name: TAP_NAME, stage: 1 }, notice)
    this.compilation.hooks.stillValidModule.tap(TAP_NAME, notice)
  }

  async includeTemplates(): Promise<boolean> {
    const child = await this.templates.compilation(this.compilation)
    const holders = [...(child?.modules ?? [])].filter((module) => stylesheetsOf(module).length > 0)
    for (const module of holders) this.holders.add(module)
    if (holders.length > 0) this.linking = child
    return holders.length > 0
  }

  collect(start = entryModules(this.compilation)): Contents {
    return collect(this.project, this.settings, this.compilation, start)
  }

  collectBeside(): Contents[] {
    return this.inner.freeContents()
  }

  keep({ _module: module }: { _module?: Module }, record: StylesheetRecord): void {
    openNotes(module!, this.settings).stylesheet = record
  }

  release(): void {
    this.templates.release()
  }

  protected async rebuild(isDue: (record: StylesheetRecord) => boolean): Promise<boolean> {
    const modules = [...this.holders].filter((module) => stylesheetsOf(module).some(isDue))
    if (modules.length === 0) return false
    for (const module of modules) this.inner.discardChildOf(module)
    for (const compilation of [this.compilation, this.linking ?? []].flat()) {
      await rebuild(
        compilation,
        modules.filter((module) => compilation.modules.has(module)),
      )
    }
    if (this.linking) this.inner.addChild(this.linking)
    return true
  }

  protected executedStylesheets(): StylesheetRecord[] {
    return this.inner.executedStylesheets()
  }

  protected settled(): void {
    if (this.linking) dependOnSources(this.linking, this.currentSelections())
  }
}

/** Taps a compiler of webpack, and gives what starts the build of each of its compilations. */
export function followWebpack(compiler: Compiler, options: Options): (...parts: Parts) => Build {
  const settings = JSON.stringify([version, compiler.options.mode, options], (_, value) =>
    value instanceof RegExp ? `${value}` : value,
  )
  /** html-webpack-plugin runs its child compiler only when a template has changed. */
  const freeChildren = new Map<string, Contents>()
  let build: WebpackBuild

  compiler.hooks.afterEnvironment.tap(TAP_NAME, () => keepOutOfUnsafeCache(compiler))
  // Child compilers inherit this hook and the next.
  compiler.hooks.compilation.tap(TAP_NAME, (compilation) => {
    const current = build
    current.inner.follow(compilation, TAP_NAME)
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
    if (compilation === current.compilation) return
    current.inner.addChild(compilation)
    await current.templates.hold(compilation)
  })
  return (...parts) => (build = new WebpackBuild(settings, freeChildren, ...parts))
}
