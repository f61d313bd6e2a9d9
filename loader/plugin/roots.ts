import { createHash } from 'node:crypto'
import type { StylesheetRecord } from './notes'

/** The root stylesheets of a compilation. */
export interface Roots {
  files: string[]
  /** As the loader was given them, so after Sass. */
  texts: Map<string, string | undefined>
  stamp: string
}

export function rootsAmong(stylesheets: Iterable<StylesheetRecord>): Roots {
  const roots = [...stylesheets].filter(({ isRoot }) => isRoot)
  return rootsOf(new Map(roots.map(({ scan, input }) => [scan.file, input?.text])))
}

export function rootsOf(texts: Roots['texts']): Roots {
  const files = [...texts.keys()].sort()
  const stamp = createHash('sha1')
    .update(JSON.stringify(files.map((file) => [file, texts.get(file)])))
    .digest('base64')
  return { files, texts, stamp }
}
