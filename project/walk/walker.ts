import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { readFile } from '../disk/files'
import type { Project } from '../project'
import { isBinary, isCssModule, isStylesheet } from '../disk/file-kinds'
import type { Scan } from '../sources/scan'
import { Disk } from './disk'
import { findImports } from './imports'
import { type Evidence, type JsonCache, Lookup, stillHolds } from './lookup'
import { PackageReach, type Reach } from './package-reach'
import { isRelative, type ResolveOptions, Resolver } from './resolver'
import type { FolderImport, GlobImport, Import, RequestImport } from './script-imports'
import { type PathMapping, readPathMapping } from './tsconfig'

export interface WalkStart {
  files?: Iterable<string>
  /** Imports that a bundler left unresolved, each with the file that holds it. */
  imports?: { issuer: string; imported: RequestImport }[]
  /** Follows nothing but imports of stylesheets. */
  stylesheetsOnly?: boolean
  /** The bundler's own resolver, for requests that ours does not know. */
  fallback?(folder: string, request: string): Promise<string | undefined>
}

export interface Walk {
  /** Of the modules that count, but for stylesheets. The scan of an unchanged file is the same object from walk to walk. */
  scans: Scan[]
  /** Each stylesheet that is a module of its own, with its parts: itself, and all that it imports at any depth. */
  stylesheets: Map<string, string[]>
  /** The result holds until one of these files changes, appears or goes. */
  files: Set<string>
  /** Or until a file appears in one of these. */
  folders: Set<string>
}

interface Module {
  stamp: string
  imports: Import[]
  scan?: Scan
}

interface Resolution {
  files: string[]
  evidence: Evidence
}

/** All that is kept from one walk to the next. */
class Memory {
  readonly modules = new Map<string, Module>()
  readonly resolutions = new Map<string, Resolution>()
  readonly json: JsonCache = new Map()
  mapping: PathMapping = {}

  constructor(
    readonly project: Project,
    readonly options: ResolveOptions,
    readonly reach = new PackageReach(project),
  ) {}
}

/**
 * Finds the modules that a bundler would compile, for where it will not say: Turbopack runs no plugins, and webpack
 * does not open externals. After the first walk, it costs one `lstat` for each file, and a read for those that changed.
 */
export class ImportWalker {
  private memory: Memory

  constructor(project: Project, options: ResolveOptions) {
    this.memory = new Memory(project, options)
  }

  walk(start: WalkStart): Promise<Walk> {
    return new Traversal(this.memory, start).run()
  }

  /** With the aliases that the last walk found. */
  resolveStylesheet(request: string, folder: string): string | undefined {
    const { json, options, mapping } = this.memory
    return new Resolver(new Lookup(new Disk(), json), options, mapping, 'style').resolve(request, folder)[0]
  }
}

class Traversal {
  private disk = new Disk()
  private walk: Walk = { scans: [], stylesheets: new Map(), files: new Set(), folders: new Set() }
  private reached = new Set<string>()
  private queue: { file: string; reach: Reach }[] = []
  private styleImports = new Map<string, string[]>()
  private checked = new Set<Resolution>()
  private unresolved = new Map<string, { folder: string; request: string }>()

  constructor(
    private memory: Memory,
    private start: WalkStart,
  ) {}

  async run(): Promise<Walk> {
    const { files = [], imports = [], fallback } = this.start
    this.readMapping()
    for (const file of files) this.add(this.disk.file(file)?.realPath ?? file)
    for (const { issuer, imported } of imports) {
      if (this.memory.reach.of(issuer, this.lookup()) === 'none') continue
      for (const file of this.resolve(imported, path.dirname(issuer))) this.add(file)
    }

    for (let next = 0, asked = 0; next < this.queue.length || (fallback && asked < this.unresolved.size);) {
      for (; next < this.queue.length; next++) this.visit(this.queue[next].file, this.queue[next].reach)
      const questions = [...this.unresolved.values()].slice(asked)
      asked += questions.length
      for (const file of await Promise.all(questions.map(({ folder, request }) => fallback?.(folder, request))))
        if (file) this.add(file)
    }
    for (const file of this.walk.stylesheets.keys()) {
      const parts = new Set([file])
      for (const part of parts) for (const imported of this.styleImports.get(part) ?? []) parts.add(imported)
      this.walk.stylesheets.set(file, [...parts])
    }
    return this.walk
  }

  private lookup(): Lookup {
    return new Lookup(this.disk, this.memory.json)
  }

  private readMapping(): void {
    const { memory } = this
    const lookup = this.lookup()
    const mapping = readPathMapping(lookup, memory.options.folder, memory.options.tsconfig)
    if (JSON.stringify(mapping) !== JSON.stringify(memory.mapping)) memory.resolutions.clear()
    memory.mapping = mapping
    this.restOn(lookup.evidence)
  }

  private restOn(evidence: Evidence): void {
    for (const { file, state } of evidence) {
      this.walk.files.add(file)
      if (state) this.walk.files.add(state.realPath)
    }
  }

  private add(file: string, importer?: { file: string; reach: Reach }): void {
    const isStyle = isStylesheet(file)
    const siblings = importer && this.styleImports.get(importer.file)
    // A CSS Module names another with `composes`, which does not inline it.
    if (isStyle && siblings && !isCssModule(file)) siblings.push(file)
    else if (isStyle) this.walk.stylesheets.set(file, [])
    if (this.reached.has(file) || isBinary(file)) return
    const reach = isStyle ? 'whole' : this.memory.reach.of(file, this.lookup())
    if (reach === 'none' || (reach === 'entry' && importer?.reach === 'entry')) return
    this.reached.add(file)
    this.queue.push({ file, reach })
  }

  private visit(file: string, reach: Reach): void {
    this.walk.files.add(file)
    const module = this.read(file)
    if (!module) return
    if (module.scan) this.walk.scans.push(module.scan)
    const folder = path.dirname(file)
    const importer = { file, reach }
    if (isStylesheet(file)) this.styleImports.set(file, [])
    for (const imported of module.imports) {
      if ('request' in imported) {
        if (reach === 'entry' && isRelative(imported.request)) continue
        if (this.start.stylesheetsOnly && imported.kind !== 'style' && !isStylesheet(imported.request)) continue
        for (const target of this.resolve(imported, folder)) this.add(target, importer)
      } else if (reach === 'whole' && !this.start.stylesheetsOnly) {
        for (const target of this.expand(imported, folder)) this.add(target, importer)
      }
    }
  }

  private read(file: string): Module | undefined {
    const { modules, project } = this.memory
    const stamp = this.disk.file(file)?.stamp
    const known = modules.get(file)
    if (known?.stamp === stamp) return known
    modules.delete(file)
    const content = stamp && readFile(fs, file)
    if (!content) return undefined
    const scan = !isStylesheet(file) && project.counts(file) ? project.scan(file, content) : undefined
    const module = { stamp, scan, imports: findImports(file, content) }
    modules.set(file, module)
    return module
  }

  private resolve({ kind, request: written }: RequestImport, folder: string): string[] {
    // `raw-loader!./a.txt?inline` names `./a.txt`.
    const request = written.replace(/^.*!|\?.*/g, '')
    if (!request || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(request)) return []
    const { resolutions, options, mapping } = this.memory
    const key = `${kind}\0${folder}\0${request}`
    let resolution = resolutions.get(key)
    if (resolution && this.checked.has(resolution)) return resolution.files
    if (!resolution || !stillHolds(resolution.evidence, this.disk)) {
      const lookup = this.lookup()
      resolution = {
        files: new Resolver(lookup, options, mapping, kind).resolve(request, folder),
        evidence: lookup.evidence,
      }
      resolutions.set(key, resolution)
    }
    this.checked.add(resolution)
    this.restOn(resolution.evidence)
    if (resolution.files.length === 0 && kind !== 'style' && !isBuiltin(request))
      this.unresolved.set(isRelative(request) ? key : request, { folder, request })
    return resolution.files
  }

  private expand(imported: FolderImport | GlobImport, importerFolder: string): string[] {
    const { folder: request, matches } = imported.kind === 'glob' ? splitGlob(imported.pattern) : imported
    const { options, mapping } = this.memory
    const lookup = this.lookup()
    const folder = new Resolver(lookup, options, mapping, 'import').resolveFolder(request, importerFolder)
    this.restOn(lookup.evidence)
    // `/${name}` is a URL far more often than it is the root of the disk.
    if (!folder || request.startsWith('/')) return []
    this.walk.folders.add(folder)
    return this.disk
      .list(folder)
      .filter((name) => matches(`./${name}`))
      .flatMap((name) => this.disk.file(path.join(folder, name))?.realPath ?? [])
  }
}

function splitGlob(pattern: string): FolderImport {
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof import('picomatch')
  const folder = /^[^*?{[]*\//.exec(pattern)?.[0] ?? ''
  const isMatch = picomatch(pattern.slice(folder.length) || '*')
  return { kind: 'folder', folder: folder || './', matches: (relativePath) => isMatch(relativePath.slice(2)) }
}
