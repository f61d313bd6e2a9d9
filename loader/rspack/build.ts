import { promisify } from 'node:util'
import type { Module, NormalModule } from 'webpack'
import { isBinary, isStylesheet } from '../../project/disk/file-kinds'
import { partialsAmong } from '../../project/sources/partials'
import type { Scan } from '../../project/sources/scan'
import { PASS_QUERY } from '../pass-query'
import { Build } from '../plugin/build'
import { entryModules } from '../plugin/entries'
import { templateFilesOf } from '../plugin/html-options'
import { Templates } from '../plugin/html-templates'
import { asCompiled, dependenciesOf, moduleFile, partialsOf, virtualName } from '../plugin/module-file'
import type { Contents, StylesheetRecord } from '../plugin/records'

type Parts = ConstructorParameters<typeof Build>

/** What one process knows from one compilation to the next. Rspack's own cache holds nothing of ours. */
interface Memory {
  /** By resource. */
  records: Map<string, StylesheetRecord>
  /** What the templates' compiler read when it last ran. */
  templateFiles: string[]
  /** By resource, what makes the request for an inner module a new one. */
  marks: Map<string, string>
  markCount: number
}

const resourceOf = (module: Module): string | undefined => (module as NormalModule).resource

/** Rspack does not show the modules that a loader ran, so what our loader finds is kept by resource. */
class RspackBuild extends Build {
  /** The modules that use our loader, as of the last look at the whole graph. A rebuild makes new objects of them. */
  private holders = new Map<Module, StylesheetRecord[]>()
  private readonly executed = new Map<string, StylesheetRecord>()

  constructor(
    private readonly memory: Memory,
    private readonly loaderFile: string,
    ...parts: Parts
  ) {
    super(...parts)
    const { compilation } = this
    compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap('weftcss', (context) => {
      const { importModule, resource } = context as {
        importModule(request: string, ...rest: unknown[]): unknown
        resource: string
      }
      const mark = memory.marks.get(resource)
      if (!mark) return
      const marked = (request: string): string =>
        request.replace('!=!!!', () => `!=!!!${loaderFile}${PASS_QUERY}${mark}!`)
      Object.assign(context, {
        importModule: (request: string, ...rest: unknown[]) => importModule(marked(request), ...rest),
      })
    })
  }

  async includeTemplates(): Promise<boolean> {
    const { compilation } = this
    await new Templates().compilation(compilation)
    const children = compilation.children.filter(({ name }) => name === 'HtmlWebpackCompiler')
    if (children.length > 0) this.memory.templateFiles = children.flatMap((child) => [...child.fileDependencies])
    // Only its loader can tell what a stylesheet from the persistent cache is.
    this.collect()
    await this.rebuildAll([...this.holders.keys()].filter((module) => !this.memory.records.has(resourceOf(module)!)))
    return false
  }

  collect(start?: Module[]): Contents {
    const { moduleGraph } = this.compilation
    const { records } = this.memory
    const modules = new Set(start ?? entryModules(this.compilation))
    const scans = new Set<Scan>()
    const sheets: Module[] = []
    for (const module of modules) {
      const isSheet = this.usesLoader(module)
      if (isSheet) sheets.push(module)
      else for (const scan of this.scansOfModule(module)) scans.add(scan)
      for (const { module: target } of moduleGraph.getOutgoingConnections(module)) {
        // An image that a class brought in must not bring in classes.
        if (target && (!isSheet || this.usesLoader(target) || isStylesheet(moduleFile(target) ?? '')))
          modules.add(target)
      }
    }

    const resources = new Set(sheets.map(resourceOf))
    const holders = new Map<Module, StylesheetRecord[]>()
    for (const module of sheets) {
      const own = records.get(resourceOf(module)!)
      // What the extracting loader ran for it, such as the file behind `composes`, is no module of the graph.
      const inner = dependenciesOf(module).files.flatMap((file) =>
        resources.has(file) ? [] : (records.get(file) ?? []),
      )
      holders.set(module, [...(own ? [own] : []), ...inner])
    }
    if (!start) this.holders = holders
    return { scans: [...scans], stylesheets: [...new Set([...holders.values()].flat())] }
  }

  collectBeside(): Contents[] {
    const { project } = this
    const templates = templateFilesOf(this.compilation.compiler)
    const files = partialsAmong(project, '', [...templates, ...this.memory.templateFiles], [])
    const scanOf = (file: string): Scan | undefined =>
      (templates.includes(file) ? project.files : project.lenientFiles).get(file)
    return [{ scans: files.flatMap((file) => scanOf(file) ?? []), stylesheets: [] }]
  }

  keep({ resource }: { resource: string }, record: StylesheetRecord): void {
    this.memory.records.set(resource, record)
    this.executed.set(resource, record)
    this.noticeRoot(record)
  }

  release(): void {}

  protected async rebuild(isDue: (record: StylesheetRecord) => boolean): Promise<boolean> {
    const modules = [...this.holders].flatMap(([module, records]) => (records.some(isDue) ? module : []))
    await this.rebuildAll(modules)
    return modules.length > 0
  }

  protected executedStylesheets(): StylesheetRecord[] {
    return [...this.executed.values()]
  }

  protected settled(): void {}

  private async rebuildAll(modules: Module[]): Promise<void> {
    const { compilation, memory } = this
    const before = modules.map((module) => ({
      id: module.identifier(),
      resource: resourceOf(module)!,
      record: memory.records.get(resourceOf(module)!),
    }))
    const rebuild = (all: typeof before): Promise<unknown> =>
      Promise.all(
        all.map(({ id }) => promisify(compilation.rebuildModule).call(compilation, { identifier: () => id } as Module)),
      )
    await rebuild(before)

    // Earlier versions of Rspack keep what the extracting loader ran, unless it asks by another request.
    const unchanged = before.filter(({ resource, record }) => memory.records.get(resource) === record)
    const { cache, experiments } = compilation.options as { cache?: unknown; experiments?: { cache?: unknown } }
    const run = JSON.stringify([cache, experiments?.cache]).includes('persistent') ? Date.now() : 0
    if (unchanged.length > 0) memory.markCount++
    for (const { resource } of unchanged) memory.marks.set(resource, `${run}-${memory.markCount}`)
    await rebuild(unchanged)
  }

  private usesLoader(module: Module): boolean {
    return (module as NormalModule).loaders?.some(({ loader }) => loader.startsWith(this.loaderFile)) ?? false
  }

  private scansOfModule(module: Module): Scan[] {
    const { project } = this
    const file = moduleFile(module)
    if (!resourceOf(module) || (file && (isBinary(file) || !project.counts(file)))) return []
    const scan = file ? project.files.get(file) : undefined
    if (!scan) return [project.scan(file ?? virtualName(module), module.originalSource()?.buffer() ?? '')]
    const partials = isStylesheet(scan.file) ? [] : partialsOf(project, module)
    return [asCompiled(scan, module), ...partials.flatMap((each) => project.lenientFiles.get(each) ?? [])]
  }
}

/** Gives what starts the build of each compilation of one compiler. `loaderFile` is the path of our loader. */
export function followRspack(loaderFile: string): (...parts: Parts) => Build {
  const memory: Memory = { records: new Map(), templateFiles: [], marks: new Map(), markCount: 0 }
  return (...parts) => new RspackBuild(memory, loaderFile, ...parts)
}
