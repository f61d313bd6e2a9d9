import path from 'node:path'
import type { Disk } from './disk'
import type { GlobImport, PatternImport, RequestImport } from './import-kinds'
import { type Evidence, isJsonObject, type JsonCache, Lookup, type Manifest, stillHolds } from './lookup'
import { type Expansion, PatternResolver } from './patterns'
import { isUrl } from './readings'
import { isRelative, type ResolveOptions, Resolver } from './resolver'
import { matchSubpath, splitPackageRequest } from './subpaths'
import { type PathMapping, readPathMapping } from './tsconfig'

interface Resolution {
  files: string[]
  evidence: Evidence
}

/** The answers that are kept from one walk to the next. */
export class KnownRequests {
  readonly resolutions = new Map<string, Resolution>()
  readonly json: JsonCache = new Map()
  mapping: PathMapping = {}

  constructor(readonly options: ResolveOptions) {}
}

/** Answers the requests of one walk, each once for each folder. */
export class Requests {
  private readonly checked = new Set<Resolution>()
  private readonly manifests = new Map<string, Manifest | undefined>()

  constructor(
    private readonly known: KnownRequests,
    private readonly disk: Disk,
    /** Takes each path on which an answer rests. */
    private readonly watched: Set<string>,
  ) {
    const mapping = this.ask((lookup) => readPathMapping(lookup, known.options.folder, known.options.tsconfig))
    if (JSON.stringify(mapping) !== JSON.stringify(known.mapping)) known.resolutions.clear()
    known.mapping = mapping
  }

  resolve(kind: RequestImport['kind'], request: string, folder: string): string[] {
    const { resolutions, options, mapping, json } = this.known
    const key = `${kind}\0${folder}\0${request}`
    let resolution = resolutions.get(key)
    if (resolution && this.checked.has(resolution)) return resolution.files
    if (!resolution || !stillHolds(resolution.evidence, this.disk)) {
      const lookup = new Lookup(this.disk, json)
      const files = new Resolver(lookup, options, mapping, kind).resolve(request, folder)
      resolutions.set(key, (resolution = { files, evidence: lookup.evidence }))
    }
    this.checked.add(resolution)
    this.restOn(resolution.evidence)
    return resolution.files
  }

  expand(imported: PatternImport | GlobImport, folder: string): Expansion {
    const { options, mapping } = this.known
    return this.ask((lookup) => new PatternResolver(lookup, options, mapping).expand(imported, folder))
  }

  /**
   * Whether a bundler may know more of a request that we cannot resolve, by an alias that we were not told of. Other
   * questions can only do harm: Turbopack fails the build on an absolute path, or on a damaged `package.json`.
   */
  isWorthAsking(request: string, folder: string): boolean {
    if (path.isAbsolute(request) || isUrl(request) || matchSubpath(this.known.options.aliases ?? {}, request))
      return false
    if (isRelative(request)) return !this.disk.isFolder(path.join(folder, request))
    return !new Lookup(this.disk, this.known.json).installed(splitPackageRequest(request)[0], folder)
  }

  /** What the `browser` map of a file's package puts in place of the file, or of one of its `requests`. */
  browserTwins(file: string, requests: () => string[]): string[] {
    const manifest = this.manifestOf(path.dirname(file))
    if (!isJsonObject(manifest?.fields.browser)) return []
    const inPackage = (request: string): string[] =>
      [request, ...(isRelative(request) ? [] : [`./${request}`])].flatMap((each) =>
        this.resolve('import', each, manifest.folder),
      )
    return Object.entries(manifest.fields.browser).flatMap(([from, to]) =>
      typeof to === 'string' && (requests().includes(from) || inPackage(from).includes(file)) ? inPackage(to) : [],
    )
  }

  /** The nearest one. */
  manifestOf(folder: string): Manifest | undefined {
    if (!this.manifests.has(folder)) {
      const parent = path.dirname(folder)
      const own = this.ask((lookup) => lookup.manifestIn(folder))
      this.manifests.set(folder, own ?? (parent === folder ? undefined : this.manifestOf(parent)))
    }
    return this.manifests.get(folder)
  }

  private ask<Answer>(question: (lookup: Lookup) => Answer): Answer {
    const lookup = new Lookup(this.disk, this.known.json)
    const answer = question(lookup)
    this.restOn(lookup.evidence)
    return answer
  }

  private restOn(evidence: Evidence): void {
    for (const { file, state } of evidence) {
      this.watched.add(file)
      if (state) this.watched.add(state.realPath)
    }
  }
}
