import path from 'node:path'
import { isJsonObject, type Json, type Lookup } from './lookup'
import { isUrl } from './readings'
import { exportsMap, mapSubpath, matchSubpath, splitPackageRequest } from './subpaths'

/** What `tsconfig.json` or `jsconfig.json` says about requests. */
export interface PathMapping {
  baseUrl?: string
  paths?: Json
  /** The folder of the file that holds `paths`. They start there, unless there is a `baseUrl`. */
  pathsFolder?: string
  /** `import { type A }` still loads its module. */
  keepsImports?: boolean
  /** The module whose `jsx-runtime` the compiler imports into each file with JSX. */
  jsxImportSource?: string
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
    const { baseUrl, paths, verbatimModuleSyntax, jsxImportSource } = isJsonObject(fields?.compilerOptions)
      ? fields.compilerOptions
      : ({} as Json)
    if (typeof verbatimModuleSyntax === 'boolean') mapping.keepsImports = verbatimModuleSyntax
    if (typeof jsxImportSource === 'string') mapping.jsxImportSource = jsxImportSource
    if (typeof baseUrl === 'string') mapping.baseUrl = path.resolve(folder, inProject(baseUrl))
    if (isJsonObject(paths)) {
      const expand = (targets: unknown): string[] => [targets].flat().map(String).map(inProject)
      mapping.paths = Object.fromEntries(Object.entries(paths).map(([key, targets]) => [key, expand(targets)]))
      mapping.pathsFolder = folder
    }
    return mapping
  }
  const own = read(file, [])
  if (own.paths || own.baseUrl) return own
  // Vite's templates keep the app's settings in a config that this one only refers to.
  const { references } = lookup.json(file) ?? {}
  const referenced = (Array.isArray(references) ? references : [])
    .flatMap((each) => (isJsonObject(each) && typeof each.path === 'string' ? each.path : []))
    .flatMap((each) => findParent(lookup, path.resolve(path.dirname(file), each), projectFolder) ?? [])
    // One in a package of its own is another project, whose aliases mean other files.
    .filter(
      (each) => lookup.manifestAbove(path.dirname(each))?.folder === lookup.manifestAbove(path.dirname(file))?.folder,
    )
    .map((each) => read(each, [file]))
  return { ...referenced.find(({ paths, baseUrl }) => paths ?? baseUrl), ...own }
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
  // A key may have a scheme, as `docs:pages/*` does, but `*` alone does not stand for a URL.
  if (isUrl(request) && matchSubpath(paths ?? {}, request)?.star === request) return []
  const targets = paths ? mapSubpath(paths, request).map((target) => path.resolve(baseUrl ?? pathsFolder!, target)) : []
  return baseUrl && !isUrl(request) ? [...targets, path.resolve(baseUrl, request)] : targets
}
