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

/** Once a pattern has a slash, all patterns see the opacities too. Likewise with `!` and important classes. */
export function expandSafelist(
  { safelist, separator, theme, prefix }: ResolvedConfig,
  definitions: Definitions,
): string[] {
  const names = safelist.flatMap((entry) => (typeof entry === 'string' ? entry.split(/\s+/) : []))
  const patterns = safelist.flatMap((entry) => (typeof entry === 'object' && entry?.pattern?.source ? entry : []))
  if (patterns.length === 0) return names

  const mentions = (text: string): boolean => patterns.some(({ pattern }) => pattern.source.includes(text))
  let known = [...listClasses(definitions, mentions('/') ? Object.keys(theme.opacity ?? {}) : [])]
  if (prefix)
    known = known.flatMap((name) =>
      name.startsWith(`-${prefix}`) ? [name, `${prefix}-${name.slice(prefix.length + 1)}`] : name,
    )
  if (mentions('!')) known = known.flatMap((name) => [name, `!${name}`])
  return names.concat(
    patterns.flatMap(({ pattern, variants = [] }) =>
      known
        .filter((name) => name.search(pattern) >= 0)
        .flatMap((name) => [name, ...variants.map((variant) => variant + separator + name)]),
    ),
  )
}
