import { atRule, type Node, rule } from '../../css/ast'
import { walk } from '../../css/walk'
import type { ModernParts } from '../parts'
import type { Utility } from '../utilities/registry'
import type { Variant } from '../variants/registry'
import type { PluginTarget, Respects } from '../../config/api/target'
import type { ThemeFunction } from '../../config/types'
import { matchedUtilities } from './matched-utilities'
import { prefixClasses, renameClass, sortByClass } from './static-utilities'
import { branchingVariant, matchedVariant } from './variants'

/** What the plugin interface means in a modern stylesheet. A plugin that was only referred to prints nothing itself. */
export function createTarget(parts: ModernParts, theme: ThemeFunction, isReference: boolean): PluginTarget {
  const print = (nodes: Node[], layer?: string): void => {
    if (isReference || nodes.length === 0) return
    parts.baseNodes.push(...(layer ? [atRule('layer', layer, nodes)] : nodes))
  }
  const addUtility = (utility: Utility, { respectPrefix, respectImportant }: Respects): void =>
    parts.utilities.add({
      ...utility,
      ignoresPrefix: respectPrefix === false,
      ignoresImportant: respectImportant === false,
    })

  /** Tailwind 3 needs `group-x` and `peer-x` spelt out, with `:merge()`. Here they follow from `x`, and take names. */
  const addVariant = (variant: Variant, merges: () => boolean): void => {
    const inner = /^(?:group|peer)-(.+)/.exec(variant.root)?.[1]
    if (!inner || !parts.variants.get(inner) || !merges()) parts.variants.add(variant)
  }

  return {
    numbersArePixels: false,
    theme,
    // The prefix stands before a class's variants, so the engine adds it.
    prefix: (selector) => selector,
    addBase: (nodes) => print(withoutDefaults(nodes), 'base'),
    addDefaults: (_group, declarations) => print([rule('*, ::before, ::after, ::backdrop', declarations)], 'base'),
    addStyles(layer, nodes, respects) {
      const { bodies, classless, standalone } = sortByClass(withoutDefaults(nodes))
      print(standalone)
      print(classless, layer)
      const prefix = respects.respectPrefix === false ? undefined : parts.theme.prefix
      for (const [root, body] of bodies) {
        const compile: Utility['compile'] = (_candidate, _theme, className) =>
          prefix ? prefixClasses(body, prefix) : renameClass(body, root, className)
        addUtility({ kind: 'static', root, compile, readsClassName: true }, respects)
      }
    },
    addMatchers(_layer, matchers) {
      for (const matcher of matchers) {
        const build = (value: unknown, modifier: unknown): Node[] => withoutDefaults(matcher.build(value, modifier))
        for (const utility of matchedUtilities({ ...matcher, build })) addUtility(utility, matcher)
      }
    },
    addVariant: (name, branches) => addVariant(branchingVariant(name, branches, parts), () => usesMerge(branches)),
    addVariantMatcher: (matcher) =>
      addVariant(matchedVariant(matcher, parts.theme), () => usesMerge(matcher.callbackFor('a', null)([]).formats)),
  }
}

function usesMerge(definition: unknown): boolean {
  return JSON.stringify(definition).includes(':merge(')
}

/** `@defaults` asks for what `addDefaults` gave, and that is always printed here. */
function withoutDefaults(nodes: Node[]): Node[] {
  walk(nodes, (node) => (node.kind === 'at-rule' && node.name === 'defaults' ? [] : undefined))
  return nodes
}
