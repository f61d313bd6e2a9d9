import type { Node } from '../../css/ast'
import { classSelector } from '../../css/selector'
import type { ModernParts } from '../parts'
import { compareText } from '../../text'
import type { Theme } from '../../design/theme'
import { slot, slotVariant, wrapIn } from '../variants/custom'
import type { ParsedVariant, Variant } from '../variants/registry'
import type { VariantBranch, VariantCallback, VariantMatcher } from '../../config/api/target'
import { own } from '../../config/objects'
import { rewriteRules } from './rewrite-rules'

/** A header of a format: any text but braces, which may stand in strings and escapes. */
const HEADER = /(?:\\.|"[^"]*"|'[^']*'|[^{}])+/g

/** `body` under each format: a selector, an at-rule, or several inside one another, as in `@media print { &:hover }`. */
function underFormats(formats: readonly string[], body: readonly Node[], theme: Theme): Node[] {
  return formats.flatMap((format) => {
    const headers = (withoutMerge(format, theme).match(HEADER) ?? []).map((header) => header.trim()).filter(Boolean)
    return headers.reduceRight<readonly Node[]>((nodes, header) => [wrapIn(header, nodes)], body)
  })
}

function underCallback(callback: VariantCallback, body: readonly Node[], theme: Theme): Node[] {
  const { nodes, formats } = rewriteRules(body, callback)
  return formats.length > 0 ? underFormats(formats, nodes, theme) : nodes
}

/** Tailwind 3 writes `:merge(.group)` for a marker class that stacked variants share. */
function withoutMerge(format: string, { prefix }: Theme): string {
  return format.replace(/:merge\(([^()]*)\)/g, (_, marker: string) =>
    prefix && marker[0] === '.' ? classSelector(`${prefix}:`) + marker.slice(1) : marker,
  )
}

export function formatVariant(root: string, formats: readonly string[], theme: Theme): Variant {
  return slotVariant(root, underFormats(formats, [slot()], theme))
}

/** What `addVariant` defines. */
export function branchingVariant(root: string, branches: readonly VariantBranch[], parts: ModernParts): Variant {
  const { theme } = parts
  const wrappers = branches.map((branch) => {
    if (typeof branch === 'string') return (body: readonly Node[]) => underFormats([branch], body, theme)
    if (typeof branch !== 'function') {
      const expand = (nodes: readonly Node[]): readonly Node[] => parts.expand!(nodes)
      return (slotVariant(root, branch.nodes, expand) as Extract<Variant, { kind: 'static' }>).wrap
    }
    return (body: readonly Node[]) => underCallback(branch, body, theme)
  })
  return {
    kind: 'static',
    root,
    changesSubject: JSON.stringify(branches).includes('::'),
    wrap(body) {
      const nodes = wrappers.flatMap((wrap) => wrap(body) ?? [])
      return nodes.length > 0 ? nodes : undefined
    },
  }
}

/** What `matchVariant` defines. Named values sort as they are listed, and arbitrary ones after them. */
export function matchedVariant({ name: root, values, callbackFor, sort }: VariantMatcher, theme: Theme): Variant {
  const names = Object.keys(values)
  const read = (variant: ParsedVariant): { value: unknown; modifier: string | null; place: number } => {
    const { value, modifier } = variant.kind === 'functional' ? variant : {}
    const name = value?.text ?? 'DEFAULT'
    const found =
      value?.kind === 'arbitrary'
        ? { value: name, place: names.length }
        : { value: own(values, name), place: names.indexOf(name) }
    return { ...found, modifier: modifier?.text ?? null }
  }
  const compare = (first: ParsedVariant, second: ParsedVariant): number => {
    const [{ place, ...a }, { place: otherPlace, ...b }] = [read(first), read(second)]
    if (sort) return sort(a, b) || 0
    return (
      place - otherPlace ||
      compareText(String(a.value), String(b.value)) ||
      compareText(a.modifier ?? '', b.modifier ?? '')
    )
  }
  return {
    kind: 'functional',
    root,
    group: { compare },
    valueNames: () => names.filter((name) => name !== 'DEFAULT'),
    wrap(body, variant) {
      const { value, modifier, place } = read(variant)
      const nodes = place < 0 ? [] : underCallback(callbackFor(value, modifier), body, theme)
      return nodes.length > 0 ? nodes : undefined
    },
  }
}
