import { plainValue, withAlpha } from '../values/color'
import { colored, type CorePlugins, emptyDefaults, functional, shared, themed } from './builders'

const BLEND_MODES = `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
  exclusion hue saturation color luminosity`
const COLOR = { types: 'color any' }
const POSITION = { types: 'length percentage' }

function stop(color: unknown, name: string): string {
  return `${plainValue(color)} var(--tw-gradient-${name}-position)`
}

/** Until a `to-*` class says otherwise, a gradient fades out in its last colour. */
function fadeOut(color: unknown): string {
  return stop(withAlpha(color, 0) ?? 'rgb(255 255 255 / 0)', 'to')
}

export const backgrounds: CorePlugins = {
  backgroundColor: [
    colored('backgroundColor', { bg: 'background-color' }, { opacity: ['backgroundOpacity', '--tw-bg-opacity'] }),
  ],
  backgroundOpacity: [themed('backgroundOpacity', { 'bg-opacity': '--tw-bg-opacity' })],
  backgroundImage: [themed('backgroundImage', { bg: 'background-image' }, { types: 'lookup image url' })],
  gradientColorStops: [
    emptyDefaults(['--tw-gradient-from-position', '--tw-gradient-via-position', '--tw-gradient-to-position']),
    functional(
      'gradientColorStops',
      {
        from: (color) => ({
          '--tw-gradient-from': stop(color, 'from'),
          '--tw-gradient-to': fadeOut(color),
          '--tw-gradient-stops': 'var(--tw-gradient-from), var(--tw-gradient-to)',
        }),
      },
      COLOR,
    ),
    themed('gradientColorStopPositions', { from: '--tw-gradient-from-position' }, POSITION),
    functional(
      'gradientColorStops',
      {
        via: (color) => ({
          '--tw-gradient-to': fadeOut(color),
          '--tw-gradient-stops': `var(--tw-gradient-from), ${stop(color, 'via')}, var(--tw-gradient-to)`,
        }),
      },
      COLOR,
    ),
    themed('gradientColorStopPositions', { via: '--tw-gradient-via-position' }, POSITION),
    functional('gradientColorStops', { to: (color) => ({ '--tw-gradient-to': stop(color, 'to') }) }, COLOR),
    themed('gradientColorStopPositions', { to: '--tw-gradient-to-position' }, POSITION),
  ],
  backgroundSize: [themed('backgroundSize', { bg: 'background-size' }, { types: 'lookup length percentage size' })],
  backgroundAttachment: [shared('bg-', 'fixed local scroll')],
  backgroundClip: [shared('bg-clip-', 'border padding content text')],
  backgroundPosition: [themed('backgroundPosition', { bg: 'background-position' }, { types: 'lookup position!' })],
  backgroundRepeat: [shared('bg-', 'repeat no-repeat repeat-x repeat-y repeat-round repeat-space')],
  backgroundOrigin: [shared('bg-origin-', 'border padding content')],
  backgroundBlendMode: [shared('bg-blend-', BLEND_MODES)],
  mixBlendMode: [shared('mix-blend-', `${BLEND_MODES} plus-darker plus-lighter`)],

  fill: [colored('fill', { fill: 'fill' })],
  stroke: [colored('stroke', { stroke: 'stroke' }, { types: 'color url any' })],
  strokeWidth: [themed('strokeWidth', { stroke: 'stroke-width' }, { types: 'length number percentage' })],
}
