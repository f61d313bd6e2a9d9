import { positionAt, type Span } from './span'

export interface Location {
  file: string
  /** From 1. */
  line: number
  /** From 1. */
  column: number
  /** The lines around the place, with a marker under it. */
  frame: string
}

/** What a diagnostic tells its reader. */
export interface Notice {
  /** Stable, in kebab case, and listed in docs/diagnostics.md. */
  id: string
  /** The cause, then the likely fix. */
  message: string
  location?: Location
  /** Further lines, such as an import chain or the stack of a user's plugin. */
  notes?: string[]
}

/** A minified file is one long line, of which the frame shows this much. */
const FRAME_WIDTH = 120

export function locate({ source, start, end }: Span): Location {
  const { line, column } = positionAt(source, start)
  const lineStart = start - column
  const cut = column > FRAME_WIDTH - 30 ? column - 40 : 0
  const lineFrom = (offset: number): string => source.text.slice(offset, offset + FRAME_WIDTH).split(/\r\n?|\n/)[0]
  const gutter = (label: number | string): string => `${String(label).padStart(String(line).length)} |`

  const text = lineFrom(lineStart + cut)
  const before = text.slice(0, column - cut).replace(/[^\t]/g, ' ')
  const width = Math.max(1, Math.min(end - start, text.length - before.length))
  const rows = [`> ${gutter(line)} ${text}`, `  ${gutter('')} ${before}${'^'.repeat(width)}`]
  if (line > 1 && cut === 0) {
    const previousStart = lineStart - 1 - positionAt(source, lineStart - 1).column
    rows.unshift(`  ${gutter(line - 1)} ${lineFrom(previousStart)}`.trimEnd())
  }
  return { file: source.file, line, column: column + 1, frame: rows.join('\n') }
}

/** `showPath` shortens a file's path, to one from the project's root for instance. */
export function formatDiagnostic(diagnostic: Notice, showPath = (file: string): string => file): string {
  const { id, message, location, notes = [] } = diagnostic
  const place = location ? `${showPath(location.file)}:${location.line}:${location.column}  ` : ''
  return [`${place}${message} [${id}]`, ...(location?.frame ? [location.frame] : []), ...notes].join('\n')
}
