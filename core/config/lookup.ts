import { toKeys, valueAt } from './objects'
import type { ResolvedConfig } from './resolve'

/** The value for `config(path)` in a stylesheet, from the config itself. */
export function configValue(config: ResolvedConfig, path: string): string | undefined {
  const value = valueAt(config, toKeys(path))
  const items = (Array.isArray(value) ? value : [value]).filter((item) => /^(string|number|boolean)$/.test(typeof item))
  return items.length > 0 ? items.join(', ') : undefined
}
