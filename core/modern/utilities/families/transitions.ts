import { declaration, type Node } from '../../../css/ast'
import type { Theme } from '../../../design/theme'
import { functional, utility } from '../builders/functional'
import { values } from '../builders/meanings'
import { integers } from '../builders/scales'
import { fixed, keywords, same } from '../builders/static'
import { declarations, register, remembered } from '../builders/style'

const COLORS =
  'color, background-color, border-color, outline-color, text-decoration-color, fill, stroke, --tw-gradient-from, --tw-gradient-via, --tw-gradient-to'
const TRANSFORMS = 'transform, translate, scale, rotate'
const USUAL = `${COLORS}, opacity, box-shadow, ${TRANSFORMS}, filter, -webkit-backdrop-filter, backdrop-filter, display, content-visibility, overlay, pointer-events`
const MILLISECONDS = integers([75, 100, 150, 200, 300, 500, 700, 1000], 'ms')

function transition(properties: string, theme: Theme): Node[] {
  return declarations({
    'transition-property': properties,
    'transition-timing-function': `var(--tw-ease, ${theme.use('--default-transition-timing-function') ?? 'ease'})`,
    'transition-duration': `var(--tw-duration, ${theme.use('--default-transition-duration') ?? '0s'})`,
  })
}

function reset(variable: string): () => Node[] {
  return () => [register(variable), declaration(variable, 'initial')]
}

export const transitions = [
  utility('transition', transition, {
    theme: ['--transition-property'],
    alone: USUAL,
    keywords: { ...same('all opacity'), colors: COLORS, shadow: 'box-shadow', transform: TRANSFORMS },
    special: { none: () => [declaration('transition-property', 'none')] },
  }),
  keywords('transition', 'transition-behavior', 'normal', { discrete: 'allow-discrete' }),
  utility('delay', 'transition-delay', { theme: ['--transition-delay'], bare: MILLISECONDS }),
  fixed('duration-initial', reset('--tw-duration')),
  functional(
    'duration',
    values(remembered('transition-duration', '--tw-duration'), {
      theme: ['--transition-duration'],
      bare: MILLISECONDS,
    }),
  ),
  utility('ease', remembered('transition-timing-function', '--tw-ease'), {
    theme: ['--ease'],
    keywords: same('linear'),
    special: { initial: reset('--tw-ease') },
  }),
  utility('animate', 'animation', { theme: ['--animate'], keywords: same('none') }),
  keywords('will-change', 'will-change', 'auto contents transform', { scroll: 'scroll-position' }),
  utility('will-change', 'will-change'),
]
