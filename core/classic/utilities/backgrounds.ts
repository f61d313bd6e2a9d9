import { plainValue, withAlpha } from '../../config/tailwind3/color'
import { colored, type CorePlugins, emptyDefaults, functional, keywords, themed } from './builders'

const BLEND_MODES = `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
  exclusion hue saturation color luminosity`
const BOXES = { border: 'border-box', padding: 'padding-box', content: 'content-box' }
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
  backgroundAttachment: [keywords('bg-', 'background-attachment', 'fixed local scroll')],
  backgroundClip: [keywords('bg-clip-', 'background-clip', BOXES, 'text')],
  backgroundPosition: [themed('backgroundPosition', { bg: 'background-position' }, { types: 'lookup position!' })],
  backgroundRepeat: [
    keywords('bg-', 'background-repeat', 'repeat no-repeat repeat-x repeat-y', {
      'repeat-round': 'round',
      'repeat-space': 'space',
    }),
  ],
  backgroundOrigin: [keywords('bg-origin-', 'background-origin', BOXES)],
  backgroundBlendMode: [keywords('bg-blend-', 'background-blend-mode', BLEND_MODES)],
  mixBlendMode: [keywords('mix-blend-', 'mix-blend-mode', `${BLEND_MODES} plus-darker plus-lighter`)],

  fill: [colored('fill', { fill: 'fill' })],
  stroke: [colored('stroke', { stroke: 'stroke' }, { types: 'color url any' })],
  strokeWidth: [themed('strokeWidth', { stroke: 'stroke-width' }, { types: 'length number percentage' })],
}
