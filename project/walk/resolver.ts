import path from 'node:path'
import { isStylesheet } from '../disk/file-kinds'
import { isInside, packageOf } from '../disk/paths'
import { isJsonObject, type Json, type Lookup, type Manifest } from './lookup'
import type { RequestImport } from './import-kinds'
import type { Modularization } from './modularize'
import { isUrl } from './readings'
import { exportsMap, mapSubpath, matchSubpath, splitPackageRequest } from './subpaths'
import { mappedPaths, type PathMapping } from './tsconfig'

export interface ResolveOptions {
  /** The project's folder. Aliases and `tsconfig` start from it. */
  folder: string
  mode: 'development' | 'production'
  /** In the form of Turbopack's `resolveAlias`. */
  aliases?: Json
  extensions?: string[]
  tsconfig?: string
  /** Folders in which stylesheets are looked for, as Sass's `loadPaths`. */
  stylePaths?: string[]
  /** The packages that are compiled as the project's own code is. */
  transpiled?: string[]
  /** The packages that may have added aliases which `aliases` lacks. */
  wrappers?: string[]
  modularized?: Modularization
}

const SCRIPT_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.json']
const PACKAGE_EXTENSIONS = ['.js', '.mjs', '.tsx', '.ts', '.jsx', '.json']
const STYLE_EXTENSIONS = ['.css', '.scss', '.sass']
/** One module may be compiled for each of these, and resolve to another file in each. */
const ENVIRONMENTS = [
  ['react-server', 'node'],
  ['node'],
  ['browser'],
  ['edge-light', 'worker', 'browser'],
  ['next-js', 'turbopack', 'browser'],
]

const STYLE_CONDITIONS = [
  ['style', 'sass'],
  ['style', 'import', 'require'],
]
/** `./a/b.js`, with no step up and nothing else to tidy. */
const STRAIGHT_PATH = /^\.(?:\/[^./\\][^/\\]*)+$/

export function isRelative(request: string): boolean {
  return /^\.\.?(?:\/|$)/.test(request) || path.isAbsolute(request)
}

function firstOf(choices: string[], find: (choice: string) => string[]): string[] {
  for (const choice of choices) {
    const found = find(choice)
    if (found.length > 0) return found
  }
  return []
}

/**
 * Resolves one request to the files that it means in any environment. A bundler's resolver would not do: it answers
 * for one environment, takes up to a millisecond to, and does not say on which files its answer rests.
 */
export class Resolver {
  constructor(
    private lookup: Lookup,
    private options: ResolveOptions,
    private mapping: PathMapping,
    private kind: RequestImport['kind'],
  ) {}

  private get conditions(): string[][] {
    if (this.kind === 'style') return STYLE_CONDITIONS
    return ENVIRONMENTS.map((names) => [...names, this.kind, 'module', this.options.mode])
  }

  resolve(request: string, folder: string): string[] {
    const { aliases = {}, stylePaths = [], folder: projectFolder } = this.options
    if (request.startsWith('//')) return []
    if (isRelative(request)) {
      if (!matchSubpath(aliases, request)) return this.atRelative(request, folder)
      const aliased = mapSubpath(aliases, request, ['browser']).flatMap((to) =>
        this.atPath(path.resolve(projectFolder, to)),
      )
      return [...this.atRelative(request, folder), ...aliased]
    }
    const bases = this.kind === 'style' && !isUrl(request) ? [folder, ...stylePaths] : []
    const beside = firstOf(bases, (base) => this.atPath(path.resolve(projectFolder, base, request)))
    if (beside.length > 0) return beside

    if (!matchSubpath(aliases, request)) return this.named(request, folder)
    return this.inEachEnvironment((conditions) => {
      const aliased = firstOf(mapSubpath(aliases, request, conditions), (target) =>
        isRelative(target) ? this.atPath(path.resolve(projectFolder, target)) : this.named(target, projectFolder),
      )
      return aliased.length > 0 ? aliased : this.named(request, folder)
    })
  }

  private atRelative(request: string, folder: string): string[] {
    // Most requests are of this kind, and `path.resolve` would take a tenth of their time.
    if (path.sep === '/' && folder !== '/' && STRAIGHT_PATH.test(request)) return this.atPath(folder + request.slice(1))
    const target = path.resolve(folder, request)
    // Bundlers differ on whether `.` and `./a/` may also mean a file beside the folder.
    if (/(?:^|\/)\.{0,2}$/.test(request)) return [...this.inFolder(target), ...this.asFile(target)]
    const found = this.atPath(target)
    return found.length === 0 && request[0] === '/' ? this.atPath(path.join(this.options.folder, request)) : found
  }

  /** Whether the project's `paths` hold in a dependency depends on the bundler, so there both answers count. */
  private named(request: string, folder: string): string[] {
    const mapped = firstOf(mappedPaths(this.mapping, request), (each) => this.atPath(each))
    return mapped.length > 0 && !this.isInstalled(folder) ? mapped : [...mapped, ...this.inPackage(request, folder)]
  }

  private inPackage(request: string, folder: string): string[] {
    if (isUrl(request)) return []
    const own = this.lookup.manifestAbove(folder)
    if (request.startsWith('#'))
      return isJsonObject(own?.fields.imports) ? this.throughMap(own, own.fields.imports, request) : []

    const [name, subpath] = splitPackageRequest(request)
    const manifest = own?.fields.name === name && own.fields.exports ? own : this.lookup.installed(name, folder)
    if (!manifest) return []
    if (manifest.fields.exports) return this.throughMap(manifest, exportsMap(manifest.fields.exports), subpath)
    return subpath === '.' ? this.inFolder(manifest.folder) : this.atPath(path.join(manifest.folder, subpath))
  }

  private throughMap({ folder }: Manifest, map: Json, subpath: string): string[] {
    // Most environments choose the same targets.
    const choices = new Map(
      this.conditions.map((each) => mapSubpath(map, subpath, each)).map((list) => [list.join(), list]),
    )
    return [...choices.values()].flatMap((targets) =>
      firstOf(targets, (target) => {
        if (isRelative(target)) return this.atPath(path.join(folder, target))
        return subpath.startsWith('#') && !target.startsWith('#') ? this.named(target, folder) : []
      }),
    )
  }

  private inEachEnvironment(find: (conditions: string[]) => string[]): string[] {
    return [...new Set(this.conditions.flatMap(find))]
  }

  private atPath(target: string): string[] {
    const file = this.asFile(target)
    return file.length > 0 || !this.lookup.isFolder(target) ? file : this.inFolder(target)
  }

  private inFolder(folder: string): string[] {
    const { style, browser, module, main } = this.lookup.manifestIn(folder)?.fields ?? {}
    const entryOf = (fields: unknown[]): string[] =>
      firstOf([...fields.filter((field) => typeof field === 'string'), 'index'], (entry) =>
        firstOf([path.join(folder, entry), path.join(folder, entry, 'index')], (each) => this.asFile(each)),
      )
    if (this.kind === 'style')
      return entryOf([style, typeof main === 'string' && isStylesheet(main) ? main : undefined])
    return [...new Set([...entryOf([module, main]), ...(typeof browser === 'string' ? entryOf([browser]) : [])])]
  }

  private asFile(target: string): string[] {
    const { extensions } = this.options
    if (!this.isInstalled(target)) return this.withExtension(target, extensions ?? SCRIPT_EXTENSIONS)
    // Whether the project's extensions hold in a dependency depends on the bundler, so there both lists count.
    return [
      ...this.withExtension(target, PACKAGE_EXTENSIONS),
      ...(extensions ? this.withExtension(target, extensions) : []),
    ]
  }

  private withExtension(target: string, extensions: string[]): string[] {
    const exact = path.extname(target) && this.lookup.file(target)
    if (exact) return [exact]
    for (const spelling of this.spellings(target, extensions)) {
      const file = this.lookup.file(spelling)
      if (file) return [file]
    }
    return []
  }

  /** The project may be in a `node_modules` itself. */
  private isInstalled(file: string): boolean {
    const installed = file.includes('node_modules') && packageOf(file)
    return !!installed && !isInside(installed.directory, this.options.folder)
  }

  private spellings(target: string, extensions: string[]): string[] {
    if (this.kind === 'style') {
      const partial = path.join(path.dirname(target), `_${path.basename(target)}`)
      return [...STYLE_EXTENSIONS.flatMap((extension) => [target + extension, partial + extension]), partial]
    }
    // TypeScript lets `./card.js` stand for `card.ts` or `card.tsx`.
    const typed = /\.[cm]?jsx?$/.test(target) ? ['ts', 'tsx'].map((to) => target.replace(/jsx?$/, to)) : []
    return [...extensions.map((extension) => target + extension), ...typed]
  }
}
