import { decodeArbitrary } from '../../candidate/arbitrary'

import type { Dictionary } from '../../config/objects'
import type { ResolvedConfig } from '../../config/resolve'
import { cloneNodes, declaration, type Node } from '../../css/ast'
import { classSelector, replaceNesting } from '../../css/selector'
import { mapNodes, walk } from '../../css/walk'
import { hasFutureFlag } from '../future'
import type { Variants } from './registry'

const PSEUDO_CLASSES = `first:first-child last:last-child only:only-child odd:nth-child(odd) even:nth-child(even)
  first-of-type last-of-type only-of-type visited target open default checked indeterminate placeholder-shown autofill
  optional required valid invalid in-range out-of-range read-only empty focus-within hover focus focus-visible active
  enabled disabled`.split(/\s+/)

/** The markers, each with the combinator that leads from it to the element. */
const RELATIVES = [
  ['group', ' '],
  ['peer', ' ~ '],
]

/** Browsers allow few properties in `:visited` and `::marker`, and no variables for a colour's alpha. */
function withoutOpacity(kinds: string): (nodes: readonly Node[]) => Node[] {
  const variable = `--tw-(?:${kinds})-opacity`
  const [setting, use] = [new RegExp(`^${variable}$`), new RegExp(String.raw`/ var\(${variable}(?:, 1)?\)`)]
  return (nodes) => {
    const rules = cloneNodes(nodes)
    walk(rules, (node) => {
      if (node.kind !== 'declaration') return undefined
      node.value = node.value.replace(use, '')
      return setting.test(node.property) ? [] : undefined
    })
    return rules
  }
}

function withContent(nodes: readonly Node[]): readonly Node[] {
  return mapNodes(nodes, (node) =>
    node.kind !== 'rule' || node.nodes.some((child) => child.kind === 'declaration' && child.property === 'content')
      ? node
      : { ...node, nodes: [declaration('content', 'var(--tw-content)'), ...node.nodes] },
  )
}

function addPseudoElements(variants: Variants): void {
  variants.add('*', '& > *')
  for (const name of ['first-letter', 'first-line']) variants.add(name, `&::${name}`)
  variants.add('marker', '& *::marker', '&::marker')
  variants.adjustRules('marker', withoutOpacity('text'))
  variants.add('selection', '& *::selection', '&::selection')
  variants.add('file', '&::file-selector-button')
  for (const name of ['placeholder', 'backdrop']) variants.add(name, `&::${name}`)
  for (const name of ['before', 'after']) {
    variants.add(name, `&::${name}`)
    variants.adjustRules(name, withContent)
  }
}

/** `state=open` gives `state="open"`, and `a=b i` gives `a="b" i`. */
function quoteAttribute(text: string): string {
  const [, name, value, flag = ''] = /^([^=]*=)([^]*?)( [is])?$/i.exec(text) ?? []
  return name === undefined || /^["']/.test(value) ? text : `${name}"${value}"${flag}`
}

/** The variants that speak of an element's state, its group's or its peer's. Those of plugins follow them. */
export function addStateVariants(variants: Variants, config: ResolvedConfig): void {
  const hoverIsGuarded = hasFutureFlag(config, 'hoverOnlyWhenSupported')
  const guarded = (name: string, format: string): string =>
    name === 'hover' && hoverIsGuarded ? `@media (hover: hover) and (pointer: fine) { ${format} }` : format
  const states = PSEUDO_CLASSES.map((entry) => {
    const [name, pseudoClass = name] = entry.split(':')
    return { name, selector: name === 'open' ? '&[open]' : `&:${pseudoClass}` }
  })
  const markerOf = (name: string, label: string | null): string =>
    `:merge(${classSelector(config.prefix + name + (label === null ? '' : `/${label}`))})`
  const addRelatives = (suffix: string, values: Dictionary, selectorOf: (value: string) => string): void => {
    for (const [name, combinator] of RELATIVES) {
      const formats = (value: unknown, label: string | null): string[] => {
        const state = states.find((each) => each === value)
        const selector = state?.selector ?? selectorOf(decodeArbitrary(String(value)))
        return [guarded(state?.name ?? '', `${replaceNesting(selector, markerOf(name, label))}${combinator}&`)]
      }
      variants.addMatcher({ name: name + suffix, values, formats })
    }
  }
  const addFamily = (name: string, values: Dictionary, selectorOf: (value: string) => string): void => {
    variants.addMatcher({ name, values, formats: (value) => [selectorOf(decodeArbitrary(String(value)))] })
    addRelatives(`-${name}`, values, selectorOf)
  }

  addPseudoElements(variants)
  for (const { name, selector } of states) variants.add(name, guarded(name, selector))
  addRelatives('', Object.fromEntries(states.map((state) => [state.name, state])), (value) =>
    value.includes('&') ? value : `&${value}`,
  )
  for (const name of ['visited', 'group-visited', 'peer-visited'])
    variants.adjustRules(name, withoutOpacity('text|border|bg'))
  addFamily('has', {}, (value) => `&:has(${value})`)
  for (const name of ['aria', 'data'])
    addFamily(name, config.theme[name] ?? {}, (value) => `&[${name}-${quoteAttribute(value)}]`)
}
