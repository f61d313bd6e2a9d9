import type { ModernParts } from '../parts'
import { breakpoint } from '../variants/breakpoints'
import { selectorVariant } from '../variants/custom'
import type { ParsedVariant, VariantGroup } from '../variants/registry'
import { isPlainObject, own } from '../../config/objects'
import { queryOf, readScreens } from '../../config/screens'

/** The width from which a screen applies, if that is all that it says. */
function minWidthOf(screen: unknown): string | undefined {
  const isRange = own(screen, 'max') !== undefined || own(screen, 'raw') !== undefined
  const width = isPlainObject(screen) && !isRange ? screen.min : screen
  return typeof width === 'string' ? width : undefined
}

/** A screen that has only a least width is that width, and so gets a `--breakpoint-*` variable. */
export function simplifyScreens(screens: unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(screens ?? {}).map(([name, screen]) => [name, minWidthOf(screen) ?? screen]))
}

/** Plain widths sort among the breakpoints. Ranges and raw queries follow them, in the written order. */
export function addScreenVariants(screens: Record<string, unknown>, parts: ModernParts): void {
  const { theme, variants } = parts
  const widths = variants.placeOf('min')?.group
  const ranges = new Map<string, string>()
  const placeOf = (variant: ParsedVariant): number => [...ranges.keys()].indexOf('root' in variant ? variant.root : '')
  const group: VariantGroup = { compare: (a, b) => placeOf(a) - placeOf(b) }
  for (const screen of readScreens(screens)) {
    const { name } = screen
    const variable = theme.entries.get(`--breakpoint-${name}`)
    if (variable && !variable.options.default) continue
    if (typeof screens[name] === 'string') {
      variants.add(breakpoint(name, screens[name], widths))
      continue
    }
    const query = queryOf(screen, 'comparisons')
    if (query === '') continue
    ranges.set(name, query)
    variants.add({ ...selectorVariant(name, [`@media ${query}`]), group }, 'min')
  }
  parts.screens = ranges
}
