import path from 'node:path'
import type { Module, NormalModule } from 'webpack'
import { fileOfResource } from '../../project/disk/paths'

/** The path of the file that a module was made from. A `data:` URL, an external and the like have none. */
export function moduleFile(module: Module): string | undefined {
  const { resource } = module as NormalModule
  return resource && path.isAbsolute(resource) ? fileOfResource(resource) : undefined
}
