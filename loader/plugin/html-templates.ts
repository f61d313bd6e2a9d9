import path from 'node:path'
import type { Compilation } from 'webpack'
import type { Selection } from '../../project/pipeline/select'

const PLUGIN_TAP = 'PersistentChildCompilerSingletonPlugin'

/**
 * html-webpack-plugin compiles its templates beside the modules of one compilation. Their classes must be known before
 * the CSS is made, and a stylesheet that they link to must wait for the classes of the modules.
 */
export class Templates {
  private arrive!: (child: Compilation) => void
  private readonly arrival = new Promise<Compilation>((resolve) => (this.arrive = resolve))
  release!: () => void
  private readonly released = new Promise<void>((resolve) => (this.release = resolve))

  /** For each child compilation, once its modules are built. That of the templates is held until `release`. */
  async hold(child: Compilation): Promise<void> {
    if (child.compiler.name !== 'HtmlWebpackCompiler') return
    this.arrive(child)
    await this.released
  }

  /**
   * The held compilation, or nothing if no template is compiled this time. The plugin tells that only by its tap on
   * `optimizeTree`, which does nothing but wait and watch, and so can be called ahead of time.
   */
  async compilation({ hooks }: Compilation): Promise<Compilation | undefined> {
    const tap = hooks.optimizeTree.taps.find(({ name }) => name === PLUGIN_TAP)
    if (!tap) return undefined
    return Promise.race([this.arrival, new Promise<undefined>((resolve) => tap.fn([], [], () => resolve(undefined)))])
  }
}

/** For a compilation that ends before its assets. The plugin would take its templates to be compiling still. */
export async function closeTemplates({ hooks }: Compilation): Promise<void> {
  const tap = hooks.processAssets.taps.find(({ name }) => name === PLUGIN_TAP)
  if (tap) await new Promise((resolve) => tap.fn({}, resolve))
}

/** The plugin keeps the templates of such a compilation for the next one, but not the images that they brought in. */
export function takeOverAssets(compilation: Compilation, earlier: Compilation): void {
  if (!earlier.children.some(({ name }) => name === 'HtmlWebpackCompiler')) return
  compilation.hooks.additionalAssets.tap('weftcss', () => {
    for (const { name, source, info } of earlier.getAssets())
      if (info.sourceFilename && !compilation.getAsset(name)) compilation.emitAsset(name, source, info)
  })
}

/** The plugin compiles its templates again only when a file of theirs has changed. */
export function dependOnSources(templates: Compilation, selections: Selection[]): void {
  for (const { scans, listing } of selections) {
    for (const { file } of scans) if (path.isAbsolute(file)) templates.fileDependencies.add(file)
    templates.contextDependencies.addAll(listing.searches.map(({ pattern }) => pattern.base))
    templates.missingDependencies.addAll(listing.snapshot.missing)
    templates.fileDependencies.addAll(listing.snapshot.files)
  }
}
