import path from 'node:path'
import { isJsonObject, type Json, type Lookup } from './lookup'
import { exportsMap, mapSubpath, splitPackageRequest } from './subpaths'

/** What `tsconfig.json` or `jsconfig.json` says about requests. */
export interface PathMapping {
  baseUrl?: string
  paths?: Json
  /** The folder of the file that holds `paths`. They start there, unless there is a `baseUrl`. */
  pathsFolder?: string
  /** `import { type A }` still loads its module. */
  keepsImports?: boolean
}

/** A library would do this too, but would not say which files it read, and those must be watched. */
export function readPathMapping(lookup: Lookup, projectFolder: string, name = 'tsconfig.json'): PathMapping {
  const file = lookup.file(path.resolve(projectFolder, name)) ?? lookup.file(path.join(projectFolder, 'jsconfig.json'))
  if (!file) return {}
  const inProject = (text: string): string => text.replace('${configDir}', () => path.dirname(file))

  const read = (config: string, chain: string[]): PathMapping => {
    const fields = chain.includes(config) ? undefined : lookup.json(config)
    const folder = path.dirname(config)
    const mapping: PathMapping = {}
    for (const parent of [fields?.extends].flat()) {
      const parentFile = typeof parent === 'string' && findParent(lookup, parent, folder)
      if (parentFile) Object.assign(mapping, read(parentFile, [...chain, config]))
    }
    const { baseUrl, paths, verbatimModuleSyntax } = isJsonObject(fields?.compilerOptions)
      ? fields.compilerOptions
      : ({} as Json)
    if (typeof verbatimModuleSyntax === 'boolean') mapping.keepsImports = verbatimModuleSyntax
    if (typeof baseUrl === 'string') mapping.baseUrl = path.resolve(folder, inProject(baseUrl))
    if (isJsonObject(paths)) {
      const expand = (targets: unknown): string[] => [targets].flat().map(String).map(inProject)
      mapping.paths = Object.fromEntries(Object.entries(paths).map(([key, targets]) => [key, expand(targets)]))
      mapping.pathsFolder = folder
    }
    return mapping
  }
  return read(file, [])
}

function findParent(lookup: Lookup, request: string, folder: string): string | undefined {
  let targets = [request]
  if (!request.startsWith('.') && !path.isAbsolute(request)) {
    const [name, subpath] = splitPackageRequest(request)
    const manifest = lookup.installed(name, folder)
    if (!manifest) return undefined
    folder = manifest.folder
    targets = [...mapSubpath(exportsMap(manifest.fields.exports), subpath, ['require', 'node']), subpath]
  }
  for (const target of targets.map((each) => path.resolve(folder, each))) {
    const file = lookup.file(target) ?? lookup.file(`${target}.json`) ?? lookup.file(path.join(target, 'tsconfig.json'))
    if (file) return file
  }
}

/** The paths to try for a request that is not relative. */
export function mappedPaths({ baseUrl, paths, pathsFolder }: PathMapping, request: string): string[] {
  const targets = paths ? mapSubpath(paths, request).map((target) => path.resolve(baseUrl ?? pathsFolder!, target)) : []
  return baseUrl ? [...targets, path.resolve(baseUrl, request)] : targets
}
