const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }

/** The index of the quote that closes the string opened at `start`, or -1. */
export function findStringEnd(text: string, start: number): number {
  const quote = text[start]
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] === quote) return index
  }
  return -1
}

/** The index of the bracket that closes the one at `start`, or -1. */
export function findBracketEnd(text: string, start: number): number {
  const expected: string[] = []
  for (let index = start; index < text.length; index++) {
    const char = text[index]
    if (char === '\\') index++
    else if (char === '"' || char === "'") {
      index = findStringEnd(text, index)
      if (index < 0) return -1
    } else if (char === '(' || char === '[' || char === '{') expected.push(CLOSERS[char]!)
    else if (char === expected[expected.length - 1]) {
      expected.pop()
      if (expected.length === 0) return index
    }
  }
  return -1
}

/** Splits at each `separator` outside brackets and strings: `a,f(b,c)` gives `a` and `f(b,c)`. Parts are not trimmed. */
export function split(text: string, separator: string): string[] {
  if (!text.includes(separator)) return [text]
  const parts: string[] = []
  const first = separator[0]
  let partStart = 0
  for (let index = 0; index < text.length; index++) {
    const char = text[index]
    if (char === first && text.startsWith(separator, index)) {
      parts.push(text.slice(partStart, index))
      partStart = index + separator.length
      index = partStart - 1
    } else if (char === '\\') index++
    else if (char === '"' || char === "'") index = findStringEnd(text, index)
    else if (char === '(' || char === '[' || char === '{') index = findBracketEnd(text, index)
    if (index < 0) break
  }
  parts.push(text.slice(partStart))
  return parts
}

/** The trimmed items of a comma-separated list. */
export function splitList(text: string): string[] {
  return split(text, ',').map((part) => part.trim())
}

/** The words of `text`. White space in brackets or strings does not end a word. */
export function splitWords(text: string): string[] {
  return split(text.replace(/[\t\n\r\f]/g, ' '), ' ').filter((word) => word !== '')
}

export function isQuoted(text: string): boolean {
  return (text[0] === '"' || text[0] === "'") && text.length > 1 && text.endsWith(text[0])
}

export function unquote(text: string): string {
  return isQuoted(text) ? text.slice(1, -1) : text
}
