import path from 'node:path'
import { parseFilePattern } from '../disk/file-pattern'
import { isInside } from '../disk/paths'
import { type GlobImport, HOLE, type PatternImport } from './import-kinds'
import { ancestorsOf, isJsonObject, type Json, type Lookup } from './lookup'
import { isRelative, type ResolveOptions } from './resolver'
import { allTargets, exportsMap, splitPackageRequest } from './subpaths'
import type { PathMapping } from './tsconfig'

/** What a request with holes, or a glob, may mean. */
export interface Expansion {
  files: string[]
  /** A file that appears in one of these may be meant too. */
  folders: string[]
  /** Whole packages that it may name. */
  requests: string[]
}

const fixedStart = (pattern: string): string => pattern.split(HOLE, 1)[0]

/** A request may leave out the extension, and the `index` of a folder. `./a.js` may stand for `a.ts`. */
export function matcherOf(pattern: string): RegExp {
  const parts = pattern.split(HOLE).map((part) => part.replace(/[^\w/]/g, '\\$&'))
  return new RegExp(`^${parts.join('.*').replace(/\\\.jsx?$/, '\\.[jt]sx?')}(?:/index)?(?:\\.[\\w.]+)?$`)
}

/** All that a pattern may be mapped to, under any condition. */
function mappedBy(map: Json, pattern: string): string[] {
  const start = fixedStart(pattern)
  return Object.entries(map).flatMap(([key, target]) => {
    const [before, after] = key.split('*')
    if (after === undefined) return matcherOf(pattern).test(key) ? allTargets(target) : []
    if (!start.startsWith(before) && !before.startsWith(start)) return []
    const rest = start.startsWith(before) ? pattern.slice(before.length) : HOLE
    const star = after === '' ? rest : fixedStart(rest) + HOLE
    return allTargets(target).map((each) => each.split('*').join(star))
  })
}

export class PatternResolver {
  private readonly found: Expansion = { files: [], folders: [], requests: [] }

  constructor(
    private readonly lookup: Lookup,
    private readonly options: ResolveOptions,
    private readonly mapping: PathMapping,
  ) {}

  /** `folder` is the importer's. */
  expand(imported: PatternImport | GlobImport, folder: string): Expansion {
    if (imported.kind === 'glob') this.expandGlob(imported, folder)
    else for (const pattern of this.pathsOf(imported.pattern, folder)) this.addMatches(pattern, imported.accepts)
    return this.found
  }

  private expandGlob({ pattern, base }: GlobImport, folder: string): void {
    const project = this.options.folder
    const from = base?.startsWith('/') ? path.join(project, base) : path.resolve(folder, base ?? '.')
    const start = /^[^*?{[(]*\//.exec(pattern)?.[0] ?? ''
    const aliased = isRelative(pattern) || !start ? [] : this.pathsOf(start + HOLE, folder)
    const starts = pattern.startsWith('/')
      ? [path.join(project, start), path.join(from, start)]
      : [path.resolve(from, start), ...aliased.map((each) => path.dirname(`${fixedStart(each)}_`))]
    for (const each of new Set(starts)) {
      // `(shop)` may be a route folder or a group, so no name counts as existing, and both readings match.
      const glob = parseFilePattern(each, pattern.slice(start.length) || '*', () => false)
      if (glob.glob) this.addFiles(glob.base, (name) => glob.matches(path.join(glob.base, name)))
      else this.found.files.push(...[this.lookup.file(glob.base) ?? []].flat())
    }
  }

  /** The absolute paths, with holes, that a pattern may mean. */
  private pathsOf(pattern: string, folder: string): string[] {
    // `/${name}` is a URL far more often than it is the root of the disk.
    if (pattern.startsWith('/')) return []
    if (isRelative(pattern)) return [path.join(folder, pattern)]
    const { aliases = {}, folder: project } = this.options
    const { baseUrl, paths = {}, pathsFolder } = this.mapping
    const own = this.lookup.manifestAbove(folder)
    return [
      ...mappedBy(aliases, pattern).flatMap((target) =>
        isRelative(target) ? path.resolve(project, target) : this.inPackages(target, project),
      ),
      ...mappedBy(paths, pattern).map((target) => path.resolve(baseUrl ?? pathsFolder!, target)),
      ...(baseUrl ? [path.join(baseUrl, pattern)] : []),
      ...(isJsonObject(own?.fields.imports)
        ? mappedBy(own.fields.imports, pattern).map((to) => path.join(own.folder, to))
        : []),
      ...this.inPackages(pattern, folder),
    ]
  }

  private inPackages(pattern: string, folder: string): string[] {
    const [name, subpath] = splitPackageRequest(pattern)
    if (!pattern.includes(HOLE)) this.found.requests.push(pattern)
    return (name.includes(HOLE) ? this.packagesLike(name, folder) : [name]).flatMap((each) => {
      if (each !== name && !subpath.includes(HOLE)) this.found.requests.push(each + subpath.slice(1))
      const own = this.lookup.manifestAbove(folder)
      const manifest = own?.fields.name === each ? own : this.lookup.installed(each, folder)
      if (!manifest || !subpath.includes(HOLE)) return []
      const targets = manifest.fields.exports ? mappedBy(exportsMap(manifest.fields.exports), subpath) : [subpath]
      return targets.map((target) => path.join(manifest.folder, target))
    })
  }

  private packagesLike(name: string, folder: string): string[] {
    const scope = /^@[^\0]*\//.exec(name)?.[0] ?? ''
    const installed = [...ancestorsOf(folder)].flatMap((each) =>
      this.lookup.disk.names(path.join(each, 'node_modules', scope)),
    )
    return installed.map((each) => scope + each).filter((each) => matcherOf(name).test(each))
  }

  private addMatches(pattern: string, accepts?: PatternImport['accepts']): void {
    const folder = path.dirname(`${fixedStart(pattern)}_`)
    const matcher = matcherOf(path.relative(folder, pattern).replaceAll(path.sep, '/'))
    this.addFiles(folder, (name) => matcher.test(name) && (accepts?.(`./${name}`) ?? true))
  }

  private addFiles(folder: string, isWanted: (name: string) => boolean): void {
    const { disk } = this.lookup
    this.found.folders.push(folder)
    // Around the project, hidden folders hold its history and its output.
    for (const name of disk.list(folder, { hidden: !isInside(folder, this.options.folder) })) {
      const file = isWanted(name) && disk.file(path.join(folder, name))?.realPath
      if (file) this.found.files.push(file)
    }
  }
}
