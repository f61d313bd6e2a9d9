import { hashOf } from '../../project/hash'
import type { StylesheetRecord } from './records'

/** The root stylesheets of a compilation. */
export interface Roots {
  files: string[]
  /** As the loader was given them, so after Sass. */
  texts: Map<string, string | undefined>
  stamp: string
}

export function rootsAmong(stylesheets: Iterable<StylesheetRecord>): Roots {
  const roots = [...stylesheets].filter(({ isRoot }) => isRoot)
  return rootsWith(new Map(roots.map(({ scan, input }) => [scan.file, input?.text])))
}

export function rootsWith(texts: Roots['texts']): Roots {
  const files = [...texts.keys()].sort()
  const stamp = hashOf(JSON.stringify(files.map((file) => [file, texts.get(file)])))
  return { files, texts, stamp }
}
