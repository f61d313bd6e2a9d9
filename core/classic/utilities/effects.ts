import type { Dictionary } from '../../config/objects'
import { hasFutureFlag } from '../future'
import { plainValue, withAlpha } from '../../config/tailwind3/color'
import { recolorShadows } from '../values/shadow'
import {
  colored,
  type CoreContext,
  type CorePlugins,
  defaults,
  functional,
  statics,
  type Step,
  themed,
} from './builders'

const NO_SHADOW = '0 0 #0000'
const SHADOW_DEFAULTS = {
  '--tw-ring-offset-shadow': NO_SHADOW,
  '--tw-ring-shadow': NO_SHADOW,
  '--tw-shadow': NO_SHADOW,
  '--tw-shadow-colored': NO_SHADOW,
}

function shadow(value: string): Dictionary {
  return {
    '--tw-shadow': value === 'none' ? NO_SHADOW : value,
    '--tw-shadow-colored': value === 'none' ? NO_SHADOW : recolorShadows(String(value), 'var(--tw-shadow-color)'),
    'box-shadow': `var(--tw-ring-offset-shadow, ${NO_SHADOW}), var(--tw-ring-shadow, ${NO_SHADOW}), var(--tw-shadow)`,
  }
}

function ring(width: string): Dictionary {
  return {
    '--tw-ring-offset-shadow': 'var(--tw-ring-inset) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)',
    '--tw-ring-shadow': `var(--tw-ring-inset) 0 0 0 calc(${width} + var(--tw-ring-offset-width)) var(--tw-ring-color)`,
    'box-shadow': `var(--tw-ring-offset-shadow), var(--tw-ring-shadow), var(--tw-shadow, ${NO_SHADOW})`,
  }
}

function defaultRingColor({ config, theme }: CoreContext): unknown {
  const color: unknown = config.theme.ringColor?.DEFAULT
  if (hasFutureFlag(config, 'respectDefaultRingColorOpacity')) return plainValue(color)
  const opacity = theme('ringOpacity.DEFAULT', '0.5')
  return withAlpha(color, opacity) ?? `rgb(147 197 253 / ${opacity})`
}

const ringOpacity: Step = (context) => {
  const withoutDefault = !hasFutureFlag(context.config, 'respectDefaultRingColorOpacity')
  themed('ringOpacity', { 'ring-opacity': '--tw-ring-opacity' }, { withoutDefault })(context)
}

export const effects: CorePlugins = {
  opacity: [themed('opacity', { opacity: 'opacity' })],
  boxShadow: [defaults(SHADOW_DEFAULTS), functional('boxShadow', { shadow }, { types: 'shadow' })],
  boxShadowColor: [
    colored('boxShadowColor', { shadow: '--tw-shadow-color' }, { also: { '--tw-shadow': 'var(--tw-shadow-colored)' } }),
  ],
  ringWidth: [
    defaults((context) => ({
      '--tw-ring-inset': ' ',
      '--tw-ring-offset-width': context.theme('ringOffsetWidth.DEFAULT', '0px'),
      '--tw-ring-offset-color': context.theme('ringOffsetColor.DEFAULT', '#fff'),
      '--tw-ring-color': defaultRingColor(context),
      ...SHADOW_DEFAULTS,
    })),
    functional('ringWidth', { ring }, { types: 'length' }),
    statics({ 'ring-inset': { '--tw-ring-inset': 'inset' } }),
  ],
  ringColor: [
    colored(
      'ringColor',
      { ring: '--tw-ring-color' },
      { opacity: ['ringOpacity', '--tw-ring-opacity'], withoutDefault: true },
    ),
  ],
  ringOpacity: [ringOpacity],
  ringOffsetWidth: [themed('ringOffsetWidth', { 'ring-offset': '--tw-ring-offset-width' }, { types: 'length' })],
  ringOffsetColor: [colored('ringOffsetColor', { 'ring-offset': '--tw-ring-offset-color' })],
}
