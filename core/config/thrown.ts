import type { Span } from '../css/ast'

const MOST_FRAMES = 10

/** The span of one character, from a line and a column that both count from 1. */
export function spanAt(file: string, text: string, line: number, column: number): Span {
  const lines = text.split('\n', line)
  const lineLength = lines.pop()!.length
  const start = lines.reduce((sum, { length }) => sum + length + 1, 0) + Math.min(column - 1, lineLength)
  return { source: { file, text }, start, end: start + 1 }
}

/** The message of anything thrown, the frames of its stack that lie in `files`, and the place of the first. */
export function describeThrown(
  thrown: unknown,
  files: readonly string[],
  sourceOf?: (file: string) => string | undefined,
): { message: string; at?: Span; notes: string[] } {
  const { message = String(thrown), stack = '' } = Object(thrown) as Partial<Error>
  const known = new Set(files)
  const notes: string[] = []
  let at: Span | undefined
  for (const frame of stack.split('\n')) {
    const [, place, line, column] = /^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/.exec(frame) ?? []
    const file = place?.startsWith('file://') ? pathOfUrl(place) : place
    if (!known.has(file) || notes.length === MOST_FRAMES) continue
    notes.push(frame)
    const text = at ? undefined : sourceOf?.(file)
    if (text !== undefined) at = spanAt(file, text, Number(line), Number(column))
  }
  return { message, at, notes }
}

function pathOfUrl(url: string): string {
  const path = decodeURIComponent(new URL(url).pathname)
  return /^\/[a-z]:/i.test(path) ? path.slice(1).replaceAll('/', '\\') : path
}
