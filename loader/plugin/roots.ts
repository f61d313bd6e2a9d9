import { createHash } from 'node:crypto'
import type { StylesheetRecord } from './notes'

/** The root stylesheets of a compilation. */
export interface Roots {
  files: string[]
  /** As the loader was given them, so after Sass. */
  texts: Map<string, string>
  stamp: string
}

/** `fallback` stands in where the compilation has none. */
export function rootsAmong(stylesheets: Iterable<StylesheetRecord>, fallback: string[] = []): Roots {
  const roots = [...stylesheets].filter(({ isRoot }) => isRoot)
  const files = [...new Set(roots.length > 0 ? roots.map(({ scan }) => scan.file) : fallback)].sort()
  const texts = new Map(roots.flatMap(({ input }) => (input ? [[input.file, input.text]] : [])))
  const stamp = createHash('sha1')
    .update(JSON.stringify(files.map((file) => [file, texts.get(file)])))
    .digest('base64')
  return { files, texts, stamp }
}
