import { BOXES, PLACES, REPEATS, SVG_BOXES } from '../builders/box'
import { functional, utility } from '../builders/functional'
import { OTHER, values } from '../builders/meanings'
import { keywords } from '../builders/static'

export const masks = [
  functional(
    'mask',
    values('mask-image', { types: ['image', OTHER] }),
    values('mask-position', { types: ['percentage', 'position'] }),
    values('mask-size', { types: ['bg-size', 'length', 'size'] }),
    values('mask-image', { types: ['url'] }),
  ),
  keywords('mask', 'mask-image', 'none'),
  keywords('mask', 'mask-size', 'auto cover contain'),
  utility('mask-size', 'mask-size'),
  keywords('mask', 'mask-position', PLACES),
  utility('mask-position', 'mask-position'),
  keywords('mask', 'mask-repeat', REPEATS),
  keywords('mask', 'mask-composite', 'add subtract intersect exclude'),
  keywords('mask', 'mask-mode', 'alpha luminance', { match: 'match-source' }),
  keywords('mask-type', 'mask-type', 'alpha luminance'),
  keywords('mask-clip', 'mask-clip', BOXES, SVG_BOXES),
  keywords('mask', 'mask-clip', 'no-clip'),
  keywords('mask-origin', 'mask-origin', BOXES, SVG_BOXES),
]
