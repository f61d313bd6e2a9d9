import type { PluginTarget, VariantBranch, VariantCallback } from '../config/api/target'
import type { ThemeFunction } from '../config/types'
import { error } from '../diagnostics/diagnostic'
import type { Definitions } from './definitions'
import { withPrefix } from './rules'
import { formatsOfSlots, isFormat, prefixFormat } from './variants/formats'
import type { Variants } from './variants/registry'

/** What the plugin interface means in a classic stylesheet. */
export function createTarget(definitions: Definitions, variants: Variants, theme: ThemeFunction): PluginTarget {
  const { prefix } = definitions
  const prefixed = (formats: readonly string[]): string[] => formats.map((format) => prefixFormat(format, prefix))

  const checked =
    (callback: VariantCallback): VariantCallback =>
    (nodes) => {
      const { rules, formats } = callback(nodes)
      return { rules, formats: prefixed(formats.filter(isFormat)) }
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
    return [checked(branch)]
  }

  return {
    numbersArePixels: true,
    theme,
    prefix: (selector) => withPrefix(selector, prefix),
    addBase: (nodes) => definitions.addStyles('base', nodes),
    addDefaults: (_group, declarations) => definitions.addDefaults(declarations),
    addStyles: (layer, nodes, respects) => definitions.addStyles(layer, nodes, respects),
    addMatchers: (layer, matchers) => definitions.addMatchers(layer, matchers),
    addVariant: (name, branches) => variants.add(name, ...branches.flatMap((branch) => alternativesOf(name, branch))),
    addVariantMatcher: ({ callbackFor, ...matcher }) =>
      variants.addMatcher({
        ...matcher,
        formats: (value, modifier) => (nodes) => {
          const { rules, formats } = checked(callbackFor(value, modifier))(nodes)
          // A function that neither changes the rules nor gives a selector refuses the class.
          return { rules: rules === nodes && formats.length === 0 ? [] : rules, formats }
        },
      }),
  }
}
