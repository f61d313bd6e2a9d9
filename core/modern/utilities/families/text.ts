import { declaration, type Node, rule } from '../../../css/ast'
import { functional, spacing, utility } from '../builders/functional'
import { colors, values } from '../builders/meanings'
import { integers, LINE_WIDTH_SCALE, range } from '../builders/scales'
import { fixed, keywords, same } from '../builders/static'
import { declarations, register, sortAs } from '../builders/style'

function clamp(overflow: string, display: string, orient: string, lines: string): Node[] {
  return declarations({ overflow, display, '-webkit-box-orient': orient, '-webkit-line-clamp': lines })
}

export const text = [
  keywords('text', 'text-align', 'left center right justify start end'),
  keywords('align', 'vertical-align', 'baseline top middle bottom text-top text-bottom sub super'),
  utility('align', 'vertical-align'),
  spacing('indent', 'text-indent', ['--text-indent', '--spacing'], { negative: true }),
  keywords('', 'text-transform', 'uppercase lowercase capitalize', { 'normal-case': 'none' }),
  utility('tab', 'tab-size', { bare: integers([2, 4, 8]) }),

  keywords('whitespace', 'white-space', 'normal nowrap pre pre-line pre-wrap break-spaces'),
  keywords('text', 'text-wrap', 'wrap nowrap balance pretty'),
  keywords('wrap', 'overflow-wrap', 'anywhere break-word normal'),
  keywords('break', ['overflow-wrap', 'word-break'], 'normal'),
  keywords('break', 'overflow-wrap', { words: 'break-word' }),
  keywords('break', 'word-break', { all: 'break-all', keep: 'keep-all' }),
  keywords('hyphens', ['-webkit-hyphens', 'hyphens'], 'none manual auto'),

  fixed('truncate', { overflow: 'hidden', 'text-overflow': 'ellipsis', 'white-space': 'nowrap' }),
  keywords('text', 'text-overflow', 'ellipsis clip'),
  keywords('overflow', 'text-overflow', 'ellipsis'),
  utility('line-clamp', (lines) => clamp('hidden', '-webkit-box', 'vertical', lines), {
    theme: ['--line-clamp'],
    bare: integers(range(1, 6)),
    special: { none: () => clamp('visible', 'block', 'horizontal', 'unset') },
  }),

  keywords('', 'text-decoration-line', 'underline overline line-through', { 'no-underline': 'none' }),
  keywords('decoration', 'text-decoration-style', 'solid double dotted dashed wavy'),
  keywords('decoration', 'text-decoration-thickness', 'auto from-font'),
  functional(
    'decoration',
    values('text-decoration-thickness', {
      theme: ['--text-decoration-thickness'],
      bare: LINE_WIDTH_SCALE,
      types: ['length', 'percentage'],
    }),
    colors('text-decoration-color', ['--text-decoration-color']),
  ),
  utility('underline-offset', 'text-underline-offset', {
    theme: ['--text-underline-offset'],
    bare: LINE_WIDTH_SCALE,
    keywords: same('auto'),
    negative: true,
  }),

  keywords('list', 'list-style-position', 'inside outside'),
  utility('list', 'list-style-type', { theme: ['--list-style-type'], keywords: same('none disc decimal') }),
  utility('list-image', 'list-style-image', { theme: ['--list-style-image'], keywords: same('none') }),

  functional(
    'placeholder',
    colors(
      (color) => [rule('&::placeholder', [sortAs('placeholder-color'), declaration('color', color)])],
      ['--placeholder-color'],
    ),
  ),
  keywords('content', ['--tw-content', 'content'], 'none'),
  utility(
    'content',
    (value) => [
      register('--tw-content', '""'),
      ...declarations({ '--tw-content': value, content: 'var(--tw-content)' }),
    ],
    { theme: ['--content'] },
  ),
]
