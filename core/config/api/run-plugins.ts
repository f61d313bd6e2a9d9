import { block, type Node } from '../../css/ast'
import { escapeIdentifier } from '../../css/escape'
import { error } from '../../diagnostics/diagnostic'
import type { ResolvedPlugin } from '../layers'
import { type Dictionary, isPlainObject, toArray, toKeys, valueAt } from '../objects'
import { guarded } from '../origin'
import type { ResolvedConfig } from '../resolve'
import type { MatchFunction, MatchOptions, PluginAPI, Styles, VariantDefinition } from '../types'
import { loadPostcss, toPostcss } from './postcss'
import { toNodes } from './styles'
import type { Layer, PluginTarget, Respects, VariantBranch } from './target'
import { toVariantCallback } from './variant-callback'

/** Runs a config's plugins in order. What they define goes to the dialect's target. */
export function runPlugins(config: ResolvedConfig, targetFor: (plugin: ResolvedPlugin) => PluginTarget): void {
  for (const plugin of config.plugins) {
    const { handler, origin } = plugin
    const api = createApi(config, targetFor(plugin), (work) => guarded(origin, work))
    guarded(origin, () => handler(api))
  }
}

/** `guard` is for the plugin's callbacks, which run long after its handler has returned. */
function createApi(
  config: ResolvedConfig,
  target: PluginTarget,
  guard: <Result>(work: () => Result) => Result,
): PluginAPI {
  const read = (styles: unknown): Node[] => toNodes(styles, target.numbersArePixels)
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

  const branchesOf = (definition: VariantDefinition): VariantBranch[] => {
    if (typeof definition === 'string') return [definition]
    if (Array.isArray(definition)) return definition.flatMap(branchesOf)
    if (isPlainObject(definition)) return [{ nodes: read(definition) }]
    if (typeof definition !== 'function')
      throw error('invalid-plugin', '`addVariant` needs a selector, an at-rule, a function or a list of these.')
    const callback = toVariantCallback(definition, config.separator)
    return [(rules) => guard(() => callback(rules))]
  }

  return {
    addBase: (styles) => target.addBase(read(styles)),
    addDefaults: (group, declarations) => target.addDefaults(group, read(declarations)),
    addComponents: (styles, options) => target.addStyles('components', read(styles), respectsOf(options)),
    addUtilities: (styles, options) => target.addStyles('utilities', read(styles), respectsOf(options)),
    matchComponents: (roots, options) => match('components', roots, options),
    matchUtilities: (roots, options) => match('utilities', roots, options),
    addVariant: (name, definition) => target.addVariant(name, branchesOf(definition)),
    matchVariant(name, format, { values = {}, sort } = {}) {
      target.addVariantMatcher({
        name,
        values,
        formats: (value, modifier) =>
          guard(() => toArray(format(value as string, { modifier })).filter((text) => typeof text === 'string')),
        sort: sort && ((a, b) => guard(() => sort(a as never, b as never))),
      })
    },
    theme: target.theme,
    config: <Value>(path?: string | readonly string[], fallback?: Value) =>
      (valueAt(config, toKeys(path ?? [])) ?? fallback) as Value,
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
  }
}

function escapeClass(className: string): string {
  return escapeIdentifier(String(className))
}

/** The options may also be a list of variants, which says nothing that matters now. */
function respectsOf(options: unknown): Respects {
  const { respectPrefix, respectImportant }: Dictionary = isPlainObject(options) ? options : {}
  return {
    ...(respectPrefix !== undefined && { respectPrefix: Boolean(respectPrefix) }),
    ...(respectImportant !== undefined && { respectImportant: Boolean(respectImportant) }),
  }
}
