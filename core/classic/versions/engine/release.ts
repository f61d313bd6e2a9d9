import { guarded, type Origin } from '../../../config/origin'
import type { ResolvedConfig } from '../../../config/resolve'
import type { SheetContext } from '../../../design/dialect'
import type { VersionedDefaults } from '../../../config/version'
import { isOddName } from '../../../scan/configured'
import type { Draft, Version } from '../../draft'
import { Catalog } from './catalog'
import type { ClassSource, Parts } from './class-source'
import { OlderDesign } from './design'
import type { Habits } from './habits'
import { ListedClasses } from './listed'
import { createTarget } from './target'
import type { Variant } from './variant'

/** The last release of Tailwind 0, 1 or 2. */
export interface Release extends Version {
  /** What its configs and plugins import. */
  modules: VersionedDefaults
}

/** Runs the core plugins of a release. */
export function draftWith(
  habits: Habits,
  config: ResolvedConfig,
  { context, origin }: { context: SheetContext; origin: Origin | undefined },
  createSource: (parts: Parts) => ClassSource = (parts) => new ListedClasses(parts),
): Draft {
  const catalog = new Catalog(config, habits)
  const enabled = new Set(config.corePlugins)
  for (const name of habits.corePluginOrder.filter((name) => enabled.has(name))) {
    const definitions = catalog.definitionsFor(name)
    for (const step of habits.corePlugins[name]) step({ definitions, config, theme: habits.theme })
  }

  const ofPlugins: Variant[] = []
  return {
    config,
    targetFor: () => createTarget(catalog, ofPlugins, habits),
    finish(nodes, { slots }) {
      const { early, late } = habits.variants
      const isReplaced = ({ name }: Variant): boolean => ofPlugins.some((other) => other.name === name)
      const ordered = [
        ...early.filter((each) => !isReplaced(each)),
        ...ofPlugins,
        ...late.filter((each) => !isReplaced(each)),
      ]
      const parts = { config, habits, catalog, slots, variants: new Map(ordered.map((each) => [each.name, each])) }
      const source = createSource(parts)
      source.readStylesheet(nodes)
      const design = new OlderDesign(parts, source)
      // A mistake in a list of variants is the config's, and must not wait for the first class.
      const names = guarded(origin, () => [...source.listNames()])
      const variantStarts = Array.from(design.variantNames(), (name) => name + config.separator)
      context.content.oddNames.push(...[...variantStarts, ...names].filter(isOddName))
      return design
    },
  }
}
