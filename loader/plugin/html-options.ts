import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { fileOfResource } from '../../project/disk/paths'
import { type Scan, scanContent } from '../../project/sources/scan'

interface HtmlOptions {
  filename?: string | ((entry: string) => string)
  template?: string
  templateContent?: unknown
  templateParameters?: unknown
}

/** A template can read any option. These are the plugin's own, and their words are not for the page. */
const SETTINGS =
  /^(?:title|filename|template|templateContent|inject|scriptLoading|chunks\w*|excludeChunks|minify|meta|favicon|publicPath|base)$/
const MOST_VALUES = 100_000
const LONGEST_WAIT = 5000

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
export async function scanHtmlOptions(compilation: Compilation): Promise<Scan[]> {
  const scans: Scan[] = []
  for (const options of htmlOptionsOf(compilation.compiler)) {
    const { templateContent: content } = options
    const values = Object.entries(options).flatMap(([name, value]) => (SETTINGS.test(name) ? [] : [value]))
    const texts = textsIn(
      [...values, await madeParameters(options, compilation)],
      [compilation, compilation.compiler, compilation.options, options],
    )
    scans.push(scanContent('templateParameters.html', texts.join('\n'), false))
    if (content)
      scans.push(scanContent(`templateContent.${typeof content === 'string' ? 'html' : 'js'}`, String(content), false))
  }
  return scans
}

/** A function may have its data from anywhere, so it is called ahead of time, with no assets. It may fail on that, or wait for them. */
async function madeParameters(options: HtmlOptions, compilation: Compilation): Promise<unknown> {
  const { templateParameters: make } = options
  if (typeof make !== 'function') return undefined
  const call = async (): Promise<unknown> =>
    make(compilation, { publicPath: '', js: [], css: [] }, { headTags: [], bodyTags: [] }, options)
  let timer: NodeJS.Timeout | undefined
  const late = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT)))
  return Promise.race([call().catch(() => undefined), late]).finally(() => clearTimeout(timer))
}

function textsIn(values: unknown[], skipped: unknown[]): string[] {
  const seen = new Set(values)
  for (const value of seen) {
    if (typeof value !== 'object' || !value || skipped.includes(value) || seen.size > MOST_VALUES) continue
    const inner = value instanceof Map || value instanceof Set ? value.values() : Object.values(value)
    for (const each of inner) seen.add(each)
  }
  return [...seen].flatMap((value) => (typeof value === 'string' || typeof value === 'function' ? String(value) : []))
}
