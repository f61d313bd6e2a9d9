// The classes of bytes. `ByteSet` derives the tables for the vector instructions from them.
import { ByteSet } from './byte-set'

export const enum Byte {
  /** Stands where a large source was cut. It is no boundary, so half a token does not count. */
  Cut = 0,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  DoubleQuote = 0x22,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Asterisk = 0x2a,
  Comma = 0x2c,
  Dash = 0x2d,
  Dot = 0x2e,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Backtick = 0x60,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  NoBreakSpace = 0xa0,
}

export const WHITESPACE = ' \t\n\v\f\r'
/** After a backslash, these stand for white space. */
export const SPACE_ESCAPE_LETTERS = 'nrtfv'
export const NUMERALS = '0123456789'
const SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz'
const ALL_LETTERS = SMALL_LETTERS + 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const IN_NAME = ALL_LETTERS + NUMERALS + '-_'
const IN_WORD = IN_NAME + ':/!@*%'

export const SPACES = new ByteSet(WHITESPACE)
export const SPACE_ESCAPES = new ByteSet(SPACE_ESCAPE_LETTERS)
export const QUOTES = new ByteSet(`"'`)
export const DIGITS = new ByteSet(NUMERALS)
export const HEX_DIGITS = new ByteSet(NUMERALS + 'abcdefABCDEF')
export const LOWER_CASE = new ByteSet(SMALL_LETTERS)
export const ALPHANUMERIC = new ByteSet(ALL_LETTERS + NUMERALS)
export const NON_ASCII = new ByteSet('').withNonAscii()
export const LETTERS = new ByteSet(ALL_LETTERS).withNonAscii()
export const NAME_BYTES = new ByteSet(IN_NAME).withNonAscii()
export const WORD_BYTES = new ByteSet(IN_WORD).withNonAscii()
/** A word that was cut keeps the mark of the cut, and so is no candidate. */
export const WORD_BYTES_AND_CUT = new ByteSet(IN_WORD + '\0').withNonAscii()

export const CANDIDATE_STARTS = new ByteSet(IN_NAME + '!@*[')
/** What ends a stump such as `bg-`. */
export const STUMP_ENDS = new ByteSet('-:/@*')

/** `w-[`, `/[`, `hover:[`, `![`, `@[`, and `hover_[` with a classic separator. */
export const BEFORE_BRACKET = new ByteSet('-/:!@_')
/** `w-(` and `/(`. */
export const BEFORE_PAREN = new ByteSet('-/')
/** After `[`, these start an array, and never a selector or a property. */
export const ARRAY_STARTS = new ByteSet('"\'`{]')
/** Before `%]`, these show that it ends a value such as `w-[50%]`, and no template tag. */
export const BEFORE_PERCENT_SIGN = new ByteSet(ALL_LETTERS + NUMERALS + '_)')

/** What a template's tag starts with: `@if`, `#end`, `$name`, `[#if`, `[[`, `*|`, `%s`, `((`. */
export const TAG_OPENERS = new ByteSet('@#$[*%(')
/** What it ends with: `@if(a)`, `[/#if]`, `|*`, `%%`. */
export const TAG_CLOSERS = new ByteSet(')]*%')
/** Inside a class, `@` and `*` follow one of these. */
export const BEFORE_VARIANT = new ByteSet(':-*')
