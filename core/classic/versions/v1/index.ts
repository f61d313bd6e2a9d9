import { toKeys, valueAt } from '../../../config/objects'
import type { ResolvedConfig } from '../../../config/resolve'
import { helper } from '../../../config/tailwind3/inner-helpers'
import type { ThemeFunction } from '../../../config/types'
import { classSelector } from '../../../css/selector'
import { styleSheet } from '../../utilities'
import { colorHelpers } from '../common/colors'
import { listOf, modulesOf, purgedLayers, variantsHelper } from '../common/config'
import { darkVariant, listedVariants } from '../common/variants'
import type { Habits } from '../engine/habits'
import { draftWith, type Release } from '../engine/release'
import { spelling } from './colors'
import { colors, corePluginNames, defaults } from './defaults'
import { hasFlag } from './flags'
import { corePluginsForTarget, targetOf } from './ie11'
import { purgedPreflightCss } from './preflight'
import { resolve } from './resolve'
import { className, corePlugins, currentGaps } from './utilities'

const STATES = 'first last odd even visited checked focus-within hover focus focus-visible active disabled'

/** The `theme()` of plugins gives a list of fonts as a list. */
function themeFunction({ theme }: ResolvedConfig): ThemeFunction {
  return <Value>(path: string | readonly string[], fallback?: Value) => {
    const keys = toKeys(path)
    const value = valueAt(theme, keys) ?? fallback
    return (Array.isArray(value) && /^(?:fontSize|outline)$/.test(keys[0]) ? value[0] : value) as Value
  }
}

function habitsOf(config: ResolvedConfig): Habits {
  const dark = hasFlag(config, 'experimental', 'darkModeVariant') ? [darkVariant(config.dark, config, 'top')] : []
  const helpers = { variants: variantsHelper(config), target: (name: string) => targetOf(config, name) }
  const purged = purgedLayers(
    config,
    hasFlag(config, 'future', 'purgeLayersByDefault') ? ['base', 'components', 'utilities'] : ['utilities'],
  )
  return {
    corePlugins: {
      ...corePlugins,
      ...(purged.includes('base') && { preflight: [styleSheet(purgedPreflightCss)] }),
      ...(hasFlag(config, 'future', 'removeDeprecatedGapUtilities') && { gap: currentGaps }),
      ...corePluginsForTarget(config),
    },
    // A config that lists its core plugins gives their order too.
    corePluginOrder: config.corePlugins.filter((name) => corePluginNames.includes(name)),
    className,
    listsBy: 'key',
    variantsOf: (name) => listOf(config, name) ?? [],
    variants: { early: listedVariants(STATES, config), late: dark },
    apply: hasFlag(config, 'experimental', 'applyComplexClasses') ? 'full' : 'plain',
    hoistsDeclarations: true,
    purgedLayers: purged,
    theme: themeFunction(config),
    helpers,
  }
}

export const release: Release = {
  modules: modulesOf('1.9.6', defaults, colors, resolve, {
    ...colorHelpers(spelling),
    'lib/util/nameClass': helper((root: string, key: string) => classSelector(className(root, key))),
  }),
  resolve,
  draft: (config, context, { origin }) => draftWith(habitsOf(config), config, { context, origin }),
}
