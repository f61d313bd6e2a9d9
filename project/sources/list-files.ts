import type { Dirent } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Ignore } from 'ignore'
import type { FilePattern } from '../disk/file-pattern'
import { attempt, type FileSystem, readFile, statOf } from '../disk/files'
import { withSlashes } from '../disk/paths'

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.svn', '.next', '.turbo', '.yarn'])

export interface Listing {
  files: string[]
  /** Every folder that was read: a new file can only appear in one of these. */
  directories: string[]
}

interface IgnoreFile {
  /** Its folder, with a separator at the end. */
  prefix: string
  rules: Ignore
}

/**
 * The files that a pattern names below its base, which is a folder. For a plain folder, those that Git ignores are
 * left out. A glob says what it wants, and gets it.
 */
export function listFiles(
  fs: FileSystem,
  pattern: FilePattern,
  skipped: readonly string[],
  /** A first, cheap test of each file and folder. */
  wants: (file: string, name: string, isDirectory: boolean) => boolean = () => true,
): Listing {
  const { base, glob } = pattern
  const listing: Listing = { files: [], directories: [] }
  const inherited = glob ? [] : ignoreFilesAbove(fs, base)
  // To name an ignored folder, such as one in `node_modules`, is to ask for all of it.
  const isInPackage = base.split(path.sep).includes('node_modules')
  const obeysGit = !glob && !isIgnored(inherited, base, true) && !isInPackage

  const visit = (directory: string, outerIgnores: IgnoreFile[], ancestors: string[]): void => {
    listing.directories.push(directory)
    const entries = entriesOf(fs, directory)
    const hasRules = obeysGit && entries.some(({ name }) => name === '.gitignore')
    const ignores = hasRules ? [...outerIgnores, ...readIgnoreFile(fs, directory)] : outerIgnores
    const prefix = path.join(directory, path.sep)
    for (const { name, isFile } of entries) {
      if (NEVER_ENTERED.has(name) && !glob?.includes(name) && !(isInPackage && name === 'node_modules')) continue
      const file = prefix + name
      const stats = isFile ? undefined : statOf(fs, file)
      const isDirectory = !!stats?.isDirectory()
      if (!wants(file, name, isDirectory) || isIgnored(ignores, file, isDirectory)) continue
      if ((isFile || stats?.isFile()) && (!glob || pattern.matches(file))) listing.files.push(file)
      if (!stats || !isDirectory || skipped.includes(file) || !pattern.reaches(file)) continue
      // A link may lead back to a folder above it.
      const identity = stats.ino ? `${stats.dev}:${stats.ino}` : file
      if (!ancestors.includes(identity)) visit(file, ignores, [...ancestors, identity])
    }
  }
  const { dev, ino } = statOf(fs, base) ?? {}
  visit(base, obeysGit ? inherited : [], [`${dev}:${ino}`])
  return listing
}

/** A file system may give bare names, and then each needs a look of its own. */
function entriesOf(fs: FileSystem, directory: string): { name: string; isFile: boolean }[] {
  const entries: (Dirent | string)[] = attempt(() => fs.readdirSync(directory, { withFileTypes: true })) ?? []
  return entries
    .map((entry) =>
      typeof entry === 'string' ? { name: entry, isFile: false } : { name: entry.name, isFile: entry.isFile() },
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

/** Up to the root of the repository, outermost first. */
function ignoreFilesAbove(fs: FileSystem, directory: string): IgnoreFile[] {
  const parent = path.dirname(directory)
  if (parent === directory || statOf(fs, path.join(directory, '.git'))) return []
  return [...ignoreFilesAbove(fs, parent), ...readIgnoreFile(fs, parent)]
}

function readIgnoreFile(fs: FileSystem, directory: string): IgnoreFile[] {
  const content = readFile(fs, path.join(directory, '.gitignore'))
  if (!content) return []
  const ignore = createRequire(import.meta.url)('ignore') as typeof import('ignore')
  return [
    { prefix: path.join(directory, path.sep), rules: ignore({ allowRelativePaths: true }).add(content.toString()) },
  ]
}

function isIgnored(ignoreFiles: IgnoreFile[], file: string, isDirectory: boolean): boolean {
  for (const { prefix, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(withSlashes(file.slice(prefix.length)) + (isDirectory ? '/' : ''))
    if (ignored || unignored) return ignored
  }
  return false
}
