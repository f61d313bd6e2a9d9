import { functional, utility } from '../builders/functional'
import { colors, values } from '../builders/meanings'
import { BOXES, OLDER_CORNERS, PLACES, REPEATS } from '../builders/box'
import { keywords } from '../builders/static'

export const backgrounds = [
  functional(
    'bg',
    colors('background-color', ['--background-color']),
    values('background-image', { theme: ['--background-image'], types: ['image'] }),
    values('background-position', { types: ['percentage', 'position'] }),
    values('background-size', { types: ['bg-size', 'length', 'size'] }),
    values('background-image', { types: ['url'] }),
  ),
  keywords('bg', 'background-image', 'none'),
  keywords('bg', 'background-size', 'auto cover contain'),
  utility('bg-size', 'background-size'),
  keywords('bg', 'background-position', PLACES, OLDER_CORNERS),
  utility('bg-position', 'background-position'),
  keywords('bg', 'background-attachment', 'fixed local scroll'),
  keywords('bg', 'background-repeat', REPEATS),
  keywords('bg-clip', 'background-clip', BOXES, 'text'),
  keywords('bg-origin', 'background-origin', BOXES),
]
