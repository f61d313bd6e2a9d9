import { byteSet, classifyBytes } from './classify-bytes'

export const WHITESPACE = [' ', '\t-\r']
/** After a backslash, these stand for white space. */
export const SPACE_ESCAPES = [...'nrtfv']
const NON_ASCII = '\x80-\xff'
export const WORD_BYTES = ['a-z', 'A-Z', '0-9', ...'-_:/!@*%', NON_ASCII]

const { classes, table } = classifyBytes(
  {
    Word: WORD_BYTES,
    Dot: ['.'],
    OpenBracket: ['['],
    OpenParen: ['('],
    CloseBracket: [']'],
    CloseParen: [')'],
    OpenBrace: ['{'],
    CloseBrace: ['}'],
    Quote: ['"', "'"],
    Backslash: ['\\'],
    Dollar: ['$'],
    Equals: ['='],
    Comma: [','],
    Space: WHITESPACE,
  },
  { fallback: 'Other' },
)

export const CLASS_OF = table
export const { Word, Dot, OpenBracket, OpenParen, CloseBracket, CloseParen, OpenBrace, CloseBrace } = classes
export const { Quote, Backslash, Dollar, Equals, Comma, Space } = classes

export const SPACES = byteSet(WHITESPACE)
export const COLONS = byteSet([':'])
export const DIGITS = byteSet(['0-9'])
export const LOWER_CASE = byteSet(['a-z'])
export const ALPHANUMERIC = byteSet(['a-z', 'A-Z', '0-9'])
export const NAME_BYTES = byteSet(['a-z', 'A-Z', '0-9', '-', '_', NON_ASCII])

export const DASH = '-'.charCodeAt(0)
export const COLON = ':'.charCodeAt(0)
