/** A stylesheet's text, as it was parsed. */
export interface Source {
  file: string
  text: string
}

/** A range of offsets into a source. */
export interface Span {
  source: Source
  start: number
  end: number
}

const lineStartsOf = new WeakMap<Source, number[]>()

/** The line (from 1) and column (from 0) of an offset. */
export function positionAt(source: Source, offset: number): { line: number; column: number } {
  let starts = lineStartsOf.get(source)
  if (!starts) {
    starts = [0]
    for (const match of source.text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length)
    lineStartsOf.set(source, starts)
  }
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= offset) low = middle
    else high = middle - 1
  }
  return { line: low + 1, column: offset - starts[low] }
}
