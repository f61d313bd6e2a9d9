// A class is what reaches the DOM: `"content-['\\2192']"` in a script holds one backslash, and
// `class="[&amp;>p]:flex"` one ampersand. Words with escapes are decoded here, and then scanned again.
import { decodeText } from '../text'
import { SPACES } from './bytes'
import { bytes, hasTextAt, TEXT_START } from './window'

export interface Escape {
  /** The byte with which it starts. The window's trailer holds each of them. */
  marker: number
  /** Finds an escape that may be part of a class. */
  matters: RegExp
  decode(word: string, offset: number): string
}

function fromCodePoint(code: number, fallback: string): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : fallback
}

/** In an attribute and under `String.raw`, a backslash is only a backslash. */
const RAW_STRING = /(?:\sclass(?:Name)?="[^"]*|String\.raw`[^`]*)$/
/** How far back from a backslash the start of its string is looked for. */
const STRING_REACH = 512
const ESCAPE_SEQUENCE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n?|\n)|(\D))/g

export const STRING_ESCAPE: Escape = {
  marker: '\\'.charCodeAt(0),
  // This leaves out text in other scripts, and the `\n` and `\t` that the word machine reads by itself.
  matters: /\\(?:u00|u\{|[x/\r\n])|[[-][^\\[-]*\\[^nt]/,
  decode(word, backslash) {
    const before = (): string => bytes.toString('latin1', Math.max(TEXT_START, backslash - STRING_REACH), backslash)
    // A quote, a code or a second backslash after it shows that the attribute is itself inside a string.
    if (!/\\['"u\\]/.test(word) && RAW_STRING.test(before())) return ''
    return word.replace(ESCAPE_SEQUENCE, (whole, braced, unicode, hex, lineBreak, character) => {
      if (lineBreak) return ''
      if (character) return 'nrtfv'.includes(character) ? ' ' : character
      return fromCodePoint(parseInt(braced ?? unicode ?? hex, 16), whole)
    })
  },
}

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#[xX]([\da-fA-F]{1,6}));/g

export const HTML_ENTITY: Escape = {
  marker: '&'.charCodeAt(0),
  matters: ENTITY,
  decode: (word) =>
    word.replace(ENTITY, (whole, name, decimal, hex) =>
      name ? NAMED_ENTITIES[name] : fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16), whole),
    ),
}

/** Razor and Blade write `@md:flex` as `@@md:flex`, and Razor also as `@("@")md:flex`. */
export const DOUBLED_AT: Escape = {
  marker: '@'.charCodeAt(0),
  matters: /@@|@\(["']@["']\)/,
  decode: (word) => word.replace(/@@|@\(["']@["']\)/g, '@'),
}

/** The tags of Template Toolkit and its like: `[% IF odd %]flex[% END %]`. */
export const BRACKET_TAG: Escape = {
  marker: '%'.charCodeAt(0),
  matters: /\[%|(?<![\w)])%\]/,
  decode: (word) => word.replace(/\[%|(?<![\w)])%\]/g, ' '),
}

/** The decoded form of each word in the window that holds the escape, with spaces between them. */
export function decodeWords({ marker, matters, decode }: Escape, textEnd: number): string {
  let decoded = ''
  for (let offset = bytes.indexOf(marker), end; offset < textEnd; offset = bytes.indexOf(marker, end)) {
    end = endOfWord(offset)
    // Too short to be an escape in a class: `&&`, mostly.
    if (end - offset < 3) continue
    let start = offset
    while (SPACES[bytes[start - 1]] === 0) start--
    const word = bytes.toString('latin1', start, end)
    if (word.search(matters) < 0) continue
    decoded += ` ${decode(/[\x80-\xff]/.test(word) ? decodeText(bytes.subarray(start, end)) : word, offset)}`
  }
  return decoded
}

function endOfWord(from: number): number {
  for (let end = from; ;) {
    while (SPACES[bytes[end]] === 0) end++
    // A line continuation joins two lines of a string.
    if (hasTextAt(end - 1, '\\\n')) end += 1
    else if (hasTextAt(end - 1, '\\\r\n')) end += 2
    else return end
  }
}
