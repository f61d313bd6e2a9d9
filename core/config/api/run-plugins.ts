import { block, type Node } from '../../css/ast'
import { escapeIdentifier } from '../../css/escape'
import { walk } from '../../css/walk'
import { error } from '../../diagnostics/diagnostic'
import type { ResolvedPlugin } from '../layers'
import { type Dictionary, isPlainObject, toArray, toKeys, valueAt } from '../objects'
import { guarded, type Origin, placeOfText, toDiagnostic } from '../origin'
import type { ResolvedConfig } from '../resolve'
import type { MatchFunction, MatchOptions, PluginAPI, Styles, VariantDefinition, VariantTools } from '../types'
import { loadPostcss, toPostcss } from './postcss'
import { toNodes, withoutVariantLists } from './styles'
import type { Layer, PluginTarget, Respects, VariantBranch, VariantCallback } from './target'
import { toVariantCallback } from './variant-callback'

/** Runs a config's plugins in order. What they define goes to the dialect's target. */
export async function runPlugins(
  config: ResolvedConfig,
  targetFor: (plugin: ResolvedPlugin) => PluginTarget,
): Promise<void> {
  for (const plugin of config.plugins) {
    const { handler, origin } = plugin
    const api = createApi(config, targetFor(plugin), origin)
    // The rejection of an asynchronous handler would otherwise end the process.
    await Promise.resolve(guarded(origin, () => handler(api))).catch((thrown: unknown) =>
      Promise.reject(origin ? toDiagnostic(thrown, origin) : thrown),
    )
  }
}

/** As `runPlugins`, but it does not wait for an asynchronous handler. Nor does Tailwind 3. */
export function runPluginsNow(config: ResolvedConfig, targetFor: (plugin: ResolvedPlugin) => PluginTarget): void {
  for (const plugin of config.plugins) {
    const api = createApi(config, targetFor(plugin), plugin.origin)
    guarded(plugin.origin, () => plugin.handler(api))
  }
}

/** Gives a place to the nodes that the engine may yet find fault with. */
function locateDirectives(nodes: Node[], origin: Origin): void {
  walk(nodes, (node) => {
    if (node.kind === 'at-rule' && /^(?:apply|variant|screen)$/.test(node.name))
      node.span = placeOfText(`@${node.name} ${node.params}`, origin)
    else if (node.kind === 'declaration' && node.value.includes('theme(')) node.span = placeOfText(node.value, origin)
  })
}

function createApi(config: ResolvedConfig, target: PluginTarget, origin: Origin | undefined): PluginAPI {
  /** For the plugin's callbacks, which run long after its handler has returned. */
  const guard = <Result>(work: () => Result): Result => guarded(origin, work)
  const read = (styles: unknown): Node[] => {
    const nodes = toNodes(styles, target.numbersArePixels)
    if (origin) locateDirectives(nodes, origin)
    return nodes
  }
  const readClasses = (styles: unknown): Node[] =>
    target.keepsVariantLists ? read(styles) : withoutVariantLists(read(styles))
  const blockOf = (header: string, body: unknown): Styles => toPostcss([block(header, read(body))])[0]

  const match = <Value>(
    layer: Layer,
    roots: Record<string, MatchFunction<Value>>,
    options?: MatchOptions<Value>,
  ): void => {
    const types = toArray(options?.type ?? 'any').map((type) =>
      typeof type === 'string'
        ? { name: type, preferOnConflict: false }
        : { name: type[0], preferOnConflict: type[1]?.preferOnConflict ?? false },
    )
    const matchers = Object.entries(roots).map(([root, build]) => ({
      ...respectsOf(options),
      root,
      values: options?.values ?? {},
      types: types.length > 0 ? types : [{ name: 'any', preferOnConflict: false }],
      modifiers: options?.modifiers || undefined,
      supportsNegativeValues: Boolean(options?.supportsNegativeValues),
      supportsInvalidValues: Boolean(options?.supportsInvalidValues),
      build: (value: unknown, modifier: unknown) =>
        guard(() => read(build(value as Value, { modifier: (modifier ?? null) as string | null }))),
    }))
    target.addMatchers(layer, matchers)
  }

  const callbackOf = (define: (tools: VariantTools) => unknown): VariantCallback => {
    const callback = toVariantCallback(define, config.separator, target.escapesVariantNames)
    return (rules) => guard(() => callback(rules))
  }

  const branchesOf = (definition: VariantDefinition): VariantBranch[] => {
    if (typeof definition === 'string') return [definition]
    if (Array.isArray(definition)) return definition.flatMap(branchesOf)
    if (isPlainObject(definition)) return [{ nodes: read(definition) }]
    if (typeof definition !== 'function')
      throw error('invalid-plugin', '`addVariant` needs a selector, an at-rule, a function or a list of these.')
    return [callbackOf(definition)]
  }

  return {
    addBase: (styles) => target.addBase(read(styles)),
    addDefaults: (group, declarations) => target.addDefaults(group, read(declarations)),
    addComponents: (styles, options) => target.addStyles('components', readClasses(styles), respectsOf(options)),
    addUtilities: (styles, options) => target.addStyles('utilities', readClasses(styles), respectsOf(options)),
    matchComponents: (roots, options) => match('components', roots, options),
    matchUtilities: (roots, options) => match('utilities', roots, options),
    addVariant: (name, definition, options?: Dictionary) =>
      target.addVariant(name, branchesOf(definition), { stacks: Boolean(options?.unstable_stack) }),
    matchVariant(name, format, { values = {}, sort } = {}) {
      target.addVariantMatcher({
        name,
        values,
        callbackFor: (value, modifier) =>
          callbackOf((tools) => format(value as string, Object.assign(tools, { modifier }))),
        sort: sort && ((a, b) => guard(() => sort(a as never, b as never))),
      })
    },
    theme: target.theme,
    // In Tailwind 0 the sections of the theme were keys of the config.
    config: <Value>(path?: string | readonly string[], fallback?: Value) =>
      (valueAt(config, toKeys(path ?? [])) ?? fallback ?? valueAt(config.theme, toKeys(path!))) as Value,
    variants(path, fallback = []) {
      const listed = Array.isArray(config.variants) ? config.variants : valueAt(config.variants, toKeys(path ?? []))
      return [...(Array.isArray(listed) ? listed : fallback)]
    },
    corePlugins: (name) => config.corePlugins.includes(name),
    e: escapeClass,
    escape: escapeClass,
    prefix: (selector) => target.prefix(selector),
    get postcss() {
      return loadPostcss()
    },
    rule: blockOf,
    utility: (className, declarations) => blockOf(`.${escapeClass(className.replace(/^\./, ''))}`, declarations),
    atRule: (header, rules) => blockOf(header[0] === '@' ? header : `@${header}`, rules),
    ...target.helpers,
  }
}

function escapeClass(className: string): string {
  return escapeIdentifier(String(className))
}

/** The options may also be a list of variants. */
function respectsOf(options: unknown): Respects {
  const { respectPrefix, respectImportant, variants }: Dictionary = isPlainObject(options)
    ? options
    : { variants: options }
  return {
    ...(Array.isArray(variants) && { variants }),
    ...(respectPrefix !== undefined && { respectPrefix: Boolean(respectPrefix) }),
    ...(respectImportant !== undefined && { respectImportant: Boolean(respectImportant) }),
  }
}
