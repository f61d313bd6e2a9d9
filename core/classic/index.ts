import { runPlugins } from '../config/api/run-plugins'
import type { ConfigSource } from '../config/layers'
import { loadConfig, loadDirectives } from '../config/load'
import { colors, defaultTheme } from '../config/tailwind3/defaults'
import { olderVersionOf, type VersionedDefaults } from '../config/version'
import type { AtRule } from '../css/ast'
import type { Dialect, SheetContext } from '../design/dialect'
import { draftDesign } from './draft'
import { takeDirectives } from './outline'
import { version3 } from './version-3'
import { loadRelease } from './versions/load'

export const MODULE_DEFAULTS: VersionedDefaults = {
  dialect: 'classic',
  version: '3.4.19',
  colors,
  theme: defaultTheme,
  ofOlderVersion: async (version) => (await loadRelease(version)).modules,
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
    const outline = takeDirectives(nodes, context)
    const sources = await loadSources(outline.directives, context)
    const version = olderVersionOf(sources.at(-1)!)
    const draft = draftDesign(version === undefined ? version3 : await loadRelease(version), sources, context)
    await runPlugins(draft.config, draft.targetFor)
    return draft.finish(nodes, outline)
  },
}
