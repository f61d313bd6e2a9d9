import fs from 'node:fs'
import path from 'node:path'
import type { BundlerContext } from '../../loader/context'
import { readDirectory, statOf } from '../../loader/files'
import { isInside, packageOf } from '../../loader/paths'
import type { Project } from '../../loader/project'
import { ancestorsOf } from '../../loader/walk/lookup'
import type { Walk } from '../../loader/walk/walker'
import { configFileIn } from '../site'
import type { LateEdits } from './late-edits'
import { Links } from './links'
import { RUN_ID } from '../startup-checks'

const turbopackRoots = new WeakMap<Project, Promise<string>>()

/** Gathers what one run of a loader depends on, and then tells Turbopack as much of it as Turbopack can take. */
export class Dependencies implements BundlerContext {
  private readonly files = new Set<string>()
  private readonly folders = new Set<string>()

  constructor(
    private readonly project: Project,
    private readonly turbopack: BundlerContext,
    /** Only in `next dev`. */
    private readonly lateEdits?: LateEdits,
  ) {}

  /** In Turbopack, `...` brings in the conditions of scripts. A package may list those before `style`, so they come last. */
  readonly getResolve: BundlerContext['getResolve'] = (options) => {
    const resolve = this.turbopack.getResolve(options)
    if (!options.conditionNames?.includes('...')) return resolve
    const conditionNames = options.conditionNames.filter((name) => name !== '...')
    const resolveStrictly = this.turbopack.getResolve({ ...options, conditionNames })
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
    const links = new Links()
    // On Linux, a folder that is watched by two paths reports to the last one alone. Turbopack's own modules have real
    // paths, so one of ours through a link could end the hot updates of a whole workspace package.
    const isWatching = this.lateEdits !== undefined
    const realFiles = [...this.files].map((file) => (isWatching ? links.inRealFolder(file) : file))
    const realFolders = [...this.folders].map((folder) => (isWatching ? links.realFolder(folder) : folder))
    const canWatch = await this.watchable([...this.files, ...this.folders, ...links.targets.values()])
    const preferring = (real: string[], given: Set<string>): Set<string> =>
      new Set([...given].map((each, index) => (canWatch(real[index]) ? real[index] : each)))
    const files = preferring(realFiles, this.files)
    const folders = preferring(realFolders, this.folders)

    for (const file of files) {
      if (canWatch(file)) this.turbopack.addDependency(file)
      else if (statOf(fs, file)) refuseCaching()
    }
    const watchedFolders: string[] = []
    for (const folder of folders) {
      if (isInside(folder, root)) {
        // Turbopack would read all below it, the packages and its own output too. So watch the folders in it.
        refuseCaching()
        for (const child of this.foldersIn(folder)) folders.add(child)
      } else if (!canWatch(folder)) refuseCaching()
      else if (statOf(fs, folder)) watchedFolders.push(folder)
      else this.turbopack.addDependency(folder)
    }
    for (const folder of watchedFolders) this.turbopack.addContextDependency(folder)

    const trigger = files.size > 0 && this.lateEdits?.follow(files, watchedFolders)
    if (trigger && canWatch(trigger)) this.turbopack.addDependency(trigger)
    await Promise.all(
      [...links.targets].map(([link, target]) => canWatch(link) && canWatch(target) && this.addLink(link)),
    )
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
    await this.getResolve({ dependencyType: 'esm' })(owner, `${installed.name}/package.json`).catch(() => undefined)
  }

  private foldersIn(folder: string): string[] {
    return readDirectory(fs, folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => path.join(folder, name))
      .filter((child) => statOf(fs, child)?.isDirectory() && !this.project.outputDirectories.includes(child))
  }

  private turbopackRoot(): Promise<string> {
    if (!turbopackRoots.has(this.project)) turbopackRoots.set(this.project, this.findTurbopackRoot())
    return turbopackRoots.get(this.project)!
  }

  /**
   * No loader is told the root, and each version of Next.js infers it in another way. So this asks for one of the
   * project's files by ever wider detours, such as `../../apps/web/next.config.js`, until Turbopack refuses.
   */
  private async findTurbopackRoot(): Promise<string> {
    const { root } = this.project
    const known = configFileIn(root) ?? 'package.json'
    const resolve = this.getResolve({ dependencyType: 'esm', preferRelative: false })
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
