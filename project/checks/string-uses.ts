// Finds out whether a string of a script becomes CSS in a page, or is only shown.
import type { Node } from '@babel/types'
import { dottedName, visitNodes } from '../modules/parse-script'

const CSS_TAG = /^(?:css|styled|createGlobalStyle|injectGlobal|keyframes|global)\b/
const TAKES_CSS =
  /(?:insertRule|replaceSync|sheet\w*\.replace|unsafeCSS|(?:add|inject|insert)(?:Global)?(?:Css|Style(?:s|sheet)?))$/i
/** What sets an element's text. */
const TEXT_MEMBER =
  /\.(?:textContent|innerHTML|innerText|cssText|append|prepend|appendChild|insertAdjacent(?:Text|HTML))$/
/** Angular's `styles`, and the `style` of a `useHead()` or a Helmet. */
const CSS_KEY = /^(?:styles?|cssText)$/
/** A string with such a name is a sample, though another file shows it. */
const SAMPLE_NAME = /code|example|snippet|sample|demo|source|prompt/i
/** A sample in Markdown, or a page that brings its own Tailwind. */
const NOT_OUR_PAGE = /(?:\\?`){3}|cdn\.tailwindcss\.com|@tailwindcss\/browser/
const SHOWS_CODE = /^(?:pre|code|textarea)$|Code|Highlight|Snippet|Example|Prism/

export class StringUses {
  private readonly parents = new Map<Node, Node>()
  private readonly strings: Node[] = []
  private readonly names: (Node & { type: 'Identifier' })[] = []
  /** The names that `createElement('style')` was given. */
  private readonly styleElements = new Set<string>()

  constructor(
    tree: Node,
    private readonly text: string,
  ) {
    visitNodes(tree, (node, parent) => {
      if (node !== tree) this.parents.set(node, parent)
      if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') this.strings.push(node)
      else if (node.type === 'Identifier') this.names.push(node)
      else if (createsStyleElement(node)) {
        if (parent.type === 'VariableDeclarator') this.styleElements.add(dottedName(parent.id))
        else if (parent.type === 'AssignmentExpression') this.styleElements.add(dottedName(parent.left))
      }
    })
  }

  isCssAt(offset: number): boolean {
    const string = this.strings.findLast(({ start, end }) => start! <= offset && offset < end!)
    if (!string) return false
    const use = this.useOf(string, true)
    return use ? use === 'css' : this.isInStyleMarkup(string, offset)
  }

  /** Whether it stands after `<style>` in HTML that the script puts together, maybe from several strings. */
  private isInStyleMarkup(string: Node, offset: number): boolean {
    let whole = string
    for (
      let node = this.parents.get(string);
      node && /^(?:Binary|Array)Expression$|^TemplateLiteral$/.test(node.type);
      node = this.parents.get(node)
    )
      whole = node
    const holder = this.parents.get(whole)!
    const name = holder.type === 'VariableDeclarator' ? holder.id : holder.type === 'ObjectProperty' && holder.key
    if (name && SAMPLE_NAME.test(dottedName(name))) return false
    return (
      isInStyleElement(this.text.slice(whole.start!, offset)) &&
      !NOT_OUR_PAGE.test(this.text.slice(whole.start!, whole.end!))
    )
  }

  private setsStyleText(member: Node): boolean {
    const name = dottedName(member)
    const element = name.replace(TEXT_MEMBER, '')
    return element !== name && (/style\w*$/i.test(element) || this.styleElements.has(element))
  }

  private useOf(start: Node, followsName: boolean): 'css' | 'shown' | undefined {
    let use: 'css' | undefined
    for (let node = this.parents.get(start); node; node = this.parents.get(node)) {
      if (node.type === 'TaggedTemplateExpression' && CSS_TAG.test(firstName(node.tag))) use = 'css'
      if (
        node.type === 'CallExpression' &&
        (TAKES_CSS.test(dottedName(node.callee)) || this.setsStyleText(node.callee))
      )
        use = 'css'
      if (node.type === 'AssignmentExpression' && this.setsStyleText(node.left)) use = 'css'
      if (
        node.type === 'ObjectProperty' &&
        CSS_KEY.test(dottedName(node.key)) &&
        /\{/.test(this.text.slice(start.start!, start.end!))
      )
        use = 'css'
      // `'<style>' + css + '</style>'`, where `css` is a name.
      if (
        start.type === 'Identifier' &&
        (node.type === 'BinaryExpression' || node.type === 'TemplateLiteral') &&
        this.isInStyleMarkup(start, start.start!)
      )
        use = 'css'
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

function isInStyleElement(before: string): boolean {
  const tag = before.match(/<\\?\/?style\b[^>]*>/gi)?.at(-1)
  return !!tag && /^<style/i.test(tag) && !tag.includes('tailwindcss')
}

function createsStyleElement(node: Node): boolean {
  if (node.type !== 'CallExpression' || !dottedName(node.callee).endsWith('createElement')) return false
  return node.arguments[0]?.type === 'StringLiteral' && node.arguments[0].value === 'style'
}
