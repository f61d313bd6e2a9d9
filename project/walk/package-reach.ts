import path from 'node:path'
import { NEVER_SCANNED } from '../sources/module-filter'
import { patternsOf } from '../options'
import { packageOf } from '../disk/paths'
import type { Project } from '../project'
import { isJsonObject, type Lookup } from './lookup'

/**
 * How far a walk goes into a file's package. Most dependencies hold no classes and some have thousands of files,
 * so of those only the `entry` is read, for the other packages that it passes on.
 */
export type Reach = 'whole' | 'entry' | 'none'

const PACKAGE_NAME = /^(?:node_modules\/)?(?:@[\w.-]+\/[\w.*-]+|[\w][\w.*-]*)$/
const PROJECT_PATH = /^\.(?!.*node_modules)/

/** Whether a request that a package makes from `folder` is a path that leads out of `node_modules`. */
export function leavesPackages(folder: string, request: string): boolean {
  return /^(?:\.\.)?\//.test(request) && !packageOf(path.resolve(folder, request))
}

export class PackageReach {
  private leads = new Map<string, boolean>()
  /** A pattern for some of a package's files cannot be tested on the package, so every package is entered. */
  private entersAll: boolean

  constructor(
    private project: Project,
    /** The packages that may lead back into the project. */
    private entered: readonly string[] = [],
  ) {
    this.entersAll = patternsOf(project.options.include).some(
      (pattern) => typeof pattern !== 'string' || !(PACKAGE_NAME.test(pattern) || PROJECT_PATH.test(pattern)),
    )
  }

  of(file: string, lookup: Lookup): Reach {
    const installed = file.includes('node_modules') && packageOf(file)
    if (!installed || this.project.counts(file)) return 'whole'
    if (NEVER_SCANNED.has(installed.name)) return 'none'
    return this.entersAll || this.entered.includes(installed.name) || this.leadsToClasses(installed.directory, lookup)
      ? 'whole'
      : 'entry'
  }

  /** Whether the package counts or depends, at any depth, on one that does. */
  private leadsToClasses(start: string, lookup: Lookup): boolean {
    const known = this.leads.get(start)
    if (known !== undefined) return known
    const folders = new Set([start])
    for (const folder of folders) {
      if (this.leads.get(folder) === false) continue
      if (this.leads.get(folder) || this.project.counts(path.join(folder, 'package.json'))) {
        this.leads.set(start, true)
        return true
      }
      const { dependencies, peerDependencies, optionalDependencies } = lookup.manifestIn(folder)?.fields ?? {}
      for (const name of [dependencies, peerDependencies, optionalDependencies]
        .filter(isJsonObject)
        .flatMap(Object.keys)) {
        const manifest = NEVER_SCANNED.has(name) ? undefined : lookup.installed(name, folder)
        if (manifest) folders.add(manifest.folder)
      }
    }
    for (const folder of folders) this.leads.set(folder, false)
    return false
  }
}
