import path from 'node:path'
import type { Module, NormalModule } from 'webpack'
import { fileOfResource } from '../../project/disk/paths'
import type { Project } from '../../project/project'
import { partialsAmong } from '../../project/sources/partials'
import { applyLinesIn, type Scan } from '../../project/sources/scan'

/** The path of the file that a module was made from. A `data:` URL, an external and the like have none. */
export function moduleFile(module: Module): string | undefined {
  const { resource } = module as NormalModule
  return resource && path.isAbsolute(resource) ? fileOfResource(resource) : undefined
}

/** The files and folders that a module's loaders declared. */
export function dependenciesOf(module: Module): { files: string[]; folders: string[] } {
  const { buildInfo } = module
  if (!module.addCacheDependencies)
    return { files: [...(buildInfo?.fileDependencies ?? [])], folders: [...(buildInfo?.contextDependencies ?? [])] }
  // webpack folds them into a snapshot, and this is the one way to read that.
  const lists: string[][] = [[], [], [], []]
  const sets = lists.map((list) => ({ addAll: (paths: Iterable<string>) => void list.push(...paths) }))
  module.addCacheDependencies(...(sets as unknown as Parameters<Module['addCacheDependencies']>))
  return { files: lists[0], folders: lists[1] }
}

/** The other files that a module's loaders read, as for Pug's `include`. */
export function partialsOf(project: Project, module: Module): string[] {
  const file = moduleFile(module)
  if (!file || !(module as NormalModule).loaders?.length) return []
  const { files, folders } = dependenciesOf(module)
  return files.length > 1 || folders.length > 0 ? partialsAmong(project, file, files, folders) : []
}

/** Without the `@apply` lines that the module's own loaders have compiled. */
export function asCompiled(scan: Scan, module: Module): Scan {
  if (!scan.applies) return scan
  const left = applyLinesIn(module.originalSource()?.source().toString() ?? '').map(({ line }) => line)
  return left.length === scan.applies.length
    ? scan
    : { ...scan, applies: scan.applies.filter((line) => left.includes(line)) }
}

export function virtualName(module: Module): string {
  const { resource } = module as NormalModule
  return module.type.startsWith('javascript') ? `${resource.slice(0, 40)}.js` : resource.slice(0, 40)
}
