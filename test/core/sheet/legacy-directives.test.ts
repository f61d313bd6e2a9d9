import { expect, test } from 'vitest'
import { linesOf } from './project'

const THEME = '@theme reference { --breakpoint-sm: 10px; --breakpoint-lg: 30px; --color-wine: #722 }'

test.each([
  ['@screen lg { .a { top: 0 } }', ['@media (width>=30px) | .a | top:0']],
  ['.a { @screen sm { top: 0 } }', ['@media (width>=10px) | .a | top:0']],
  ['@media screen(sm) and (hover) { .a { top: 0 } }', ['@media (width>=10px) and (hover) | .a | top:0']],
  [
    '@variants focus, first { .a { top: 0 } }',
    ['.a | top:0', '.focus\\:a:focus | top:0', '.first\\:a:first-child | top:0'],
  ],
  [
    '@responsive { .a { top: 0 } } .b { left: 0 }',
    ['.a | top:0', '.b | left:0', '@media (width>=10px) | .sm\\:a | top:0', '@media (width>=30px) | .lg\\:a | top:0'],
  ],
  [`.a { color: config('colors.wine', red); fill: config('colors.none', red) }`, ['.a | color:#722', '.a | fill:red']],
])('in a modern stylesheet: %s', async (css, expected) => {
  expect(await linesOf(THEME + css)).toEqual(expected)
})
