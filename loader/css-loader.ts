// What we must know of css-loader, which reads our output.
import { createRequire } from 'node:module'
import type { LoaderContext } from 'webpack'

type Auto = boolean | RegExp | ((file: string, query: string, fragment: string) => boolean)

interface CssLoaderOptions {
  modules?: boolean | string | { auto?: Auto; mode?: unknown }
  importLoaders?: boolean | number | string
  sourceMap?: boolean
}

const MODULE_NAME = /\.modules?\.\w+$/i
const CSS_LOADER = /[\\/](?:lightning)?css-loader[\\/]/
/** What css-loader looks for in a stylesheet that is no CSS Module. */
const READ_BY_CSS_LOADER = /url\(|image-set\(|@import|:import|:export|sourceMappingURL/i

/** Its place in the chain, or -1, and its options, unless they were written as a query. */
function findCssLoader({ loaders }: LoaderContext<unknown>): { index: number; options?: CssLoaderOptions } {
  const index = loaders.findIndex(({ path }) => CSS_LOADER.test(path))
  const options = loaders[index]?.options ?? {}
  return { index, options: typeof options === 'string' ? undefined : options }
}

/** Which names css-loader or webpack itself makes local: all, those marked `:local`, or none. */
function localNames(loader: LoaderContext<unknown>): 'all' | 'marked' | 'none' {
  const { resourcePath, resourceQuery, resourceFragment, _module: module } = loader
  const file = module?.matchResource?.replace(/\.webpack\[[^\]]*\]$/, '') ?? resourcePath
  if (module?.type === 'css/module') return 'all'
  if (module?.type === 'css' || module?.type === 'css/global') return 'marked'

  const { modules = { auto: true } } = findCssLoader(loader).options ?? {}
  const { auto, mode } = typeof modules === 'object' ? modules : { auto: modules ? undefined : false, mode: modules }
  const isChosen =
    typeof auto === 'function'
      ? auto(file, resourceQuery, resourceFragment)
      : auto !== false && (!auto || file.search(auto === true ? MODULE_NAME : auto) >= 0)
  if (!isChosen || mode === 'icss') return 'none'
  return mode === 'global' ? 'marked' : 'all'
}

/** css-loader's options decide this, and not the file's name alone. */
export function makesNamesLocal(loader: LoaderContext<unknown>): boolean {
  return localNames(loader) === 'all'
}

/**
 * css-loader reads the file that `composes` or `@value` names with only as many loaders as its `importLoaders` says,
 * and by default with none. That file's `@apply` would reach the browser, so the number is raised to take in ours.
 */
export function compileComposedFiles(loader: LoaderContext<unknown>): void {
  const { _module: module, loaderIndex } = loader
  const { index, options } = findCssLoader(loader)
  const importLoaders = loaderIndex - index
  if (!module || index < 0 || !options || Number(options.importLoaders) >= importLoaders) return
  module.loaders = module.loaders.with(index, { ...module.loaders[index], options: { ...options, importLoaders } })
}

/**
 * Parsing thousands of utilities again is a quarter of a rebuild, and css-loader takes a PostCSS tree in place of the
 * text. Where it has nothing to find in the CSS, it is given a tree with no nodes, which prints as that CSS.
 */
export function treeForCssLoader(loader: LoaderContext<unknown>, css: string): { ast: object } | undefined {
  const { index, options } = findCssLoader(loader)
  const { path } = loader.loaders[index] ?? {}
  if (index !== loader.loaderIndex - 1 || !path?.match(/node_modules[\\/]css-loader[\\/]/) || !options) return undefined
  if ((options.sourceMap ?? loader.sourceMap) || localNames(loader) !== 'none' || READ_BY_CSS_LOADER.test(css))
    return undefined
  const postcss = createRequire(path)('postcss') as typeof import('postcss').default
  return { ast: { type: 'postcss', version: postcss().version, root: postcss.root({ raws: { after: css } }) } }
}
