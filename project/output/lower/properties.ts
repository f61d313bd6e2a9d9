import type { Root } from 'postcss'

/**
 * Gives registered properties their initial values where `@property` is unknown. The engine's own rule for that is
 * guarded for the browsers that have layers. A CSS Module may not have such a rule, so there each use gets a fallback.
 */
export function lowerRegisteredProperties(root: Root, lacksLayers: boolean): void {
  let hasRule = false
  root.walkAtRules('layer', ({ params, first }) => {
    if (params !== 'properties' || first?.type !== 'atrule' || !first.params.includes('margin-trim')) return
    hasRule = true
    if (lacksLayers) first.replaceWith(first.nodes ?? [])
  })
  if (hasRule) return

  const initials = new Map<string, string>()
  root.walkAtRules('property', (property) =>
    property.walkDecls('initial-value', ({ value }) => void initials.set(property.params, value)),
  )
  if (initials.size === 0) return
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(/var\((--[\w-]+)\)/g, (use, name) =>
      initials.has(name) ? `var(${name}, ${initials.get(name)})` : use,
    )
  })
}
