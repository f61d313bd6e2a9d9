// The one loop that sees every byte. It marks where each word starts and ends.
// It has no branch to mispredict, and is so small that the JIT compiles it within the first few files.
import { SPACE_ESCAPES, WORD_BYTES } from './bytes'
import { classifyBytes } from './classify-bytes'
import { bytes, CUT } from './window'

const { classes, table } = classifyBytes(
  {
    // A word that was cut keeps the mark of the cut, and so is no candidate.
    Word: [...WORD_BYTES, String.fromCharCode(CUT)],
    SpaceEscape: SPACE_ESCAPES,
    Backslash: ['\\'],
    OpenBracket: ['['],
  },
  { fallback: 'Other' },
)
type ByteClass = keyof typeof classes

const STATES = ['BetweenWords', 'InWord', 'AfterBackslash'] as const
type State = (typeof STATES)[number]

function nextState(state: State, byteClass: ByteClass): State {
  switch (byteClass) {
    case 'Word':
      return 'InWord'
    case 'SpaceEscape':
      return state === 'AfterBackslash' ? 'BetweenWords' : 'InWord'
    case 'Backslash':
      return 'AfterBackslash'
    case 'OpenBracket':
      return state === 'BetweenWords' ? 'InWord' : 'BetweenWords'
    case 'Other':
      return 'BetweenWords'
  }
}

// A byte's entry packs one transition for each state, and a state is the shift that selects its own. So the next
// state needs no read from memory that waits for this one, which makes the loop twice as fast.
const TRANSITION_BITS = 8
const STATE_MASK = 0b11111
/** The bit of a transition that is set when a word starts or ends. */
const MARK_BIT = 5

const entryOfClass = (Object.keys(classes) as ByteClass[]).map((byteClass) =>
  STATES.reduce((entry, state, index) => {
    const next = nextState(state, byteClass)
    const mark = (state === 'InWord') === (next === 'InWord') ? 0 : 1 << MARK_BIT
    return entry | (((STATES.indexOf(next) * TRANSITION_BITS) | mark) << (index * TRANSITION_BITS))
  }, 0),
)
const transitions = Int32Array.from(table, (byteClass) => entryOfClass[byteClass])

/** Text is read in blocks, so that the marks stay in the processor's cache. */
export const BLOCK_SIZE = 2048

/** The start and the end of each word in turn. */
export const marks = new Int32Array(BLOCK_SIZE + 2)

let lastState = 0
let lastCount = 0

export function startMachine(): void {
  lastState = lastCount = 0
}

/** Fills `marks` from the next block, and returns their count. It is odd if the block ends inside a word. */
export function markWords(from: number, to: number): number {
  let state = lastState
  let count = lastCount & 1
  // Carries over the start of an unfinished word.
  marks[0] = marks[lastCount - count]
  for (let offset = from; offset < to; offset++) {
    const transition = transitions[bytes[offset]] >> state
    marks[count] = offset
    count = (count + ((transition >> MARK_BIT) & 1)) | 0
    state = transition & STATE_MASK
  }
  lastState = state
  return (lastCount = count)
}
