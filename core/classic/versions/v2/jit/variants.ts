import type { ResolvedConfig } from '../../../../config/resolve'
import { declaration, type Node } from '../../../../css/ast'
import { classSelector, replaceClasses } from '../../../../css/selector'
import { mapRules } from '../../../rules'
import { darkVariant, motionVariants, pseudoClassOf, stateVariants } from '../../common/variants'
import { prefixedName } from '../../engine/catalog'
import type { Habits } from '../../engine/habits'
import { eachSelector, renameAll, type Rewrite, type Variant } from '../../engine/variant'

const STATES = `first last only odd even first-of-type last-of-type only-of-type visited target default checked
  indeterminate placeholder-shown autofill required valid invalid in-range out-of-range read-only empty focus-within
  hover focus focus-visible active disabled`

function withContent(nodes: readonly Node[]): Node[] {
  return mapRules(nodes, (rule) =>
    rule.nodes.some((node) => node.kind === 'declaration' && node.property === 'content')
      ? rule
      : { ...rule, nodes: [declaration('content', '""'), ...rule.nodes] },
  )
}

function pseudoElements({ separator }: ResolvedConfig): Variant[] {
  const ending = (name: string, after: string): Rewrite =>
    eachSelector('all', (selector) => renameAll(selector, name + separator, { after }))
  const inside = (name: string): Rewrite =>
    eachSelector('all', (selector) => `${renameAll(selector, name + separator)} *::${name}`)
  return [
    ...['first-letter', 'first-line'].map((name) => ({ name, rewrites: [ending(name, `::${name}`)] })),
    ...['marker', 'selection'].map((name) => ({
      name,
      rewrites: [inside(name), ending(name, `::${name}`)],
    })),
    ...['before', 'after'].map((name): Variant => ({
      name,
      rewrites: [(nodes) => withContent(ending(name, `::${name}`)(nodes))],
    })),
  ]
}

/** The states of two such variants join: `group-hover:group-focus:` speaks of one group. */
function relatives(kind: string, combinator: string, config: ResolvedConfig): Variant[] {
  const markerName = prefixedName(kind, config)
  const marker = classSelector(markerName)
  return STATES.split(/\s+/).map((state) => {
    const name = `${kind}-${state}`
    const rewrite = (selector: string): string => {
      const renamed = replaceClasses(selector, (other) =>
        other === markerName ? undefined : classSelector(name + config.separator + other),
      )
      const rest = renamed.startsWith(`${marker}:`) ? renamed.slice(marker.length) : combinator + renamed
      return marker + pseudoClassOf(state) + rest
    }
    return { name, rewrites: [eachSelector('all', rewrite)] }
  })
}

export function variantsOf(config: ResolvedConfig): Habits['variants'] {
  const directions = ['ltr', 'rtl'].map((name) => ({
    name,
    rewrites: [eachSelector('all', (selector) => `[dir="${name}"] ${renameAll(selector, name + config.separator)}`)],
  }))
  return {
    early: [
      ...pseudoElements(config),
      ...stateVariants(STATES, config, 'all'),
      ...relatives('group', ' ', config),
      ...relatives('peer', ' ~ ', config),
    ],
    late: [...directions, ...motionVariants(config, 'all'), darkVariant(config.darkMode, config, 'all')],
  }
}
