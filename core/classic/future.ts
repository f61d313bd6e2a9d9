import { isPlainObject } from '../config/objects'
import type { Resolution, ResolvedConfig } from '../config/resolve'

type FutureFlag = 'hoverOnlyWhenSupported' | 'respectDefaultRingColorOpacity' | 'disableColorOpacityUtilitiesByDefault'

const OPACITY_PLUGINS = /^(?:background|border|divide|placeholder|ring|text)Opacity$/

export function hasFutureFlag({ future }: ResolvedConfig, flag: FutureFlag): boolean {
  return future === 'all' || Boolean(future?.[flag])
}

/** Some flags change the defaults, so they give way to what the project's own configs say. */
export function applyFutureDefaults({ config, layers }: Resolution): void {
  const own = layers.filter((layer) => layer.origin).map((layer) => layer.config)
  if (hasFutureFlag(config, 'disableColorOpacityUtilitiesByDefault')) {
    const isAskedFor = (name: string): boolean =>
      own.some(({ corePlugins }) => Array.isArray(corePlugins) || (isPlainObject(corePlugins) && corePlugins[name]))
    config.corePlugins = config.corePlugins.filter((name) => !OPACITY_PLUGINS.test(name) || isAskedFor(name))
  }
  if (hasFutureFlag(config, 'respectDefaultRingColorOpacity') && config.theme.ringColor) {
    const isChosen = own.some(
      ({ theme }) => theme?.ringColor || (isPlainObject(theme?.extend?.ringColor) && theme.extend.ringColor.DEFAULT),
    )
    if (!isChosen) config.theme.ringColor.DEFAULT = '#3b82f67f'
  }
}
