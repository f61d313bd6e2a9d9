import { hashOf } from '../../project/hash'
import type { StylesheetRecord } from './records'

/** The root stylesheets of a compilation. */
export interface Roots {
  files: string[]
  /** As the loader was given them, so after Sass. */
  texts: Map<string, string | undefined>
  stamp: string
  /** Those that are isolated in a container. */
  contained: string[]
}

export function rootsAmong(stylesheets: Iterable<StylesheetRecord>): Roots {
  const roots = [...stylesheets].filter(({ isRoot }) => isRoot)
  const texts = new Map(roots.map(({ scan, input }) => [scan.file, input?.text]))
  const contained = new Set(roots.flatMap(({ scan, isContained }) => (isContained ? scan.file : [])))
  return { ...rootsWith([...texts.keys()], texts), contained: [...contained].sort() }
}

/** Where the compilation has no roots, `texts` has those on the disk, so that the stamp changes with them. */
export function rootsWith(files: readonly string[], texts: Roots['texts']): Roots {
  const stamp = hashOf(JSON.stringify([...texts.keys()].sort().map((file) => [file, texts.get(file)])))
  return { files: files.toSorted(), texts, stamp, contained: [] }
}
