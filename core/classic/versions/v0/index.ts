import { type ConfigSource, toConfig } from '../../../config/layers'
import { copy, type Dictionary, own } from '../../../config/objects'
import { guarded } from '../../../config/origin'
import { type ConfigRules, type Resolution, resolveConfig, type ResolvedConfig } from '../../../config/resolve'
import { readScreens } from '../../../config/screens'
import { classicRules } from '../../../config/tailwind3/rules'
import { createThemeFunction } from '../../../config/tailwind3/theme-values'
import { SECTIONS } from '../../../config/tailwind3/version-0'
import type { Config, PluginFunction, Styles } from '../../../config/types'
import { classSelector } from '../../../css/selector'
import { mapValues } from '../../utilities/builders'
import { containerStyles } from '../../utilities/container'
import { numbersAsText } from '../common/utilities'
import type { Habits } from '../engine/habits'
import { draftWith, type Release } from '../engine/release'
import { eachSelector, type Variant } from '../engine/variant'
import { sections, unusualModules } from './defaults'
import { className, corePlugins, modules } from './utilities'

/** What `modules: 'all'` turns on. */
const ALL_VARIANTS = ['responsive', 'group-hover', 'hover', 'focus-within', 'focus', 'active']

/** `tailwindcss/plugins/container`. */
function container({ screens, center, padding }: Dictionary = {}): PluginFunction {
  return ({ addComponents, config }) =>
    addComponents(containerStyles(readScreens(screens ?? config('screens')), center, { DEFAULT: padding }) as Styles)
}

const defaults = {
  ...sections,
  modules: { ...mapValues(modules, () => ['responsive']), ...unusualModules },
  plugins: [container()],
  options: { prefix: '', important: false, separator: ':' },
}

const rules: ConfigRules = { ...classicRules, defaults: undefined, corePluginNames: [] }

/** A key that the config lacks has its default. So has each module and each option. */
function withDefaults(given: Config): Config {
  const set = Object.entries(given).filter(([, value]) => value !== undefined)
  const config: Config = { ...defaults, ...Object.fromEntries(set) }
  config.modules =
    given.modules === 'all' ? mapValues(modules, () => ALL_VARIANTS) : { ...defaults.modules, ...given.modules }
  config.options = { ...defaults.options, ...given.options }
  const names = [...SECTIONS, ['negativeMargin', 'negativeMargin']]
  const theme = Object.fromEntries(names.map(([key, name]) => [name, numbersAsText(config[key])]))
  const corePlugins = ['preflight', ...Object.keys(modules).filter((name) => config.modules[name] !== false)]
  return { ...config, ...config.options, theme, corePlugins }
}

function resolve(sources: readonly ConfigSource[]): Resolution {
  const { config, origin } = sources.at(-1)!
  return resolveConfig(
    sources.with(-1, { config: guarded(origin, () => withDefaults(toConfig(config))), origin }),
    rules,
  )
}

/** The variant's name goes before the start of the selector, and its state after the end. */
function variantsOf({ separator }: ResolvedConfig): Variant[] {
  const variant = (name: string, before: string, after: string): Variant => {
    const start = classSelector(name + separator)
    return { name, rewrites: [eachSelector('all', (selector) => before + start + selector.slice(1) + after)] }
  }
  const states = ['hover', 'focus-within', 'focus', 'active'].map((name) => variant(name, '', `:${name}`))
  return [variant('group-hover', '.group:hover ', ''), ...states]
}

function habitsOf(config: ResolvedConfig): Habits {
  return {
    corePlugins,
    corePluginOrder: Object.keys(corePlugins),
    className,
    listsBy: 'key',
    variantsOf: (name) => [own(config.modules, name)].filter(Array.isArray).flat(),
    variants: { early: variantsOf(config), late: [] },
    screensSkipConditions: true,
    apply: 'plain',
    escapesVariantNames: true,
    hoistsDeclarations: true,
    purgedLayers: [],
    theme: createThemeFunction(config.theme),
  }
}

export const release: Release = {
  modules: {
    dialect: 'classic',
    version: '0.7.4',
    colors: sections.colors,
    theme: {},
    modules: { defaultConfig: () => () => copy(defaults), 'plugins/container': () => container },
  },
  resolve,
  draft: (config, context, { origin }) => draftWith(habitsOf(config), config, { context, origin }),
}
