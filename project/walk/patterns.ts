import path from 'node:path'
import { parseFilePattern } from '../disk/file-pattern'
import { isInside } from '../disk/paths'
import { type GlobImport, HOLE, type PatternImport } from './import-kinds'
import { ancestorsOf } from '../disk/paths'
import { isJsonObject, type Json, type Lookup } from './lookup'
import { isUrl } from './readings'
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
  /** Its start names no folder and no package, so it may be an alias that we were not told of. */
  mayBeAliased?: boolean
}

const fixedStart = (pattern: string): string => pattern.split(HOLE, 1)[0]

/** The deepest folder that a pattern names in full. */
export const folderOf = (pattern: string): string => path.dirname(`${fixedStart(pattern)}_`)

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
    else {
      for (const pattern of this.pathsOf(imported.pattern, folder)) this.addMatches(pattern, imported.accepts)
      this.found.mayBeAliased = !!this.options.wrappers?.length && this.hasUnknownStart(imported.pattern, folder)
    }
    return this.found
  }

  private hasUnknownStart(pattern: string, folder: string): boolean {
    const [name] = splitPackageRequest(pattern)
    if (isRelative(pattern) || isUrl(pattern) || name.includes(HOLE) || this.lookup.installed(name, folder))
      return false
    const isMapped = [this.options.aliases, this.mapping.paths].some((map) => map && mappedBy(map, pattern).length > 0)
    return (
      !isMapped && ![...this.found.folders, path.join(folder, name)].some((each) => this.lookup.disk.isFolder(each))
    )
  }

  private expandGlob({ pattern, base, ignoresCase }: GlobImport, folder: string): void {
    const project = this.options.folder
    const from = base?.startsWith('/') ? path.join(project, base) : path.resolve(folder, base ?? '.')
    const start = /^[^*?{[(]*\//.exec(pattern)?.[0] ?? ''
    const aliased = isRelative(pattern) || !start ? [] : this.pathsOf(start + HOLE, folder)
    const starts = pattern.startsWith('/')
      ? [path.join(project, start), path.join(from, start)]
      : [path.resolve(from, start), ...aliased.map(folderOf)]
    const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text)
    // A `!` that comes to stand first would turn the rest around.
    const rest = fold(pattern.slice(start.length) || '*').replace(/^!/, '?')
    for (const each of new Set(ignoresCase ? starts.flatMap((start) => this.inAnyCase(start)) : starts)) {
      // `(shop)` may be a route folder or a group, so no name counts as existing, and both readings match.
      const { glob, base, matches } = parseFilePattern(each, rest, () => false)
      if (glob || ignoresCase) this.addFiles(each, (name) => matches(path.join(each, fold(name))))
      else this.found.files.push(...[this.lookup.file(base) ?? []].flat())
    }
  }

  /** The folder as it is written, and those that differ from it in letter case alone. */
  private inAnyCase(folder: string): string[] {
    const [parent, name] = [path.dirname(folder), path.basename(folder).toLowerCase()]
    if (parent === folder || isInside(folder, this.options.folder)) return [folder]
    const namesakes = (each: string): string[] =>
      this.lookup.disk.names(each).flatMap((other) => (other.toLowerCase() === name ? path.join(each, other) : []))
    return [folder, ...this.inAnyCase(parent).flatMap(namesakes)]
  }

  /** The absolute paths, with holes, that a pattern may mean. */
  private pathsOf(pattern: string, folder: string): string[] {
    // `/posts/${name}` starts from the project's folder, but `/${name}` is far more often a URL.
    if (pattern.startsWith('/')) return /^\/[^/.\0]+\//.test(pattern) ? [path.join(this.options.folder, pattern)] : []
    if (isRelative(pattern)) return [path.join(folder, pattern)]
    const { aliases = {}, folder: project } = this.options
    return [
      ...mappedBy(aliases, pattern).flatMap((target) =>
        isRelative(target) ? path.resolve(project, target) : this.namedPaths(target, project),
      ),
      ...this.namedPaths(pattern, folder),
    ]
  }

  /** Those of a pattern that is not relative, apart from aliases. */
  private namedPaths(pattern: string, folder: string): string[] {
    const { baseUrl, paths = {}, pathsFolder } = this.mapping
    const own = this.lookup.manifestAbove(folder)
    return [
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
    const folder = folderOf(pattern)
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
