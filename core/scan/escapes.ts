// A class is what reaches the DOM: `"content-['\\2192']"` in a script holds one backslash, and
// `class="[&amp;>p]:flex"` one ampersand. Words with escapes are decoded here, and then scanned again.
import { decodeText } from '../text'
import { CLASS_OF, Space } from './bytes'
import { byteSet } from './classify-bytes'
import { bytes, hasTextAt, TEXT_START } from './window'

export interface Escape {
  /** The byte with which it starts. */
  marker: number
  /** Whether the marker at `offset` is worth decoding. */
  startsAt(offset: number): boolean
  decode(text: string): string
}

function fromCodePoint(code: number, fallback: string): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : fallback
}

/**
 * What may hide a boundary or a part of a name. Other escapes matter only after a dash or a bracket, which
 * leaves out text in other scripts. The word machine reads `\n` and `\t` by itself.
 */
const ASCII_ESCAPES = ['u00', 'u{', 'x', '/', '\r', '\n']
const VALUE_OPENERS = byteSet([...'-['])
const STRING_DELIMITERS = byteSet([...'"`'])
/** In an attribute and under `String.raw`, a backslash is only a backslash. */
const RAW_STRING_OPENERS = [' class="', ' className="', 'String.raw`']
/** How far back from an escape its bracket, and the start of its string, are looked for. */
const REACH = 512

function isInValueOfString(backslash: number): boolean {
  const limit = Math.max(TEXT_START, backslash - REACH)
  let offset = backslash
  for (; VALUE_OPENERS[bytes[offset]] === 0; offset--) {
    if (offset <= limit || CLASS_OF[bytes[offset]] === Space) return false
  }
  while (offset > limit && STRING_DELIMITERS[bytes[offset]] === 0) offset--
  return !RAW_STRING_OPENERS.some((opener) => hasTextAt(offset + 1 - opener.length, opener))
}

export const STRING_ESCAPE: Escape = {
  marker: '\\'.charCodeAt(0),
  startsAt: (offset) => ASCII_ESCAPES.some((text) => hasTextAt(offset + 1, text)) || isInValueOfString(offset),
  decode: (text) =>
    text.replace(
      /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n?|\n)|(\D))/g,
      (whole, ...parts) => {
        const [braced, unicode, hex, lineBreak, character] = parts as (string | undefined)[]
        if (lineBreak) return ''
        if (character) return 'nrtfv'.includes(character) ? ' ' : character
        return fromCodePoint(parseInt(braced ?? unicode ?? hex!, 16), whole)
      },
    ),
}

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ENTITY_STARTS = ['#', ...Object.keys(NAMED_ENTITIES).map((name) => `${name};`)]

export const HTML_ENTITY: Escape = {
  marker: '&'.charCodeAt(0),
  startsAt: (offset) => ENTITY_STARTS.some((text) => hasTextAt(offset + 1, text)),
  decode: (text) =>
    text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#[xX]([\da-fA-F]{1,6}));/g, (whole, name, decimal, hex) =>
      name ? NAMED_ENTITIES[name] : fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16), whole),
    ),
}

/** Razor and Blade write `@md:flex` as `@@md:flex`. */
export const DOUBLED_AT: Escape = {
  marker: '@'.charCodeAt(0),
  startsAt: (offset) => bytes[offset + 1] === bytes[offset],
  decode: (text) => text.replaceAll('@@', '@'),
}

/** The decoded form of each word that holds the escape, with spaces between them. */
export function decodeWords(escape: Escape, textEnd: number): string {
  let decoded = ''
  let end = 0
  for (let marker = bytes.indexOf(escape.marker); marker < textEnd; marker = bytes.indexOf(escape.marker, end)) {
    end = marker + 1
    if (!escape.startsAt(marker)) continue
    let start = marker
    while (CLASS_OF[bytes[start - 1]] !== Space) start--
    end = endOfWord(marker)
    decoded += ` ${escape.decode(decodeText(bytes.subarray(start, end)))}`
  }
  return decoded
}

const LINE_CONTINUATIONS = ['\\\r\n', '\\\n']

function endOfWord(from: number): number {
  for (let end = from; ;) {
    while (CLASS_OF[bytes[end]] !== Space) end++
    const continuation = LINE_CONTINUATIONS.find((text) => hasTextAt(end - 1, text))
    if (!continuation) return end
    end += continuation.length - 1
  }
}
