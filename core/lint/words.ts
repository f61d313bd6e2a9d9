import { LIMITS } from '../limits'

/** Stands for a `${...}`, or the like, in a class that is assembled at run time. */
export const HOLE = '\0'
const HOLES = new RegExp(`${HOLE}+`, 'g')
const WORD = /\S+/g

/** A word of a class list, with the offsets at which it starts and ends in the file's text. */
export type Word = [name: string, start: number, end: number]

/** A file's class lists. Their distinct words are taken out at the end. */
export class ClassLists {
  private readonly lists: string[] = []
  private readonly offsets: number[] = []

  get count(): number {
    return this.lists.length
  }

  /** `list` stands at `offset` in the file, with every character of its holes replaced by `HOLE`. */
  add(list: string, offset: number): void {
    this.lists.push(list)
    this.offsets.push(offset)
  }

  /** Takes back the lists after the first `count`. */
  truncate(count: number): void {
    this.lists.length = this.offsets.length = count
  }

  /** Each at its first place. */
  words(): Word[] {
    const words = new Map<string, Word>()
    this.lists.forEach((list, index) => {
      for (const { 0: written, index: place } of withoutSpaceEscapes(list).matchAll(WORD)) {
        const name = written.replace(HOLES, HOLE)
        const start = this.offsets[index] + place
        if (written.length <= LIMITS.candidateLength && name !== HOLE && !words.has(name))
          words.set(name, [name, start, start + written.length])
      }
    })
    return [...words.values()]
  }

  /** The names of `words`. Every file is asked for them, so no step here runs JavaScript for each word. */
  names(): string[] {
    if (this.lists.some(mayHoldTooLongWord)) return this.words().map(([name]) => name)
    const names = new Set(withoutSpaceEscapes(this.lists.join(' ')).replace(HOLES, HOLE).match(WORD))
    names.delete(HOLE)
    return [...names]
  }
}

const mayHoldTooLongWord = (list: string): boolean => list.length > LIMITS.candidateLength

/** Keeps the offsets. */
function withoutSpaceEscapes(text: string): string {
  return text.includes('\\') ? text.replace(/\\[nrt]/g, '  ') : text
}
