import { atRule, declaration, type Node } from '../../css/ast'
import type { ModernParts } from '../parts'
import { compareBreakpoints } from '../theme/breakpoints'
import type { Theme } from '../../design/theme'
import { isPlainObject, own } from '../../config/objects'

/** Extends the `container` class with a config's `center`, `padding` and `screens`. */
export function addContainer(options: unknown, { theme, utilities }: ModernParts): void {
  if (!isPlainObject(options)) return
  const { DEFAULT: padding, ...paddings } = isPlainObject(options.padding)
    ? options.padding
    : { DEFAULT: options.padding }
  const nodes: Node[] = []
  if (options.center) nodes.push(declaration('margin-inline', 'auto'))
  if (padding !== undefined && padding !== null) nodes.push(declaration('padding-inline', String(padding)))

  const steps = new Map<string, { width: string; nodes: Node[] }>()
  if (options.screens) {
    nodes.push(...withoutBuiltInWidths(theme))
    for (const [name, screen] of Object.entries(options.screens)) {
      const width = own(screen, 'min') ?? screen
      if (typeof width === 'string') steps.set(name, { width, nodes: [declaration('max-width', width)] })
    }
  }
  const paddedSteps = Object.entries(paddings).flatMap(([name, value]) => {
    const width = options.screens ? steps.get(name)?.width : theme.get(`--breakpoint-${name}`)
    return width === undefined ? [] : { name, width, value }
  })
  for (const { name, width, value } of paddedSteps.sort((a, b) => compareBreakpoints(a.width, b.width)))
    steps.set(name, { width, nodes: [...(steps.get(name)?.nodes ?? []), declaration('padding-inline', String(value))] })

  for (const step of steps.values()) nodes.push(fromWidth(step.width, step.nodes))
  if (nodes.length > 0) utilities.add({ kind: 'static', root: 'container', compile: () => nodes })
}

function withoutBuiltInWidths(theme: Theme): Node[] {
  const widths = theme.namesIn(['--breakpoint']).map((name) => theme.get(`--breakpoint-${name}`)!)
  const [narrowest] = widths.sort(compareBreakpoints)
  return narrowest === undefined ? [] : [fromWidth(narrowest, [declaration('max-width', 'none')])]
}

function fromWidth(width: string, nodes: Node[]): Node {
  return atRule('media', `(width >= ${width})`, nodes)
}
