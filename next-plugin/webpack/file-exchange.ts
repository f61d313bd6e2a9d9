import fs from 'node:fs'
import path from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { error } from '../../core/diagnostics/diagnostic'
import { readJson } from '../../project/disk/files'
import type { Site } from '../site'
import { compiledFiles } from './compiled-files'

/**
 * Only the server compilers see Server Components, and only the client compiler emits CSS. So they tell it which
 * files they compiled, and it scans and watches those as if they were its own.
 */
export interface FileExchange {
  /** Takes a server compiler's finished graph. */
  publish(compilation: Compilation): Promise<void>
  /** Gives the client compiler all the files that count. */
  collect(compilation: Compilation): Promise<Iterable<string>>
}

/** In `next dev` the compilers share a process, and run in no fixed order. */
export class MemoryExchange implements FileExchange {
  /** It only grows: Next.js drops an idle route from the graph, though a browser may still show it. */
  private readonly files = new Set<string>()
  private client?: Compiler

  constructor(private readonly site: Site) {}

  async publish(compilation: Compilation): Promise<void> {
    if (await this.add(compilation)) this.client?.watching?.invalidate()
  }

  async collect(compilation: Compilation): Promise<Iterable<string>> {
    this.client = compilation.compiler
    await this.add(compilation)
    return [...this.files]
  }

  /** Whether any file is new. */
  private async add(compilation: Compilation): Promise<boolean> {
    const found = await compiledFiles(compilation, this.site)
    const { size } = this.files
    for (const file of found) this.files.add(file)
    return this.files.size > size
  }
}

const SERVER_COMPILERS = ['server', 'edge-server']

/** In `next build` the client compiler runs last, and each compiler may have a process of its own. */
export class DiskExchange implements FileExchange {
  constructor(private readonly site: Site) {}

  async publish(compilation: Compilation): Promise<void> {
    const files = [...(await compiledFiles(compilation, this.site))]
    fs.mkdirSync(this.site.cacheFolder, { recursive: true })
    fs.writeFileSync(this.listOf(compilation.compiler.name!), JSON.stringify({ files }))
  }

  async collect(compilation: Compilation): Promise<Iterable<string>> {
    const published = SERVER_COMPILERS.flatMap((name) => this.take(name))
    return new Set([...published, ...(await compiledFiles(compilation, this.site))])
  }

  /** A list is removed once it is read, so that no later build can take it for its own. */
  private take(compilerName: string): string[] {
    const list = this.listOf(compilerName)
    const files = readJson(fs, list)?.files
    fs.rmSync(list, { force: true })
    if (Array.isArray(files)) return files
    throw error(
      'server-modules-missing',
      `The ${compilerName} compiler of Next.js left no list of its modules at ${list}, so their classes would get no CSS. ` +
        'Check that no other build uses this folder, and that no `webpack` function removes plugins.',
    )
  }

  private listOf(compilerName: string): string {
    return path.join(this.site.cacheFolder, `${compilerName}.json`)
  }
}
