import { classicRules } from './rules'
import { resolveConfig, type ResolvedConfig } from '../resolve'
import type { Config } from '../types'

/** Merges configs with their presets and the default theme, as Tailwind 3 does. The first one given wins. */
export function resolveAlone(config: Config = {}, ...weaker: Config[]): ResolvedConfig {
  return resolveConfig([{ config: withWeaker(config, weaker) }], classicRules).config
}

/** The further arguments of `resolveConfig()` count as presets. */
export function withWeaker(config: Config, weaker: readonly Config[]): Config {
  return weaker.length > 0 ? { ...config, presets: [...weaker.toReversed(), ...(config.presets ?? [])] } : config
}
