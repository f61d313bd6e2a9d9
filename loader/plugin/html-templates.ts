import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { attempt } from '../../project/disk/files'
import { fileOfResource } from '../../project/disk/paths'
import type { Selection } from '../../project/pipeline/select'
import { type Scan, scanContent } from '../../project/sources/scan'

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
    templates.contextDependencies.addAll(listing.bases)
    templates.missingDependencies.addAll(listing.missing)
  }
}

interface HtmlOptions {
  filename?: string | ((entry: string) => string)
  template?: string
  templateContent?: unknown
  templateParameters?: unknown
}

/** A template can read any option. These are the plugin's own, and their words are not for the page. */
const SETTINGS =
  /^(?:filename|template|templateContent|inject|scriptLoading|chunks\w*|excludeChunks|minify|meta|favicon|publicPath|base)$/
const MOST_VALUES = 100_000

/** Those of each html-webpack-plugin, and of each of Rspack's own. */
export function htmlOptionsOf({ options }: Compiler): HtmlOptions[] {
  return (options.plugins as ({ name?: string; options?: HtmlOptions; _args?: HtmlOptions[] } | undefined)[]).flatMap(
    (plugin) => {
      if (plugin?.name === 'HtmlRspackPlugin') return plugin._args?.[0] ?? {}
      const given = plugin?.options
      return typeof given === 'object' && given && ('templateParameters' in given || 'templateContent' in given)
        ? given
        : []
    },
  )
}

/** For a bundler that reads a template without making a module of it. */
export function templateFilesOf(compiler: Compiler): string[] {
  return htmlOptionsOf(compiler)
    .filter(({ templateContent }) => !templateContent)
    .flatMap(({ template = 'auto' }) => (template === 'auto' ? 'src/index.ejs' : template.replace(/^.*!/, '')))
    .map((template) => path.resolve(compiler.context, fileOfResource(template)))
}

/** What the options hold for the page, and no module does: `templateContent`, `templateParameters`, and any of one's own. */
export function scanHtmlOptions(compilation: Compilation): Scan[] {
  return htmlOptionsOf(compilation.compiler).flatMap((options) => {
    const { templateContent: content, templateParameters: parameters } = options
    const values = Object.entries(options).flatMap(([name, value]) => (SETTINGS.test(name) ? [] : [value]))
    // A function that takes no arguments only gives data, which it may have from anywhere.
    if (typeof parameters === 'function' && parameters.length === 0) values.push(attempt(() => parameters()))
    const name = typeof content === 'string' ? 'templateContent.html' : 'templateContent.js'
    return [
      scanContent('templateParameters.html', textsIn(values).join('\n'), false),
      ...(content ? [scanContent(name, String(content), false)] : []),
    ]
  })
}

function textsIn(values: unknown[]): string[] {
  const seen = new Set(values)
  for (const value of seen) {
    if (value instanceof Promise) value.catch(() => undefined)
    if (typeof value !== 'object' || !value || seen.size > MOST_VALUES) continue
    const inner = value instanceof Map || value instanceof Set ? value.values() : Object.values(value)
    for (const each of inner) seen.add(each)
  }
  return [...seen].flatMap((value) => (typeof value === 'string' || typeof value === 'function' ? String(value) : []))
}
