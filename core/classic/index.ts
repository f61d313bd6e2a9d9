import { runPlugins } from '../config/api/run-plugins'
import { addContent } from '../config/content'
import { colors, defaultTheme } from '../config/defaults'
import type { ConfigSource } from '../config/layers'
import { loadConfig, loadDirectives } from '../config/load'
import { guarded } from '../config/origin'
import { type AtRule, isAtRule, type Node, type Source } from '../css/ast'
import { walk } from '../css/walk'
import type { Dialect, SheetContext } from '../design/dialect'
import type { ModuleDefaults } from '../design/host'
import { warning } from '../diagnostics/diagnostic'
import { SLOTS } from '../directives/built-in'
import { isInReference } from '../directives/top-level'
import { isOddName } from '../scan/configured'
import { Definitions } from './definitions'
import { ClassicDesign } from './design'
import { applyFutureDefaults } from './future'
import { takeLayers } from './directives/layers'
import { resolveAnyVersion } from './config/older'
import { createTarget } from './config/target'
import { createThemeFunction } from '../config/legacy/theme-values'
import { runCorePlugins } from './utilities'
import { addConditionVariants } from './variants/conditions'
import { Variants } from './variants/registry'
import { addStateVariants } from './variants/states'

const MODULE_DEFAULTS: ModuleDefaults = { dialect: 'classic', version: '3.4.19', colors, theme: defaultTheme }

const MODERN_ONLY = new Map([
  ['utility', 'Write the class in `@layer utilities`.'],
  ['custom-variant', 'Call `addVariant` in a plugin.'],
  ['theme', "Put the values in the config's `theme`."],
])

/** Takes `@config` and `@plugin` out, and notes the `@tailwind` lines and the files. */
function takeDirectives(
  nodes: Node[],
  context: SheetContext,
): { directives: AtRule[]; slots: Set<string>; files: Source[] } {
  const directives: AtRule[] = []
  const slots = new Map<string, Node>()
  const files = new Set<Source>()
  walk(nodes, (node, parents) => {
    if (node.kind === 'rule' && node.span) files.add(node.span.source)
    if (isAtRule(node, 'tailwind') && !isInReference(parents) && namesSlot(node, context)) slots.set(node.params, node)
    if (node.kind === 'at-rule' && MODERN_ONLY.has(node.name)) {
      const message = `\`@${node.name}\` does nothing in a Tailwind 3 stylesheet. ${MODERN_ONLY.get(node.name)}`
      context.warnings.push(warning('ignored-directive', message, { at: node.span }))
      return []
    }
    if (!isAtRule(node, 'config') && !isAtRule(node, 'plugin')) return undefined
    directives.push(node)
    return []
  })
  // Of repeated `@tailwind` lines, the last one counts.
  walk(nodes, (node) => (isAtRule(node, 'tailwind') && slots.get(node.params) !== node ? [] : undefined))
  return { directives, slots: new Set(slots.keys()), files: [...files] }
}

function namesSlot({ params, span }: AtRule, context: SheetContext): boolean {
  if (SLOTS.includes(params)) return true
  const message = `\`@tailwind ${params}\` does nothing. Remove it: the slots are ${SLOTS.join(', ')}.`
  context.warnings.push(warning('ignored-directive', message, { at: span }))
  return false
}

/** The plugins that directives name come first. Without `@config`, the project's own config is the one. */
async function loadSources(directives: readonly AtRule[], context: SheetContext): Promise<ConfigSource[]> {
  const sources = await loadDirectives(directives, context, MODULE_DEFAULTS)
  if (directives.some(({ name }) => name === 'config')) return sources
  const found = await context.host.findConfig?.()
  return [...sources, found ? await loadConfig(found, context, MODULE_DEFAULTS) : { config: {} }]
}

export const classic: Dialect = {
  name: 'classic',
  builtInStylesheet(name) {
    if (name === 'index' || name === 'tailwind') return '@tailwind base; @tailwind components; @tailwind utilities;'
    return name === 'theme' ? '' : undefined
  },
  async createDesign(nodes, context) {
    const { directives, slots, files } = takeDirectives(nodes, context)
    const sources = await loadSources(directives, context)
    const { origin } = sources.at(-1)!
    const resolution = resolveAnyVersion(sources)
    const { config } = resolution
    applyFutureDefaults(resolution)
    if (context.important) config.important = true
    // A config that was found by its name is in the project's folder.
    const startsAtConfig = config.content.relative || !origin?.directive
    addContent(
      config.content,
      (startsAtConfig ? undefined : context.host.projectFolder) ?? origin?.base ?? context.base,
      context,
    )

    const definitions = new Definitions(config.prefix)
    const variants = new Variants()
    const theme = createThemeFunction(config.theme)
    guarded(origin, () => {
      runCorePlugins({ definitions, config, theme })
      addStateVariants(variants, config)
    })
    await runPlugins(config, () => createTarget(definitions, variants, theme, config.separator))
    guarded(origin, () => addConditionVariants(variants, config, context.warnings))

    const design = new ClassicDesign({ config, definitions, variants, slots, files })
    takeLayers(nodes, slots, definitions, design)
    const variantStarts = Array.from(variants.names(), (name) => name + config.separator)
    context.content.oddNames.push(...[...variantStarts, ...definitions.fixed.keys()].filter(isOddName))
    return design
  },
}
