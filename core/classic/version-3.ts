import { guarded } from '../config/origin'
import { createThemeFunction } from '../config/tailwind3/theme-values'
import { isOddName } from '../scan/configured'
import { resolveAnyVersion } from './config/older'
import { apparentVersion } from './config/older/apparent-version'
import { createTarget } from './config/target'
import { Definitions } from './definitions'
import { ClassicDesign } from './design'
import { takeLayers } from './directives/layers'
import type { Version } from './draft'
import { applyFutureDefaults } from './future'
import { runCorePlugins } from './utilities'
import { addConditionVariants } from './variants/conditions'
import { Variants } from './variants/registry'
import { addStateVariants } from './variants/states'

export const version3: Version = {
  resolve(sources) {
    const resolution = resolveAnyVersion(sources)
    applyFutureDefaults(resolution)
    return resolution
  },
  draft(config, context, { config: given, origin }) {
    const definitions = new Definitions(config.prefix)
    const variants = new Variants()
    const theme = createThemeFunction(config.theme)
    runCorePlugins({ definitions, config, theme })
    addStateVariants(variants, config)
    return {
      config,
      targetFor: () => createTarget(definitions, variants, theme, config.separator),
      finish(nodes, { slots, files }) {
        // Before Tailwind 3, a plugin's variant replaced the built-in one.
        const keepsDark = apparentVersion(given) !== undefined && [...variants.names()].includes('dark')
        guarded(origin, () => addConditionVariants(variants, config, context.warnings, { keepsDark }))
        const design = new ClassicDesign({ config, definitions, variants, slots, files })
        takeLayers(nodes, slots, definitions, design)
        const variantStarts = Array.from(variants.names(), (name) => name + config.separator)
        context.content.oddNames.push(...[...variantStarts, ...definitions.fixed.keys()].filter(isOddName))
        return design
      },
    }
  },
}
