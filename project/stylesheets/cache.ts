import path from 'node:path'
import type { DialectName } from '../../core/design/design-system'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import type { Host } from '../../core/design/host'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { decodeText } from '../../core/text'
import { loadModule } from '../modules/load-module'
import type { BundlerContext } from '../context'
import { type FileSystem, signatureOf, statOf } from '../disk/files'
import { type GivenConfig, withGivenConfig } from './given-config'
import { configPaths, projectFolder, resolveStylesheet, stylesheetAt } from './resolve'
import { isStylesheet } from '../disk/file-kinds'
import { relativePath } from '../disk/paths'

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
  /** The signature of each file that it read or looked for. Empty where the file changed meanwhile. */
  readonly files = new Map<string, string>()
  readonly missing = new Set<string>()
  /** Those that `source()` names, which must still exist. */
  readonly folders = new Set<string>()
  /** The requests that did not name their file exactly, and where they led. */
  readonly requests = new Set<{ id: string; base: string; found: string }>()
  readonly waitsFor = new Set<Job>()
  usedRoot = false

  constructor(readonly input: SheetInput) {}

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
    private readonly config?: GivenConfig,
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
    const job = new Job(input)
    this.jobs.set(key, job)
    job.result = Promise.resolve().then(() => this.compile(job, context, findRoot))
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

  private isCurrent({ files, missing, folders }: Job): boolean {
    return (
      [...files].every(([file, signature]) => signature === signatureOf(statOf(this.fs, file))) &&
      [...missing].every((file) => !statOf(this.fs, file)) &&
      [...folders].every((folder) => statOf(this.fs, folder))
    )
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
    for (const [file, signature] of job.files) {
      context.addDependency(file)
      asker?.files.set(file, signature)
    }
    for (const file of job.missing) {
      context.addMissingDependency(file)
      asker?.missing.add(file)
    }
    for (const request of job.requests) asker?.requests.add(request)
    if (asker) asker.usedRoot ||= job.usedRoot
    return job.result
  }

  private async compile(job: Job, context: BundlerContext, findRoot: FindRoot): Promise<LoadedSheet> {
    const { fs } = this
    const { file, text, cssModule, dialect } = job.input
    const startTime = Date.now()
    const imports: string[] = []
    let root: Awaited<ReturnType<FindRoot>>

    const host: Host = {
      loadModule,
      projectFolder: projectFolder(this.root),
      loadStylesheet: async (id, base) => {
        const found = id === root?.file ? id : await resolveStylesheet(context, id, base)
        if (!found) {
          for (const ending of ['', '.css']) job.missing.add(path.resolve(base, id + ending))
          throw new Error(`Cannot find \`${id}\`.`)
        }
        if (found !== path.resolve(base, id)) job.requests.add({ id, base, found })
        job.files.set(found, signatureOf(statOf(fs, found)))
        const content = (found === root?.file ? root.text : undefined) ?? decodeText(fs.readFileSync(found))
        imports.push(content)
        return stylesheetAt(found, content)
      },
      isFolder: async (folder, base) => {
        const directory = path.resolve(base, folder)
        const exists = !!statOf(fs, directory)?.isDirectory()
        job[exists ? 'folders' : 'missing'].add(directory)
        return exists
      },
      findConfig: async () => {
        for (const config of configPaths(fs, this.root)) {
          if (statOf(fs, config)) return config
          job.missing.add(config)
        }
        return undefined
      },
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

    // Which files a config imports is known only once they have been read.
    const addRead = (files: readonly string[]): void => {
      for (const read of files) {
        if (job.files.has(read)) continue
        const stats = statOf(fs, read)
        if (!stats) job.missing.add(read)
        else job.files.set(read, stats.ctimeMs > startTime + 1 && stats.ctimeMs < Date.now() ? '' : signatureOf(stats))
      }
    }
    try {
      // Next.js reads its config in several processes, and most of them compile no stylesheet.
      const { compileStylesheet } = await import('../../core/compile')
      const sheet = await compileStylesheet(text, {
        host: this.config ? withGivenConfig(host, this.config, this.root) : host,
        base: path.dirname(file),
        from: file,
        dialect,
        cssModule,
      })
      addRead(sheet.dependencies)
      return { ...job.input, sheet, imports: sheet.isPlain ? imports : [] }
    } catch (thrown) {
      if (thrown instanceof DiagnosticError) addRead(thrown.dependencies)
      throw thrown
    }
  }
}
