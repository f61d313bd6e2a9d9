import { promisify } from 'node:util'
import type { Compilation, Dependency, Module, ModuleFactory, WebpackError } from 'webpack'
import { notesOf } from './notes'

/** Builds modules again inside a compilation: first the stylesheets, then the modules that hold their output. */
export async function rebuild(compilation: Compilation, modules: Module[]): Promise<void> {
  // What the old CSS asked for, such as an image, may be gone along with its class.
  const stale = new Set<Module | null | undefined>(modules)
  compilation.errors = compilation.errors.filter((error) => !stale.has((error as WebpackError).module))

  const isStylesheet = (module: Module): boolean => !!notesOf(module)?.stylesheet
  const wrappers = modules.filter((module) => !isStylesheet(module))
  await Promise.all(modules.filter(isStylesheet).map((module) => rebuildModule(compilation, module)))
  await Promise.all(wrappers.map((module) => rebuildModule(compilation, module)))
  for (const { dependencies } of wrappers) {
    for (const dependency of dependencies) await refreshExtracted(compilation, dependency)
  }
}

async function rebuildModule(compilation: Compilation, module: Module): Promise<void> {
  await promisify(compilation.rebuildModule).call(compilation, module)
  // The queue would answer a second request from memory, without building.
  compilation.rebuildQueue.invalidate(module)
}

/**
 * mini-css-extract-plugin keeps the CSS in a module of its own, whose identifier does not change with its content.
 * webpack finds that it has that module already, and would emit the old CSS with no error. So the module is updated
 * as it is between two compilations.
 */
async function refreshExtracted(compilation: Compilation, dependency: Dependency): Promise<void> {
  const existing = compilation.moduleGraph.getModule(dependency)
  if (existing?.type !== 'css/mini-extract') return
  const factory = compilation.dependencyFactories.get(dependency.constructor as typeof Dependency)!
  const request = { dependencies: [dependency] } as Parameters<ModuleFactory['create']>[0]
  const created = await promisify(factory.create).call(factory, request)
  // Its factory answers with the module itself, as webpack 4's did.
  existing.updateCacheModule(created?.module ?? (created as Module))
  await rebuildModule(compilation, existing)
}
