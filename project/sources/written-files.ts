import path from 'node:path'
import type { FilePattern } from '../disk/file-pattern'
import type { FileSystem } from '../disk/files'
import { isInside } from '../disk/paths'
import type { SnapshotCache } from '../disk/snapshot-cache'
import { type Listing, listFiles, type Wants } from './list-files'

/** One of a project's output folders, in which hand-written files may stand too. */
export interface SharedOutput {
  directory: string
  /** Whether this build is known to write the file. */
  emits(file: string): boolean
  /** Whether it may be what this build, or an earlier one, wrote under a name that is not known ahead. */
  looksEmitted(file: string): boolean
}

/** The part of a project that a search of its disk needs. */
export interface Searchable {
  readonly uncachedFs: FileSystem
  readonly listings: SnapshotCache<Listing>
  readonly outputFiles: readonly string[]
  readonly outputDirectories: readonly string[]
  readonly sharedOutput?: SharedOutput
}

/** The files that a pattern names, less those that the build writes. Without `wants`, the listing is kept. */
export function listWrittenFiles(project: Searchable, pattern: FilePattern, wants?: Wants): Listing {
  const { uncachedFs: fs, outputFiles, outputDirectories, sharedOutput: output } = project
  const skipped = outputDirectories.filter((directory) => directory !== output?.directory)
  const listing = wants
    ? listFiles(fs, pattern, skipped, wants)
    : project.listings.get(`${pattern.base}\0${pattern.glob}`, (snapshot) =>
        listFiles(fs, pattern, skipped, undefined, snapshot),
      ).value

  const prefix = output && path.join(output.directory, path.sep)
  const isAskedFor = output && isInside(output.directory, pattern.base)
  const isEmitted = (file: string): boolean =>
    !!prefix && file.startsWith(prefix) && (output.emits(file) || (!isAskedFor && output.looksEmitted(file)))
  return { ...listing, files: listing.files.filter((file) => !outputFiles.includes(file) && !isEmitted(file)) }
}
