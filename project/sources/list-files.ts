import { createRequire } from 'node:module'
import path from 'node:path'
import type { Ignore } from 'ignore'
import type { FilePattern } from '../disk/file-pattern'
import { type FileSystem, readDirectory, readFile, statOf } from '../disk/files'
import { relativePath } from '../disk/paths'

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.svn', '.next', '.turbo', '.yarn'])

export interface Listing {
  files: string[]
  /** Every folder that was read: a new file can only appear in one of these. */
  directories: string[]
}

interface IgnoreFile {
  directory: string
  rules: Ignore
}

/**
 * The files that a pattern names below its base, which is a folder. For a plain folder, those that Git ignores are
 * left out. A glob says what it wants, and gets it.
 */
export function listFiles(fs: FileSystem, pattern: FilePattern, skipped: readonly string[]): Listing {
  const { base, glob } = pattern
  const listing: Listing = { files: [], directories: [] }
  const inherited = glob ? [] : ignoreFilesAbove(fs, base)
  // To name an ignored folder, such as one in `node_modules`, is to ask for all of it.
  const obeysGit = !glob && !isIgnored(inherited, base, true) && !base.split(path.sep).includes('node_modules')

  const visit = (directory: string, outerIgnores: IgnoreFile[], ancestors: string[]): void => {
    listing.directories.push(directory)
    const names = readDirectory(fs, directory)
    const hasRules = obeysGit && names.includes('.gitignore')
    const ignores = hasRules ? [...outerIgnores, ...readIgnoreFile(fs, directory)] : outerIgnores
    for (const name of names) {
      if (NEVER_ENTERED.has(name) && !glob?.includes(name)) continue
      const file = path.join(directory, name)
      const stats = statOf(fs, file)
      if (!stats || isIgnored(ignores, file, stats.isDirectory())) continue
      if (stats.isFile() && (!glob || pattern.matches(file))) listing.files.push(file)
      if (!stats.isDirectory() || skipped.includes(file) || !pattern.reaches(file)) continue
      // A link may lead back to a folder above it.
      const identity = stats.ino ? `${stats.dev}:${stats.ino}` : file
      if (!ancestors.includes(identity)) visit(file, ignores, [...ancestors, identity])
    }
  }
  const { dev, ino } = statOf(fs, base) ?? {}
  visit(base, obeysGit ? inherited : [], [`${dev}:${ino}`])
  return listing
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
  return [{ directory, rules: ignore({ allowRelativePaths: true }).add(content.toString()) }]
}

function isIgnored(ignoreFiles: IgnoreFile[], file: string, isDirectory: boolean): boolean {
  for (const { directory, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(relativePath(directory, file) + (isDirectory ? '/' : ''))
    if (ignored || unignored) return ignored
  }
  return false
}
