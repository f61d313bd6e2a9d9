// The CSS that a finished compilation sends to the browser, in files and inside scripts.
import path from 'node:path'
import type { AssetInfo, Compilation, Module, NormalModule, sources } from 'webpack'
import { findUncompiled } from '../../core/directives/detect'
import { type EmittedCss, stylesInHtml } from '../../project/checks/uncompiled'
import { isStylesheet } from '../../project/disk/file-kinds'
import type { Project } from '../../project/project'
import { moduleFile } from './module-file'

const LITERAL = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`/g
/** css-loader's CSS, which older versions break at each `url()`. A source map follows it, with the text as it was written. */
const CSS_LOADER_TEXT = new RegExp(
  String.raw`\.push\(\[module\.id?,\s*((?:${LITERAL.source})(?: \+ [\w$]+ \+ (?:${LITERAL.source}))*)`,
)
/** A first test, so that most modules cost one match of their name. */
const MAY_HOLD_CSS = /\.(?:p?css|postcss|s[ac]ss|less|styl|stylus|sss|svelte|html?)(?:$|\?)|[?&]type=style\b/i

/** Whether the module is a stylesheet, or a `<style>` block of a component. */
export function isStyleModule(module: Module): boolean {
  return isStylesheet(moduleFile(module) ?? '') || /[?&]type=style\b/.test((module as NormalModule).resource ?? '')
}

/** The file of which an asset is a copy. */
export function originalOf({ compiler }: Compilation, { sourceFilename }: AssetInfo): string | undefined {
  return sourceFilename && path.resolve(compiler.context, sourceFilename.replace(/[?#].*/, ''))
}

/** webpack keeps the source of an unchanged module from one compilation to the next. */
class CompiledSources {
  readonly known = new WeakSet<sources.Source>()
}

/** Only the CSS that has something uncompiled in it. */
export function findUncompiledCss(compilation: Compilation, project: Project): EmittedCss[] {
  const { known } = project.cache(CompiledSources)
  const found: EmittedCss[] = []
  const look = (file: string, source: sources.Source | null, cssIn: (text: string) => string): void => {
    if (!source || known.has(source)) return
    const css = cssIn(source.source().toString())
    if (findUncompiled(css).length > 0) found.push({ file, css })
    else known.add(source)
  }

  for (const name of Object.keys(compilation.assets)) {
    const [plainName, extension] = /^[^?#]*\.(css|html?)(?=$|[?#])/i.exec(name) ?? []
    if (!plainName) continue
    const { source, info } = compilation.getAsset(name)!
    // A plugin may pass on an asset of an earlier compilation, whose text webpack has let go.
    if (source.constructor.name === 'SizeOnlySource') continue
    const file = originalOf(compilation, info) ?? path.resolve(compilation.compiler.outputPath, `./${plainName}`)
    look(file, source, extension.toLowerCase() === 'css' ? (css) => css : stylesInHtml)
  }

  for (const module of modulesInChunks(compilation)) {
    const { resource } = module as NormalModule
    // `?raw` asks for the text as it was written, mostly to show it.
    if (!resource || !MAY_HOLD_CSS.test(resource) || /[?&]raw\b/.test(resource)) continue
    const file = moduleFile(module)
    const isScript = module.type.startsWith('javascript')
    if (!file || !(isScript || /^asset(?:\/source|\/inline)?$/.test(module.type))) continue
    look(file, module.originalSource(), (text) => cssOfModule(module, file, isScript ? stringsIn(text) : [text]))
  }
  return found
}

/** The compilation also holds modules that loaders ran, whose text goes nowhere. */
function modulesInChunks({ chunks, chunkGraph }: Compilation): Set<Module> {
  const modules = new Set<Module>()
  for (const chunk of chunks)
    for (const module of chunkGraph.getChunkModulesIterable(chunk))
      for (const part of (module as { modules?: Module[] }).modules ?? [module]) modules.add(part)
  return modules
}

function cssOfModule(module: Module, file: string, strings: string[]): string {
  if (isStyleModule(module)) return strings.join('\n')
  // Without `emitCss`, Svelte leaves a component's CSS in its script.
  if (file.endsWith('.svelte')) return strings.filter((text) => /\.svelte-\w+[^]*\{/.test(text)).join('\n')
  return stylesInHtml(strings.join(''))
}

function stringsIn(script: string): string[] {
  const valuesIn = (code: string): string[] =>
    Array.from(code.matchAll(LITERAL), ([literal]) =>
      literal.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => ('nrt'.includes(escaped) ? '\n' : escaped)),
    )
  const pushed = CSS_LOADER_TEXT.exec(script)
  return pushed ? [valuesIn(pushed[1]).join('')] : valuesIn(script)
}
