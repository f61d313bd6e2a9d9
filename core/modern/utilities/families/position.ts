import type { Theme } from '../../../design/theme'
import { offset, utility, type UtilityOptions } from '../builders/functional'
import { integers, range, shares, SPACING_SCALE } from '../builders/scales'
import { keywords, same } from '../builders/static'
import { isQuarterStep } from '../../../candidate/numbers'
import type { Utility } from '../registry'

function inset(root: string, property: string, options?: UtilityOptions): Utility[] {
  return [...keywords(root, property, 'auto'), ...offset(root, property, ['--inset', '--spacing'], options)]
}

function unsimplifiedSpacing(sign: string, text: string, theme: Theme): string | undefined {
  const step = theme.use('--spacing')
  return step && isQuarterStep(text) ? `calc(${step} * ${sign}${text})` : undefined
}

const OLDER_SPELLING: UtilityOptions = {
  fractions: shares('/'),
  bare: {
    read: (text, theme) => unsimplifiedSpacing('', text, theme),
    readNegative: (text, theme) => unsimplifiedSpacing('-', text, theme),
    steps: SPACING_SCALE.steps,
  },
}

/** `start-*` and `end-*`, the older names of `inset-s-*` and `inset-e-*`. They overlook a modifier in brackets. */
function olderInset(root: string, property: string): Utility[] {
  return inset(root, property, OLDER_SPELLING).map((older) => ({
    ...older,
    compile(candidate, theme) {
      const isOverlooked = candidate.value?.kind === 'named' && candidate.modifier?.kind === 'arbitrary'
      return older.compile(isOverlooked ? { ...candidate, modifier: undefined } : candidate, theme)
    },
  }))
}

export const position = [
  keywords('', 'position', 'static fixed absolute relative sticky'),
  inset('inset', 'inset'),
  inset('inset-x', 'inset-inline'),
  inset('inset-y', 'inset-block'),
  inset('inset-s', 'inset-inline-start'),
  inset('inset-e', 'inset-inline-end'),
  inset('inset-bs', 'inset-block-start'),
  inset('inset-be', 'inset-block-end'),
  ...['top', 'right', 'bottom', 'left'].map((side) => inset(side, side)),
  olderInset('start', 'inset-inline-start'),
  olderInset('end', 'inset-inline-end'),
  utility('z', 'z-index', {
    theme: ['--z-index'],
    bare: integers(range(0, 50, 10)),
    keywords: same('auto'),
    negative: true,
  }),
]
