import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { isBinary, isCssModule, isStylesheet } from '../disk/file-kinds'
import { readText } from '../disk/files'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { Disk } from './disk'
import { Guesses } from './guesses'
import {
  type GlobImport,
  HOLE,
  type Import,
  jsxRuntimesOf,
  namesOnlyTypes,
  type PatternImport,
  type RequestImport,
} from './import-kinds'
import { findImports } from './imports'
import { Lookup } from './lookup'
import { modularizedImports } from './modularize'
import { leavesPackages, PackageReach, type Reach } from './package-reach'
import { readingsOf } from './readings'
import { KnownRequests, Requests } from './requests'
import { isRelative, type ResolveOptions } from './resolver'
import { type Module, readModules, type Store, writeModules } from './stored-modules'

export interface WalkStart {
  files?: Iterable<string>
  /** Imports that a bundler left unresolved, each with the file that holds it. */
  imports?: { issuer: string; imported: RequestImport }[]
  /** Follows nothing but imports of stylesheets. */
  stylesheetsOnly?: boolean
  /** Takes in the files that aliases may lead to, whether it meets a request for them or not. */
  withAliased?: boolean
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

interface Importer {
  file: string
  reach: Reach
}

/** All that is kept from one walk to the next. */
interface Memory {
  project: Project
  modules: Map<string, Module>
  requests: KnownRequests
  reach: PackageReach
  /** Whether a file was read since the modules were last stored. */
  hasChanged?: boolean
}

/**
 * Finds the modules that a bundler would compile, for where it will not say: Turbopack runs no plugins, and webpack
 * does not open externals. After the first walk, it costs one `lstat` for each file, and a read for those that changed.
 */
export class ImportWalker {
  private readonly memory: Memory
  private hasRestored = false

  constructor(project: Project, options: ResolveOptions) {
    const reach = new PackageReach(project, [...(options.transpiled ?? []), ...(options.wrappers ?? [])])
    this.memory = { project, modules: new Map(), requests: new KnownRequests(options), reach }
  }

  walk(start: WalkStart): Promise<Walk> {
    return new Traversal(this.memory, start).run()
  }

  /** A walk that takes what an earlier process read of the files that have not changed, and leaves its own for the next. */
  async walkWithStore(start: WalkStart, store: Store): Promise<Walk> {
    const { memory } = this
    if (!this.hasRestored) memory.modules = new Map([...readModules(store), ...memory.modules])
    this.hasRestored = true
    const walk = await this.walk(start)
    if (memory.hasChanged) {
      memory.hasChanged = false
      // The build need not wait for it.
      setTimeout(() =>
        writeModules(
          store,
          [...memory.modules].filter(([file]) => walk.files.has(file)),
        ),
      )
    }
    return walk
  }

  resolveStylesheet(request: string, folder: string): string | undefined {
    return new Requests(this.memory.requests, new Disk(), new Set()).resolve('style', request, folder)[0]
  }
}

class Traversal {
  private readonly disk = new Disk()
  private readonly walk: Walk = { scans: [], stylesheets: new Map(), files: new Set(), folders: new Set() }
  private readonly requests: Requests
  private readonly reached = new Set<string>()
  private readonly queue: Importer[] = []
  private readonly styleImports = new Map<string, string[]>()
  private readonly doubted = new Set<string>()
  private readonly questions: { folder: string; request: string }[] = []
  private readonly guesses: Guesses
  private isGuessing = false

  constructor(
    private readonly memory: Memory,
    private readonly start: WalkStart,
  ) {
    this.requests = new Requests(memory.requests, this.disk, this.walk.files)
    this.guesses = new Guesses(memory.project, this.disk, this.requests, this.walk.folders)
  }

  async run(): Promise<Walk> {
    const { files = [], imports = [], withAliased } = this.start
    for (const file of files) this.add(this.disk.file(file)?.realPath ?? file)
    for (const { issuer, imported } of imports) {
      if (this.reachOf(issuer) !== 'none')
        for (const file of this.resolve(imported, path.dirname(issuer))) this.add(file)
    }
    await this.visitAll()
    for (const file of this.walk.stylesheets.keys()) {
      const parts = new Set([file])
      for (const part of parts) for (const imported of this.styleImports.get(part) ?? []) parts.add(imported)
      this.walk.stylesheets.set(file, [...parts])
    }

    if (withAliased) this.guesses.addAliased(this.memory.requests)
    this.isGuessing = true
    for (let guessed; (guessed = this.guesses.take()).length > 0;) {
      for (const file of guessed) this.add(file)
      await this.visitAll()
    }
    return this.walk
  }

  private async visitAll(): Promise<void> {
    const { queue, questions, start } = this
    while (queue.length > 0 || questions.length > 0) {
      for (const importer of queue) this.visit(importer)
      queue.length = 0
      const answers = questions.splice(0).map(({ folder, request }) => start.fallback?.(folder, request))
      for (const file of await Promise.all(answers)) if (file) this.add(file)
    }
  }

  private reachOf(file: string): Reach {
    return this.memory.reach.of(file, new Lookup(this.disk, this.memory.requests.json))
  }

  private add(file: string, importer?: Importer): void {
    const isStyle = isStylesheet(file)
    if (isStyle && !this.isGuessing) {
      const siblings = importer && this.styleImports.get(importer.file)
      // A CSS Module names another with `composes`, which does not inline it.
      if (siblings && !isCssModule(file)) siblings.push(file)
      else this.walk.stylesheets.set(file, [])
    }
    if (this.reached.has(file) || isBinary(file)) return
    const reach = isStyle ? 'whole' : this.reachOf(file)
    if (reach === 'none' || (reach === 'entry' && importer?.reach === 'entry')) return
    this.reached.add(file)
    this.queue.push({ file, reach })
  }

  private visit(importer: Importer): void {
    const { file } = importer
    this.walk.files.add(file)
    const module = this.read(file)
    if (!module) return
    const scan = this.isGuessing ? this.quietScanOf(file, module) : module.scan
    if (scan) this.walk.scans.push(scan)
    if (isStylesheet(file)) this.styleImports.set(file, [])
    for (const imported of module.imports) this.follow(imported, importer)
    const { jsxImportSource } = this.memory.requests.mapping
    if (jsxImportSource && !isStylesheet(file))
      for (const each of jsxRuntimesOf(jsxImportSource)) this.follow(each, importer)
    const requests = (): string[] => module.imports.flatMap((each) => ('request' in each ? each.request : []))
    for (const twin of this.requests.browserTwins(file, requests)) this.add(twin)
  }

  private follow(imported: Import, importer: Importer): void {
    const folder = path.dirname(importer.file)
    const { options, mapping } = this.memory.requests
    if ('request' in imported) {
      if (importer.reach === 'entry' && isRelative(imported.request) && !leavesPackages(folder, imported.request))
        return
      if (this.start.stylesheetsOnly && imported.kind !== 'style' && !isStylesheet(imported.request)) return
      if (namesOnlyTypes(imported) && !mapping.keepsImports) return
      for (const target of this.resolve(imported, folder)) this.add(target, importer)
      if (options.modularized)
        for (const each of modularizedImports(options.modularized, imported)) this.follow(each, importer)
    } else if (this.start.stylesheetsOnly) {
      return
    } else if (imported.kind === 'glob') {
      if (importer.reach === 'whole') this.expand(imported, importer)
    } else {
      // A fragment is no part of the path either, but a `#` may be.
      const patterns = readingsOf(imported.pattern).flatMap((each) => [each, each.replace(/(?<=[^/])#[^/]*$/, '')])
      for (const pattern of new Set(patterns)) this.followPattern({ ...imported, pattern }, importer)
    }
  }

  private followPattern(imported: PatternImport, importer: Importer): void {
    const { pattern } = imported
    if (!pattern.includes(HOLE)) return this.follow({ kind: 'import', request: pattern }, importer)
    if (importer.reach !== 'whole' && !leavesPackages(path.dirname(importer.file), pattern)) return
    if (/^\.*\0/.test(pattern)) this.guesses.addAround(importer.file, pattern)
    else this.expand(imported, importer)
  }

  private expand(imported: PatternImport | GlobImport, importer: Importer): void {
    const { files, folders, requests, mayBeAliased } = this.requests.expand(imported, path.dirname(importer.file))
    if (mayBeAliased && this.start.withAliased) this.guesses.addProject()
    for (const each of folders) this.walk.folders.add(each)
    for (const target of files) this.add(target, importer)
    for (const request of requests) this.follow({ kind: 'import', request }, importer)
  }

  private quietScanOf(file: string, module: Module): Scan | undefined {
    const scan = isStylesheet(file) ? this.memory.project.files.get(file) : module.scan
    return scan && (module.quietScan ??= { file, candidates: scan.candidates })
  }

  private read(file: string): Module | undefined {
    const { modules, project } = this.memory
    const signature = this.disk.file(file)?.signature
    const known = modules.get(file)
    const isScanned = !isStylesheet(file) && project.counts(file)
    if (known && known.signature === signature && !!known.scan === isScanned) return known
    this.memory.hasChanged = true
    modules.delete(file)
    if (!signature) return undefined
    const text = readText(fs, file)
    const scan = isScanned ? project.scan(file, text, text) : undefined
    const module = { signature, scan, imports: findImports(file, text) }
    modules.set(file, module)
    return module
  }

  private resolve({ kind, request: written }: RequestImport, folder: string): string[] {
    const readings = readingsOf(written)
    for (const request of readings) {
      const files = this.requests.resolve(kind, request, folder)
      if (files.length > 0) return files
    }
    if (kind !== 'style') for (const request of readings) this.doubt(request, folder)
    return []
  }

  /** For a request that names no file that we know. */
  private doubt(request: string, folder: string): void {
    const key = isRelative(request) ? path.join(folder, request) : request
    if (this.doubted.has(key) || isBuiltin(request)) return
    this.doubted.add(key)
    if (this.requests.isWorthAsking(request, folder)) this.questions.push({ folder, request })
    if (request[0] === '.') this.guesses.addNamesakes(key)
  }
}
