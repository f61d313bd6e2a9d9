import { declaration, type Node, rule } from '../../core/css/ast'
import { splitSelectors } from '../../core/css/selector'
import { joinVariant } from '../../core/design/listing'
import { type Design, unlessMistaken } from './design'

/** A variant in the shape that the tools of both Tailwind versions take. */
export interface VariantEntry {
  name: string
  isArbitrary: boolean
  hasDash: boolean
  values: string[]
  /** What it puts around a class, such as `@media (hover: hover) { &:hover }`. */
  selectors(parts?: { value?: string; modifier?: string }): string[]
}

const SUBJECT = '.weft-subject'
const MARK = declaration('--weft-mark', '0')

export function variantsOf(design: Design): VariantEntry[] {
  return design.system.listVariants().map(({ name, values }) => ({
    name,
    isArbitrary: values !== undefined,
    hasDash: name !== '@',
    values: [...(values ?? [])],
    selectors({ value, modifier } = {}) {
      const text = (value ? joinVariant(name, value) : name) + (modifier ? `/${modifier}` : '')
      const wrapped = unlessMistaken(() => design.system.wrapInVariant(text, [MARK]))
      return wrapped ? pathsToMark(design.flatten([rule(SUBJECT, wrapped)]).nodes) : []
    },
  }))
}

/** The empty path is that of the class itself. */
function pathsToMark(flat: readonly Node[]): string[] {
  return flat.flatMap((node) => {
    if (node.kind === 'at-rule') {
      const header = `@${node.name} ${node.params}`.trim()
      return pathsToMark(node.nodes ?? []).map((inner) => (inner === '&' ? header : `${header} { ${inner} }`))
    }
    if (node.kind !== 'rule') return []
    const hasMark = node.nodes.some((child) => child.kind === 'declaration' && child.property === MARK.property)
    return hasMark ? splitSelectors(node.selector.replaceAll(SUBJECT, '&')) : []
  })
}

/** The place of each variant among those given. It is that of one and the same utility under each. */
export function orderOfVariants(design: Design, variants: readonly string[]): (number | null)[] {
  const { separator, theme } = design.system
  const start = theme.prefix ? theme.prefix + separator : ''
  return design.orderOf(variants.map((variant) => `${start}${variant}${separator}[--weft-mark:0]`))
}
