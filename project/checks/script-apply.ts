import path from 'node:path'
import type { Node } from '@babel/types'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { once } from '../../core/once'
import { decodeText } from '../../core/text'
import { readDirectory, readFile } from '../disk/files'
import { extensionOf } from '../disk/paths'
import { dottedName, parseScript, visitNodes } from '../modules/parse-script'
import type { Project } from '../project'
import { applyLinesIn, type Scan } from '../sources/scan'

const CSS_TAG = /^(?:css|styled|createGlobalStyle|injectGlobal|keyframes|global)\b/
const TAKES_CSS = /\.(?:insertRule|replaceSync)$/
const STYLE_TEXT = /style\w*\.(?:textContent|innerHTML|innerText)$/i
const SHOWS_CODE = /^(?:pre|code|textarea)$|Code|Highlight|Snippet|Example|Prism/
/** Their CSS becomes a stylesheet at build time, and so goes through the loader. */
const EXTRACTING = /from\s*["'](?:@linaria\/|linaria|@vanilla-extract\/|astroturf|next-yak|@pigment-css\/)/

const found = new WeakMap<Scan, Diagnostic[]>()

/** Warns of each script whose CSS text has an `@apply`, which no loader of stylesheets sees. */
export function checkScriptApplies(project: Project, scans: readonly Scan[], skipsBabelPresets = false): Diagnostic[] {
  const compilesStyledJsx = once(() => isStyledJsxSetUp(project, skipsBabelPresets))
  return scans.flatMap((scan) => {
    if (!found.has(scan)) found.set(scan, checkScript(project, scan, compilesStyledJsx))
    return found.get(scan)!
  })
}

function checkScript(project: Project, { file, applies }: Scan, compilesStyledJsx: () => boolean): Diagnostic[] {
  const text = decodeText(readFile(project.fs, file) ?? '')
  const tree = EXTRACTING.test(text) ? undefined : parseScript(text, extensionOf(file))
  if (!tree) return []
  const uses = new Uses(tree)
  const lines = applyLinesIn(text).filter(({ line, start }) => {
    const isInComment =
      text.lastIndexOf('/*', start) > text.lastIndexOf('*/', start) && /^[^`]*\*\//.test(text.slice(start))
    return applies!.includes(line) && !line.startsWith('@apply --') && !isInComment && uses.isCssAt(start)
  })
  if (lines.length === 0 || (/<style\s[^>]*\bjsx\b|styled-jsx/.test(text) && compilesStyledJsx())) return []
  const subject = lines.length > 1 ? `This \`@apply\` and ${lines.length - 1} more stand` : 'This `@apply` stands'
  const message =
    `${subject} in a script, where the loader does not see it, so the browser gets it as written and ignores it. ` +
    'Run this CSS through `weftcss/postcss`, as styled-jsx-plugin-postcss can, or move the rule to a stylesheet.'
  return [warning('apply-in-script', message, { at: { source: { file, text }, ...lines[0] } })]
}

/** For a tool that does not show what Babel made of a script. */
function isStyledJsxSetUp({ fs, root }: Project, skipsBabelPresets: boolean): boolean {
  const setUp = skipsBabelPresets ? /styled-jsx\/babel[^]*postcss/ : /styled-jsx[^]*postcss/
  const configs = (names: RegExp): string =>
    readDirectory(fs, root)
      .filter((name) => name === 'package.json' || names.test(name))
      .map((name) =>
        decodeText(readFile(fs, path.join(root, name)) ?? '').replace(/"\w*ependencies":\s*\{[^}]*\}/g, ''),
      )
      .join('\n')
  return (
    setUp.test(configs(/^\.babelrc|^babel\.config\./)) &&
    configs(/^\.postcssrc|^postcss\.config\./).includes('weftcss/postcss')
  )
}

/** Finds out what a script does with its strings. */
class Uses {
  private readonly parents = new Map<Node, Node>()
  private readonly strings: Node[] = []
  private readonly names: (Node & { type: 'Identifier' })[] = []

  constructor(tree: Node) {
    visitNodes(tree, (node, parent) => {
      if (node !== tree) this.parents.set(node, parent)
      if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') this.strings.push(node)
      else if (node.type === 'Identifier') this.names.push(node)
    })
  }

  isCssAt(offset: number): boolean {
    const string = this.strings.findLast(({ start, end }) => start! <= offset && offset < end!)
    return !!string && this.useOf(string, true) === 'css'
  }

  private useOf(start: Node, followsName: boolean): 'css' | 'shown' | undefined {
    let use: 'css' | undefined
    for (let node = this.parents.get(start); node; node = this.parents.get(node)) {
      if (node.type === 'TaggedTemplateExpression' && CSS_TAG.test(firstName(node.tag))) use = 'css'
      if (node.type === 'CallExpression' && TAKES_CSS.test(dottedName(node.callee))) use = 'css'
      if (node.type === 'AssignmentExpression' && STYLE_TEXT.test(dottedName(node.left))) use = 'css'
      if (node.type === 'JSXElement') {
        const element = dottedName(node.openingElement.name)
        return element === 'style' ? 'css' : SHOWS_CODE.test(element) ? 'shown' : use
      }
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && followsName) {
        const { id } = node
        const uses = this.names
          .filter((each) => each !== id && each.name === id.name)
          .map((each) => this.useOf(each, false))
        return uses.includes('css') ? 'css' : uses.length > 0 && uses.every((each) => each === 'shown') ? 'shown' : use
      }
      if (node.type.endsWith('Statement')) break
    }
    return use
  }
}

/** `styled` for `styled(Link).attrs({})`. */
function firstName(node: Node): string {
  if (node.type === 'CallExpression') return firstName(node.callee)
  return node.type === 'MemberExpression' ? firstName(node.object) : dottedName(node)
}
