import path from 'node:path'
import type { ArrayExpression, Node, ObjectExpression, ObjectProperty, Statement } from '@babel/types'
import { extensionOf } from '../../../project/disk/paths'
import { dottedName, parseScript, visitNodes } from '../../../project/modules/parse-script'

export type List = ArrayExpression | ObjectExpression

/** A statement that says what a file exports as a whole. */
export interface Export {
  statement: Node
  /** Nothing for `export { default } from`. */
  value?: Node
}

const TYPE_WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'AwaitExpression']

export function isJson(file: string): boolean {
  return /\.json$|^\.postcssrc$/.test(path.basename(file))
}

export function itemsOf(list: List): Node[] {
  return list.type === 'ObjectExpression' ? list.properties : list.elements.filter((item) => item !== null)
}

/** The value of a string with no variable part. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1 ? node.quasis[0].value.cooked : undefined
}

export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'ObjectProperty' && node?.type !== 'ObjectMethod') return undefined
  return !node.computed && node.key.type === 'Identifier' ? node.key.name : stringOf(node.key)
}

export function propertyOf(object: Node | undefined, key: string): ObjectProperty | undefined {
  if (object?.type !== 'ObjectExpression') return undefined
  return object.properties.findLast(
    (each): each is ObjectProperty => each.type === 'ObjectProperty' && keyOf(each) === key,
  )
}

function declaredName(node: Node): string | undefined {
  if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration')
    return node.id?.type === 'Identifier' ? node.id.name : undefined
  return /^Import\w*Specifier$/.test(node.type) && 'local' in node ? dottedName(node.local) : undefined
}

/** A config file as it is written: JavaScript, TypeScript or JSON. It is read, and never run. */
export class Script {
  readonly nodes: Node[] = []
  private readonly parents = new Map<Node, Node>()
  private readonly declarations = new Map<string, Node[]>()

  private constructor(
    readonly file: string,
    readonly text: string,
    readonly root: Node,
  ) {
    visitNodes(root, (node, parent) => {
      if (node.type.startsWith('Comment')) return
      this.nodes.push(node)
      if (node !== root) this.parents.set(node, parent)
      const name = declaredName(node)
      if (name) this.declarations.set(name, [...this.declarationsOf(name), node])
    })
  }

  /** Nothing if the text cannot be parsed. */
  static parse(file: string, text: string): Script | undefined {
    if (!isJson(file)) {
      const program = parseScript(text, extensionOf(file))
      return program && new Script(file, text, program)
    }
    // JSON is an expression once it stands in brackets, which move each place by one.
    const program = parseScript(`(${text}\n)`, 'js')
    const statement = program?.type === 'Program' ? program.body[0] : undefined
    if (statement?.type !== 'ExpressionStatement') return undefined
    const script = new Script(file, text, statement.expression)
    for (const node of script.nodes) [node.start, node.end] = [node.start! - 1, node.end! - 1]
    return script
  }

  get statements(): Statement[] {
    return this.root.type === 'Program' ? this.root.body : []
  }

  get isModule(): boolean {
    return /\.m[jt]s$/.test(this.file) || this.statements.some(({ type }) => /^(?:Import|Export)/.test(type))
  }

  parentOf(node: Node | undefined): Node | undefined {
    return node && this.parents.get(node)
  }

  /** Innermost first. */
  ancestorsOf(node: Node): Node[] {
    const parent = this.parentOf(node)
    return parent ? [parent, ...this.ancestorsOf(parent)] : []
  }

  textOf(node: Node): string {
    return this.text.slice(node.start!, node.end!)
  }

  /** The nodes that bring a name in. Scopes are not told apart, so a name with several has no known value. */
  declarationsOf(name: string): Node[] {
    return this.declarations.get(name) ?? []
  }

  /** Where a name is read. */
  usesOf(name: string): Node[] {
    return this.nodes.filter((node) => {
      if (node.type !== 'Identifier' || node.name !== name) return false
      const parent = this.parentOf(node) as Node & Record<string, unknown>
      const isLabel = (parent.key === node || parent.property === node) && !parent.computed
      return !isLabel && parent.id !== node && !/^Import\w*Specifier$/.test(parent.type)
    })
  }

  /** The expression behind variables and type assertions. */
  valueOf(node: Node | undefined, depth = 0): Node | undefined {
    if (!node || depth > 20) return node
    if (TYPE_WRAPPERS.includes(node.type))
      return this.valueOf(
        ('argument' in node ? node.argument : (node as { expression: Node }).expression) as Node,
        depth + 1,
      )
    if (node.type !== 'Identifier') return node
    const [declaration, other] = this.declarationsOf(node.name)
    if (!declaration || other) return node
    if (declaration.type === 'FunctionDeclaration') return declaration
    return declaration.type === 'VariableDeclarator' && declaration.init
      ? this.valueOf(declaration.init, depth + 1)
      : node
  }

  /** The value at a path of keys below an object. */
  valueAt(object: Node | undefined, ...keys: string[]): Node | undefined {
    return keys.reduce((node, key) => this.valueOf(propertyOf(node, key)?.value), this.valueOf(object))
  }

  /** The string that names the module from which a value comes, also after a call: `tailwind()`, `require('a')({})`. */
  requestOf(given: Node | undefined, depth = 0): Node | undefined {
    const node = this.valueOf(given)
    if (!node || depth > 20) return undefined
    if (stringOf(node) !== undefined) return node
    if (node.type === 'ImportExpression') return node.source
    if (node.type === 'MemberExpression' && dottedName(node.property) === 'default')
      return this.requestOf(node.object, depth + 1)
    if (node.type === 'CallExpression')
      return this.requestOf(
        /^require(?:\.resolve)?$/.test(dottedName(node.callee)) ? node.arguments[0] : node.callee,
        depth + 1,
      )
    const declaration = node.type === 'Identifier' ? this.parentOf(this.declarationsOf(node.name)[0]) : undefined
    return declaration?.type === 'ImportDeclaration' ? declaration.source : undefined
  }

  /** The strings in `import`, `export … from`, `require()` and `require.resolve()`. */
  get requests(): Node[] {
    return this.nodes.filter((node) => {
      const parent = this.parentOf(node)
      if (!parent || stringOf(node) === undefined) return false
      if (parent.type === 'CallExpression') return /^require(?:\.resolve)?$/.test(dottedName(parent.callee))
      return 'source' in parent && parent.source === node
    })
  }

  /** Each `export default`, and each assignment to `module.exports`, in the written order. */
  get exports(): Export[] {
    return this.nodes.flatMap((node): Export[] => {
      if (node.type === 'ExportDefaultDeclaration') return [{ statement: node, value: node.declaration }]
      if (node.type === 'TSExportAssignment') return [{ statement: node, value: node.expression }]
      if (node.type === 'AssignmentExpression' && dottedName(node.left) === 'module.exports') {
        const statement = this.ancestorsOf(node).find(({ type }) => /Statement$|Declaration$/.test(type))!
        return [{ statement, value: node.right }]
      }
      if (node.type !== 'ExportSpecifier' || dottedName(node.exported) !== 'default') return []
      const statement = this.parentOf(node)!
      return [{ statement, value: 'source' in statement && statement.source ? undefined : node.local }]
    })
  }

  /** The file that `'./a'` or `path.join(__dirname, 'a')` names. A plain string starts from `folder`. */
  pathOf(given: Node | undefined, folder: string): string | undefined {
    const node = this.valueOf(given)
    const plain = stringOf(node)
    if (plain !== undefined) return path.resolve(folder, plain)
    if (node && /^(?:__dirname|import\.meta\.dirname)$/.test(dottedName(node))) return path.dirname(this.file)
    if (node?.type !== 'CallExpression') return undefined
    const callee = dottedName(node.callee)
    if (/^require(?:\.resolve)?$/.test(callee)) return this.pathOf(node.arguments[0], path.dirname(this.file))
    if (!/^(?:path\.)?(?:join|resolve)$/.test(callee)) return undefined
    const start = this.pathOf(node.arguments[0], folder)
    const rest = node.arguments.slice(1).map(stringOf)
    return start && rest.every((part) => part !== undefined) ? path.join(start, ...rest) : undefined
  }
}
