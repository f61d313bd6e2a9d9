import type { Syntax } from './syntaxes'
import { keyColons, TokenReader } from './token-reader'
import { flushTokens, lookUpQueue, queue } from './token-table'
import { bytes, TEXT_START } from './window'
import { irregularEnding } from './word-endings'
import { BLOCK_SIZE, marks, markWords, startMachine } from './word-machine'

// Copies of the current syntax's tables: constant arrays are faster.
const before = new Uint8Array(256)
const after = new Uint8Array(256)
const irregularStarts = new Uint8Array(256)

/** The start and the end of each word of a block that needs a closer look. */
const irregular = new Int32Array(marks.length)
let irregularCount = 0

/**
 * Adds each token that has a boundary on both sides, or is a key. Whether it is a class is for the engine to say.
 *
 * Each step is a small loop of its own, with the rare cases left to the reader: the first rare case that a compiled
 * loop meets sends it back to the interpreter, and most scans end before it is compiled again.
 */
export function scanClasses(syntax: Syntax, textEnd: number): void {
  const reader = new TokenReader(syntax, textEnd)
  startMachine()
  before.set(syntax.before)
  after.set(syntax.after)
  irregularStarts.set(syntax.irregularStarts)
  // The space after the text ends its last word.
  for (let from = TEXT_START; from <= textEnd; from += BLOCK_SIZE) {
    lookUpQueue(queuePlainWords(markWords(from, Math.min(from + BLOCK_SIZE, textEnd + 1))))
    reader.readWords(irregular, irregularCount)
    flushTokens()
  }
}

/** Queues the words that are whole tokens, sets the irregular ones aside, and returns the length of the queue. */
function queuePlainWords(markCount: number): number {
  let queued = 0
  let setAside = 0
  for (let index = 1; index < markCount; index += 2) {
    const start = marks[index - 1]
    const end = marks[index]
    const opens = before[bytes[start - 1]]
    if ((irregularStarts[bytes[start]] | (-opens & irregularEnding(end))) !== 0) {
      irregular[setAside++] = start
      irregular[setAside++] = end
    } else {
      const colon = keyColons(start, end)
      queue[queued] = start
      queue[queued + 1] = end - colon
      queued += 2 * ((opens & after[bytes[end]]) | colon)
    }
  }
  irregularCount = setAside
  return queued
}
