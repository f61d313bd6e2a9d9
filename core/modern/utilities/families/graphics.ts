import { OLDER_CORNERS, PLACES } from '../builders/box'
import { functional, utility } from '../builders/functional'
import { colors, values } from '../builders/meanings'
import { integers, OPACITY_SCALE, range } from '../builders/scales'
import { keywords } from '../builders/static'

const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity'

export const graphics = [
  keywords('fill', 'fill', 'none'),
  functional('fill', colors('fill', ['--fill'])),
  keywords('stroke', 'stroke', 'none'),
  functional(
    'stroke',
    colors('stroke', ['--stroke']),
    values('stroke-width', {
      theme: ['--stroke-width'],
      bare: integers(range(0, 3)),
      types: ['number', 'length', 'percentage'],
    }),
  ),

  keywords('object', 'object-fit', 'contain cover fill none scale-down'),
  keywords('object', 'object-position', OLDER_CORNERS),
  utility('object', 'object-position', { theme: ['--object-position'], keywords: PLACES }),

  utility('opacity', 'opacity', { theme: ['--opacity'], bare: OPACITY_SCALE }),
  keywords('bg-blend', 'background-blend-mode', BLEND_MODES),
  keywords('mix-blend', 'mix-blend-mode', BLEND_MODES, 'plus-darker plus-lighter'),
]
