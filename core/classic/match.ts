import { own } from '../config/objects'
import { declaration, type Node, rule } from '../css/ast'
import { classSelector, replaceClasses } from '../css/selector'
import { error } from '../diagnostics/diagnostic'
import { type Definitions, type Fixed, type Functional, type Place } from './definitions'
import { flatRules, mapRules } from './rules'
import { bracketed, decodeValue, isValidValue } from './values/arbitrary'
import { type Resolved, resolveValue } from './values/resolve'

/** What one definition gives a class that has no variants and no `!`. */
export interface Match extends Place {
  nodes: readonly Node[]
  fixed?: Fixed
  /** The text of an arbitrary property. */
  property?: string
}

interface Accepted {
  functional: Functional
  resolved: Resolved
  nodes: readonly Node[]
}

/** Finds the definitions that a class names. */
export function matchClass(name: string, definitions: Definitions, theme: object): Match[] {
  const matches: Match[] = (definitions.fixed.get(name) ?? []).map((fixed) => ({
    ...fixed,
    nodes: fixed.nodes(),
    fixed,
  }))
  if (name[0] === '[') return [...matches, ...matchProperty(name)]

  // The dash of a negative value may stand before the prefix or after it.
  const { prefix } = definitions
  const dash = name[0] === '-' ? 0 : prefix && name.startsWith(`${prefix}-`) ? prefix.length : -1
  const positive = dash < 0 ? name : name.slice(0, dash) + name.slice(dash + 1)
  for (let end = 1; end <= positive.length && positive[end - 1] !== '['; end++) {
    const next = positive[end]
    if (next !== '-' && next !== '/' && next !== undefined) continue
    const root = positive.slice(0, end)
    const candidates = definitions.functional.get(root)
    const text = next === undefined ? 'DEFAULT' : positive.slice(next === '-' ? end + 1 : end)
    if (!candidates || (next === '-' && /^(?:-|\/|DEFAULT$|$)/.test(text))) continue

    const isAlone = candidates.length === 1 && !definitions.fixed.has(root)
    const request = { text, isNegative: dash >= 0, isAlone, opacities: own(theme, 'opacity') }
    const accepted = candidates.flatMap((functional) => {
      const resolved = resolveValue(functional.matcher, request)
      const nodes = resolved ? build(functional, resolved, name) : []
      return resolved && nodes.length > 0 ? { functional, resolved, nodes } : []
    })
    const chosen =
      accepted.length > 1 && accepted.every(({ resolved }) => resolved.types)
        ? [choose(accepted, root, text)]
        : accepted
    for (const { functional, nodes } of chosen) matches.push({ ...functional, nodes })
  }
  return matches
}

function build({ matcher, prefix }: Functional, { value, modifier }: Resolved, name: string): readonly Node[] {
  const body = matcher.build(value, modifier)
  const nodes = [rule(classSelector(name), body)]
  if (body.every((node) => node.kind === 'declaration')) return body.length > 0 ? nodes : []
  const prefixed = (other: string): string | undefined => (other === name ? undefined : classSelector(prefix + other))
  const flat = flatRules(nodes)
  return prefix ? mapRules(flat, (each) => ({ ...each, selector: replaceClasses(each.selector, prefixed) })) : flat
}

/** Of the utilities that accept an arbitrary value, one that names its types wins over one that takes anything. */
function choose(accepted: Accepted[], root: string, text: string): Accepted {
  const takesAnything = ({ functional }: Accepted): boolean =>
    functional.matcher.types.some(({ name }) => name === 'any')
  for (const group of [accepted.filter((each) => !takesAnything(each)), accepted.filter(takesAnything)]) {
    const winner =
      group.length === 1
        ? group[0]
        : group.find(({ resolved }) => resolved.types!.some((type) => type.preferOnConflict))
    if (winner) return winner
  }
  const hints = new Set(
    accepted.flatMap(({ functional }) => functional.matcher.types.find(({ name }) => name !== 'lookup')?.name ?? []),
  )
  const choices = [...hints].map((hint) => `\`${root}-[${hint}:${text.slice(1)}\``).join(' or ')
  throw error('ambiguous-class', `Its value suits several utilities. Name the type: ${choices}.`)
}

/** `[mask-type:alpha]`. A link in brackets is not one. */
function matchProperty(name: string): Match[] {
  const [, property, text] = /^([a-z_-][\w-]*):(?!\/\/)(\S+)$/.exec(bracketed(name) ?? '') ?? []
  const value = text === undefined ? '' : decodeValue(text, property)
  if (!isValidValue(value)) return []
  const nodes = [rule(classSelector(name), [declaration(property, value)])]
  return [{ layer: 'utilities', index: 0, respectImportant: true, property: name, nodes }]
}
