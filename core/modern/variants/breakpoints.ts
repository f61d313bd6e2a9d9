import { atRule, type Node } from '../../css/ast'
import { compareBreakpoints } from '../theme/breakpoints'
import type { Theme } from '../../design/theme'
import type { ParsedVariant, Variant, VariantGroup } from './registry'

type Comparison = '>=' | '<'

function widthOf(variant: ParsedVariant, theme: Theme, namespace: string): string | undefined {
  if (variant.kind === 'static') return theme.resolveValue(variant.root, [namespace])
  if (variant.kind !== 'functional' || !variant.value) return undefined
  const { kind, text } = variant.value
  const width = kind === 'arbitrary' ? text : theme.resolveValue(text, [namespace])
  // A query cannot read a variable.
  return width?.includes('var(') ? undefined : width
}

/** A narrower `max-*` must win over a wider one, and a wider `min-*` over a narrower one. */
function byWidth(theme: Theme, namespace: string, comparison: Comparison): VariantGroup {
  const width = (variant: ParsedVariant): string => widthOf(variant, theme, namespace) ?? ''
  return { compare: (a, b) => compareBreakpoints(width(a), width(b), comparison === '<' ? -1 : 1) }
}

function query(
  root: string,
  name: 'media' | 'container',
  comparison: Comparison,
  theme: Theme,
  group?: VariantGroup,
): Variant {
  const namespace = name === 'media' ? '--breakpoint' : '--container'
  return {
    kind: 'functional',
    root,
    group: group ?? byWidth(theme, namespace, comparison),
    valueNames: () => theme.namesIn([namespace]),
    wrap(body, variant) {
      const width = widthOf(variant, theme, namespace)
      if (width === undefined || (variant.modifier && name === 'media')) return undefined
      const container = variant.modifier ? `${variant.modifier.text} ` : ''
      return [atRule(name, `${container}(width ${comparison} ${width})`, body as Node[])]
    },
  }
}

/** A screen such as `md`. It sorts by its `--breakpoint-*` value if `group` is that of the `min` variant. */
export function breakpoint(root: string, width: string, group: VariantGroup | undefined): Variant {
  return { kind: 'static', root, group, wrap: (body) => [atRule('media', `(width >= ${width})`, body as Node[])] }
}

export function widthVariants(theme: Theme): Variant[] {
  const screens = byWidth(theme, '--breakpoint', '>=')
  const containers = byWidth(theme, '--container', '>=')
  return [
    query('max', 'media', '<', theme),
    ...theme.namesIn(['--breakpoint']).map((name) => breakpoint(name, theme.get(`--breakpoint-${name}`)!, screens)),
    query('min', 'media', '>=', theme, screens),
    query('@max', 'container', '<', theme),
    query('@', 'container', '>=', theme, containers),
    query('@min', 'container', '>=', theme, containers),
  ]
}
