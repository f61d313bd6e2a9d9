import { declaration } from '../../../css/ast'
import { spacing } from '../builders/functional'
import { SIDES } from '../builders/box'
import { fixed, keywords } from '../builders/static'
import { betweenChildren, register, sortAs } from '../builders/style'
import { isLength } from '../../../candidate/data-types'
import type { Utility } from '../registry'

function isZero(value: string): boolean {
  const unit = /^[+-]?(?:0*\.)?0+([a-zQ]*)$/.exec(value)?.[1]
  return unit === undefined ? value === '--spacing(0)' : unit === '' || isLength(value)
}

function spaceBetween(axis: string, margin: string, sortsAs: string): Utility[] {
  const reverse = `--tw-space-${axis}-reverse`
  const times = (value: string, factor: string): string => (isZero(value) ? '0' : `calc(${value} * ${factor})`)
  return [
    ...spacing(
      `space-${axis}`,
      (value) => [
        register(reverse, '0'),
        betweenChildren(
          sortAs(sortsAs),
          declaration(reverse, '0'),
          declaration(`${margin}-start`, times(value, `var(${reverse})`)),
          declaration(`${margin}-end`, times(value, `calc(1 - var(${reverse}))`)),
        ),
      ],
      ['--space', '--spacing'],
      { negative: true },
    ),
    ...fixed(`space-${axis}-reverse`, () => [
      register(reverse, '0'),
      betweenChildren(sortAs(sortsAs), declaration(reverse, '1')),
    ]),
  ]
}

export const boxSpacing = [
  ...SIDES.flatMap(([letters, side]) => [
    keywords(`m${letters}`, `margin${side}`, 'auto'),
    spacing(`m${letters}`, `margin${side}`, ['--margin', '--spacing'], { negative: true }),
    spacing(`p${letters}`, `padding${side}`, ['--padding', '--spacing']),
  ]),
  spacing('gap', 'gap', ['--gap', '--spacing']),
  spacing('gap-x', 'column-gap', ['--gap', '--spacing']),
  spacing('gap-y', 'row-gap', ['--gap', '--spacing']),
  spaceBetween('x', 'margin-inline', 'row-gap'),
  spaceBetween('y', 'margin-block', 'column-gap'),
]
