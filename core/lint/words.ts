import { LIMITS } from '../limits'

/** Stands for a `${...}`, or the like, in a class that is assembled at run time. */
export const HOLE = '\0'
const HOLES = new RegExp(`${HOLE}+`, 'g')

/** A word of a class list, with the offsets at which it starts and ends in the file's text. */
export type Word = [name: string, start: number, end: number]

/** The distinct words of a file's class lists, each at its first place. */
export class WordList {
  private readonly words: Word[] = []
  private readonly names = new Set<string>()

  get count(): number {
    return this.words.length
  }

  /** `list` stands at `offset` in the file, with every character of its holes replaced by `HOLE`. */
  add(list: string, offset: number): void {
    const pattern = /\S+/g
    const spaced = list.includes('\\') ? list.replace(/\\[nrt]/g, '  ') : list
    for (let match; (match = pattern.exec(spaced));) {
      const [written] = match
      if (written.length > LIMITS.candidateLength) continue
      const name = written.includes(HOLE) ? written.replace(HOLES, HOLE) : written
      if (name === HOLE || this.names.has(name)) continue
      const start = offset + match.index
      this.names.add(name)
      this.words.push([name, start, start + written.length])
    }
  }

  /** Takes back the words after the first `count`. */
  truncate(count: number): void {
    for (const [name] of this.words.splice(count)) this.names.delete(name)
  }

  toArray(): Word[] {
    return this.words
  }
}
