import type { ModernParts } from './parts'

const OPACITIES = Array.from({ length: 21 }, (_, step) => `/${step * 5}`)

/** The names in a config's `safelist`, and those of `classNames` that its patterns match. */
export function safelistOf({ safelist, safelistPatterns, theme }: ModernParts, classNames: Iterable<string>): string[] {
  const names = safelistPatterns.length > 0 ? [...classNames] : []
  const prefix = theme.prefix ? `${theme.prefix}:` : ''
  const matched = safelistPatterns.flatMap(({ pattern, variants = [] }) => {
    const starts = [prefix, ...variants.map((variant) => `${prefix}${variant}:`)]
    // A pattern that has a slash asks for opacities too.
    const opacities = pattern.source.includes('/') ? OPACITIES : []
    return names
      .flatMap((name) => [name, ...opacities.map((opacity) => name + opacity)])
      .filter((name) => name.search(pattern) >= 0)
      .flatMap((name) => starts.map((start) => start + name))
  })
  return [...safelist, ...matched]
}
