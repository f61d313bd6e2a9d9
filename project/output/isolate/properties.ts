// `@property` holds for the whole document, and for nothing in a shadow root. Rules that set the initial values take its place.
import type { AtRule, ChildNode, Root } from 'postcss'
import { variablesIn } from '../../../core/css/variables'
import { PROPERTIES } from '../cascade/ladder'
import { declarationsOf, inConditionsOf, postcss, replaceNodes, ruleLike, setNodes, styleRulesIn } from '../tree'

interface Registered {
  initial: string
  inherits: boolean
  source: AtRule['source']
}

/** The engine's own rule for the browsers that lack `@property`. */
function isEngineFallback(node: AtRule): boolean {
  const { first } = node
  return node.params === PROPERTIES && first?.type === 'atrule' && first.params.includes('margin-trim')
}

/** Takes every `@property` out, and returns the rules for the first layer. */
export function unregisterProperties(tree: Root, cssModule: boolean): ChildNode[] {
  const registered = new Map<string, Registered>()
  replaceNodes(tree, (node) => {
    if (node.type !== 'atrule') return undefined
    if (node.name.toLowerCase() !== 'property') return node.name === 'layer' && isEngineFallback(node) ? [] : undefined
    const valueOf = (name: string): string | undefined =>
      declarationsOf(node).findLast(({ prop }) => prop === name)?.value
    const initial = valueOf('initial-value') ?? 'initial'
    registered.set(node.params, { initial, inherits: valueOf('inherits') === 'true', source: node.source })
    return []
  })
  const initialsOf = (names: Iterable<string>): ChildNode[] =>
    Array.from(names, (prop) => {
      const { initial, source } = registered.get(prop)!
      return postcss().decl({ prop, value: initial, source })
    })
  if (cssModule) return inModule(tree, registered, initialsOf)

  const ruleFor = (selector: string, inherits: boolean): ChildNode[] => {
    const nodes = initialsOf([...registered.keys()].filter((name) => registered.get(name)!.inherits === inherits))
    return nodes.length > 0 ? [setNodes(postcss().rule({ selector, source: nodes[0].source }), nodes)] : []
  }
  return [...ruleFor(':root', true), ...ruleFor('*, ::before, ::after, ::backdrop, ::file-selector-button', false)]
}

/** A CSS Module may have no rule for `*` or `:root`, so the rules that read a property see to its initial value. */
function inModule(
  tree: Root,
  registered: ReadonlyMap<string, Registered>,
  initialsOf: (names: Iterable<string>) => ChildNode[],
): ChildNode[] {
  return (registered.size > 0 ? styleRulesIn(tree) : []).flatMap((rule) => {
    const read = new Set<string>()
    for (const declaration of declarationsOf(rule)) {
      for (const name of variablesIn(declaration.value)) if (registered.get(name)?.inherits === false) read.add(name)
      declaration.value = declaration.value.replace(/var\((--[\w-]+)\)/g, (use, name) => {
        const { inherits, initial } = registered.get(name) ?? {}
        return inherits && initial !== 'initial' ? `var(${name}, ${initial})` : use
      })
    }
    return read.size > 0 ? inConditionsOf(rule, ruleLike(rule, rule.selector, initialsOf(read))) : []
  })
}
