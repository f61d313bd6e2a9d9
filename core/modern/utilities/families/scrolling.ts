import { declaration, type Node } from '../../../css/ast'
import { functional, spacing } from '../builders/functional'
import { colors } from '../builders/meanings'
import { SIDES } from '../builders/box'
import { keywords } from '../builders/static'
import { register, type Style } from '../builders/style'

const STRICTNESS = '--tw-scroll-snap-strictness'

function snap(property: string, value: string): Node[] {
  return [register(STRICTNESS, 'proximity'), declaration(property, value)]
}

function scrollbarColor(part: string): Style {
  return (color) => [
    register('--tw-scrollbar-thumb', '#0000', '<color>'),
    register('--tw-scrollbar-track', '#0000', '<color>'),
    declaration(`--tw-scrollbar-${part}`, color),
    declaration('scrollbar-color', 'var(--tw-scrollbar-thumb) var(--tw-scrollbar-track)'),
  ]
}

export const scrolling = [
  keywords('scroll', 'scroll-behavior', 'auto smooth'),
  ...['', '-x', '-y'].map((axis) => keywords(`overscroll${axis}`, `overscroll-behavior${axis}`, 'auto contain none')),
  ...SIDES.flatMap(([letters, side]) => [
    spacing(`scroll-m${letters}`, `scroll-margin${side}`, ['--scroll-margin', '--spacing'], { negative: true }),
    spacing(`scroll-p${letters}`, `scroll-padding${side}`, ['--scroll-padding', '--spacing']),
  ]),

  keywords('snap', 'scroll-snap-type', 'none'),
  keywords('snap', (axis) => snap('scroll-snap-type', `${axis} var(${STRICTNESS})`), 'x y both'),
  keywords('snap', (strictness) => snap(STRICTNESS, strictness), 'mandatory proximity'),
  keywords('snap', 'scroll-snap-align', 'start end center', { 'align-none': 'none' }),
  keywords('snap', 'scroll-snap-stop', 'normal always'),

  keywords('scrollbar', 'scrollbar-width', 'auto thin none'),
  keywords('scrollbar-gutter', 'scrollbar-gutter', 'auto stable', { both: 'stable both-edges' }),
  functional('scrollbar-thumb', colors(scrollbarColor('thumb'))),
  functional('scrollbar-track', colors(scrollbarColor('track'))),
]
