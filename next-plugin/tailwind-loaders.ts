const TAILWIND_LOADER = /(?:^|[\\/])@tailwindcss[\\/](?:turbopack|webpack)(?:[\\/]|$)/

/** The name or path of a loader, from either form that a rule takes. */
export function loaderName(item: unknown): string {
  const name = typeof item === 'object' ? (item as { loader?: unknown } | null)?.loader : item
  return typeof name === 'string' ? name : ''
}

/**
 * Takes Tailwind's own loader out of a rule of Turbopack or webpack. It would run before ours and leave it nothing to
 * do. Nothing if that leaves the rule with no loader.
 */
export function withoutTailwindLoader(rule: unknown): unknown {
  if (TAILWIND_LOADER.test(loaderName(rule))) return undefined
  if (Array.isArray(rule)) {
    const kept = rule.map(withoutTailwindLoader).filter((item) => item !== undefined)
    return kept.length > 0 || rule.length === 0 ? kept : undefined
  }
  const key = ['loaders', 'use'].find((name) => typeof rule === 'object' && (rule as Record<string, unknown>)?.[name])
  if (!key) return rule
  const loaders = withoutTailwindLoader((rule as Record<string, unknown>)[key])
  return loaders && { ...(rule as object), [key]: loaders }
}
