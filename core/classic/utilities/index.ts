import { parseCss } from '../../css/parse'
import { walk } from '../../css/walk'
import { corePluginNames } from '../../config/tailwind3/defaults'
import { preflightCss } from '../theme/preflight'
import { backgrounds } from './backgrounds'
import { borders } from './borders'
import type { CoreContext, CorePlugins, Step } from './builders'
import { containerWith } from './container'
import { effects } from './effects'
import { filters } from './filters'
import { flexGrid } from './flex-grid'
import { interactivity } from './interactivity'
import { layout } from './layout'
import { motion } from './motion'
import { spacing } from './spacing'
import { typography } from './typography'

/** A preflight. */
export function styleSheet(css: string): Step {
  return ({ definitions }) => {
    const nodes = parseCss(css)
    // Source maps then lead to `@tailwind base`, as there is no file to open.
    walk(nodes, (node) => void (node.span = undefined))
    definitions.addStyles('base', nodes)
  }
}

export const corePlugins: CorePlugins = {
  preflight: [styleSheet(preflightCss)],
  container: [containerWith('DEFAULT')],
  ...backgrounds,
  ...borders,
  ...effects,
  ...filters,
  ...flexGrid,
  ...interactivity,
  ...layout,
  ...motion,
  ...spacing,
  ...typography,
}

export function runCorePlugins(context: CoreContext): void {
  const enabled = new Set(context.config.corePlugins)
  for (const name of corePluginNames) if (enabled.has(name)) for (const step of corePlugins[name]) step(context)
}
