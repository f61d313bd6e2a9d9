import path, { type PlatformPath } from 'node:path'
import { parseFilePattern } from '../disk/file-pattern'
import { type FileSystem, readJson, realPath, statOf } from '../disk/files'
import { type Options, type Pattern, patternsOf } from '../options'
import { type InstalledPackage, isInside, packageOf, withSlashes } from '../disk/paths'

/** A package that depends on one of these is taken to ship class names. */
const SIGNS_OF_CLASSES = ['tailwindcss', 'tailwind-merge', 'tailwind-variants', 'weftcss']
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

/** Frameworks, and tools that list class names as data. Words of theirs, such as `container`, would become CSS. */
export const NEVER_SCANNED = new Set([
  ...SIGNS_OF_CLASSES,
  ...['next', 'react', 'react-dom', 'preact', 'vue', 'svelte', 'solid-js', 'styled-jsx', 'webpack'],
  ...['tailwind-merge-v2', 'tailwind-merge-v3', 'tw-merge', 'twrnc', 'tw-to-css', 'twin.macro', 'satori'],
  ...['@vercel/og', '@react-email/tailwind', '@tailwindcss/browser'],
])

/** npm links the stand-in for `tailwindcss`, so its files look like the project's own. */
const IN_STAND_IN = /[\\/]\.weftcss[\\/]tailwindcss[\\/]/

/** Decides which modules classes are taken from. */
export class ModuleFilter {
  private readonly isIncluded: (file: string) => boolean
  readonly isExcluded: (file: string) => boolean
  private readonly verdicts = new Map<string, boolean>()
  private readonly realDirectories = new Map<string, string>()
  private readonly shippers = new Map<string, boolean>()

  constructor(
    private readonly root: string,
    options: Options,
    private readonly fs: FileSystem,
    private readonly paths: PlatformPath = path,
  ) {
    this.isIncluded = this.matcher(patternsOf(options.include))
    this.isExcluded = this.matcher(patternsOf(options.exclude))
  }

  counts(file: string): boolean {
    let verdict = this.verdicts.get(file)
    if (verdict === undefined) {
      const dependency = this.dependencyOf(file)
      const isBarred = this.isExcluded(file) || IN_STAND_IN.test(file)
      verdict = !isBarred && (!dependency || this.isIncluded(file) || this.shipsClasses(dependency))
      this.verdicts.set(file, verdict)
    }
    return verdict
  }

  /** Whether the file belongs to the project or its workspace, and not to a dependency. */
  isOwn(file: string): boolean {
    return !this.dependencyOf(file)
  }

  private dependencyOf(file: string): InstalledPackage | undefined {
    const installed = packageOf(file)
    // The project itself may be installed in a `node_modules`.
    if (!installed || isInside(installed.directory, this.root, this.paths)) return undefined
    // With `resolve.symlinks: false`, a workspace package is seen through its link.
    let real = this.realDirectories.get(installed.directory)
    if (real === undefined)
      this.realDirectories.set(installed.directory, (real = realPath(this.fs, installed.directory)))
    return packageOf(real) && installed
  }

  private shipsClasses({ name, directory }: InstalledPackage): boolean {
    let ships = this.shippers.get(directory)
    if (ships === undefined) {
      const manifest = readJson(this.fs, this.paths.join(directory, 'package.json')) ?? {}
      // A package that is installed under an alias has its true name in its manifest.
      const isBarred = NEVER_SCANNED.has(name) || NEVER_SCANNED.has(manifest.name as string)
      const dependencies = DEPENDENCY_FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {}))
      ships = !isBarred && SIGNS_OF_CLASSES.some((sign) => dependencies.includes(sign))
      this.shippers.set(directory, ships)
    }
    return ships
  }

  private matcher(patterns: Pattern[]): (file: string) => boolean {
    const { paths } = this
    const tests = patterns.map((pattern): ((file: string) => boolean) => {
      if (typeof pattern !== 'string') {
        // `search`, unlike `test`, keeps no state between calls.
        return (file) => file.search(pattern) >= 0 || withSlashes(file, paths).search(pattern) >= 0
      }
      const asPath = parseFilePattern(this.root, pattern, (file) => !!statOf(this.fs, file), paths)
      if (pattern.startsWith('.') || paths.isAbsolute(pattern)) return asPath.matches
      // `kit`, `@acme/*` and `node_modules/kit/dist` name a package wherever it is installed.
      const asPackage = parseFilePattern(paths.sep, pattern.replace(/^node_modules\//, ''), () => false, paths)
      return (file) => {
        const name = this.packageNameOf(file)
        if (asPath.matches(file)) return true
        if (!name) return false
        const inPackage = file.slice(packageOf(file)?.directory.length ?? file.length)
        return (
          asPackage.matches(paths.resolve(paths.sep, name + inPackage)) ||
          asPackage.matches(paths.resolve(paths.sep, name))
        )
      }
    })
    return (file) => tests.some((test) => test(file))
  }

  /** Of an installed package, or of the workspace package that holds the file. */
  private packageNameOf(file: string): string | undefined {
    const installed = packageOf(file)
    if (installed) return installed.name
    for (let directory = file; directory !== (directory = this.paths.dirname(directory));) {
      if (isInside(directory, this.root, this.paths)) break
      const { name } = readJson(this.fs, this.paths.join(directory, 'package.json')) ?? {}
      if (typeof name === 'string') return name
    }
    return undefined
  }
}
