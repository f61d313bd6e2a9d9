import type { PluginAPI, ThemeFunction } from '../../../config/types'
import type { CorePlugins } from '../../utilities/builders'
import type { ClassicLayer } from '../../rules'
import type { Variant } from './variant'

/** What one release does under one config. The engine knows a release through this alone. */
export interface Habits {
  corePlugins: CorePlugins
  /** The order of their CSS. */
  corePluginOrder: readonly string[]
  /** The class for a key of the theme. A plugin's utilities have no `corePlugin`. */
  className(root: string, key: string, corePlugin?: string): string
  /**
   * How the roots of one step take turns. By `key`: `my-1 mx-1 my-2 mx-2`, and the copies for the variants follow the
   * whole core plugin. By `root`: `mx-1 mx-2 my-1 my-2`, and the copies follow each step.
   */
  listsBy: 'key' | 'root'
  /** The variants that are turned on for a core plugin. */
  variantsOf(corePlugin: string): readonly string[]
  /** The built-in variants. Those of plugins are added to `early`, and `late` holds those that sort after them. */
  variants: { early: Variant[]; late: Variant[] }
  /** A screen leaves the rules inside an at-rule as they are. */
  screensSkipConditions?: boolean
  /** `plain` copies the declarations of one rule for each class, as written. `full` takes every rule, in their order. */
  apply: 'plain' | 'full'
  /** A plugin's variant is given the separator and the selector as they stand in CSS. */
  escapesVariantNames?: boolean
  /** In a plugin's rule, a nested at-rule wins over the declarations that follow it. */
  hoistsDeclarations?: boolean
  /** The layers from which the release removed unused rules. Those of the others are always printed. */
  purgedLayers: readonly ClassicLayer[]
  theme: ThemeFunction
  /** Helpers of the plugin interface that the release had otherwise. */
  helpers?: Partial<PluginAPI>
}
