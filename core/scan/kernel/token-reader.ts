// Reads the tokens that are more than a plain word: `p-1.5`, `w-[1px]`, `[&>p]:flex`, `class:flex`.
import { endOfGroup, isDecimalPoint, opensGroup } from './token-parts'
import { byteAt, findByte } from './byte-set'
import { Byte, SPACES, WORD_BYTES } from './bytes'
import { scanClassAttribute } from './class-attributes'
import { endsBindingName, scanBindingKeys } from './class-bindings'
import { Syntax } from './syntaxes'
import { addToken } from './token-table'
import { hasTextAt } from './window'

/** Words before this lie in the value of a class that has been read. */
let valueEnd: usize = 0
/** The keys before this have been read. */
let bindingEnd: usize = 0
/** The class attributes before this have been read. */
let attributeEnd: usize = 0

/** Starts on a new window. */
export function startReading(): void {
  valueEnd = bindingEnd = attributeEnd = 0
}

export function readIrregularWord(syntax: Syntax, start: usize, wordEnd: usize): void {
  if (start < valueEnd || isDecimalPoint(start - 1)) return
  const startsPlainly = WORD_BYTES.hasAt(start)
  if (keyColons(start, wordEnd) === 1) addToken(startsPlainly ? start : start + 1, wordEnd - 1)
  if (!syntax.before.hasAt(start - 1)) return
  readToken(syntax, start, startsPlainly ? wordEnd : start)
  if (syntax.irregularStarts.hasAt(start)) readAfterPrefix(syntax, start)
  const next = byteAt(wordEnd)
  if ((next === Byte.Equals || next === Byte.OpenParen || next === Byte.CloseBracket) && endsBindingName(wordEnd))
    readBinding(syntax, wordEnd)
}

/** 1 if the word ends in the colon of a key, as in `{hidden: true}`, and otherwise 0. */
export function keyColons(start: usize, end: usize): i32 {
  return i32(byteAt(end - 1) === Byte.Colon) & i32(SPACES.hasAt(end)) & i32(end - start > 1)
}

/** The bytes from `start` to `from` are known to be part of the token. */
function readToken(syntax: Syntax, start: usize, from: usize): void {
  const end = endOfToken(start, from)
  if (end === start || !(syntax.after.hasAt(end) || endsInContext(start, end))) return
  addToken(start, end - keyColons(start, end))
  // Any other group may be an array or Angular's `[class.flex]`, and have classes inside.
  if (end > from && byteAt(from - 1) === Byte.Dash) valueEnd = end
}

function readAfterPrefix(syntax: Syntax, start: usize): void {
  for (let index = 0; index < syntax.prefixes.length; index++) {
    const prefix = syntax.prefixes[index]
    if (hasTextAt(start, prefix)) readToken(syntax, start + prefix.length, start + prefix.length)
  }
}

function readBinding(syntax: Syntax, nameEnd: usize): void {
  if (syntax.hasTags && nameEnd >= attributeEnd) attributeEnd = scanClassAttribute(syntax, nameEnd)
  if (nameEnd >= bindingEnd) bindingEnd = scanBindingKeys(nameEnd)
  if (!hasTextAt(nameEnd - ' class'.length, ' class=')) return
  // Minified HTML: `<p class=flex>`.
  const start = nameEnd + 1
  const end = endOfToken(start, start)
  if (end > start) addToken(start, end)
}

function endOfToken(start: usize, from: usize): usize {
  let address = from
  while (true) {
    if (WORD_BYTES.hasAt(address) || isDecimalPoint(address)) {
      address++
    } else {
      const end = opensGroup(start, address) ? endOfGroup(address) : address
      if (end === address) return address
      address = end
    }
  }
}

/** The endings that depend on more than one byte: `mt-7${more}` and `// p-1, p-2`. */
function endsInContext(start: usize, end: usize): bool {
  if (byteAt(end) === Byte.Dollar) return byteAt(end + 1) === Byte.OpenBrace
  // A word with a dash is no identifier, so this comma is not one of the many in code.
  return byteAt(end) === Byte.Comma && SPACES.hasAt(end + 1) && findByte(Byte.Dash, start, end) < end
}
