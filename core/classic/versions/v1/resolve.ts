import { type ConfigSource, toConfig } from '../../../config/layers'
import { isPlainObject, toArray } from '../../../config/objects'
import { guarded } from '../../../config/origin'
import { type ConfigRules, type Resolution, resolveConfig } from '../../../config/resolve'
import { classicRules } from '../../../config/tailwind3/rules'
import { negative, resolveVariantLists } from '../common/config'
import { colors, corePluginNames, defaults } from './defaults'
import { presetsOfFlags } from './flags'

const rules: ConfigRules = {
  ...classicRules,
  defaults,
  colors,
  corePluginNames,
  negative,
  // A hue in `extend` replaces that of the theme, with all of its shades.
  extend: (section, extension) =>
    isPlainObject(section) && isPlainObject(extension) ? { ...section, ...extension } : extension,
}

export function resolve(sources: readonly ConfigSource[]): Resolution {
  const { config: exported, origin } = sources.at(-1)!
  const given = guarded(origin, () => toConfig(exported))
  const flagged = presetsOfFlags(given)
  const own = flagged.length > 0 ? { ...given, presets: [...toArray(given.presets ?? defaults), ...flagged] } : given
  const { config, layers, warnings } = resolveConfig(sources.with(-1, { config: own, origin }), rules)
  return { config: { ...config, variants: resolveVariantLists(layers) }, layers, warnings }
}
