import { atRule, declaration, type Node } from '../../../css/ast'
import { functional, utility } from '../builders/functional'
import { colors, values } from '../builders/meanings'
import { LINE_WIDTH_SCALE } from '../builders/scales'
import { fixed, keywords } from '../builders/static'
import { declarations, register } from '../builders/style'

function outlineWidth(width: string): Node[] {
  return [
    register('--tw-outline-style', 'solid'),
    declaration('outline-style', 'var(--tw-outline-style)'),
    declaration('outline-width', width),
  ]
}

export const outline = [
  functional(
    'outline',
    colors('outline-color', ['--outline-color']),
    values(outlineWidth, {
      theme: ['--outline-width'],
      bare: LINE_WIDTH_SCALE,
      alone: (theme) => theme.get('--default-outline-width') ?? '1px',
      types: ['length', 'number', 'percentage'],
    }),
  ),
  keywords('outline', ['--tw-outline-style', 'outline-style'], 'none solid dashed dotted double'),
  // Forced colours drop the shadows that usually stand in for the outline, and paint a transparent one.
  fixed('outline-hidden', () => [
    ...declarations({ '--tw-outline-style': 'none', 'outline-style': 'none' }),
    atRule(
      'media',
      '(forced-colors: active)',
      declarations({ outline: '2px solid transparent', 'outline-offset': '2px' }),
    ),
  ]),
  utility('outline-offset', 'outline-offset', { theme: ['--outline-offset'], bare: LINE_WIDTH_SCALE, negative: true }),
]
