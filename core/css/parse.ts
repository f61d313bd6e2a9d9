import { type DiagnosticError, error } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'
import { type AtRule, atRuleFromHeader, block, type Node, type Rule, type Source, type Span } from './ast'

/** The characters at which the parser has something to decide. It jumps over all others. */
const SIGNIFICANT = /[\\"'()[\]{};\t\n\r\f]|\/\*| {2}/g
const SPACE = /[ \t\n\r\f\ufeff]*/y
const UNQUOTED_URL = /\([ \t\n\r\f]*[^"'()\s][^"'()]*\)/y
const IMPORTANT = /!\s?important$/i
/** Licences, and orders to the tools that run after us. */
const KEPT_COMMENT = /^(?:!|\s*(?:cssmodules-pure-|webpackIgnore:|turbopackIgnore:|autoprefixer[: ]|rtl:))/
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' }

/** Parses a stylesheet, nested or not. Runs of white space become one space, and most comments are dropped. */
export function parseCss(text: string, file = 'input.css'): Node[] {
  return new Parser({ file, text }).parse()
}

class Parser {
  private readonly source: Source
  private readonly text: string
  private position = 0

  constructor(source: Source) {
    this.source = source
    this.text = source.text
  }

  parse(): Node[] {
    const root: Node[] = []
    const open: (Rule | AtRule)[] = []
    for (this.skipSpace(); this.position < this.text.length; this.skipSpace()) {
      const nodes = open.at(-1)?.nodes ?? root
      const start = this.position
      const char = this.text[start]
      if (char === ';') this.position++
      else if (char === '}') {
        if (!open.pop()) throw this.fail('This `}` closes no block. Remove it, or add the missing `{`.', start)
        this.position++
      } else if (this.text.startsWith('/*', start)) {
        this.position = this.commentEnd(start)
        const text = this.text.slice(start + 2, this.position - 2).replace(/\r\n?/g, '\n')
        if (KEPT_COMMENT.test(text)) nodes.push({ kind: 'comment', text, span: this.span(start, this.position) })
      } else {
        const header = this.readHeader()
        const span = this.span(start, this.position)
        if (this.text[this.position] === '{') {
          const node = block(header, [])
          node.span = span
          nodes.push(node)
          if (open.push(node) > LIMITS.nestingDepth) throw limitError('nestingDepth', span)
          this.position++
        } else if (char === '@') nodes.push({ ...atRuleFromHeader(header), span })
        else nodes.push(this.toDeclaration(header, span))
      }
    }
    const unclosed = open.at(-1)?.span
    if (unclosed) throw this.fail('This block is never closed. Add the missing `}`.', unclosed.start, unclosed.end + 1)
    return root
  }

  /** Reads a selector, an at-rule's header or a declaration, and stops at the `{`, `;` or `}` that ends it. */
  private readHeader(): string {
    const { text } = this
    // A custom property's value may hold braces, and a comment may be all that it holds.
    const isCustomProperty = text.startsWith('--', this.position)
    const openBrackets: number[] = []
    let header = ''
    let copyFrom = this.position
    const replace = (start: number, end: number, replacement: string): void => {
      const before = text.slice(copyFrom, start)
      header += replacement === ' ' && before.endsWith(' ') && !before.endsWith('\\ ') ? before : before + replacement
      copyFrom = this.position = end
    }

    for (;;) {
      SIGNIFICANT.lastIndex = this.position
      const index = SIGNIFICANT.test(text) ? SIGNIFICANT.lastIndex - 1 : text.length
      const char = text[index]
      this.position = index + 1
      const ends = char === ';' || char === '}' || (char === '{' && !isCustomProperty)
      if (char === undefined || (ends && openBrackets.length === 0)) {
        const bracket = openBrackets.at(-1)
        if (bracket !== undefined) throw this.unclosedBracket(bracket)
        this.position = index
        return trimEnd(header + text.slice(copyFrom, index))
      }
      if (char === '\\') this.position++
      else if (char === '"' || char === "'") {
        const end = this.stringEnd(index, char)
        replace(index, end, text.slice(index, end).replace(/\\(?:\r\n?|\n)|(\\[^])/g, '$1'))
      } else if (char === '*') {
        const end = this.commentEnd(index - 1)
        replace(index - 1, end, isCustomProperty ? text.slice(index - 1, end).replace(/\s+/g, ' ') : '')
      } else if (char === '(' || char === '[' || char === '{') {
        if (!this.skipUnquotedUrl(index)) openBrackets.push(index)
        if (openBrackets.length > LIMITS.nestingDepth) throw limitError('nestingDepth', this.span(index, index + 1))
      } else if (char === ')' || char === ']' || char === '}') {
        const bracket = openBrackets.at(-1)
        if (bracket !== undefined && this.closerOf(bracket) === char) openBrackets.pop()
        else if (char === '}') throw this.unclosedBracket(bracket!)
        else if (char === ')') throw this.fail('This `)` closes nothing. Remove it, or add the missing `(`.', index)
      } else if (char !== ';') {
        this.skipSpace()
        replace(char === ' ' ? index - 1 : index, this.position, ' ')
      }
    }
  }

  private toDeclaration(text: string, span: Span): Node {
    const colon = text.indexOf(':')
    if (colon <= 0) {
      const fix = text.startsWith('//') ? 'CSS comments are written `/* … */`.' : 'Write `property: value`.'
      throw error('css-syntax', `\`${text.slice(0, 60)}\` is not a declaration. ${fix}`, { at: span })
    }
    if (/\s@/.test(text.slice(0, colon)))
      throw error('css-syntax', 'This text runs into the at-rule after it. Remove it, or end it with `;`.', {
        at: span,
      })
    const value = text.slice(colon + 1).trimStart()
    const important = value.search(IMPORTANT)
    return {
      kind: 'declaration',
      property: text.slice(0, colon).trimEnd(),
      value: important < 0 ? value : trimEnd(value.slice(0, important)),
      important: important >= 0,
      span,
    }
  }

  /** In `url(a/*b;c)` nothing has its usual meaning. */
  private skipUnquotedUrl(index: number): boolean {
    if (this.text.slice(Math.max(0, index - 3), index).toLowerCase() !== 'url') return false
    UNQUOTED_URL.lastIndex = index
    if (!UNQUOTED_URL.test(this.text)) return false
    this.position = UNQUOTED_URL.lastIndex
    return true
  }

  private stringEnd(start: number, quote: string): number {
    for (let index = start + 1; index < this.text.length; index++) {
      const char = this.text[index]
      if (char === quote) return index + 1
      if (char === '\\') index += this.text.startsWith('\r\n', index + 1) ? 2 : 1
      else if (char === '\n' || char === '\r') break
    }
    throw this.fail(`This string is never closed. Add the missing ${quote} before the end of the line.`, start)
  }

  private commentEnd(start: number): number {
    const end = this.text.indexOf('*/', start + 2)
    if (end < 0) throw this.fail('This comment is never closed. Add the missing `*/`.', start, start + 2)
    return end + 2
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.position
    SPACE.test(this.text)
    this.position = SPACE.lastIndex
  }

  private closerOf(index: number): string {
    return CLOSER_OF[this.text[index] as keyof typeof CLOSER_OF]
  }

  private unclosedBracket(index: number): DiagnosticError {
    return this.fail(
      `This \`${this.text[index]}\` is never closed. Add the missing \`${this.closerOf(index)}\`.`,
      index,
    )
  }

  private span(start: number, end: number): Span {
    return { source: this.source, start, end }
  }

  private fail(message: string, start: number, end = start + 1): DiagnosticError {
    return error('css-syntax', message, { at: this.span(start, end) })
  }
}

/** Keeps an escaped space, whose backslash would otherwise escape what is printed next. */
function trimEnd(text: string): string {
  const trimmed = text.trimEnd()
  return trimmed.endsWith('\\') && trimmed !== text ? `${trimmed} ` : trimmed
}
