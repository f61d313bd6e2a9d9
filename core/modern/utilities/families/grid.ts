import { declaration } from '../../../css/ast'
import { utility } from '../builders/functional'
import { integers, range, type Scale, SPACING_SCALE } from '../builders/scales'
import { keywords, same } from '../builders/static'
import { isWholeNumber } from '../../../candidate/numbers'
import type { Utility } from '../registry'

const LINE = { bare: integers(range(1, 13)), keywords: same('auto'), negative: true }
const TRACK_SIZES = { auto: 'auto', min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' }
const EQUAL_TRACKS: Scale = {
  read: (count) => (isWholeNumber(count) && count !== '0' ? `repeat(${count}, minmax(0, 1fr))` : undefined),
  steps: range(1, 12),
}

function axis(short: string, long: string): Utility[][] {
  const placement = `grid-${long}`
  const template = `grid-template-${long}s`
  const implicit = `grid-auto-${long}s`
  return [
    utility(`grid-${short}s`, template, {
      theme: [`--${template}`],
      bare: EQUAL_TRACKS,
      keywords: same('none subgrid'),
    }),
    utility(`auto-${short}s`, implicit, { theme: [`--${implicit}`], bare: SPACING_SCALE, keywords: TRACK_SIZES }),
    ...['', '-start', '-end'].map((edge) =>
      utility(short + edge, placement + edge, { theme: [`--${placement}${edge}`], ...LINE }),
    ),
    utility(`${short}-span`, (count) => [declaration(placement, `span ${count} / span ${count}`)], {
      bare: integers(range(1, 12)),
      special: { full: () => [declaration(placement, '1 / -1')] },
    }),
  ]
}

export const grid = [
  ...axis('col', 'column'),
  ...axis('row', 'row'),
  keywords('grid-flow', 'grid-auto-flow', 'row dense', {
    col: 'column',
    'row-dense': 'row dense',
    'col-dense': 'column dense',
  }),
]
