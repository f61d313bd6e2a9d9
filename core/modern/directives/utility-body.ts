import type { Candidate } from '../../candidate/types'
import { type AtRule, cloneNodes, type Declaration, type Node } from '../../css/ast'
import { parseValue, type ValueNode } from '../../css/value'
import { someNode, walk } from '../../css/walk'
import type { Theme } from '../../design/theme'
import { acceptedClasses } from '../utilities/builders/functional'
import type { Utility } from '../utilities/registry'
import { argumentsOf, calls, forEachOperandCall, isOperandCall, resolveCall } from './utility-operands'
import { findWildcards, resolveWildcard } from './utility-wildcard'

/** Puts one class's value and modifier into a copy of a functional utility's body. */
class Substitution {
  private readonly body: Node[]
  private readonly candidate: Candidate
  private readonly theme: Theme
  private readonly hasWildcards: boolean
  private usedModifier = false
  private usedRatio = false
  /** The declarations that took the value alone. They give way to those that read it as a ratio. */
  private readonly usedValue = new Set<Node>()

  constructor(body: Node[], candidate: Candidate, theme: Theme) {
    this.body = body
    this.candidate = candidate
    this.theme = theme
    this.hasWildcards = !calls(body, '--value')
  }

  /** A declaration that does not accept the class is left out. The class is refused if a part of it goes unused. */
  run(): Node[] | undefined {
    const nodes = cloneNodes(this.body)
    walk(nodes, (node) => (node.kind === 'declaration' && !this.fill(node) ? [] : undefined))
    if (!this.usedRatio)
      return this.usedValue.size > 0 && (this.usedModifier || !this.candidate.modifier) ? nodes : undefined
    if (calls(this.body, '--modifier')) return undefined
    walk(nodes, (node) => (this.usedValue.has(node) ? [] : undefined))
    return nodes
  }

  private fill(declaration: Declaration): boolean {
    const { root, value, modifier } = this.candidate
    const parsed = parseValue(declaration.value)
    const wildcards = this.hasWildcards ? findWildcards(parsed, declaration, root) : undefined

    const printNode = (node: ValueNode): string | undefined => {
      const wildcard = wildcards?.get(node)
      if (wildcard) {
        // A body that reads the modifier keeps it from being an opacity.
        const parts = calls(this.body, '--modifier') ? { value } : this.candidate
        const resolved = resolveWildcard(wildcard, parts, this.theme)
        if (resolved) this.usedValue.add(declaration)
        if (resolved?.usesModifier) this.usedModifier = true
        return resolved?.text
      }
      if (node.kind !== 'call') return node.text
      if (!isOperandCall(node)) {
        const inner = print(node.nodes)
        return inner === undefined ? undefined : `${node.name}(${inner})`
      }
      const resolved = resolveCall(node, node.name === '--value' ? value : modifier, this.theme)
      if (!resolved) return undefined
      if (node.name === '--modifier') this.usedModifier = true
      else if (resolved.isRatio) this.usedRatio = true
      else this.usedValue.add(declaration)
      return resolved.text
    }
    const print = (nodes: ValueNode[]): string | undefined => {
      let text = ''
      for (const node of nodes) {
        const part = printNode(node)
        if (part === undefined) return undefined
        text += part
      }
      return text
    }

    const filled = print(parsed)
    if (filled !== undefined) declaration.value = filled
    return filled !== undefined
  }
}

/** The literal words and the theme's namespaces that a body's calls of one function name. */
function namedIn(body: Node[], name: '--value' | '--modifier'): { words: string[]; namespaces: Set<string> } {
  const namespaces = new Set<string>()
  const words: string[] = []
  forEachOperandCall(body, (call) => {
    for (const argument of call.name === name ? argumentsOf(call) : [])
      if (argument.kind === 'theme') namespaces.add(argument.namespace)
      else if (argument.kind === 'literal') words.push(argument.text)
  })
  return { words, namespaces }
}

function knownModifiers(body: Node[], theme: Theme): string[] | undefined {
  const { words, namespaces } = namedIn(body, '--modifier')
  return calls(body, '--modifier') ? [...words, ...theme.namesIn([...namespaces])] : undefined
}

/** Samples of the numbers that a lone `*` takes. */
const USUAL_NUMBERS = ['0', '1', '2', '3', '4', '6', '8', '12', '16']

/** The theme keys and literal words that a body names. The empty name stands for the root alone. */
function knownValues(body: Node[], root: string, theme: Theme): string[] {
  const { words, namespaces } = namedIn(body, '--value')
  walk(body, (node) => {
    if (node.kind !== 'declaration') return
    for (const wildcard of findWildcards(parseValue(node.value), node, root).values()) {
      for (const namespace of wildcard.namespaces) namespaces.add(namespace)
      if (wildcard.takesColors) namespaces.add('--color')
    }
  })
  return ['', ...words, ...theme.namesIn([...namespaces])]
}

export function readsValue(root: string, body: Node[]): boolean {
  const hasWildcard = (node: Node): boolean =>
    node.kind === 'declaration' && findWildcards(parseValue(node.value), node, root).size > 0
  return calls(body, '--value') || someNode(body, hasWildcard)
}

/** The utility of `@utility root-* { … }`. */
export function functionalUtility(root: string, directive: AtRule): Utility {
  const utility: Utility = {
    kind: 'functional',
    root,
    compile: (candidate, theme) => new Substitution(directive.nodes!, candidate, theme).run(),
    classNames: (theme) => acceptedClasses(utility, knownValues(directive.nodes!, root, theme), theme),
    sampleNames: (theme) => (calls(directive.nodes!, '--value') ? [] : acceptedClasses(utility, USUAL_NUMBERS, theme)),
    modifierNames: (theme) => knownModifiers(directive.nodes!, theme),
  }
  return utility
}
