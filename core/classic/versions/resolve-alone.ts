import type { ResolvedConfig } from '../../config/resolve'
import { resolveAlone, withWeaker } from '../../config/tailwind3/resolve-alone'
import type { Config } from '../../config/types'
import { declaredVersion } from '../../config/version'
import { resolve as resolve1 } from './v1/resolve'
import { resolve as resolve2 } from './v2/resolve'

/**
 * Merges configs with their presets and the defaults of their `tailwindVersion`. The first one given wins. Apps bundle
 * this for the browser, so it imports nothing that makes CSS. Tailwind 0 had no such function.
 */
export function resolveAloneByVersion(config: Config = {}, ...weaker: Config[]): ResolvedConfig {
  const whole = withWeaker(config, weaker)
  const version = declaredVersion(whole)
  const resolve = version === 1 ? resolve1 : version === 2 ? resolve2 : undefined
  return resolve ? resolve([{ config: whole }]).config : resolveAlone(whole)
}
