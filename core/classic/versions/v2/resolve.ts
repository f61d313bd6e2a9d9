import type { ConfigSource } from '../../../config/layers'
import { type Dictionary, own, put, toArray } from '../../../config/objects'
import { type ConfigRules, type Resolution, resolveConfig } from '../../../config/resolve'
import { classicRules } from '../../../config/tailwind3/rules'
import { negative, resolveVariantLists } from '../common/config'
import { colors, corePluginNames, defaults } from './defaults'

const rules: ConfigRules = { ...classicRules, defaults, colors, corePluginNames, negative }

/** A list that is extended is then sorted by `variantOrder`. The variants that are not in that come first. */
function extendLists(lists: Dictionary, layers: readonly ConfigSource[], order: readonly unknown[]): void {
  delete lists.extend
  for (const { config } of layers)
    for (const [name, added] of Object.entries(own(config.variants, 'extend') ?? {})) {
      const list = [...new Set([own(lists, name) ?? [], added].flat())]
      put(
        lists,
        name,
        list.sort((a, b) => order.indexOf(a) - order.indexOf(b)),
      )
    }
}

export function resolve(sources: readonly ConfigSource[]): Resolution {
  const { config, layers, warnings } = resolveConfig(sources, rules)
  const variants = resolveVariantLists(layers)
  if (!Array.isArray(variants)) extendLists(variants, layers, toArray(config.variantOrder))
  return { config: { ...config, variants }, layers, warnings }
}
