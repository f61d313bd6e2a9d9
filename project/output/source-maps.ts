import { createRequire, SourceMap as MapReader, type SourceMapPayload, type SourceMapping } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { locate } from '../../core/diagnostics/format'
import type { SourceMap } from '../../core/design/stylesheet'
import { decodeText } from '../../core/text'
import { type FileSystem, readFile } from '../disk/files'

/** A map as a loader before ours gives it. */
export type IncomingMap = string | (Pick<SourceMap, 'sources' | 'mappings'> & { sourceRoot?: string })

/** With absolute paths for its sources. */
function normalize(incoming: IncomingMap, file: string): SourceMap {
  const { sourceRoot, ...map } = typeof incoming === 'string' ? JSON.parse(incoming) : incoming
  const absolute = (source: string): string => {
    if (source.startsWith('file:')) return fileURLToPath(source)
    return /^[a-z][a-z\d+.-]+:/i.test(source) ? source : path.resolve(path.dirname(file), sourceRoot ?? '', source)
  }
  return { version: 3, names: [], sourcesContent: [], ...map, sources: map.sources.map(absolute) }
}

/** Leads `map` on through `inner`, which describes `file`, one of its sources. */
export async function composeMaps(map: SourceMap, file: string, inner: SourceMap): Promise<SourceMap> {
  // webpack-cli 4 runs all modules through v8-compile-cache, under which `import()` throws.
  const remapping = createRequire(import.meta.url)(
    '@jridgewell/remapping',
  ) as typeof import('@jridgewell/remapping').default
  // The library reads sources as URLs, in which `#`, `?` and `\` have a meaning. So it is given numbers instead.
  const sources = [...new Set([...map.sources, ...inner.sources])]
  const numbered = (each: SourceMap): SourceMap => ({
    ...each,
    sources: each.sources.map((name) => `${sources.indexOf(name)}`),
  })
  const { names, mappings, ...composed } = remapping(numbered(map), (source, { depth }) =>
    depth === 1 && sources[Number(source)] === file ? numbered(inner) : null,
  )
  return {
    version: 3,
    sources: composed.sources.map((source) => sources[Number(source)]),
    sourcesContent: composed.sourcesContent as string[],
    names,
    mappings: mappings as string,
  }
}

/** For a text that nothing has changed yet: each line leads to itself. */
export function ownMap(file: string, text: string, incoming?: IncomingMap): SourceMap {
  if (incoming) return normalize(incoming, file)
  const mappings = `AAAA${';AACA'.repeat(text.split('\n').length - 1)}`
  return { version: 3, sources: [file], sourcesContent: [text], names: [], mappings }
}

export function composeWithIncoming(map: SourceMap, file: string, incoming: IncomingMap): Promise<SourceMap> {
  return composeMaps(map, file, normalize(incoming, file))
}

/** Moves a diagnostic from `text`, which a loader such as Sass made of `file`, to the file that was written. */
export function traceDiagnostic(
  diagnostic: Diagnostic,
  made: { file: string; text: string; map?: IncomingMap },
  fs: FileSystem,
): Diagnostic {
  const { location } = diagnostic
  if (!made.map || location?.file !== made.file) return diagnostic
  const map = normalize(made.map, made.file)
  const entry = new MapReader(map as unknown as SourceMapPayload).findEntry(location.line - 1, location.column - 1)
  if (!('originalSource' in entry)) return diagnostic
  const { originalSource: file, originalLine, originalColumn } = entry as SourceMapping
  const text = decodeText(map.sourcesContent[map.sources.indexOf(file)] ?? readFile(fs, file) ?? '')

  // A map marks where a statement starts, so the word in question is looked for from there.
  const statementStart = offsetOf(text, originalLine, originalColumn)
  const statement = /[^;]*/y
  statement.lastIndex = statementStart
  const word = /^[^\s;{}]*/.exec(made.text.slice(offsetOf(made.text, location.line - 1, location.column - 1)))![0]
  const found = statement.exec(text)?.[0].indexOf(word) ?? -1
  const start = statementStart + Math.max(found, 0)
  return {
    ...diagnostic,
    location: locate({ source: { file, text }, start, end: found < 0 ? start : start + word.length }),
  }
}

/** Both count from 0. */
export function offsetOf(text: string, line: number, column: number): number {
  const lines = text.split(/(?<=\n)/, line)
  return Math.min(lines.join('').length + column, text.length)
}
