import { type AtRule, atRule, isAtRule, type Node, rule } from '../css/ast'
import { walk } from '../css/walk'
import type { Dialect, SheetContext } from '../design/dialect'
import { defineVariant } from './directives/custom-variant'
import { readTheme } from './directives/theme'
import { definesVariant, isInReference, requireTopLevel } from '../directives/top-level'
import { defineUtility } from './directives/utility'
import { Theme } from '../design/theme'
import { defaultThemeCss } from './theme/default-theme'
import { preflightCss } from './theme/preflight'
import { builtInUtilities } from './utilities'
import { UtilityRegistry } from './utilities/registry'
import { builtInVariants } from './variants'
import { VariantRegistry } from './variants/registry'
import { ModernDesign } from './design'
import type { ModernParts } from './parts'

/** The directives that define things, in written order. */
interface Definitions {
  configs: AtRule[]
  variants: AtRule[]
  utilities: AtRule[]
  referenced: Set<AtRule>
}

/** Reads `@theme` into `theme`, leaves a `theme` slot for the first block that prints, and takes the rest out. */
function takeDefinitions(nodes: Node[], theme: Theme): Definitions {
  const found: Definitions = { configs: [], variants: [], utilities: [], referenced: new Set() }
  let hasThemeSlot = false
  walk(nodes, (node, parents) => {
    if (node.kind !== 'at-rule') return undefined
    if (node.name === 'tailwind') return node.params === 'utilities' ? undefined : []
    if (node.name === 'theme') {
      if (readTheme(node, theme, isInReference(parents)).reference || hasThemeSlot) return []
      hasThemeSlot = true
      return [{ ...atRule('tailwind', 'theme'), span: node.span }]
    }
    const isTopLevel = parents.every((parent) => parent.kind === 'at-rule')
    const isConfig = node.name === 'config' || node.name === 'plugin'
    const list = isConfig
      ? found.configs
      : node.name === 'utility'
        ? found.utilities
        : definesVariant(node, isTopLevel) && found.variants
    if (!list) return undefined
    requireTopLevel(node, parents)
    walk(node.nodes ?? [], (inner) => {
      if (isAtRule(inner, 'utility') || isAtRule(inner, 'custom-variant')) requireTopLevel(inner, [node])
    })
    if (isInReference(parents)) found.referenced.add(node)
    list.push(node)
    return []
  })
  return found
}

function createParts(theme: Theme, referenced: ReadonlySet<AtRule>): ModernParts {
  const utilities = new UtilityRegistry()
  const variants = new VariantRegistry()
  for (const utility of builtInUtilities) utilities.add(utility)
  for (const variant of builtInVariants(theme)) variants.add(variant)
  const lists = { blocklist: new Set<string>(), safelist: [], safelistPatterns: [], baseNodes: [] }
  return { theme, utilities, variants, important: false, ...lists, isReference: (node) => referenced.has(node) }
}

/** The system of a stylesheet that defines nothing. */
export function emptyDesign(): ModernDesign {
  return new ModernDesign(createParts(new Theme(), new Set()), [])
}

async function createDesign(nodes: Node[], context: SheetContext): Promise<ModernDesign> {
  const theme = new Theme()
  const { configs, variants, utilities, referenced } = takeDefinitions(nodes, theme)
  const parts = createParts(theme, referenced)
  parts.important = context.important
  if (configs.length > 0) await (await import('./config/apply')).applyConfigs(configs, parts, context)

  const utilityRules = utilities.map((directive) => {
    return { directive, raw: defineUtility(directive, referenced.has(directive) ? [] : context.warnings) }
  })
  const design = new ModernDesign(parts, utilityRules)
  parts.expand = (body) => design.expand(body)
  for (const directive of variants) parts.variants.add(defineVariant(directive, parts.expand))

  for (const node of parts.baseNodes) nodes.push(node)
  const { important } = parts
  if (typeof important === 'string')
    walk(nodes, (node) =>
      isAtRule(node, 'tailwind') && node.params === 'utilities' ? [rule(important, [node])] : undefined,
    )
  return design
}

function builtInStylesheet(name: string): string | undefined {
  if (name === 'theme') return defaultThemeCss
  if (name === 'preflight') return preflightCss
  if (name !== 'index' && name !== 'tailwind') return undefined
  return `@layer theme, base, components, utilities;
    @layer theme { ${defaultThemeCss} } @layer base { ${preflightCss} } @layer utilities { @tailwind utilities; }`
}

export const modern: Dialect = { name: 'modern', builtInStylesheet, createDesign }
