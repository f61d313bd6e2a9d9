import type { Node, ObjectExpression } from '@babel/types'
import MagicString from 'magic-string'
import { Unusual } from '../failures'
import { isJson, itemsOf, type List, propertyOf, type Script } from './script'

/** What may stand between an item of a list and its comma. */
const GAP = /(?:[\s)]|\/\/.*|\/\*[^]*?\*\/)*/y
const REST_OF_LINE = /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=\r?\n|$)/y
/** A comment that speaks of the whole file, and must stay above what is added. */
const FILE_COMMENT = /@ts-(?:no)?check|eslint-(?:disable|env)(?!-)|@flow|<reference|copyright|licen[cs]e/i

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n'
}

/**
 * Changes a script in its own style. New code is given with single quotes, `\n`, tabs and no last semicolon, and comes out
 * with the file's quotes, line ends, indentation and semicolons.
 */
export class Editor {
  private readonly output: MagicString
  private readonly text: string
  private readonly lineEnd: string
  private readonly indentUnit: string
  private readonly quote: string
  private readonly semicolon: string

  constructor(readonly script: Script) {
    const { text, nodes, statements } = script
    this.text = text
    this.output = new MagicString(text)
    this.lineEnd = lineEndOf(text)
    this.indentUnit = /^(?:\t| {2,})(?=[^\s*])/m.exec(text.replace(/\/\*[^]*?\*\//g, ''))?.[0] ?? '  '
    const quotes = nodes.filter(({ type }) => type === 'StringLiteral').map(({ start }) => text[start!])
    this.quote = quotes.filter((quote) => quote === '"').length * 2 > quotes.length ? '"' : "'"
    this.semicolon = statements.some(({ end }) => text[end! - 1] === ';') ? ';' : ''
  }

  toString(): string {
    return this.output.toString()
  }

  replace(start: number, end: number, code: string): void {
    if (code) this.output.overwrite(start, end, this.styled(code, this.indentAt(start)))
    else this.output.remove(start, end)
  }

  /** Gives a string, or a bare key, another value. */
  rename(node: Node, value: string): void {
    if (node.type === 'Identifier') this.replace(node.start!, node.end!, `'${value}'`)
    else this.output.overwrite(node.start! + 1, node.end! - 1, JSON.stringify(value).slice(1, -1))
  }

  wrap(node: Node, before: string, after: string): void {
    this.output.prependRight(node.start!, this.styled(before, '')).appendLeft(node.end!, this.styled(after, ''))
  }

  /** Adds an element or a property at `index`, which is the end by default. */
  insert(list: List, code: string, index = itemsOf(list).length): void {
    const items = itemsOf(list)
    if (items.length === 0) return this.insertOnly(list, code)
    const neighbour = items[Math.max(0, index - 1)]
    const indent = this.indentAt(neighbour.start!)
    const onOwnLine = this.startsLine(neighbour.start!)
    const item = onOwnLine ? this.styled(code, indent) : this.styled(onOneLine(code), '')
    const gap = onOwnLine ? this.lineEnd + indent : ' '
    if (index === 0) {
      if (onOwnLine) this.output.appendLeft(this.endOfLineAt(list.start! + 1), `${gap}${item},`)
      else this.output.appendLeft(neighbour.start!, `${item}, `)
      return
    }
    const comma = this.commaAfter(neighbour)
    const end = comma ?? this.endOf(neighbour)
    if (comma === undefined) this.output.appendLeft(end, ',')
    this.output.appendLeft(onOwnLine ? this.endOfLineAt(end) : end, gap + item + (comma === undefined ? '' : ','))
  }

  /** Takes an element or a property out of its list. Comments around it stay. */
  remove(item: Node): void {
    const list = this.script.parentOf(item) as List
    const items = itemsOf(list)
    const comma = this.commaAfter(item)
    const [start, end] = [this.startOf(item), comma ?? this.endOf(item)]
    const inside = this.text.slice(list.start! + 1, start) + this.text.slice(end, list.end! - 1)
    if (!inside.trim()) return void this.output.remove(list.start! + 1, list.end! - 1)
    const previousComma = comma === undefined && items.length > 1 ? this.commaAfter(items.at(-2)!)! : undefined
    if (previousComma === undefined) return this.removeSpan(start, end)
    if (!this.text.slice(previousComma, start).trim() && !this.startsLine(start))
      return void this.output.remove(previousComma - 1, end)
    this.output.remove(previousComma - 1, previousComma)
    this.removeSpan(start, end)
  }

  /** Adds `code` to the list at a path of keys below `object`, and makes what is missing of that path. */
  insertAt(
    object: ObjectExpression,
    [key, ...keys]: string[],
    brackets: '[]' | '{}',
    code: string,
    index?: number,
  ): void {
    const property = propertyOf(object, key)
    const spread = object.properties.findLast(({ type }) => type === 'SpreadElement')
    if (spread && (!property || property.start! < spread.start!))
      throw new Unusual(`its \`${key}\` may come from a spread`)
    if (!property) {
      const innermost = brackets === '[]' ? `[${code}]` : `{ ${code} }`
      return this.insert(object, `${key}: ${keys.reduceRight((inner, each) => `{ ${each}: ${inner} }`, innermost)}`)
    }
    let value = this.script.valueOf(property.value)!
    // As in `[…].filter(Boolean)` and `[…].concat(more)`.
    while (value.type === 'CallExpression' && value.callee.type === 'MemberExpression' && keys.length === 0) {
      if (!/^(?:filter|concat)$/.test(this.script.textOf(value.callee.property))) break
      value = this.script.valueOf(value.callee.object)!
    }
    if (keys.length > 0 && value.type === 'ObjectExpression') return this.insertAt(value, keys, brackets, code, index)
    if (keys.length > 0 || value.type !== (brackets === '[]' ? 'ArrayExpression' : 'ObjectExpression'))
      throw new Unusual(`its \`${key}\` is computed`)
    this.insert(value as List, code, index)
  }

  /** `binding` is `name` or `{ name }`. The line goes after those that open the file. */
  addImport(binding: string, request: string): void {
    const { statements, isModule } = this.script
    const code = isModule ? `import ${binding} from '${request}'` : `const ${binding} = require('${request}')`
    const opens = (statement: Node): boolean =>
      isModule
        ? statement.type === 'ImportDeclaration'
        : statement.type === 'VariableDeclaration' && /^[^=]*=\s*require\(/.test(this.script.textOf(statement))
    const count = statements.findIndex((statement) => !opens(statement))
    const last = count < 0 ? statements.at(-1) : statements[count - 1]
    if (last) this.output.appendLeft(this.endOfStatement(last), this.lineEnd + this.statement(code))
    else this.addBefore(statements[0], code)
  }

  /** Takes out the `import` or `require` that holds this string, if its one name is no longer used. */
  removeUnusedImport(request: Node): void {
    const { script } = this
    const statement = script.ancestorsOf(request).find(({ type }) => type.endsWith('Declaration'))
    const names =
      statement?.type === 'ImportDeclaration'
        ? statement.specifiers.map(({ local }) => local)
        : statement?.type === 'VariableDeclaration'
          ? statement.declarations.map(({ id }) => id)
          : []
    const [name, other] = names
    const isPlain = statement?.type === 'ImportDeclaration' || script.requestOf(name) === request
    if (name?.type === 'Identifier' && !other && isPlain && script.usesOf(name.name).length === 0)
      this.removeSpan(statement!.start!, statement!.end!)
  }

  /** Adds statements, each a paragraph, above a top-level statement and the comments that belong to it. */
  addBefore(statement: Node, ...lines: string[]): void {
    let start = statement.start!
    for (const comment of (statement.leadingComments ?? []).toReversed()) {
      const isApart = /\n\s*\n/.test(this.text.slice(comment.end!, start))
      if (isApart || FILE_COMMENT.test(comment.value) || !this.startsLine(comment.start!)) break
      start = comment.start!
    }
    this.output.appendLeft(start, this.paragraph(lines) + this.lineEnd.repeat(2))
  }

  /** Adds statements, each a paragraph, below a top-level statement, which is the last by default. */
  addAfter(lines: string[], statement: Node = this.script.statements.at(-1)!): void {
    this.output.appendRight(this.endOfStatement(statement), this.lineEnd.repeat(2) + this.paragraph(lines))
  }

  private insertOnly(list: List, code: string): void {
    const [start, end] = [list.start! + 1, list.end! - 1]
    const inside = this.text.slice(start, end)
    const indent = this.indentAt(start)
    const inner = indent + this.indentUnit
    const comma = isJson(this.script.file) ? '' : ','
    const pad = list.type === 'ObjectExpression' ? ' ' : ''
    const line = this.lineEnd + inner + this.styled(code, inner) + comma
    if (inside.includes('\n')) this.output.appendLeft(this.endOfLineAt(start), line)
    else if (code.includes('\n') || (pad && !comma)) this.output.appendLeft(start, line + this.lineEnd + indent)
    else this.output.appendLeft(start, pad + this.styled(code, indent) + (inside ? '' : pad))
  }

  /** With its line, if nothing else stands there. */
  private removeSpan(start: number, end: number): void {
    const [after] = /^[ \t]*(?:\r?\n)?/.exec(this.text.slice(end))!
    if (!after.endsWith('\n')) return void this.output.remove(start, end + after.length)
    const before = /[ \t]*$/.exec(this.text.slice(this.lineStartAt(start), start))![0]
    if (!this.startsLine(start)) return void this.output.remove(start - before.length, end)
    // A paragraph of one line takes its blank line along.
    const opensParagraph = /(?:^|\n\r?\n)$/.test(this.text.slice(0, start - before.length))
    const blank = (opensParagraph && /^\r?\n/.exec(this.text.slice(end + after.length))?.[0]) || ''
    this.output.remove(start - before.length, end + after.length + blank.length)
  }

  private paragraph(lines: string[]): string {
    return lines.map((line) => this.statement(line)).join(this.lineEnd.repeat(2))
  }

  private statement(code: string): string {
    const styled = this.styled(code.replaceAll(';\n', `${this.semicolon}\n`), '')
    return code.startsWith('function ') ? styled : styled + this.semicolon
  }

  private styled(code: string, indent: string): string {
    const quoted = isJson(this.script.file) ? code : code.replaceAll("'", this.quote)
    return quoted.replaceAll('\t', this.indentUnit).replaceAll('\n', this.lineEnd + indent)
  }

  private startOf(item: Node): number {
    return item.extra?.parenthesized ? (item.extra.parenStart as number) : item.start!
  }

  private endOf(item: Node): number {
    return item.extra?.parenthesized ? this.text.indexOf(')', item.end!) + 1 : item.end!
  }

  /** A semicolon that opens the next line belongs to the statement, and must stay where it is. */
  private endOfStatement({ start, end }: Node): number {
    return this.endOfLineAt(start! + this.text.slice(start!, end!).replace(/\s*\n\s*;$/, '').length)
  }

  /** The place after it. */
  private commaAfter(item: Node): number | undefined {
    GAP.lastIndex = item.end!
    GAP.test(this.text)
    return this.text[GAP.lastIndex] === ',' ? GAP.lastIndex + 1 : undefined
  }

  /** Past a comment that ends the line. `offset` itself if more code follows on it. */
  private endOfLineAt(offset: number): number {
    REST_OF_LINE.lastIndex = offset
    return REST_OF_LINE.test(this.text) ? REST_OF_LINE.lastIndex : offset
  }

  private lineStartAt(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1 || Number(this.text.startsWith('\ufeff'))
  }

  private startsLine(offset: number): boolean {
    return !this.text.slice(this.lineStartAt(offset), offset).trim()
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStartAt(offset), offset))![0]
  }
}

function onOneLine(code: string): string {
  return code.replace(/\n\t*/g, ' ')
}
