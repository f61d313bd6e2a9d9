import type { Node } from '@babel/types'
import { once } from '../../core/once'
import { dottedName, visitNodes } from '../modules/parse-script'
import { HOLE } from './import-kinds'

/** Beyond these, an expression counts as unknown. */
const MOST_DEPTH = 24
const MOST_CHOICES = 64
const MOST_STEPS = 100_000

/** Stands for a value that the file does not show, such as a parameter's. */
const UNKNOWN: Node = { type: 'NullLiteral' }

/** The values that the expressions of one script may have. It knows no scopes: a name has all values of its namesakes. */
export class Values {
  private steps = 0

  constructor(private readonly tree: Node) {}

  /** Each string that it may be, with a hole for what is unknown. */
  stringsOf(node: Node, depth = 0): string[] {
    if (depth === 0) this.steps = 0
    const strings = new Set(this.choicesOf(node, depth).flatMap((choice) => this.spell(choice, depth + 1)))
    return strings.size > MOST_CHOICES ? [HOLE] : [...strings]
  }

  /** Those of a list, or else the value itself. */
  itemsOf(node: Node): Node[] {
    return this.choicesOf(node, 0).flatMap((choice): Node | Node[] =>
      choice.type === 'ArrayExpression' ? choice.elements.filter((item) => item !== null) : choice,
    )
  }

  field(options: Node | undefined, name: string): Node | undefined {
    const [object] = options ? this.choicesOf(options, 0) : []
    const properties = object?.type === 'ObjectExpression' ? object.properties : []
    return properties.flatMap((each) =>
      each.type === 'ObjectProperty' && keyOf(each.key) === name ? each.value : [],
    )[0]
  }

  isMadeBy(node: Node, maker: string): boolean {
    const values = node.type === 'Identifier' ? (this.bindings().get(node.name) ?? []) : [node]
    return values.some((value) => value.type === 'CallExpression' && dottedName(value.callee).endsWith(maker))
  }

  private readonly bindings = once(() => {
    const bindings = new Map<string, Node[]>()
    const add = (name: string, value: Node): unknown => bindings.get(name)?.push(value) ?? bindings.set(name, [value])
    const bind = (target: Node, value: Node): void => {
      if (target.type === 'Identifier') add(target.name, value)
      else if (target.type === 'MemberExpression') bind(target.object, UNKNOWN)
      else visitNodes(target, (part) => part.type === 'Identifier' && add(part.name, UNKNOWN))
    }
    visitNodes(this.tree, (node) => {
      if (node.type === 'VariableDeclarator' && node.init) bind(node.id, node.init)
      else if (node.type === 'AssignmentExpression') bind(node.left, node.operator === '=' ? node.right : UNKNOWN)
      else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') bind(node.left, UNKNOWN)
      else if (node.type === 'ImportDeclaration') for (const { local } of node.specifiers) bind(local, UNKNOWN)
      else if ('params' in node) for (const parameter of node.params ?? []) bind(parameter, UNKNOWN)
    })
    return bindings
  })

  /** The expressions that it stands for, behind names, conditions and casts. */
  private choicesOf(node: Node, depth: number): Node[] {
    if (depth > MOST_DEPTH || ++this.steps > MOST_STEPS) return [UNKNOWN]
    const among = (...nodes: Node[]): Node[] => nodes.flatMap((each) => this.choicesOf(each, depth + 1))
    switch (node.type) {
      case 'Identifier':
        return node.name === '__dirname' ? [node] : among(...(this.bindings().get(node.name) ?? [UNKNOWN]))
      case 'ConditionalExpression':
        return among(node.consequent, node.alternate)
      case 'LogicalExpression':
        return node.operator === '&&' ? among(node.right) : among(node.left, node.right)
      case 'SequenceExpression':
        return among(node.expressions.at(-1)!)
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TypeCastExpression':
        return among(node.expression)
      case 'MemberExpression':
        return among(node.object).flatMap((object) =>
          among(...membersOf(object, node.computed ? undefined : keyOf(node.property))),
        )
      default:
        return [node]
    }
  }

  private spell(node: Node, depth: number): string[] {
    const joined = (parts: (Node | string)[]): string[] =>
      parts.reduce<string[]>(
        (starts, part) => {
          const ends = typeof part === 'string' ? [part] : this.stringsOf(part, depth)
          const choices = starts.length * ends.length > MOST_CHOICES ? [HOLE] : ends
          return starts.flatMap((start) => choices.map((end) => (start + end).replaceAll(HOLE + HOLE, HOLE)))
        },
        [''],
      )
    if (node.type === 'StringLiteral') return [node.value]
    if (node.type === 'Identifier') return ['.']
    if (node.type === 'BinaryExpression' && node.operator === '+') return joined([node.left, node.right])
    if (node.type === 'TemplateLiteral')
      return joined(node.quasis.flatMap(({ value }, index) => [value.cooked ?? HOLE, node.expressions[index] ?? '']))
    if (node.type !== 'CallExpression') return [HOLE]
    const name = dottedName(node.callee)
    if (node.callee.type === 'MemberExpression' && name.endsWith('.concat'))
      return joined([node.callee.object, ...node.arguments])
    const joinsPaths = /^(?:path\.|require\.)?(?:join|resolve)$/.test(name)
    return joinsPaths ? joined(node.arguments.flatMap((part, index) => (index > 0 ? ['/', part] : [part]))) : [HOLE]
  }
}

function keyOf(key: Node): string {
  return key.type === 'StringLiteral' ? key.value : dottedName(key)
}

/** Without a name, all of them. */
function membersOf(object: Node, name: string | undefined): Node[] {
  const members =
    object.type === 'ArrayExpression' && name === undefined
      ? object.elements.filter((item) => item !== null)
      : object.type === 'ObjectExpression'
        ? object.properties.flatMap((property) => {
            if (property.type !== 'ObjectProperty') return UNKNOWN
            return name === undefined || property.computed || keyOf(property.key) === name ? property.value : []
          })
        : []
  return members.length > 0 ? members : [UNKNOWN]
}
