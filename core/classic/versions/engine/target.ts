import type { PluginTarget } from '../../../config/api/target'
import type { Node } from '../../../css/ast'
import { mapNodes } from '../../../css/walk'
import { error } from '../../../diagnostics/diagnostic'
import type { Catalog } from './catalog'
import type { Habits } from './habits'
import type { Rewrite, Variant } from './variant'

/** What the plugin interface meant before Tailwind 3. A plugin's variant replaces a built-in one of its name. */
export function createTarget(catalog: Catalog, variants: Variant[], habits: Habits): PluginTarget {
  const read = (nodes: readonly Node[]): readonly Node[] => (habits.hoistsDeclarations ? mapNodes(nodes, hoist) : nodes)
  const { purgedLayers } = habits
  // Where only utilities were purged, the files that `purge` lists need not be all that use a component.
  const keepsComponents = purgedLayers.includes('utilities') && !purgedLayers.includes('components')
  const refuse = (name: string): never => {
    const message = `The variant \`${name}\` needs Tailwind 3. Under this \`tailwindVersion\`, give \`addVariant\` a function that calls \`modifySelectors\`.`
    throw error('invalid-plugin', message)
  }
  return {
    numbersArePixels: true,
    keepsVariantLists: true,
    escapesVariantNames: habits.escapesVariantNames,
    theme: habits.theme,
    helpers: habits.helpers,
    prefix: (selector) => catalog.withPrefix(selector),
    addBase: (nodes) => catalog.addRules('base', read(nodes), { isKept: !purgedLayers.includes('base') }),
    addDefaults: (group, declarations) => catalog.definitionsFor(group).addDefaults(declarations),
    addStyles: (layer, nodes, options) =>
      catalog.addRules(layer, read(nodes), {
        respectPrefix: true,
        respectImportant: layer === 'utilities',
        isKept: layer === 'components' && keepsComponents,
        ...options,
      }),
    addMatchers: (layer, matchers) => catalog.addMatchers(layer, matchers),
    addVariant(name, branches, { stacks } = {}) {
      const rewrites = branches.map((branch): Rewrite =>
        typeof branch === 'function' ? (nodes) => branch(nodes).rules : refuse(name),
      )
      variants.push({ name, rewrites, stacks, isOfPlugin: true })
    },
    addVariantMatcher: ({ name }) => refuse(name),
  }
}

/** Moves the declarations that follow a nested at-rule ahead of all that is nested. Those after a nested rule stay. */
function hoist(node: Node): Node {
  if (node.kind !== 'rule') return node
  const [ahead, behind]: Node[][] = [[], []]
  let followsRule = false
  for (const child of node.nodes) {
    const isNested = child.kind === 'rule' || (child.kind === 'at-rule' && child.nodes !== undefined)
    if (isNested) followsRule = child.kind === 'rule'
    if (isNested || followsRule) behind.push(child)
    else ahead.push(child)
  }
  return { ...node, nodes: [...ahead, ...behind] }
}
