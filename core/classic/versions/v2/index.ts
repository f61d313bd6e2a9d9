import { joinClassName } from '../../../config/custom-utilities'
import type { ResolvedConfig } from '../../../config/resolve'
import { createThemeFunction } from '../../../config/tailwind3/theme-values'
import { styleSheet } from '../../utilities'
import { colorHelpers } from '../common/colors'
import { listOf, modulesOf, purgedLayers, variantsHelper } from '../common/config'
import { darkVariant, listedVariants } from '../common/variants'
import type { Habits } from '../engine/habits'
import { draftWith, type Release } from '../engine/release'
import { spelling } from './colors'
import { colors, corePluginNames, defaults } from './defaults'
import { JitClasses } from './jit/classes'
import { corePluginOrder as jitOrder, corePlugins as jitPlugins } from './jit/utilities'
import { variantsOf as jitVariants } from './jit/variants'
import { purgedPreflightCss } from './preflight'
import { resolve } from './resolve'
import { corePlugins } from './utilities'

const STATES =
  'first last odd even visited checked empty read-only focus-within hover focus focus-visible active disabled'

function habitsOf(config: ResolvedConfig): Habits {
  const purged = purgedLayers(config, ['base', 'components', 'utilities'])
  return {
    corePlugins: { ...corePlugins, ...(purged.includes('base') && { preflight: [styleSheet(purgedPreflightCss)] }) },
    corePluginOrder: corePluginNames,
    className: joinClassName,
    listsBy: 'root',
    variantsOf: (name) => listOf(config, name) ?? [],
    variants: { early: listedVariants(STATES, config), late: [darkVariant(config.darkMode, config, 'top')] },
    apply: 'full',
    purgedLayers: purged,
    theme: createThemeFunction(config.theme),
    helpers: { variants: variantsHelper(config) },
  }
}

export const release: Release = {
  modules: modulesOf('2.2.19', defaults, colors, resolve, colorHelpers(spelling)),
  resolve,
  draft(config, context, { origin }) {
    const habits = habitsOf(config)
    if (config.mode !== 'jit') return draftWith(habits, config, { context, origin })
    const ofJit = { corePlugins: jitPlugins, corePluginOrder: jitOrder, variants: jitVariants(config) }
    return draftWith({ ...habits, ...ofJit }, config, { context, origin }, (parts) => new JitClasses(parts))
  },
}
