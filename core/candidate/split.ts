import { findBracketEnd, split } from '../css/split'

const BRACKET = /-[[(]/
/** Variants with no parentheses, quotes or escapes, and no brackets in brackets. Nearly all are such. */
const SIMPLE_VARIANTS = /(?:[^[({'"\\]|\[[^[\]({'"\\]*\])*:/y
const NO_LENGTHS: number[] = []

/**
 * The index of the `]` that ends the quoted group at `start`, or -1. Groups nest, though their
 * quotes are the same: `['each-['a;b']']` is one group.
 */
export function findQuotedGroupEnd(text: string, start: number): number {
  const quote = text[start + 1]
  if (text[start] !== '[' || (quote !== "'" && quote !== '"')) return -1
  let depth = 1
  for (let index = start + 2; index < text.length; index++) {
    if (text[index] === '\\') index++
    else if (text[index] !== quote) continue
    else if (text[index - 1] === '[' && (text[index - 2] === '-' || text[index + 1] !== ']')) depth++
    else if (text[index + 1] === ']' && --depth === 0) return index + 1
  }
  return -1
}

/** Splits a class name at each `separator` outside brackets. */
export function splitClassName(name: string, separator: string): string[] {
  if (!name.includes(separator)) return [name]
  if (!name.includes('[')) return name.includes('(') ? split(name, separator) : name.split(separator)
  const parts: string[] = []
  let partStart = 0
  for (let index = 0; index >= 0 && index < name.length; index++) {
    const char = name[index]
    if (char === separator[0] && name.startsWith(separator, index)) {
      parts.push(name.slice(partStart, index))
      partStart = index + separator.length
      index = partStart - 1
    } else if (char === '[' || char === '(') {
      const end = findBracketEnd(name, index)
      const nests = /-\[['"]/.test(name.slice(index, end < 0 ? undefined : end + 2))
      index = Math.max(end, nests ? findQuotedGroupEnd(name, index) : -1)
      if (index < 0) break
    }
  }
  parts.push(name.slice(partStart))
  return parts
}

/** Where the last part of `splitClassName(name, ':')` starts. */
export function endOfVariants(name: string): number {
  const afterColon = name.lastIndexOf(':') + 1
  if (afterColon === 0) return 0
  SIMPLE_VARIANTS.lastIndex = 0
  if (SIMPLE_VARIANTS.test(name) && SIMPLE_VARIANTS.lastIndex === afterColon) return afterColon
  return name.length - splitClassName(name, ':').at(-1)!.length
}

/** The lengths of the known roots that `name` may start with, longest first: `border-t`, then `border`, for `border-t-2`. */
export function rootLengths(name: string, isRoot: (root: string) => boolean): number[] {
  let lengths = isRoot(name) ? [name.length] : NO_LENGTHS
  // The brackets need not follow the root: `group-data-[open]` is `group` and `data-[open]`.
  const bracket = name.search(BRACKET)
  for (let dash = bracket > 0 ? bracket : name.lastIndexOf('-'); dash > 0; dash = name.lastIndexOf('-', dash - 1)) {
    if (!isRoot(name.slice(0, dash))) continue
    if (dash === name.length - 1) break
    lengths = lengths.length === 0 ? [dash] : [...lengths, dash]
  }
  return lengths
}

/** Each way to cut `name` into a known root and a value. */
export function splitAtRoots(name: string, isRoot: (root: string) => boolean): [root: string, value?: string][] {
  return rootLengths(name, isRoot).map((end) =>
    end === name.length ? [name] : [name.slice(0, end), name.slice(end + 1)],
  )
}

/** For `supportsInvalidValues`, where only the square brackets count. */
export function bracketsBalance(text: string): boolean {
  let depth = 0
  for (const char of text) {
    if (char === '[') depth++
    else if (char === ']' && --depth < 0) return false
  }
  return depth === 0
}
