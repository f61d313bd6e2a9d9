import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { type Scan, scanContent } from '../../project/sources/scan'
import type { Selection } from '../../project/pipeline/select'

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
    const tap = hooks.optimizeTree.taps.find(({ name }) => name === 'PersistentChildCompilerSingletonPlugin')
    if (!tap) return undefined
    return Promise.race([this.arrival, new Promise<undefined>((resolve) => tap.fn([], [], () => resolve(undefined)))])
  }
}

/** The plugin compiles its templates again only when a file of theirs has changed. */
export function dependOnSources(templates: Compilation, selections: Selection[]): void {
  for (const { scans, listing } of selections) {
    for (const { file } of scans) if (path.isAbsolute(file)) templates.fileDependencies.add(file)
    templates.contextDependencies.addAll(listing.bases)
    templates.missingDependencies.addAll(listing.missing)
  }
}

/** Its `templateContent` option holds a template that is no module: a string, or a function that makes one. */
export function scanInlineTemplates({ options }: Compiler): Scan[] {
  return options.plugins.flatMap((plugin) => {
    const template = (plugin as { options?: { templateContent?: unknown } } | undefined)?.options?.templateContent
    const name = typeof template === 'string' ? 'templateContent.html' : 'templateContent.js'
    return template ? scanContent(name, String(template), false) : []
  })
}
