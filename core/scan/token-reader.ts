import { endOfGroup, opensGroup } from './brackets'
import {
  CLASS_OF,
  CloseBracket,
  COLONS,
  SPACES,
  Comma,
  DASH,
  DIGITS,
  Dollar,
  Dot,
  Equals,
  OpenBrace,
  OpenBracket,
  OpenParen,
  Space,
  Word,
} from './bytes'
import { endsBindingName, scanBindingKeys } from './class-bindings'
import type { Syntax } from './syntaxes'
import { addToken } from './token-table'
import { bytes, hasTextAt } from './window'

/** Reads the tokens that are more than a plain word: `p-1.5`, `w-[1px]`, `[&>p]:flex`, `class:flex`. */
export class TokenReader {
  /** Words before this lie in the value of a class that has been read. */
  private valueEnd = 0
  private bindingEnd = 0

  constructor(
    private readonly syntax: Syntax,
    private readonly textEnd: number,
  ) {}

  /** Reads on from each word in the first `count` marks. */
  readWords(marks: Int32Array, count: number): void {
    for (let index = 0; index < count; index += 2) {
      const start = marks[index]
      const wordEnd = marks[index + 1]
      if (start < this.valueEnd || isDecimalPoint(start - 1)) continue
      if (keyColons(start, wordEnd) === 1) addToken(CLASS_OF[bytes[start]] === Word ? start : start + 1, wordEnd - 1)
      if (this.syntax.before[bytes[start - 1]] === 0) continue
      const kind = CLASS_OF[bytes[wordEnd]]
      this.readToken(start, CLASS_OF[bytes[start]] === Word ? wordEnd : start)
      if (this.syntax.irregularStarts[bytes[start]] === 1) this.readAfterPrefix(start)
      if ((kind === Equals || kind === OpenParen || kind === CloseBracket) && endsBindingName(wordEnd)) {
        this.readBinding(wordEnd)
      }
    }
  }

  /** The bytes from `start` to `from` are known to be part of it. */
  private readToken(start: number, from: number): void {
    const end = endOfToken(start, from)
    if (end === start || (this.syntax.after[bytes[end]] === 0 && !endsInContext(start, end))) return
    addToken(start, end - keyColons(start, end))
    // Any other group may be an array or Angular's `[class.flex]`, and have classes inside.
    if (end > from && bytes[from - 1] === DASH) this.valueEnd = end
  }

  private readAfterPrefix(start: number): void {
    for (const prefix of this.syntax.prefixes) {
      if (hasTextAt(start, prefix)) this.readToken(start + prefix.length, start + prefix.length)
    }
  }

  private readBinding(nameEnd: number): void {
    if (nameEnd >= this.bindingEnd) this.bindingEnd = scanBindingKeys(nameEnd, this.textEnd)
    if (!hasTextAt(nameEnd - ' class'.length, ' class=')) return
    // Minified HTML: `<p class=flex>`.
    const start = nameEnd + 1
    const end = endOfToken(start, start)
    if (end > start) addToken(start, end)
  }
}

/** 1 if the word ends in the colon of a key, as in `{hidden: true}`, and otherwise 0. */
export function keyColons(start: number, end: number): number {
  const isLong = (start + 1 - end) >>> 31
  return COLONS[bytes[end - 1]] & SPACES[bytes[end]] & isLong
}

function endOfToken(start: number, from: number): number {
  for (let offset = from; ;) {
    const kind = CLASS_OF[bytes[offset]]
    if (kind === Word || (kind === Dot && isDecimalPoint(offset))) {
      offset++
    } else if ((kind === OpenBracket || kind === OpenParen) && opensGroup(start, offset)) {
      const end = endOfGroup(offset)
      if (end < 0) return offset
      offset = end
    } else {
      return offset
    }
  }
}

/** True in `p-1.5`, and false in Pug's `.p-1.2xl:flex`. */
function isDecimalPoint(offset: number): boolean {
  if (DIGITS[bytes[offset + 1]] === 0 || CLASS_OF[bytes[offset]] !== Dot) return false
  return (DIGITS[bytes[offset - 1]] === 1 || bytes[offset - 1] === DASH) && !hasTextAt(offset + 2, 'xl:')
}

/** The endings that depend on more than one byte: `mt-7${more}` and `// p-1, p-2`. */
function endsInContext(start: number, end: number): boolean {
  const kind = CLASS_OF[bytes[end]]
  const next = CLASS_OF[bytes[end + 1]]
  if (kind === Dollar) return next === OpenBrace
  if (kind !== Comma || next !== Space) return false
  // A word with a dash is no identifier, so this comma is not one of the many in code.
  for (let offset = start; offset < end; offset++) if (bytes[offset] === DASH) return true
  return false
}
