import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { decodeText } from '../../core/text'
import { isBinary, isCssModule, isScript, isStylesheet, isTestFile } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { readFile } from '../disk/files'
import { isInside, packageOf, relativePath } from '../disk/paths'
import type { Project } from '../project'
import { listFiles } from '../sources/list-files'
import type { Scan } from '../sources/scan'
import { Disk } from './disk'
import { HOLE, type Import, namesOnlyTypes, type RequestImport } from './import-kinds'
import { findImports } from './imports'
import { Lookup } from './lookup'
import { modularizedImports } from './modularize'
import { PackageReach, type Reach } from './package-reach'
import { matcherOf } from './patterns'
import { KnownRequests, Requests } from './requests'
import { isRelative, type ResolveOptions } from './resolver'
import { type Module, readModules, type Store, writeModules } from './stored-modules'
import { allTargets } from './subpaths'

export interface WalkStart {
  files?: Iterable<string>
  /** Imports that a bundler left unresolved, each with the file that holds it. */
  imports?: { issuer: string; imported: RequestImport }[]
  /** Follows nothing but imports of stylesheets. */
  stylesheetsOnly?: boolean
  /** Takes in the files that aliases name. Packages ask for those from deep inside, where a walk does not go. */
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
    const reach = new PackageReach(project, options.transpiled)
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
  private readonly asked = new Set<string>()
  private readonly questions: { folder: string; request: string }[] = []
  /** The files that a request in doubt may mean. They give classes, but no warnings and no root stylesheet. */
  private readonly guesses = new Set<string>()
  private readonly guessed = new Set<string>()
  private isGuessing = false

  constructor(
    private readonly memory: Memory,
    private readonly start: WalkStart,
  ) {
    this.requests = new Requests(memory.requests, this.disk, this.walk.files)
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

    const { aliases, folder } = this.memory.requests.options
    for (const target of withAliased
      ? allTargets(aliases).filter((each) => isRelative(each) && !each.includes('*'))
      : [])
      for (const file of this.requests.resolve('import', target, folder)) this.guesses.add(file)
    this.isGuessing = true
    while (this.guesses.size > 0) {
      for (const file of this.guesses) this.add(file)
      this.guesses.clear()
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
    const requests = (): string[] => module.imports.flatMap((each) => ('request' in each ? each.request : []))
    for (const twin of this.requests.browserTwins(file, requests)) this.add(twin)
  }

  private follow(imported: Import, importer: Importer): void {
    const folder = path.dirname(importer.file)
    const { options, mapping } = this.memory.requests
    if ('request' in imported) {
      if (importer.reach === 'entry' && isRelative(imported.request)) return
      if (this.start.stylesheetsOnly && imported.kind !== 'style' && !isStylesheet(imported.request)) return
      if (namesOnlyTypes(imported) && !mapping.keepsImports) return
      for (const target of this.resolve(imported, folder)) this.add(target, importer)
      if (options.modularized)
        for (const each of modularizedImports(options.modularized, imported)) this.follow(each, importer)
    } else if (importer.reach === 'whole' && !this.start.stylesheetsOnly) {
      if (imported.kind === 'pattern' && /^\.*\0/.test(imported.pattern))
        return this.guessAround(importer.file, imported.pattern)
      const { files, folders, requests } = this.requests.expand(imported, folder)
      for (const each of folders) this.walk.folders.add(each)
      for (const target of files) this.add(target, importer)
      for (const request of requests) this.follow({ kind: 'import', request }, importer)
    }
  }

  /** A request with no known start may mean any script of the importer's project or package. */
  private guessAround(importer: string, pattern: string): void {
    const { root, outputDirectories } = this.memory.project
    const isOwn = isInside(root, importer) && !packageOf(path.sep + path.relative(root, importer))
    const folder = isOwn
      ? root
      : (packageOf(importer)?.directory ?? this.requests.manifestOf(path.dirname(importer))?.folder ?? root)
    if (this.guessed.has(folder + pattern)) return
    this.guessed.add(folder + pattern)
    this.walk.folders.add(folder)
    const matcher = matcherOf(pattern.replace(/^\.*/, ''))
    // Where the request ends in a hole, its kind is unknown too.
    const isCode = (name: string): boolean => !pattern.endsWith(HOLE) || isScript(name) || name.endsWith('.mdx')
    for (const file of listFiles(
      fs,
      parseFilePattern(folder, '.', () => true),
      outputDirectories,
    ).files) {
      const name = relativePath(folder, file)
      const isTooling = isTestFile(name) || /(?:^|\/)\.|\.d\.[cm]?ts$|^[^/]*\.config\.\w+$/.test(name)
      if (isCode(name) && !isTooling && matcher.test(`/${name}`))
        this.guesses.add(this.disk.file(file)?.realPath ?? file)
    }
  }

  private quietScanOf(file: string, module: Module): Scan | undefined {
    const scan = isStylesheet(file) ? this.memory.project.files.get(file) : module.scan
    return scan && (module.quietScan ??= { file, candidates: scan.candidates })
  }

  private read(file: string): Module | undefined {
    const { modules, project } = this.memory
    const stamp = this.disk.file(file)?.stamp
    const known = modules.get(file)
    const isScanned = !isStylesheet(file) && project.counts(file)
    if (known && known.stamp === stamp && !!known.scan === isScanned) return known
    this.memory.hasChanged = true
    modules.delete(file)
    const content = stamp && readFile(fs, file)
    if (!content) return undefined
    const text = decodeText(content)
    const scan = isScanned ? project.scan(file, content, text) : undefined
    const module = { stamp, scan, imports: findImports(file, text) }
    modules.set(file, module)
    return module
  }

  private resolve({ kind, request: written }: RequestImport, folder: string): string[] {
    // `raw-loader!./a.txt?inline` names `./a.txt`.
    const request = written.includes('!') || written.includes('?') ? written.replace(/^.*!|\?.*/g, '') : written
    if (!request || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(request)) return []
    const files = this.requests.resolve(kind, request, folder)
    if (files.length > 0 || kind === 'style' || isBuiltin(request)) return files

    const key = isRelative(request) ? path.join(folder, request) : request
    if (this.asked.has(key)) return files
    this.asked.add(key)
    this.questions.push({ folder, request })
    // It may have an extension that we were not told of, or a fragment.
    if (request[0] === '.') {
      const stem = key.replace(/#[^/\\]*$/, '')
      for (const name of this.disk.names(path.dirname(stem))) {
        const file =
          `${name}.`.startsWith(`${path.basename(stem)}.`) && this.disk.file(path.join(path.dirname(stem), name))
        if (file) this.guesses.add(file.realPath)
      }
    }
    return files
  }
}
