// A class is what reaches the DOM: `"content-['\\2192']"` in a script holds one backslash, and
// `class="[&amp;>p]:flex"` one ampersand. Words with escapes are decoded here, and then scanned again.
import { decodeText } from '../text'
import { CLASS_OF, hasTextAt, Space } from './bytes'

export interface Escape {
  /** The byte with which it starts. */
  marker: number
  /** Whether the marker at `offset` is worth decoding. */
  startsAt(bytes: Buffer, offset: number): boolean
  decode(text: string): string
}

function fromCodePoint(code: number, fallback: string): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : fallback
}

/** How far back from an escape the start of its string is looked for. */
const STRING_REACH = 512
const RAW_STRING_OPENERS = [' class="', ' className="', 'String.raw`']
const STRING_DELIMITERS = ['"', '`'].map((delimiter) => delimiter.charCodeAt(0))

/** In an attribute and under `String.raw`, a backslash is only a backslash. */
function isInRawString(bytes: Buffer, offset: number): boolean {
  let open = offset
  const limit = Math.max(0, offset - STRING_REACH)
  while (open > limit && bytes[open] !== STRING_DELIMITERS[0] && bytes[open] !== STRING_DELIMITERS[1]) open--
  return RAW_STRING_OPENERS.some((opener) => hasTextAt(bytes, open + 1 - opener.length, opener))
}

export const STRING_ESCAPE: Escape = {
  marker: '\\'.charCodeAt(0),
  // `\n` and its kin are decoded anywhere, since the attribute may itself be inside a string.
  startsAt: (bytes, offset) => /[nrt'u]/.test(String.fromCharCode(bytes[offset + 1])) || !isInRawString(bytes, offset),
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
  startsAt: (bytes, offset) => ENTITY_STARTS.some((text) => hasTextAt(bytes, offset + 1, text)),
  decode: (text) =>
    text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#[xX]([\da-fA-F]{1,6}));/g, (whole, name, decimal, hex) =>
      name ? NAMED_ENTITIES[name] : fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16), whole),
    ),
}

/** Razor and Blade write `@md:flex` as `@@md:flex`. */
export const DOUBLED_AT: Escape = {
  marker: '@'.charCodeAt(0),
  startsAt: (bytes, offset) => bytes[offset + 1] === bytes[offset],
  decode: (text) => text.replaceAll('@@', '@'),
}

/** The decoded form of each word that holds the escape, with spaces between them. */
export function decodeWords(bytes: Buffer, escape: Escape): string {
  let decoded = ''
  let end = 0
  for (let marker = bytes.indexOf(escape.marker); marker >= 0; marker = bytes.indexOf(escape.marker, end)) {
    end = marker + 1
    if (!escape.startsAt(bytes, marker)) continue
    let start = marker
    while (CLASS_OF[bytes[start - 1]] !== Space) start--
    end = endOfWord(bytes, marker)
    decoded += ` ${escape.decode(decodeText(bytes.subarray(start, end)))}`
  }
  return decoded
}

const LINE_CONTINUATIONS = ['\\\r\n', '\\\n']

function endOfWord(bytes: Buffer, from: number): number {
  for (let end = from; ;) {
    while (CLASS_OF[bytes[end]] !== Space) end++
    const continuation = LINE_CONTINUATIONS.find((text) => hasTextAt(bytes, end - 1, text))
    if (!continuation) return end
    end += continuation.length - 1
  }
}
