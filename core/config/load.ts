import type { AtRule } from '../css/ast'
import { isQuoted, splitList, unquote } from '../css/split'
import type { SheetContext } from '../design/dialect'
import type { ModuleDefaults } from '../design/host'
import { DiagnosticError, error, withLocation } from '../diagnostics/diagnostic'
import { type ConfigSource, takesOptions } from './layers'
import type { Dictionary } from './objects'
import { guarded, type Origin } from './origin'
import type { Config, Plugin } from './types'

/** Loads what `@plugin` and `@config` directives name. Plugins come first, so that a config overrides their defaults. */
export async function loadDirectives(
  directives: readonly AtRule[],
  context: SheetContext,
  defaults: ModuleDefaults,
): Promise<ConfigSource[]> {
  const plugins: ConfigSource[] = []
  const configs: ConfigSource[] = []
  for (const directive of directives) {
    const id = unquote(directive.params)
    if (!isQuoted(directive.params) || id === '') {
      const message = `\`@${directive.name}\` needs a path in quotes, as in \`@${directive.name} "./file.js";\`.`
      throw error('invalid-directive', message, { at: directive.span })
    }
    if (directive.name === 'plugin') plugins.push(await loadPlugin(id, directive, context, defaults))
    else if (!directive.nodes?.length) configs.push(await loadConfig(id, context, defaults, directive))
    else throw error('invalid-directive', '`@config` takes no block. End it with `;`.', { at: directive.span })
  }
  return [...plugins, ...configs]
}

/** Loads a config that a directive names, or one that was found by its name. */
export async function loadConfig(
  id: string,
  context: SheetContext,
  defaults: ModuleDefaults,
  directive?: AtRule,
): Promise<ConfigSource> {
  const { module, origin } = await load(id, 'config', context, defaults, directive)
  return { config: module as Config, origin }
}

async function loadPlugin(
  id: string,
  directive: AtRule,
  context: SheetContext,
  defaults: ModuleDefaults,
): Promise<ConfigSource> {
  const options = readOptions(directive)
  const { module, origin } = await load(id, 'plugin', context, defaults, directive)
  if (!options) return { config: { presets: [], plugins: [module as Plugin] }, origin }
  if (takesOptions(module))
    return { config: { presets: [], plugins: [guarded(origin, () => module(options))] }, origin }
  const message = `The plugin \`${id}\` takes no options. Remove the block, or define it with \`plugin.withOptions\`.`
  throw error('invalid-plugin-options', message, { at: directive.span })
}

async function load(
  id: string,
  hint: 'config' | 'plugin',
  context: SheetContext,
  defaults: ModuleDefaults,
  directive: AtRule | undefined,
): Promise<{ module: unknown; origin: Origin }> {
  const base = directive ? context.baseOf(directive) : context.base
  try {
    const { module, ...loaded } = await context.host.loadModule(id, base, hint, defaults)
    for (const file of [loaded.path, ...(loaded.dependencies ?? [])]) if (file) context.dependencies.add(file)
    return { module, origin: { ...loaded, directive } }
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) throw withLocation(thrown, directive?.span)
    const reason = thrown instanceof Error ? thrown.message : String(thrown)
    throw error('module-failed', `Cannot load the ${hint} \`${id}\`: ${reason}`, { at: directive?.span })
  }
}

/** `{ themes: light, dark; logs: false }` gives `{ themes: ['light', 'dark'], logs: false }`. */
function readOptions({ nodes = [] }: AtRule): Dictionary | undefined {
  const entries = nodes.flatMap((node) => {
    if (node.kind === 'comment') return []
    if (node.kind !== 'declaration' || /^\{[^]*\}$/.test(node.value)) {
      const message = 'The options of `@plugin` must be a flat list of declarations. Pass nested ones from a config.'
      throw error('invalid-plugin-options', message, { at: node.span })
    }
    const values = splitList(node.value).map(readOption)
    return [[node.property, values.length === 1 ? values[0] : values] as const]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function readOption(text: string): unknown {
  if (text === 'null') return null
  if (text === 'true' || text === 'false') return text === 'true'
  return text === '' || Number.isNaN(Number(text)) ? unquote(text) : Number(text)
}
