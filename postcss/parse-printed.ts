// PostCSS's parser reads any CSS token by token, which is a good part of a first build and more of a rebuild.
// What we print has one statement to a line, so one search can take each.
import type { AtRule, ChildNode, Container, Declaration, Helpers, Position, ProcessOptions, Root, Rule } from 'postcss'
import { isContained } from '../core/css/contained'

const PLAIN = String.raw`[^;{}"'\\\r\t\f]*`
/** With no brace or semicolon outside its strings. */
const TEXT = String.raw`${PLAIN}(?:(?:\\.|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')${PLAIN})*`
const STATEMENT = new RegExp(
  String.raw`([ \n]*)(?![ \n])(?:([a-z-][\w-]*):(?= )|@([\w-]+)(?=[ ;]))?(${TEXT})([;{}])(?=\n)`,
  'y',
)
const IMPORTANT = ' !important'
/** PostCSS divides these otherwise: white space at an end, an escape that takes the next space, and `! important`. */
const IS_UNUSUAL = /^\s|\s$|\\[\da-f]*$|!\s*important/i

type Constructors = Pick<Helpers, 'AtRule' | 'Declaration' | 'Input' | 'Root' | 'Rule'>

/** The tree that `postcss.parse` gives, or nothing if the text holds a comment or anything else unusual. */
export function parsePrinted(css: string, options: ProcessOptions, postcss: Constructors): Root | undefined {
  if (css.includes('/*')) return undefined
  const input = new postcss.Input(css, options)
  const positionAt = positionsIn(css)
  const root = new postcss.Root()
  root.source = { input, start: positionAt(0) }
  let parent: Container = root
  let end = 0
  STATEMENT.lastIndex = 0
  for (let match; (match = STATEMENT.exec(css));) {
    const { 1: before, 2: property, 3: name, 4: text, 5: terminator } = match
    const start = end + before.length
    end = STATEMENT.lastIndex
    let ended: ChildNode | Container
    if (terminator === '}') {
      if (start !== end - 1 || parent === root) return undefined
      close((ended = parent), before)
      parent = parent.parent as Container
    } else {
      const opens = terminator === '{'
      const node = name
        ? atRuleOf(name, text, opens, postcss)
        : opens
          ? !property && ruleOf(text, postcss)
          : property && declarationOf(property, text, postcss)
      if (!node) return undefined
      node.raws.before = before
      node.source = { input, start: positionAt(start) }
      parent.push(node)
      if (opens) {
        parent = node as Container
        continue
      }
      ended = node
    }
    // The line and the column are those of the last character, and the offset is that after it.
    ended.source!.end = positionAt(end - 1)
    ended.source!.end.offset = end
  }
  if (parent !== root || css.slice(end) !== '\n') return undefined
  close(root, '\n')
  root.source.end = positionAt(css.length)
  return root
}

function close(container: Container, after: string): void {
  const last = container.last as ChildNode | undefined
  if (last) container.raws.semicolon = (last as Container).nodes === undefined
  container.raws.after = after
}

function declarationOf(property: string, text: string, postcss: Constructors): Declaration | undefined {
  const isCustom = property.startsWith('--')
  const isBlank = isCustom && text.trim() === ''
  const isImportant = text.endsWith(IMPORTANT)
  const value = isBlank ? text : text.slice(1, isImportant ? -IMPORTANT.length : undefined)
  if (!isBlank && (value === '' || IS_UNUSUAL.test(value))) return undefined
  // PostCSS takes such a colon for a missing semicolon, and must say so.
  if (!isCustom && value.includes(':') && !isContained(value, ';{', ':')) return undefined
  const node = new postcss.Declaration()
  node.prop = property
  node.value = value
  if (isImportant) node.important = true
  node.raws.between = isBlank ? ':' : ': '
  return node
}

function ruleOf(text: string, postcss: Constructors): Rule | undefined {
  const selector = text.slice(0, -1)
  if (!text.endsWith(' ') || /^(?:$|[-@])/.test(selector) || IS_UNUSUAL.test(selector)) return undefined
  const node = new postcss.Rule()
  node.selector = selector
  node.raws.between = ' '
  return node
}

function atRuleOf(name: string, text: string, opens: boolean, postcss: Constructors): AtRule | undefined {
  const between = opens ? ' ' : ''
  const params = text.slice(1, text.length - between.length)
  if (text !== (params ? ` ${params}` : '') + between || IS_UNUSUAL.test(params)) return undefined
  const node = new postcss.AtRule()
  Object.assign(node, { name, params }, opens && { nodes: [] })
  Object.assign(node.raws, { between, afterName: params ? ' ' : '' })
  return node
}

/** The offsets must not go backwards. */
function positionsIn(text: string): (offset: number) => Position {
  let line = 1
  let lineStart = 0
  let lineEnd = text.indexOf('\n')
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf('\n', (lineStart = lineEnd + 1))
    return { column: offset - lineStart + 1, line, offset }
  }
}
