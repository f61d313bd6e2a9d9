import { LIMITS } from '../limits'
import { decodeText } from '../text'
import { type KernelBuild, type Instance, instantiate } from './instance'
import type { SyntaxName } from './kernel/syntax-name'
import type { Syntax } from './syntaxes'

/** Stands where a large source was cut, so that half a token does not count. */
const CUT = 0
const NON_ASCII = /[\x80-\xff]/

/** Feeds sources to a kernel, and gives its numbers their strings. */
export class Scanner {
  private readonly kernel: Instance
  /** By the kernel's number. */
  private names: string[] = []
  /** Whether a name is too long, or may be there twice: once from UTF-8, and once from Latin-1. */
  private hasStrayNames = false
  /** This source's candidates from before the kernel's table started afresh. */
  private foundEarlier: string[] | undefined
  /** What is scanned after the source itself: its words that held escapes, decoded. */
  private decoded = ''

  constructor(build: KernelBuild) {
    this.kernel = instantiate(build, {
      onDecoded: (words) => (this.decoded += words),
      onTableFull: () => {
        this.foundEarlier = this.takeCandidates()
        this.names = []
        this.hasStrayNames = false
      },
    })
  }

  candidatesIn(source: string | Uint8Array, { name, lists }: Syntax): string[] {
    const listed = lists ? listsIn(decodeText(source), lists) : ''
    this.scan(withoutByteOrderMark(source), name, true)
    const more = this.decoded + listed
    this.decoded = ''
    if (more !== '') this.scan(more, name, false)
    return this.takeCandidates()
  }

  private scan(content: string | Uint8Array, syntax: SyntaxName, decodes: boolean): void {
    const { bytes, textStart, windowSize, longestToken } = this.kernel
    if (typeof content === 'string' && content.length < windowSize) {
      // A character has up to four bytes, so with this much room a text that is cut short overflows the window.
      const length = bytes.write(content, textStart, windowSize + 4)
      if (length <= windowSize) return this.kernel.scan(syntax, length, decodes)
    }
    const encoded = typeof content === 'string' ? Buffer.from(content) : content
    // The parts overlap, so that every token is whole in one of them.
    for (let from = 0, isLast = false; !isLast; from += windowSize - 2 * longestToken) {
      const part = encoded.length > windowSize ? encoded.subarray(from, from + windowSize) : encoded
      isLast = from + part.length === encoded.length
      bytes.set(part, textStart)
      if (from > 0) bytes[textStart] = CUT
      if (!isLast) bytes[textStart + part.length - 1] = CUT
      this.kernel.scan(syntax, part.length, decodes)
    }
  }

  private takeCandidates(): string[] {
    const { kernel, names, foundEarlier } = this
    const namesLength = kernel.takeNewNames()
    if (namesLength > 0) this.addNames(namesLength)
    const list = namesOf(kernel.found, kernel.takeFound(), names)
    if (!foundEarlier && !this.hasStrayNames) return list
    this.foundEarlier = undefined
    return [...new Set(foundEarlier?.concat(list) ?? list)].filter((name) => name.length <= LIMITS.candidateLength)
  }

  /** One call makes the strings of all the new names, and a space stands before each. */
  private addNames(length: number): void {
    const { bytes, newNamesStart } = this.kernel
    const text = bytes.toString('latin1', newNamesStart + 1, newNamesStart + length)
    const added = text.split(' ')
    const isAscii = !NON_ASCII.test(text)
    for (let index = 0; index < added.length; index++) {
      const name = isAscii ? added[index] : this.decodeName(added[index])
      if (name.length > LIMITS.candidateLength) this.hasStrayNames = true
      this.names.push(name)
    }
  }

  /** `written` has a character for each byte. */
  private decodeName(written: string): string {
    if (!NON_ASCII.test(written)) return written
    const name = decodeText(Buffer.from(written, 'latin1'))
    if (Buffer.byteLength(name) !== written.length) this.hasStrayNames = true
    return name
  }
}

function namesOf(numbers: Int32Array, count: number, names: readonly string[]): string[] {
  // Made at its full length: growing it takes three times the memory.
  const list = new Array<string>(count)
  for (let index = 0; index < count; index++) list[index] = names[numbers[index]]
  return list
}

function listsIn(text: string, lists: RegExp): string {
  return Array.from(text.matchAll(lists), (match) => ` ${match.findLast(Boolean)}`).join('')
}

function withoutByteOrderMark(source: string | Uint8Array): string | Uint8Array {
  // Bytes from 0xfe up are never UTF-8: they open UTF-16, which is the one encoding that needs converting.
  if (typeof source === 'string' || source[0] >= 0xfe) return decodeText(source)
  return source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf ? source.subarray(3) : source
}
