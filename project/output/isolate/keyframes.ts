import type { ChildNode, Declaration, Root } from 'postcss'
import { unquote } from '../../../core/css/split'
import { parseValue, printValue, type ValueNode } from '../../../core/css/value'
import { variablesIn } from '../../../core/css/variables'
import { isKeyframes, isVariable, newRule } from '../tree'

const ANIMATION = /^(?:-\w+-)?animation(?:-name)?$/i
const NAME = /^-?[a-z_][\w-]*$/i
const KEYWORD =
  /^(?:none|auto|initial|inherit|unset|revert(?:-layer)?|infinite|linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|normal|reverse|alternate(?:-reverse)?|forwards|backwards|both|running|paused)$/i
const DURATION = /(?<![\w-])[\d.]+m?s\b/

export function keyframesIn(tree: Root): string[] {
  const names: string[] = []
  tree.walkAtRules((node) => void (isKeyframes(node) && names.push(unquote(node.params))))
  return names
}

export interface Renaming {
  suffix: string
  /** The names that all of the widget's stylesheets know. */
  ofRoot: ReadonlySet<string>
  cssModule: boolean
}

/** Holds the new name of keyframes that another of the widget's stylesheets may define. */
const variableFor = (name: string): string => `--tw-keyframes-${name}`

/** Adds the suffix to each name, where it is defined and where it is used. It returns a rule for the first layer. */
export function renameKeyframes(tree: Root, { suffix, ofRoot, cssModule }: Renaming): ChildNode[] {
  const own = new Set(keyframesIn(tree))
  // A bundler gives the keyframes of a CSS Module names of their own already.
  const isKnown = (name: string): boolean =>
    cssModule ? ofRoot.has(name) && !own.has(name) : ofRoot.has(name) || own.has(name)
  const renamed = (word: string, mayBeForeign: boolean): string => {
    const name = unquote(word)
    if (isKnown(name)) return name === word ? name + suffix : word.slice(0, -1) + suffix + word[0]
    return mayBeForeign && !cssModule && NAME.test(word) && !KEYWORD.test(word)
      ? `var(${variableFor(word)}, ${word})`
      : word
  }
  const renameIn = (nodes: ValueNode[], mayBeForeign: boolean): ValueNode[] =>
    nodes.map((node) => {
      if (node.kind === 'word') return { ...node, text: renamed(node.text, mayBeForeign) }
      const holdsNames = node.kind === 'call' && /^(?:var|global)$/.test(node.name)
      return holdsNames ? { ...node, nodes: renameIn(node.nodes, mayBeForeign) } : node
    })
  tree.walkAtRules((node) => void (isKeyframes(node) && (node.params = renamed(node.params, false))))
  for (const declaration of animationsIn(tree)) {
    const isAnimation = ANIMATION.test(declaration.prop) || /^--(?:[a-z]+-)?animate-/.test(declaration.prop)
    declaration.value = printValue(renameIn(parseValue(declaration.value), isAnimation))
  }
  const offered = cssModule ? [] : [...own].filter((name) => !ofRoot.has(name) && NAME.test(name))
  return newRule(
    tree,
    ':root',
    offered.map((name) => [variableFor(name), name + suffix]),
  )
}

/** The declarations that may name keyframes. In `--cursor: progress` the same word means something else. */
function animationsIn(tree: Root): Set<Declaration> {
  const found = new Set<Declaration>()
  const variables = new Map<string, Declaration[]>()
  tree.walkDecls((declaration) => {
    const { prop, value } = declaration
    if (!isVariable(declaration)) return void (ANIMATION.test(prop) && found.add(declaration))
    if (!variables.get(prop)?.push(declaration)) variables.set(prop, [declaration])
    // The rule that reads it may stand in another stylesheet.
    if (/anim|keyframes/i.test(prop) || (DURATION.test(value) && !/transition/i.test(prop))) found.add(declaration)
  })
  for (const { value } of found)
    for (const name of variablesIn(value)) for (const definition of variables.get(name) ?? []) found.add(definition)
  return found
}
