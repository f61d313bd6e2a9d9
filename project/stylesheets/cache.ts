import path from 'node:path'
import type { DialectName } from '../../core/design/design-system'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import type { Host } from '../../core/design/host'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { decodeText } from '../../core/text'
import { loadModule } from '../modules/load-module'
import { type BundlerContext, dependOn } from '../context'
import { debug, timed } from '../debug'
import type { FileSystem } from '../disk/files'
import { Snapshot } from '../disk/snapshot'
import { configFoldersOf, findConfig, linkedDialect, projectFolder } from './config-search'
import { type GivenConfig, withGivenConfig } from './given-config'
import { resolveStylesheet, stylesheetAt } from './resolve'
import { isStylesheet } from '../disk/file-kinds'
import { relativePath } from '../disk/paths'

/** How a tool has all its stylesheets compiled. */
export interface CompileSettings extends GivenConfig, Pick<Host, 'keepsUrls'> {}

/** All that a compiled stylesheet depends on, beside other files. */
export interface SheetInput {
  file: string
  text: string
  cssModule: boolean
  dialect?: DialectName
}

export interface LoadedSheet extends SheetInput {
  sheet: CompiledStylesheet
  /** The text of each file that it imports. */
  imports: string[]
}

/** The root stylesheet. Its text is given where a loader before ours, such as Sass, made it. */
export type FindRoot = () => Promise<{ file: string; text?: string } | undefined>

/** One compilation of a stylesheet, running or done. */
class Job {
  result!: Promise<LoadedSheet>
  /** The requests that did not name their file exactly, and where they led. */
  readonly requests = new Set<{ id: string; base: string; found: string }>()
  readonly waitsFor = new Set<Job>()
  usedRoot = false

  constructor(
    readonly input: SheetInput,
    readonly snapshot: Snapshot,
  ) {}

  /** The jobs from this one to `other`, if it waits for that. */
  chainTo(other: Job): Job[] | undefined {
    if (this === other) return [this]
    for (const next of this.waitsFor) {
      const chain = next.chainTo(other)
      if (chain) return [this, ...chain]
    }
    return undefined
  }
}

/** Compiles stylesheets, and keeps those that are used again: roots, and any that another refers to. */
export class StylesheetCache {
  private readonly jobs = new Map<string, Job>()

  constructor(
    private readonly root: string,
    private readonly fs: FileSystem,
    private readonly uncachedFs: FileSystem,
    private readonly settings: CompileSettings,
  ) {}

  /** Every file that the result depends on is added to `context`, also when it fails. */
  load(input: SheetInput, context: BundlerContext, findRoot: FindRoot): Promise<LoadedSheet> {
    return this.share(input, context, findRoot)
  }

  private async share(
    input: SheetInput,
    context: BundlerContext,
    findRoot: FindRoot,
    asker?: Job,
  ): Promise<LoadedSheet> {
    // A loader before ours may have changed the text, so that `@reference` reads another. Both are kept.
    const keys = ['loaded', 'referenced'].map((way) => `${way} ${input.cssModule} ${input.dialect} ${input.file}`)
    const known = keys.map((key) => this.jobs.get(key)).find((job) => job?.input.text === input.text)
    if (known) {
      this.refuseCycle(known, asker)
      const isDone = await this.waitFor(known, asker).then(Boolean, () => false)
      // A job that failed is not kept, so this one was still running, and its error is current.
      if (!known.usedRoot && (!isDone || (this.isCurrent(known) && (await this.resolvesAlike(known, context)))))
        return this.finish(known, context, asker)
      for (const key of keys) if (this.jobs.get(key) === known) this.jobs.delete(key)
      // Many modules may have waited, and the first to wake compiles for all.
      return this.share(input, context, findRoot, asker)
    }

    const key = keys[asker ? 1 : 0]
    const job = new Job(input, new Snapshot(this.fs))
    this.jobs.set(key, job)
    job.result = Promise.resolve().then(() =>
      timed(`compile ${relativePath(this.root, input.file)}`, () => this.compile(job, context, findRoot)),
    )
    const loaded = await this.waitFor(job, asker).catch(() => undefined)
    if (this.jobs.get(key) === job && !(loaded && (asker || loaded.sheet.usesCandidates))) this.jobs.delete(key)
    return this.finish(job, context, asker)
  }

  private async waitFor(job: Job, asker: Job | undefined): Promise<LoadedSheet> {
    asker?.waitsFor.add(job)
    return job.result.finally(() => asker?.waitsFor.delete(job))
  }

  private refuseCycle(job: Job, asker: Job | undefined): void {
    const chain = asker && job.chainTo(asker)
    if (!chain) return
    const files = [...chain, job].map(({ input }) => relativePath(this.root, input.file))
    throw error('import-cycle', 'These stylesheets refer to one another. Remove one `@reference`.', {
      notes: [files.join(' -> ')],
    })
  }

  private isCurrent({ input, snapshot }: Job): boolean {
    const change = snapshot.firstChange()
    if (change !== undefined) debug(`${relativePath(this.root, input.file)} is compiled again: ${change} changed`)
    return change === undefined
  }

  /** A new file, a `package.json` or a link can send a request elsewhere. The bundler watches those as it resolves. */
  private async resolvesAlike({ requests }: Job, context: BundlerContext): Promise<boolean> {
    // The stylesheet's own loader has run by then, with the resolver that counts.
    if (context.isCompilationWide) return true
    const checks = [...requests].map(
      async ({ id, base, found }) => found === (await resolveStylesheet(context, id, base)),
    )
    return (await Promise.all(checks)).every(Boolean)
  }

  private finish(job: Job, context: BundlerContext, asker: Job | undefined): Promise<LoadedSheet> {
    dependOn(context, job.snapshot)
    asker?.snapshot.merge(job.snapshot)
    for (const request of job.requests) asker?.requests.add(request)
    if (asker) asker.usedRoot ||= job.usedRoot
    return job.result
  }

  private async compile(job: Job, context: BundlerContext, findRoot: FindRoot): Promise<LoadedSheet> {
    const { fs, root: projectRoot, settings } = this
    const { snapshot } = job
    const { file, text, cssModule, dialect } = job.input
    const imports: string[] = []
    let root: Awaited<ReturnType<FindRoot>>

    const host: Host = {
      loadModule,
      projectFolder: projectFolder(projectRoot),
      keepsUrls: settings.keepsUrls,
      loadStylesheet: async (id, base) => {
        const found = id === root?.file ? id : await resolveStylesheet(context, id, base)
        if (!found) {
          for (const ending of ['', '.css']) snapshot.addRead(path.resolve(base, id + ending))
          throw new Error(`Cannot find \`${id}\`.`)
        }
        if (found !== path.resolve(base, id)) job.requests.add({ id, base, found })
        const bytes = snapshot.read(found)
        const content = (found === root?.file ? root.text : undefined) ?? (bytes && decodeText(bytes))
        if (content === undefined) throw snapshot.unreadable.get(found) ?? new Error(`Cannot find \`${id}\`.`)
        imports.push(content)
        return stylesheetAt(found, content)
      },
      isFolder: async (folder, base) => {
        // A bundler does not watch the folder itself, so its cache would not learn that it is gone.
        const look = new Snapshot(this.uncachedFs)
        const kind = look.kindOf(path.resolve(base, folder))
        snapshot.merge(look)
        return kind === 'folder'
      },
      findConfig: async () => findConfig(snapshot, configFoldersOf(fs, projectRoot)),
      linkedDialect: () => linkedDialect(fs, snapshot, projectRoot),
      findRoot: async () => {
        job.usedRoot = true
        root = await findRoot()
        // The `<style>` blocks of a component share its file.
        return root?.file === file && (isStylesheet(file) || (root.text ?? text) === text) ? undefined : root?.file
      },
      compileReferenced: async ({ path: file, content }) => {
        const input = { file, text: decodeText(content), cssModule: false, dialect }
        return (await this.share(input, context, findRoot, job)).sheet
      },
    }

    try {
      // Next.js reads its config in several processes, and most of them compile no stylesheet.
      const { compileStylesheet } = await import('../../core/compile')
      const sheet = await compileStylesheet(text, {
        host: settings.config || settings.content ? withGivenConfig(host, settings, projectRoot) : host,
        base: path.dirname(file),
        from: file,
        dialect,
        cssModule,
      })
      for (const read of sheet.dependencies) snapshot.addRead(read)
      return { ...job.input, sheet, imports: sheet.isPlain ? imports : [] }
    } catch (thrown) {
      if (thrown instanceof DiagnosticError) for (const read of thrown.dependencies) snapshot.addRead(read)
      throw thrown
    }
  }
}
