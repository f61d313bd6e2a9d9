import { classicRules } from './rules'
import { resolveConfig, type ResolvedConfig } from '../resolve'
import type { Config } from '../types'

/** Merges configs with their presets and the default theme, as Tailwind 3 does. The first one given wins. */
export function resolveAlone(config: Config = {}, ...weaker: Config[]): ResolvedConfig {
  const presets = weaker.length > 0 ? [...weaker.toReversed(), ...(config.presets ?? [])] : config.presets
  return resolveConfig([{ config: { ...config, presets } }], classicRules).config
}
