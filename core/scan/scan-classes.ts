import { endOfGroup, opensGroup } from './brackets'
import {
  CLASS_OF,
  CloseBracket,
  COLON,
  Comma,
  DASH,
  DIGITS,
  Dollar,
  Dot,
  Equals,
  hasTextAt,
  OpenBrace,
  OpenBracket,
  OpenParen,
  Space,
  Word,
} from './bytes'
import { BINDING_REACH, endOfBindingKey, endsBindingName, isUnquotedValue } from './class-bindings'
import { PADDING } from './padded-bytes'
import type { Syntax } from './syntaxes'
import { HASH_SEED, mixHash, type TokenTable } from './token-table'

/**
 * The hot loop. It is between tokens, in a word, or in a bracketed group of one. A token counts when the bytes on
 * both sides of it are boundaries. Whether it is a class is for the engine to say.
 */
export function scanClasses(bytes: Buffer, syntax: Syntax, tokens: TokenTable): void {
  const { before, after } = syntax
  const limit = bytes.length - PADDING
  /** Where the last name of a class attribute or helper ended. */
  let binding = -BINDING_REACH
  let offset = PADDING

  while (offset < limit) {
    let byte = bytes[offset]
    let kind = CLASS_OF[byte]
    if (kind !== Word && kind !== OpenBracket) {
      offset++
      continue
    }

    const start = offset
    const startsWell = before[bytes[start - 1]] === 1 || isUnquotedValue(bytes, binding, start)
    let hash = HASH_SEED
    let firstGroup = 0
    for (;;) {
      while (kind === Word) {
        hash = mixHash(hash, byte)
        kind = CLASS_OF[(byte = bytes[++offset])]
      }
      let next = -1
      if (kind === Dot) {
        if (isDecimalPoint(bytes, offset)) next = offset + 1
      } else if ((kind === OpenBracket || kind === OpenParen) && startsWell && opensGroup(bytes, start, offset)) {
        next = endOfGroup(bytes, offset)
        if (next >= 0 && firstGroup === 0) firstGroup = offset
      }
      if (next < 0) break
      while (offset < next) hash = mixHash(hash, bytes[offset++])
      kind = CLASS_OF[(byte = bytes[offset])]
    }
    if (offset === start) {
      offset++
      continue
    }

    const counts = startsWell && (after[byte] === 1 || endsWellInContext(bytes, binding, start, offset))
    if (counts) {
      // The key in `{ hidden: true }`.
      if (kind === Space && bytes[offset - 1] === COLON) tokens.add(bytes, start, offset - 1)
      else tokens.addHashed(bytes, start, offset, hash)
      if (syntax.prefixes.length > 0) addWithoutPrefix(bytes, start, offset, syntax, tokens)
    }
    if (start - binding < BINDING_REACH) {
      const keyEnd = endOfBindingKey(bytes, binding, start)
      if (keyEnd > start) tokens.add(bytes, start, keyEnd)
    }
    if ((kind === Equals || kind === OpenParen || kind === CloseBracket) && endsBindingName(bytes, offset))
      binding = offset

    // Unless the group is the value of a class, it may be an array or `[class.flex]`, with classes inside.
    if (firstGroup > 0 && !(counts && bytes[firstGroup - 1] === DASH)) offset = firstGroup + 1
  }
}

/** True in `p-1.5`, and false in Pug's `.p-1.2xl:flex`. */
function isDecimalPoint(bytes: Buffer, offset: number): boolean {
  if (DIGITS[bytes[offset + 1]] === 0) return false
  return (DIGITS[bytes[offset - 1]] === 1 || bytes[offset - 1] === DASH) && !hasTextAt(bytes, offset + 2, 'xl:')
}

/** The endings that depend on more than one byte: `mt-7${more}`, `class=flex>`, and `// p-1, p-2`. */
function endsWellInContext(bytes: Buffer, binding: number, start: number, end: number): boolean {
  const kind = CLASS_OF[bytes[end]]
  if (kind === Dollar) return CLASS_OF[bytes[end + 1]] === OpenBrace
  if (kind !== Comma) return isUnquotedValue(bytes, binding, start) && hasTextAt(bytes, end, '>')
  if (CLASS_OF[bytes[end + 1]] !== Space) return false
  // A word with a dash is no identifier, so this comma is not one of the many in code.
  for (let offset = start; offset < end; offset++) if (bytes[offset] === DASH) return true
  return false
}

function addWithoutPrefix(bytes: Buffer, start: number, end: number, syntax: Syntax, tokens: TokenTable): void {
  for (const prefix of syntax.prefixes) {
    if (hasTextAt(bytes, start, prefix)) tokens.add(bytes, start + prefix.length, end)
  }
}
