import { ANYTHING, type Import, type RequestImport } from './import-kinds'
import { parsedImports } from './parsed-imports'

const STRING = String.raw`(?:"([^"\n\\]*)"|'([^'\n\\]*)')`
const CLAUSE = String.raw`([\w$*,\s]{0,200}?(?:\{[\w$,\s]*\}\s*)?)`
const STATEMENT = String.raw`(?:import\s*|(?:import|export)\b${CLAUSE}(?<![\w$])from\s*)${STRING}`

/** A comment, a directive such as `'use client'`, or an import with nothing odd in it. */
const HEAD_ITEM = new RegExp(String.raw`[\s;]*(?:\/\/.*|\/\*[^]*?\*\/|["']use [\w :]+["']|${STATEMENT})`, 'y')
/** Whatever may be part of an import. The same words in prose, as in "we require a name", are not. */
const KEYWORD =
  /\b(?:import\s*(?:[("'/]|\.\s*(?!meta\.env)[a-z/])|require\s*(?:[(/<!)]|\??\.)|(?<![.-])from\s*["'/]|define\s*\()/g
/** The lines that compilers write. In a comment or a template they are one import too many, which does no harm. */
const COMPILED_LINE = new RegExp(
  String.raw`^(?:(?:var|const|let) [\w$]+ = (?:[\w$]+\()?require\(${STRING}\)(?:(?:, \d)?\))?|(?=export)${STATEMENT});?\r?$`,
)
const ONLY_TYPES = /^\s*type(?:\s*[{*]|\s+[\w$])/
const LOOSE_IMPORT =
  /\b(?:from|import|require)\s{0,99}(?:\(\s{0,99}(?:\/\*[^*]{0,200}\*\/\s{0,99})?)?["'`]([^"'`\n]{1,300})["'`]/g

function statementOf([clause, double, single]: string[]): RequestImport[] {
  const request = double ?? single
  return request === undefined || ONLY_TYPES.test(clause ?? '') ? [] : [{ kind: 'import', request, clause }]
}

/** The imports of a file that has them at its top, as nearly all do. Nothing for a file in any doubt. */
export function plainImports(text: string): Import[] | undefined {
  const imports: Import[] = []
  let end = (HEAD_ITEM.lastIndex = 0)
  for (let item; (item = HEAD_ITEM.exec(text)); end = HEAD_ITEM.lastIndex) imports.push(...statementOf(item.slice(1)))

  if (!['import', 'require', 'from', 'define'].some((word) => text.includes(word, end))) return imports
  KEYWORD.lastIndex = end
  for (let keyword; (keyword = KEYWORD.exec(text));) {
    const lineEnd = text.indexOf('\n', keyword.index) + 1 || text.length + 1
    const line = COMPILED_LINE.exec(text.slice(text.lastIndexOf('\n', keyword.index) + 1, lineEnd - 1))
    if (!line) return undefined
    const required = line[1] ?? line[2]
    imports.push(...(required ? [{ kind: 'require', request: required } as const] : statementOf(line.slice(3))))
    KEYWORD.lastIndex = lineEnd
  }
  return imports
}

/** All that looks like an import, in a text of any language. */
export function looseImports(text: string): RequestImport[] {
  return Array.from(text.matchAll(LOOSE_IMPORT), ([, request]) => ({ kind: 'import', request }))
}

/** An import too many adds some CSS, where an import too few loses some. So a script that cannot be read gives all. */
export function findScriptImports(text: string, extension: string): Import[] {
  return plainImports(text) ?? parsedImports(text, extension) ?? [...looseImports(text), ANYTHING]
}
