import { unescapeIdentifier } from '../../../core/css/escape'

/** A piece of a value. `source` is as it was written, and `text` has no escapes or quotes. */
export type Token = { source: string } & (
  | { kind: 'number'; amount: number; unit: string }
  | { kind: 'word' | 'hash' | 'string' | 'url' | 'sign'; text: string }
  | { kind: 'call'; name: string; tokens: Token[] }
)

const NAME = String.raw`(?:[\w\x80-\uffff-]|\\[\da-f]{1,6}\s?|\\[^])`
const TOKEN = new RegExp(
  [
    String.raw`(?<space>\s+|/\*[^]*?\*/)`,
    String.raw`(?<string>"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')`,
    String.raw`url\(\s*(?<url>(?:[^"'()\\\s]|\\[^])*)\s*\)`,
    String.raw`(?<range>u\+[\da-f?]+(?:-[\da-f]+)?)`,
    String.raw`(?<amount>[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(?<unit>%|[a-z]${NAME}*)?`,
    `#(?<hash>${NAME}+)`,
    String.raw`(?<name>(?!-(?![a-z_\\\x80-\uffff-]))${NAME}+)\(?`,
    '[^]',
  ].join('|'),
  'giy',
)
/** Deeper brackets are read as plain signs, so that no value can overflow the stack. */
const DEEPEST = 200

/** White space is left out. A `+` or `-` that lacks the spaces of an operator is doubled, so that it is none. */
export function tokenize(value: string): Token[] {
  const open: { name: string; start: number; outer: Token[] }[] = []
  let tokens: Token[] = []
  const close = (end: number): void => {
    const { name, start, outer } = open.pop()!
    const [source, [first]] = [value.slice(start, end), tokens]
    const isUrl = name === 'url' && tokens.length === 1 && first.kind === 'string'
    outer.push(isUrl ? { kind: 'url', text: first.text, source } : { kind: 'call', name, tokens, source })
    tokens = outer
  }
  for (const { 0: source, index, groups } of value.matchAll(TOKEN)) {
    const { space, string, url, range, amount, unit = '', hash, name = '' } = groups!
    if (space) continue
    if (string)
      tokens.push({ kind: 'string', text: unescapeIdentifier(string.slice(1, -1).replaceAll('\\\n', '')), source })
    else if (url !== undefined) tokens.push({ kind: 'url', text: unescapeIdentifier(url), source })
    else if (amount) tokens.push({ kind: 'number', amount: Number(amount), unit: unit.toLowerCase(), source })
    else if (hash) tokens.push({ kind: 'hash', text: hash, source })
    else if (range || name === source) tokens.push({ kind: 'word', text: unescapeIdentifier(source), source })
    else if (source.endsWith('(') && open.length < DEEPEST) {
      open.push({ name: name.startsWith('--') ? name : name.toLowerCase(), start: index, outer: tokens })
      tokens = []
    } else if (source === ')' && open.length > 0) close(index + 1)
    else {
      const isCramped = '+-'.includes(source) && !/^\s.\s$/.test(value.slice(index - 1, index + 2))
      tokens.push({ kind: 'sign', text: isCramped ? source + source : source, source })
    }
  }
  while (open.length > 0) close(value.length)
  return tokens
}

export function isSign(token: Token | undefined, sign: string): boolean {
  return token?.kind === 'sign' && token.text === sign
}

/** In lower case, or empty for a token that is no word. */
export function keywordOf(token: Token | undefined): string {
  return token?.kind === 'word' ? token.text.toLowerCase() : ''
}

export function splitAt(tokens: readonly Token[], sign: string): Token[][] {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (isSign(token, sign)) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts
}

export function sourceOf(tokens: readonly Token[]): string {
  return tokens.map(({ source }) => source).join(' ')
}

/** The name in `var(--name)`, with or without a fallback. */
export function variableOf(token: Token): string | undefined {
  const first = token.kind === 'call' && token.name === 'var' ? token.tokens[0] : undefined
  return first?.kind === 'word' ? first.text : undefined
}
