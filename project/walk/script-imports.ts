/** A module that is named in full. */
export interface RequestImport {
  kind: 'import' | 'require' | 'style'
  request: string
}

/** The files under `folder` whose path from there, spelt `./a/b.js`, matches. */
export interface FolderImport {
  kind: 'folder'
  /** A request: `./ui/` or `@/content/`. */
  folder: string
  matches(relativePath: string): boolean
}

/** A pattern of `import.meta.glob()`. */
export interface GlobImport {
  kind: 'glob'
  pattern: string
}

export type Import = RequestImport | FolderImport | GlobImport

// Whatever could run on to the end of the file is bounded, so that any text is read in linear time.
const GAP = String.raw`(?:\s|\/\*[^*]{0,2000}\*+(?:[^/*][^*]{0,2000}\*+){0,50}\/|\/\/.*\r?\n)*`
const STRING = String.raw`(?:"([^"\n]*)"|'([^'\n]*)')`
const CLAUSE = String.raw`((?:[\w$\u0080-\uffff*,\s]){0,200}?(?:\{[^{}]*\}\s*)?)`

const STATIC_IMPORT = new RegExp(`${GAP}(?:${CLAUSE}from${GAP})?${STRING}`, 'y')
const CALL = new RegExp(String.raw`\s*\((${GAP})\(?`, 'y')
const URL_ARGUMENTS = new RegExp(String.raw`\s*\(\s*${STRING}\s*,\s*import\.meta\.url`, 'y')
const GLOB_CALL =
  /\.meta\.glob\s*(?:<[^()]{0,200}>)?\(\s*(\[\s*(?:(?:"[^"\n]*"|'[^'\n]*')[\s,]*)+|"[^"\n]*"|'[^'\n]*')/y
const CONTEXT_CALL = new RegExp(
  String.raw`\.context\s*\(\s*${STRING}(?:\s*,\s*(true|false|![01])(?:\s*,\s*\/((?:\\.|\[[^\]\n]*\]|[^/\\[\n])+)\/(i?))?)?`,
  'y',
)
const ARGUMENT_PART = new RegExp(
  String.raw`(?:${STRING}|\`([^\`]*)\`|[\w$.]+(?:\([^()]*\)|\[[^[\]]*\])*)\s*(\+\s*)?`,
  'y',
)

const TOKEN = /["'`/\\]|\b(?:import|export|require|URL)\b/g
const TOKEN_IN_TEMPLATE = /["'`/\\{}]|\b(?:import|export|require|URL)\b/g
const QUOTED = /"[^"\\\n]*(?:\\(?:\r\n|[^\r])[^"\\\n]*)*"|'[^'\\\n]*(?:\\(?:\r\n|[^\r])[^'\\\n]*)*'/y
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*/y
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y
const BEFORE_EXPRESSION = /(?:^|[(,=:[!&|?;{]|=>|\breturn)\s*$/
const WORD_BEFORE_STRING = /\b(?:from|return|case|in|of|typeof|else|default|throw|void|yield|await)$/
const WORD = /[\w$]/

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/**
 * The imports of JavaScript or TypeScript, with or without JSX. It does not parse: it steps over comments,
 * strings, templates and regular expressions. JSX text can look like any of them, so whatever is in doubt is
 * read as code. An import too many adds some CSS, where an import too few loses some.
 */
export function findScriptImports(text: string): Import[] {
  const imports: Import[] = []
  /** For each open `{`, whether it is a template's `${`. Only tracked inside templates. */
  const braces: boolean[] = []
  const lastCommentEnd = text.lastIndexOf('*/')
  const recent = (index: number): string => text.slice(Math.max(0, index - 24), index)

  const skipTemplateText = (start: number): number => {
    const end = start + matchAt(TEMPLATE_TEXT, text, start)![0].length
    if (text[end] === '`') return end + 1
    if (text[end] === '$') {
      braces.push(true)
      return end + 2
    }
    // Nothing closes it, so it was no template, and neither were those around it.
    braces.length = 0
    return start
  }

  const skipSlash = (start: number): number => {
    const before = text[start - 1] ?? ' '
    // `https://a.b` and `src/*` are text.
    if (text[start + 1] === '/') return before === ':' ? start + 2 : text.indexOf('\n', start) + 1 || text.length
    if (text[start + 1] === '*')
      return /[\w*/>.@]/.test(before) || lastCommentEnd < start + 2 ? start + 2 : text.indexOf('*/', start + 2) + 2
    if (before === '<' || !BEFORE_EXPRESSION.test(recent(start))) return start + 1
    return start + (matchAt(REGULAR_EXPRESSION, text, start)?.[0].length ?? 1)
  }

  const skipString = (start: number): number => {
    const isApostrophe = WORD.test(text[start - 1] ?? '') && !WORD_BEFORE_STRING.test(recent(start))
    return start + ((isApostrophe ? null : matchAt(QUOTED, text, start))?.[0].length ?? 1)
  }

  const readKeyword = (keyword: string, start: number): number => {
    const end = start + keyword.length
    if (text[start - 1] === '.' && text[start - 2] !== '.') return end
    const statement = keyword === 'import' || keyword === 'export' ? matchAt(STATIC_IMPORT, text, end) : null
    if (statement) {
      if (!importsOnlyTypes(statement[1])) imports.push({ kind: 'import', request: statement[2] ?? statement[3] })
      return end + statement[0].length
    }
    if (keyword !== 'export' && !/\btypeof\s+$/.test(recent(start))) imports.push(...readCall(keyword, text, end))
    return end
  }

  let index = 0
  for (let token; (token = matchAt(braces.length > 0 ? TOKEN_IN_TEMPLATE : TOKEN, text, index));) {
    const start = token.index
    index = start + 1
    if (token[0] === '"' || token[0] === "'") index = skipString(start)
    else if (token[0] === '/') index = skipSlash(start)
    else if (token[0] === '\\') index++
    else if (token[0] === '{') braces.push(false)
    else if (token[0] === '`' || (token[0] === '}' && braces.pop())) index = skipTemplateText(index)
    else if (token[0] !== '}') index = readKeyword(token[0], start)
  }
  return imports
}

/** `import type A`, `export type * ` or `import { type A, type B }`, but not `import type from`. */
function importsOnlyTypes(clause: string | undefined): boolean {
  if (!clause?.includes('type')) return false
  return /^\s*type(?:\s*[{*]|\s+[\w$])|^\s*\{(?:\s*type\s+(?!as\s)[\w$]+(?:\s+as\s+[\w$]+)?\s*(?:,|(?=\})))+\s*\}/.test(
    clause,
  )
}

function readCall(keyword: string, text: string, index: number): Import[] {
  if (keyword === 'URL') {
    const url = matchAt(URL_ARGUMENTS, text, index)
    return url ? [{ kind: 'import', request: (url[1] ?? url[2]).replace(/^(?![.@~/])/, './') }] : []
  }
  const glob = matchAt(GLOB_CALL, text, index)
  if (glob) return [...glob[1].matchAll(/(["'])(?!!)([^"'\s,].*?)\1/g)].map((m) => ({ kind: 'glob', pattern: m[2] }))
  const context = matchAt(CONTEXT_CALL, text, index)
  if (context) return [readContext(context)]

  const call = matchAt(CALL, text, index)
  if (!call || /(?:webpack|turbopack)Ignore:\s*true/.test(call[1])) return []
  const [first, ...rest] = readFixedParts(text, index + call[0].length)
  if (rest.length === 0) return first ? [{ kind: keyword === 'import' ? 'import' : 'require', request: first }] : []

  const folder = first.slice(0, first.lastIndexOf('/') + 1)
  if (!folder) return []
  const parts = [`./${first.slice(folder.length)}`, ...rest]
  const pattern = new RegExp(
    `^${parts.map((part) => part.replace(/[^\w/]/g, '\\$&')).join('.*')}(?:/index)?(?:\\.\\w+)?$`,
  )
  return [{ kind: 'folder', folder, matches: (relativePath) => pattern.test(relativePath) }]
}

/** The known text around the unknown parts of an argument: `'./ui/' + name + '.js'` gives `./ui/` and `.js`. */
function readFixedParts(text: string, index: number): string[] {
  let argument = ''
  for (let part; (part = matchAt(ARGUMENT_PART, text, index)); index += part[0].length) {
    argument += part[1] ?? part[2] ?? part[3]?.replace(/\$\{(?:[^{}]|\{[^{}]*\})*\}/g, '\0') ?? '\0'
    if (!part[4]) return argument.split(/\0+/)
  }
  return `${argument}\0`.split(/\0+/)
}

function readContext([, double, single, deep, source, flags]: RegExpExecArray): FolderImport {
  const isFlat = deep === 'false' || deep === '!1'
  let pattern = /^/
  try {
    pattern = new RegExp(source ?? '^', flags)
  } catch {
    // The bundler reports the syntax error.
  }
  return {
    kind: 'folder',
    folder: `${double ?? single}/`,
    matches: (relativePath) => !(isFlat && relativePath.includes('/', 2)) && pattern.test(relativePath),
  }
}
