import { resolveAloneByVersion } from '../../core/classic/versions/resolve-alone'
import type * as own from '../../core/config/types'
import type { Config } from '../types/config'
import type { ResolvedConfig } from '../types/theme'

/** Where a resolved config keeps what it was resolved from. A registered symbol, as tools load modules afresh. */
const GIVEN = Symbol.for('weftcss.given-config')

export function resolveConfig<Given extends Config>(config: Given, ...weaker: Config[]): ResolvedConfig<Given> {
  const resolved = resolveAloneByVersion(config as own.Config, ...(weaker as own.Config[]))
  if (weaker.length === 0) Object.defineProperty(resolved, GIVEN, { value: config })
  return resolved as unknown as ResolvedConfig<Given>
}

/** The engine starts from the config as it was written, which tells it more: its version, and what its presets said. */
export function unresolved(config: own.Config): own.Config {
  return (config as Record<symbol, own.Config | undefined>)[GIVEN] ?? { ...config, presets: [] }
}
