import type { LoaderContext } from 'webpack'

type Auto = boolean | RegExp | ((file: string, query: string, fragment: string) => boolean)
type ModulesOption = boolean | string | { auto?: Auto; mode?: unknown } | undefined

const MODULE_NAME = /\.modules?\.\w+$/i

const CSS_LOADER = /[\\/](?:lightning)?css-loader[\\/]/

/** Whether the class names of this stylesheet will be made local, by css-loader or by webpack itself. */
export function isCssModule(loader: LoaderContext<unknown>): boolean {
  const { resourcePath, resourceQuery, resourceFragment, _module: module } = loader
  const file = module?.matchResource?.replace(/\.webpack\[[^\]]*\]$/, '') ?? resourcePath
  if (module?.type === 'css/module') return true
  if (module?.type === 'css' || module?.type === 'css/global') return false

  const cssLoader = loader.loaders.find(({ path }) => CSS_LOADER.test(path))
  const { modules } = (typeof cssLoader?.options === 'object' ? (cssLoader.options ?? {}) : {}) as {
    modules?: ModulesOption
  }
  if (modules === undefined) return MODULE_NAME.test(file)
  const { auto, mode } = typeof modules === 'object' ? modules : { auto: modules && undefined, mode: modules }
  if (mode === 'icss' || mode === 'global' || auto === false) return false
  if (auto === true) return MODULE_NAME.test(file)
  if (typeof auto === 'function') return auto(file, resourceQuery, resourceFragment)
  return auto instanceof RegExp ? file.search(auto) >= 0 : true
}

/**
 * css-loader reads the file that `composes` or `@value` names with only as many loaders as its `importLoaders` says,
 * and by default with none. That file's `@apply` would reach the browser, so the number is raised to take in ours.
 */
export function compileComposedFiles({ _module: module, loaderIndex }: LoaderContext<unknown>): void {
  const index = module?.loaders.findIndex(({ loader }) => CSS_LOADER.test(loader)) ?? -1
  if (!module || index < 0) return
  const { options = {} } = module.loaders[index]
  if (typeof options === 'string' || Number(options?.importLoaders) >= loaderIndex - index) return
  const raised = { ...module.loaders[index], options: { ...options, importLoaders: loaderIndex - index } }
  module.loaders = module.loaders.with(index, raised)
}
