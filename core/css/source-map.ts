import { createRequire } from 'node:module'
import type * as GenMapping from '@jridgewell/gen-mapping'
import { positionAt, type Source } from '../diagnostics/span'
import { joinPieces, type Piece } from './print'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

/** Like `joinPieces`, with a map from each printed line to the place where it was written. */
export function joinPiecesWithMap(pieces: readonly Piece[]): { css: string; map: SourceMap } {
  const library: typeof GenMapping = createRequire(import.meta.url)('@jridgewell/gen-mapping')
  const mapping = new library.GenMapping()
  const sources = new Set<Source>()
  let outputLine = 0
  const css = joinPieces(pieces, (outputColumn, span) => {
    if (span) {
      const { line, column } = positionAt(span.source, span.start)
      library.addSegment(mapping, outputLine, outputColumn, span.source.file, line - 1, column)
      sources.add(span.source)
    }
    outputLine++
  })
  for (const { file, text } of sources) library.setSourceContent(mapping, file, text)
  const encoded = library.toEncodedMap(mapping)
  const map: SourceMap = {
    version: 3,
    sources: encoded.sources as string[],
    sourcesContent: encoded.sourcesContent as string[],
    names: [],
    mappings: encoded.mappings,
  }
  return { css, map }
}
