import { isPlainObject, own, toKeys, valueAt } from './objects'
import type { ResolvedConfig } from './resolve'

/** The value for `config(path)` in a stylesheet, from the config itself. */
export function configValue(config: ResolvedConfig, path: string): string | undefined {
  const value = valueAt(config, toKeys(path))
  const items = (Array.isArray(value) ? value : [value]).filter((item) => /^(string|number|boolean)$/.test(typeof item))
  return items.length > 0 ? items.join(', ') : undefined
}

/** The path of each value in a theme, as `theme()` takes it. */
export function* themePaths(value: object, parent = ''): Iterable<string> {
  for (const key of Object.keys(value)) {
    const path = key.includes('.') ? `${parent}[${key}]` : parent ? `${parent}.${key}` : key
    const entry = own(value, key)
    if (isPlainObject(entry)) yield* themePaths(entry, path)
    else yield path
  }
}
