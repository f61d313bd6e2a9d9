import type { Compiler, LoaderContext, Module } from 'webpack'

/** webpack's own CSS support gives its modules these types. */
function isNativeCss(module: Module | undefined): boolean {
  return /^css(?:\/(?:auto|module|global))?$/.test(module?.type ?? '')
}

/** By default modules in `node_modules` skip their checks in watch mode, and rebuilding such a stylesheet crashes. */
export function keepOutOfUnsafeCache({ options }: Compiler): void {
  const { unsafeCache } = options.module
  if (!unsafeCache) return
  options.module.unsafeCache = (module: Module) => !isNativeCss(module) && (unsafeCache === true || unsafeCache(module))
}

/** Native CSS Modules rename custom properties. Those of the theme and `--tw-*` are shared with the root stylesheet. */
export function keepVariableNames({ _module: module, _compilation: compilation }: LoaderContext<unknown>): void {
  // Rspack has no `params`, and no parser to replace.
  if (!module || !compilation?.params || !isNativeCss(module)) return
  const options = { ...module.parserOptions, dashedIdents: false }
  module.parser = compilation.params.normalModuleFactory.getParser(module.type, options)
}
