import fs from 'node:fs'
import path from 'node:path'
import type { BundlerContext, ResolveOptions } from '../../project/context'
import { readDirectory, statOf } from '../../project/disk/files'
import { ancestorsOf, isInside, packageOf } from '../../project/disk/paths'
import type { Project } from '../../project/project'
import { Links } from '../../project/walk/links'
import type { Walk } from '../../project/walk/walker'
import { configFileIn } from '../config-file'
import type { LateEdits } from './late-edits'
import { RUN_ID } from '../startup-checks'

/** To be asked for one of these makes Turbopack fail the build, even if the loader catches the error. */
const FATAL_REQUEST = /^(?:server-only|client-only|next\/root-params)$/

/** It is fixed for as long as Next.js runs. */
class TurbopackRoot {
  folder?: Promise<string>
}

/** Gathers what one run of a loader depends on, and then tells Turbopack as much of it as Turbopack can take. */
export class Dependencies implements BundlerContext {
  private readonly files = new Set<string>()
  private readonly folders = new Set<string>()
  /**
   * Only in `next dev`. On Linux, a folder that is watched by two paths reports to the last one alone. Turbopack's own
   * modules have real paths, so one of ours through a link could end the hot updates of a whole workspace package.
   */
  private readonly links?: Links

  constructor(
    private readonly project: Project,
    private readonly turbopack: BundlerContext,
    /** Only in `next dev`. */
    private readonly lateEdits?: LateEdits,
  ) {
    if (lateEdits) this.links = new Links()
  }

  /** In Turbopack, `...` brings in the conditions of scripts. A package may list those before `style`, so they come last. */
  readonly getResolve: BundlerContext['getResolve'] = (options) => {
    const resolve = this.resolverFor(options)
    if (!options.conditionNames?.includes('...')) return resolve
    const conditionNames = options.conditionNames.filter((name) => name !== '...')
    const resolveStrictly = this.resolverFor({ ...options, conditionNames })
    return (folder, request) => resolveStrictly(folder, request).catch(() => resolve(folder, request))
  }
  readonly addDependency = (file: string): void => void this.files.add(file)
  /** Next.js 15 drops missing dependencies, and both versions take a missing file for an ordinary one. */
  readonly addMissingDependency = this.addDependency
  readonly addContextDependency = (folder: string): void => void this.folders.add(folder)

  addWalk({ files, folders }: Walk): void {
    for (const file of files) this.files.add(file)
    for (const folder of folders) this.folders.add(folder)
  }

  async commit(): Promise<void> {
    const { root } = this.project
    const { links } = this
    const realFiles = [...this.files].map((file) => links?.inRealFolder(file) ?? file)
    const folders = this.foldersToWatch()
    const realFolders = [...folders].map((folder) => this.realFolder(folder))
    const targets = links?.targets ?? new Map<string, string>()
    const canWatch = await this.watchable([...this.files, ...folders, ...targets.values()])
    const preferring = (real: string[], given: Set<string>): Set<string> =>
      new Set([...given].map((each, index) => (canWatch(real[index]) ? real[index] : each)))
    const files = preferring(realFiles, this.files)

    for (const file of files) {
      if (canWatch(file)) this.turbopack.addDependency(file)
      else if (statOf(fs, file)) refuseCaching()
    }
    const watchedFolders: string[] = []
    for (const folder of preferring(realFolders, folders)) {
      if (isInside(folder, root) || !canWatch(folder)) refuseCaching()
      else if (statOf(fs, folder)) watchedFolders.push(folder)
      else this.turbopack.addDependency(folder)
    }
    for (const folder of watchedFolders) this.turbopack.addContextDependency(folder)

    const trigger = files.size > 0 && this.lateEdits?.follow(files, watchedFolders)
    if (trigger && canWatch(trigger)) this.turbopack.addDependency(trigger)
    await Promise.all([...targets].map(([link, target]) => canWatch(link) && canWatch(target) && this.addLink(link)))
  }

  /** Of a folder around the project, Turbopack would read the packages, the images and its own output too. So add the others in it. */
  private foldersToWatch(): Set<string> {
    const folders = new Set(this.folders)
    for (const folder of folders) {
      const aroundProject = [folder, this.realFolder(folder)].find((each) => isInside(each, this.project.root))
      if (aroundProject) for (const child of this.foldersIn(aroundProject)) folders.add(child)
    }
    return folders
  }

  private realFolder(folder: string): string {
    return this.links?.realFolder(folder) ?? folder
  }

  /** The resolver of Next.js 15 watches each folder on a relative path as it is written. */
  private resolverFor(options: ResolveOptions): ReturnType<BundlerContext['getResolve']> {
    const resolve = this.turbopack.getResolve(options)
    return (folder, request) => {
      if (FATAL_REQUEST.test(request)) return Promise.reject(new Error(`Can't resolve '${request}' in '${folder}'`))
      const direct = this.links?.bypass(folder, request)
      return direct ? resolve(folder, direct).catch(() => resolve(folder, request)) : resolve(folder, request)
    }
  }

  /** Tells which of these paths Turbopack can take. A dependency outside its root is fatal. */
  private async watchable(paths: string[]): Promise<(file: string) => boolean> {
    const { root } = this.project
    const prefix = path.join(root, path.sep)
    const isInProject = (file: string): boolean => file.startsWith(prefix)
    const boundary = paths.every(isInProject) ? root : await this.turbopackRoot()
    return (file) => isInProject(file) || isInside(boundary, file)
  }

  /** A link to a folder is fatal as a dependency, but Turbopack tracks one that a request for a package crosses. */
  private async addLink(link: string): Promise<void> {
    const installed = packageOf(link)
    if (installed?.directory !== link) return refuseCaching()
    const owner = link.slice(0, -`/node_modules/${installed.name}`.length)
    const resolve = this.turbopack.getResolve({ dependencyType: 'esm', preferRelative: false })
    await resolve(owner, `${installed.name}/package.json`).catch(() => undefined)
  }

  private foldersIn(folder: string): string[] {
    return readDirectory(fs, folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules' && name !== 'public')
      .map((name) => path.join(folder, name))
      .filter((child) => statOf(fs, child)?.isDirectory() && !this.project.outputDirectories.includes(child))
  }

  private turbopackRoot(): Promise<string> {
    return (this.project.cache(TurbopackRoot).folder ??= this.findTurbopackRoot())
  }

  /**
   * No loader is told the root, and each version of Next.js infers it in another way. So this asks for one of the
   * project's files by ever wider detours, such as `../../apps/web/next.config.js`, until Turbopack refuses.
   */
  private async findTurbopackRoot(): Promise<string> {
    const { root } = this.project
    const known = configFileIn(root) ?? 'package.json'
    const resolve = this.turbopack.getResolve({ dependencyType: 'esm', preferRelative: false })
    let widest = root
    for (const ancestor of [...ancestorsOf(root)].slice(1)) {
      const steps = [path.relative(root, ancestor), path.relative(ancestor, root), known]
      if (!(await resolve(root, steps.join('/').replaceAll(path.sep, '/')).catch(() => false))) break
      widest = ancestor
    }
    return widest
  }
}

/** Keeps the result out of the next run's cache. Turbopack ignores `cacheable()`, but tracks each variable that is read. */
function refuseCaching(): void {
  void process.env[RUN_ID]
}
