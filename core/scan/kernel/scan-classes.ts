import { Syntax } from './syntaxes'
import { keyColons, readIrregularWord, startReading } from './token-reader'
import { addToken } from './token-table'
import { TEXT_START, textEnd } from './window'
import { BLOCK_SIZE, edgeAt, findEdges } from './word-edges'
import { hasIrregularEnding } from './word-endings'

// The start and the end of each word of a block that is a whole token, and of each that needs a closer look.
const plain = new StaticArray<usize>(i32(BLOCK_SIZE) + 2)
const irregular = new StaticArray<usize>(i32(BLOCK_SIZE) + 2)

/** Adds each token that has a boundary on both sides, or is a key. Whether it is a class is for the engine to say. */
export function scanClasses(syntax: Syntax): void {
  startReading()
  // The space after the text ends its last word.
  for (let from = TEXT_START; from <= textEnd; from += BLOCK_SIZE)
    scanBlock(syntax, findEdges(from, min(from + BLOCK_SIZE, textEnd + 1)))
}

function scanBlock(syntax: Syntax, edgeCount: u32): void {
  let plainLength = 0
  let irregularLength = 0
  for (let edge: u32 = 0; edge + 1 < edgeCount; edge += 2) {
    const start = edgeAt(edge)
    const end = edgeAt(edge + 1)
    const opens = i32(syntax.before.hasAt(start - 1))
    if (i32(syntax.irregularStarts.hasAt(start)) | (opens & i32(hasIrregularEnding(end)))) {
      irregular[irregularLength++] = start
      irregular[irregularLength++] = end
    } else {
      // Whether a word counts is a coin toss, which arithmetic decides faster than a branch.
      const colons = keyColons(start, end)
      plain[plainLength] = start
      plain[plainLength + 1] = end - colons
      plainLength += 2 * ((opens & i32(syntax.after.hasAt(end))) | colons)
    }
  }
  for (let index = 0; index < plainLength; index += 2) inline.always(addToken(plain[index], plain[index + 1]))
  for (let index = 0; index < irregularLength; index += 2)
    readIrregularWord(syntax, irregular[index], irregular[index + 1])
}
