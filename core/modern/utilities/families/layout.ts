import { utility } from '../builders/functional'
import { FACTOR_SCALE, integers, range, type Scale } from '../builders/scales'
import { fixed, keywords, same } from '../builders/static'
import { partsOf } from '../builders/style'
import { isQuarterStep } from '../../../candidate/numbers'
import { screenReaderClasses } from '../../../design/screen-reader'

const RATIOS: Scale = { read: (ratio) => (ratio.split('/').every(isQuarterStep) ? ratio : undefined), steps: [] }
const BREAKS = 'auto avoid all avoid-page page left right column'
const FLOATS = { start: 'inline-start', end: 'inline-end', ...same('right left none') }
const containPart = partsOf('contain', [
  '--tw-contain-size',
  '--tw-contain-layout',
  '--tw-contain-paint',
  '--tw-contain-style',
])
const decorationBreak = ['-webkit-box-decoration-break', 'box-decoration-break']

export const layout = [
  keywords('', 'display', 'block inline-block inline flex inline-flex grid inline-grid flow-root contents list-item'),
  keywords('', 'display', { hidden: 'none' }),
  keywords('', 'visibility', 'visible collapse', { invisible: 'hidden' }),
  keywords('', 'isolation', 'isolate', { 'isolation-auto': 'auto' }),
  keywords('box', 'box-sizing', { border: 'border-box', content: 'content-box' }),
  keywords('float', 'float', FLOATS),
  keywords('clear', 'clear', FLOATS, 'both'),
  utility('aspect', 'aspect-ratio', {
    theme: ['--aspect'],
    fractions: RATIOS,
    keywords: { auto: 'auto', square: '1 / 1' },
  }),
  utility('zoom', 'zoom', { bare: FACTOR_SCALE }),

  utility('columns', 'columns', {
    theme: ['--columns', '--container'],
    bare: integers(range(1, 12)),
    keywords: same('auto'),
  }),
  keywords('break-before', 'break-before', BREAKS),
  keywords('break-after', 'break-after', BREAKS),
  keywords('break-inside', 'break-inside', 'auto avoid avoid-page avoid-column'),
  keywords('box-decoration', decorationBreak, 'slice clone'),
  keywords('decoration', decorationBreak, 'slice clone'),

  ...['', '-x', '-y'].map((axis) => keywords(`overflow${axis}`, `overflow${axis}`, 'auto hidden clip visible scroll')),

  keywords('contain', 'contain', 'none content strict'),
  keywords('contain', containPart('--tw-contain-size'), 'size inline-size'),
  ...['layout', 'paint', 'style'].map((part) => keywords('contain', containPart(`--tw-contain-${part}`), part)),
  utility('contain', 'contain'),

  ...Object.entries(screenReaderClasses('clip-path', 'inset(50%)', 'none')).map(([name, body]) => fixed(name, body)),
]
