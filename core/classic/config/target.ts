import type { PluginTarget, VariantBranch, VariantCallback } from '../../config/api/target'
import { isFormat } from '../../config/dark-mode'
import type { ThemeFunction } from '../../config/types'
import { isAtRule } from '../../css/ast'
import { error } from '../../diagnostics/diagnostic'
import type { Definitions } from '../definitions'
import { withPrefix } from '../rules'
import { formatsOfSlots, prefixFormat } from '../variants/formats'
import type { Variants } from '../variants/registry'
import { recoverFormat } from '../variants/rewritten'

/** What the plugin interface means in a classic stylesheet. */
export function createTarget(
  definitions: Definitions,
  variants: Variants,
  theme: ThemeFunction,
  separator: string,
): PluginTarget {
  const { prefix } = definitions
  const prefixed = (formats: readonly string[]): string[] => formats.map((format) => prefixFormat(format, prefix))

  const asFormats =
    (name: string, callback: VariantCallback, refusesByDefault = false): VariantCallback =>
    (nodes) => {
      const result = callback(nodes)
      const outer = result.formats.filter(isFormat)
      if (refusesByDefault && result.rules === nodes && outer.length === 0) return { rules: [], formats: [] }
      const { rules, format = '&' } = recoverFormat(nodes, result.rules, name + separator)
      return { rules, formats: prefixed(outer.length > 0 ? outer.map((each) => `${each} { ${format} }`) : [format]) }
    }

  const alternativesOf = (name: string, branch: VariantBranch): (string | VariantCallback)[] => {
    if (typeof branch === 'object') return prefixed(formatsOfSlots(branch.nodes))
    if (typeof branch === 'string') {
      if (isFormat(branch)) return prefixed([branch])
      throw error(
        'invalid-plugin',
        `The variant \`${name}\` is \`${branch}\`. It must be an at-rule, or a selector with \`&\`.`,
      )
    }
    return [asFormats(name, branch)]
  }

  return {
    numbersArePixels: true,
    theme,
    prefix: (selector) => withPrefix(selector, prefix),
    addBase(nodes) {
      for (const node of nodes) if (isAtRule(node, 'defaults')) definitions.addDefaults(node.nodes ?? [])
      definitions.addStyles(
        'base',
        nodes.filter((node) => !isAtRule(node, 'defaults')),
      )
    },
    addDefaults: (_group, declarations) => definitions.addDefaults(declarations),
    addStyles: (layer, nodes, respects) => definitions.addStyles(layer, nodes, respects),
    addMatchers: (layer, matchers) => definitions.addMatchers(layer, matchers),
    addVariant: (name, branches) => variants.add(name, ...branches.flatMap((branch) => alternativesOf(name, branch))),
    addVariantMatcher: ({ callbackFor, ...matcher }) =>
      variants.addMatcher({
        ...matcher,
        isOfPlugin: true,
        // A function that neither changes the rules nor gives a selector refuses the value.
        formats: (value, modifier) => asFormats(matcher.name, callbackFor(value, modifier), true),
      }),
  }
}
