import type { Span } from '../css/ast'

const MOST_FRAMES = 10

/** The span of one character, from a line and a column that both count from 1. */
export function spanAt(file: string, text: string, line: number, column: number): Span {
  const lines = text.split('\n', line)
  const lineLength = lines.pop()!.length
  const start = lines.reduce((sum, { length }) => sum + length + 1, 0) + Math.min(column - 1, lineLength)
  return { source: { file, text }, start, end: start + 1 }
}

/** The span of the first `part` in a file's text. */
export function spanOfText(file: string, text: string, part: string): Span | undefined {
  const start = text.indexOf(part)
  return start < 0 ? undefined : { source: { file, text }, start, end: start + part.length }
}

/** The message of anything thrown, the frames of its stack that lie in `files`, and the place of the first. */
export function describeThrown(
  thrown: unknown,
  files: readonly string[],
  sourceOf?: (file: string) => string | undefined,
): { message: string; at?: Span; notes: string[] } {
  const { message = String(thrown), stack = '' } = Object(thrown) as Partial<Error>
  const notes: string[] = []
  let at: Span | undefined
  for (const frame of stack.split('\n')) {
    const [, place, line, column] = /^\s+at (.+):(\d+):(\d+)\)?$/.exec(frame) ?? []
    // A function's name may stand before the path, and both may hold spaces and brackets.
    const ending = place?.replace(/file:\/\/.*/, pathOfUrl)
    const file = files.find((known) => known !== '' && ending?.endsWith(known))
    if (file === undefined || notes.length === MOST_FRAMES) continue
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
