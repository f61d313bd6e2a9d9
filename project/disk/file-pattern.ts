import { createRequire } from 'node:module'
import path, { type PlatformPath } from 'node:path'
import { isInside, relativePath, withSlashes } from './paths'

const GLOB_SYNTAX = /[*?[\]{}()]/

/** A path, or a glob below a folder. */
export interface FilePattern {
  /** The longest start of the pattern that is a plain path. */
  base: string
  /** The rest, with forward slashes. */
  glob?: string
  /** Whether it names the file, or a folder above it. */
  matches(file: string): boolean
  /** False if no file below this folder, which is below `base`, can match. */
  reaches(directory: string): boolean
}

/** `(shop)` and `[id]` are route folders more often than globs, so a name that exists is taken as written. */
export function parseFilePattern(
  from: string,
  pattern: string,
  exists: (file: string) => boolean,
  paths: PlatformPath = path,
): FilePattern {
  const { root } = paths.parse(pattern)
  const segments = withSlashes(pattern.slice(root.length), paths).split('/').filter(Boolean)
  let base = paths.resolve(from, root)
  while (segments.length > 0 && (!GLOB_SYNTAX.test(segments[0]) || exists(paths.join(base, segments[0])))) {
    base = paths.join(base, segments.shift()!)
  }
  if (segments.length === 0) return { base, matches: (file) => isInside(base, file, paths), reaches: () => true }

  const glob = segments.join('/')
  const isMatch = globMatcher(glob.endsWith('*') ? [glob] : [glob, `${glob}/**`])
  // Braces may span folders, as in `{a,b/c}`, and `**` spans any number.
  const firstOpen = segments.findIndex((segment) => segment.includes('**') || /[{(][^})]*$/.test(segment))
  const fixed = segments.slice(0, firstOpen < 0 ? undefined : firstOpen).map((segment) => globMatcher([segment]))
  return {
    base,
    glob,
    matches: (file) => isInside(base, file, paths) && isMatch(relativePath(base, file, paths)),
    reaches: (directory) =>
      relativePath(base, directory, paths)
        .split('/')
        .every((name, depth) => fixed[depth]?.(name) ?? (firstOpen >= 0 || !glob.endsWith('*'))),
  }
}

function globMatcher(globs: string[]): (relative: string) => boolean {
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof import('picomatch')
  const withLiteralBrackets = globs.map((glob) => glob.replace(/(?<!\\)[()[\]]/g, '\\$&'))
  const isMatch = picomatch([...new Set([...globs, ...withLiteralBrackets])], { dot: true, windows: false })
  return (relative) => isMatch(relative)
}
