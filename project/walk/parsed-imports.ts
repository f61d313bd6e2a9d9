import type { CallExpression, NewExpression, Node, OptionalCallExpression } from '@babel/types'
import { attempt } from '../disk/files'
import { dottedName, parseScript, visitNodes } from '../modules/parse-script'
import { ANYTHING, HOLE, type Import, importOf } from './import-kinds'
import { Values } from './values'

type Call = CallExpression | OptionalCallExpression | NewExpression

const IGNORED = /(?:webpack|turbopack)Ignore:\s*true/

/** The imports of any script, by a real parser. Nothing if it has a syntax error. */
export function parsedImports(text: string, extension: string): Import[] | undefined {
  const tree = parseScript(text, extension)
  if (!tree) return undefined
  const values = new Values(tree)
  const imports: Import[] = []
  visitNodes(tree, (node) => imports.push(...importsAt(node, text, values)))
  return imports
}

function importsAt(node: Node, text: string, values: Values): Import[] {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration': {
      const kind = node.type === 'ImportDeclaration' ? node.importKind : node.exportKind
      if (!node.source || kind?.startsWith('type')) return []
      const clause = text.slice(node.start! + 'import'.length, node.source.start!)
      return [{ kind: 'import', request: node.source.value, clause }]
    }
    case 'TSExternalModuleReference':
      return [{ kind: 'require', request: node.expression.value }]
    case 'ImportExpression':
      return requestsOf('import', node.source, values)
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return importsOfCall(node, values)
    default:
      return []
  }
}

function requestsOf(kind: 'import' | 'require', argument: Node, values: Values): Import[] {
  if (argument.leadingComments?.some(({ value }) => IGNORED.test(value))) return []
  return values.stringsOf(argument).map((request) => importOf(kind, request))
}

function importsOfCall({ callee, arguments: [first, second, third] }: Call, values: Values): Import[] {
  if (!first) return []
  const name = dottedName(callee)
  if (/^(?:module\.)?require(?:\.resolve)?$/.test(name) || values.isMadeBy(callee, 'createRequire'))
    return first.type === 'ArrayExpression' ? listed(first, values) : requestsOf('require', first, values)
  switch (name) {
    case 'define':
    case 'require.ensure':
      return [first, second].flatMap((list) => (list?.type === 'ArrayExpression' ? listed(list, values) : []))
    case 'require.context':
      return contextOf(first, second, third, values)
    case 'import.meta.webpackContext':
      return contextOf(first, values.field(second, 'recursive'), values.field(second, 'regExp'), values)
    case 'import.meta.glob':
      return globsOf(first, second, values)
    case 'URL': {
      if (!second || dottedName(second) !== 'import.meta.url') return []
      const urls = values.stringsOf(first).filter((url) => url !== HOLE)
      // A bare URL names a file beside the script, or else a package's.
      return [...new Set(urls.flatMap((url) => [url.replace(/^(?![.@~/\0])/, './'), url]))].map((url) =>
        importOf('import', url),
      )
    }
    default:
      return []
  }
}

function listed(list: Node, values: Values): Import[] {
  return values.itemsOf(list).flatMap((item) => requestsOf('require', item, values))
}

function contextOf(folder: Node, deep: Node | undefined, filter: Node | undefined, values: Values): Import[] {
  const isFlat = deep?.type === 'BooleanLiteral' && !deep.value
  const pattern = filter?.type === 'RegExpLiteral' ? attempt(() => new RegExp(filter.pattern, filter.flags)) : undefined
  // webpack also tries a path without its extension, and a folder for its index.
  const spellings = (file: string): string[] => [file, file.replace(/\.\w+$/, ''), file.replace(/\/index\.\w+$/, '')]
  const accepts = (file: string): boolean =>
    !(isFlat && file.includes('/', 2)) && (!pattern || spellings(file).some((each) => each.search(pattern) >= 0))
  return values.stringsOf(folder).map((request) => ({
    kind: 'pattern',
    pattern: `${request.replace(/\/$/, '')}/${HOLE}`,
    accepts: request.includes(HOLE) ? undefined : accepts,
  }))
}

function globsOf(patterns: Node, options: Node | undefined, values: Values): Import[] {
  const base = values.field(options, 'base')
  const caseSensitive = values.field(options, 'caseSensitive')
  const ignoresCase = caseSensitive && !(caseSensitive.type === 'BooleanLiteral' && caseSensitive.value)
  const bases = base ? values.stringsOf(base) : [undefined]
  return values
    .itemsOf(patterns)
    .flatMap((item) => values.stringsOf(item))
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) =>
      bases.map((base): Import =>
        `${base}${pattern}`.includes(HOLE) ? ANYTHING : { kind: 'glob', pattern, base, ignoresCase },
      ),
    )
}
