import { negated } from '../config/negate'
import type { ResolvedConfig } from '../config/resolve'
import type { Definitions } from './definitions'

/** Every class that needs no brackets. With `opacities`, each colour comes with those too. */
export function* listClasses({ fixed, functional }: Definitions, opacities: readonly string[] = []): Iterable<string> {
  yield* fixed.keys()
  for (const [root, definitions] of functional)
    for (const { matcher } of definitions) {
      const isColor = matcher.types.some(({ name }) => name === 'color')
      for (const [key, value] of Object.entries(matcher.values)) {
        const positive = key.replace(/^-/, '')
        const name = positive === 'DEFAULT' || positive === '' ? root : `${root}-${positive}`
        yield key === positive ? name : `-${name}`
        if (key === positive && matcher.supportsNegativeValues && negated(value)) yield `-${name}`
        if (isColor) for (const opacity of opacities) yield `${name}/${opacity}`
      }
    }
}

/** A pattern that has a slash asks for opacities too, and one that has `!` for important classes. */
export function expandSafelist(
  { safelist, separator, theme, prefix }: ResolvedConfig,
  definitions: Definitions,
): string[] {
  return safelist.flatMap((entry) => {
    if (typeof entry === 'string') return entry.split(/\s+/)
    if (typeof entry?.pattern?.source !== 'string') return []
    const { pattern, variants = [] } = entry
    const opacities = pattern.source.includes('/') ? Object.keys(theme.opacity ?? {}) : []
    return [...listClasses(definitions, opacities)]
      .flatMap((name) =>
        prefix && name.startsWith(`-${prefix}`) ? [name, `${prefix}-${name.slice(prefix.length + 1)}`] : name,
      )
      .flatMap((name) => (pattern.source.includes('!') ? [name, `!${name}`] : name))
      .filter((name) => name.search(pattern) >= 0)
      .flatMap((name) => [name, ...variants.map((variant) => variant + separator + name)])
  })
}
