import { SHARES, spacing, utility } from '../builders/functional'
import { integers, range, shares } from '../builders/scales'
import { keywords } from '../builders/static'

const FACTOR = { bare: integers([0]), alone: '1' }

export const flex = [
  keywords('flex', 'flex-direction', 'row row-reverse', { col: 'column', 'col-reverse': 'column-reverse' }),
  keywords('flex', 'flex-wrap', 'wrap nowrap wrap-reverse'),
  keywords('flex', 'flex', 'auto none', { initial: '0 auto' }),
  utility('flex', 'flex', { bare: integers(range(1, 12)), fractions: shares('/') }),
  utility('grow', 'flex-grow', FACTOR),
  utility('flex-grow', 'flex-grow', FACTOR),
  utility('shrink', 'flex-shrink', FACTOR),
  utility('flex-shrink', 'flex-shrink', FACTOR),
  keywords('basis', 'flex-basis', 'auto', { full: '100%' }),
  spacing('basis', 'flex-basis', ['--flex-basis', '--spacing', '--container'], { fractions: SHARES }),
  keywords('order', 'order', { none: '0' }),
  utility('order', 'order', {
    theme: ['--order'],
    bare: integers(range(1, 12)),
    keywords: { first: '-9999', last: '9999' },
    negative: true,
  }),
]
