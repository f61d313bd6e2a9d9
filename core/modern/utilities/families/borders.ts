import { declaration, type Node } from '../../../css/ast'
import type { Theme } from '../../../design/theme'
import { functional, utility } from '../builders/functional'
import { colors, values } from '../builders/meanings'
import { LINE_WIDTH_SCALE } from '../builders/scales'
import { SIDES } from '../builders/box'
import { fixed, keywords } from '../builders/static'
import { applyStyle, betweenChildren, register, sortAs } from '../builders/style'
import type { Utility } from '../registry'

const BORDER_STYLE = ['--tw-border-style', 'border-style']
const WIDTH = { bare: LINE_WIDTH_SCALE, alone: (theme: Theme) => theme.get('--default-border-width') ?? '1px' }

/** A width brings its style along, so that `border` is enough to draw a line. */
function currentStyle(...sides: string[]): Node[] {
  return [
    register('--tw-border-style', 'solid'),
    ...sides.map((side) => declaration(`border${side}-style`, 'var(--tw-border-style)')),
  ]
}

function border(root: string, side: string): Utility[] {
  return functional(
    root,
    colors(`border${side}-color`, ['--border-color']),
    values((width) => [...currentStyle(side), declaration(`border${side}-width`, width)], {
      ...WIDTH,
      theme: ['--border-width'],
      types: ['line-width', 'length'],
    }),
  )
}

function divide(axis: string, styledSides: string[], start: string, end: string): Utility[] {
  const reverse = `--tw-divide-${axis}-reverse`
  const style = (width: string): Node[] => [
    register(reverse, '0'),
    betweenChildren(
      sortAs(`divide-${axis}-width`),
      declaration(reverse, '0'),
      ...currentStyle(...styledSides),
      declaration(`border${start}-width`, `calc(${width} * var(${reverse}))`),
      declaration(`border${end}-width`, `calc(${width} * calc(1 - var(${reverse})))`),
    ),
  ]
  return [
    ...utility(`divide-${axis}`, style, { ...WIDTH, theme: ['--divide-width', '--border-width'] }),
    ...fixed(`divide-${axis}-reverse`, () => [register(reverse, '0'), betweenChildren(declaration(reverse, '1'))]),
  ]
}

export const borders = [
  ...SIDES.map(([letters, side]) => border(letters ? `border-${letters}` : 'border', side)),
  keywords('border', BORDER_STYLE, 'solid dashed dotted double hidden none'),

  divide('x', ['-inline'], '-inline-start', '-inline-end'),
  divide('y', ['-bottom', '-top'], '-top', '-bottom'),
  keywords(
    'divide',
    (style, theme) => [betweenChildren(sortAs('divide-style'), ...applyStyle(BORDER_STYLE, style, theme))],
    'solid dashed dotted double none',
  ),
  functional(
    'divide',
    colors(
      (color) => [betweenChildren(sortAs('divide-color'), declaration('border-color', color))],
      ['--divide-color', '--border-color'],
    ),
  ),
]
