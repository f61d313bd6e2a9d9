import type { Modifier } from '../../candidate/types'
import { type AtRule, atRule, childrenOf, type Node, type Rule, rule } from '../../css/ast'
import { classSelector, replaceNesting, splitSelectors } from '../../css/selector'
import { split, splitWords } from '../../css/split'
import type { Theme } from '../../design/theme'
import { isSlot, slot } from './custom'
import type { Variant } from './registry'

/** The rules and at-rules around one `@slot`. */
interface Path {
  rules: Rule[]
  atRules: AtRule[]
}

function pathsToSlots(nodes: readonly Node[], path: Path = { rules: [], atRules: [] }): Path[] {
  return nodes.flatMap((node) => {
    if (isSlot(node)) return [path]
    const children = childrenOf(node) ?? []
    if (node.kind === 'rule') return pathsToSlots(children, { ...path, rules: [...path.rules, node] })
    return node.kind === 'at-rule' ? pathsToSlots(children, { ...path, atRules: [...path.atRules, node] }) : []
  })
}

/** A variant that tests the inner one's selector on another element. The inner one's at-rules stay. */
function relation(
  root: string,
  selectorFor: (inner: string, modifier?: Modifier) => string,
  takesName = false,
): Variant {
  return {
    kind: 'compound',
    root,
    rewrite(inner, modifier) {
      const paths = pathsToSlots(inner)
      if ((modifier && !takesName) || paths.some(({ rules }) => rules.length !== 1)) return undefined
      for (const node of new Set(paths.map(({ rules }) => rules[0])))
        node.selector = selectorFor(node.selector, modifier)
      return inner
    },
  }
}

function marked(root: string, combinator: string, theme: Theme): Variant {
  const selectorFor = (inner: string, name?: Modifier): string => {
    const marker = `${theme.prefix ? `${theme.prefix}:` : ''}${root}${name ? `/${name.text}` : ''}`
    const selector = replaceNesting(inner, `:where(${classSelector(marker)})`)
    return `:is(${splitSelectors(selector).length > 1 ? `:is(${selector})` : selector}${combinator}&)`
  }
  return relation(root, selectorFor, true)
}

function negateAtRule({ name, params }: AtRule): AtRule | undefined {
  if (!['media', 'supports', 'container'].includes(name) || split(params, ',').length > 1) return undefined
  const words = splitWords(params)
  const isNamed = name === 'container' && words.length > 1 && words[0] !== 'not' && !words[0].includes('(')
  const start = isNamed ? 1 : 0
  if (words[start] === 'not') words.splice(start, 1)
  else words.splice(start, 0, 'not')
  return atRule(name, words.join(' '), [slot()])
}

/** `not-hover` holds where the element is not hovered, and also where the device cannot hover. */
const not: Variant = {
  kind: 'compound',
  root: 'not',
  rewrite(inner, modifier) {
    const [path, another] = pathsToSlots(inner)
    if (modifier || !path || another || path.rules.length > 1 || path.atRules.length > 1) return undefined
    const negated = [
      ...path.rules.map(({ selector }) => rule(`&:not(${onAnyElement(selector)})`, [slot()])),
      ...path.atRules.map(negateAtRule),
    ]
    return negated.every((node) => node !== undefined) ? negated : undefined
  },
}

const onAnyElement = (selector: string): string => replaceNesting(selector, '*')

export function markerVariants(theme: Theme): Variant[] {
  return [not, marked('group', ' ', theme), marked('peer', ' ~ ', theme)]
}

export const relativeVariants = [
  relation('in', (inner) => `:where(${onAnyElement(inner)}) &`),
  relation('has', (inner) => `&:has(${onAnyElement(inner)})`),
]
