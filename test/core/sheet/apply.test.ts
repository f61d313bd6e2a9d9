import { expect, test } from 'vitest'
import { errorOf, linesOf, THEME } from './project'

const applied = async (css, classes?) => (await linesOf(THEME + css, classes)).filter((line) => /\.it\b/.test(line))

test.each([
  ['.it { @apply b } span, .b { color: red !important }', ['.it | color:red']],
  ['.it { @apply b! } .b { color: red }', ['.it | color:red!important']],
  ['@layer components { .b { top: 0 } } .it { @apply b }', ['.it | top:0']],
  ['.b { top: 0 } .b:hover { top: 1px } .it { @apply b }', ['.it | top:0', '.it:hover | top:1px']],
  ['.b { &:focus { top: 0 } } .it { @apply b }', ['.it:focus | top:0']],
  ['nav .b > i { top: 0 } .it { @apply b }', ['nav .it>i | top:0']],
  ['@media print { .b { top: 0 } } .it { @apply b }', ['@media print | .it | top:0']],
  ['.b { top: 0 } .it { @apply focus:b }', ['.it:focus | top:0']],
  ['.it { @apply b } .b { @apply c } .c { @apply flex }', ['.it | display:flex']],
  ['.w-1\\/9x { top: 0 } .it { @apply w-1/9x }', ['.it | top:0']],
  ['.flex { top: 0 } .it { @apply flex }', ['.it | display:flex']],
  ['.it { @apply .flex .italic }', ['.it | display:flex', '.it | font-style:italic']],
  ['.it { @apply flex italic !important }', ['.it | display:flex!important', '.it | font-style:italic!important']],
  ['.b { top: 0 } @utility u { @apply b } .it { @apply u }', ['.it | top:0']],
  ['@source not inline("flex"); .it { @apply flex }', ['.it | display:flex']],
])('%s', async (css, expected) => {
  expect(await applied(css)).toEqual(expected)
})

test('`x` and `x!` share no changed tree', async () => {
  const css = '@utility x { @apply flex } .it { @apply x! } .it.b { @apply x } .it.c { @apply x! }'
  expect(await applied(css)).toEqual([
    '.it | display:flex!important',
    '.it.b | display:flex',
    '.it.c | display:flex!important',
  ])
  expect(await linesOf(THEME + css, 'x')).toContain('.x | display:flex')
})

test.each([
  ['@utility u#', 'utilities'],
  ['.u#', 'classes'],
])('a chain of 5,000 `%s`, each used before it is defined', async (header) => {
  const define = (index, body) => `${header.replace('#', index)} { ${body} }`
  const chain = Array.from({ length: 5000 }, (_, index) => define(index, `@apply u${index + 1}`))
  expect(await applied(`.it { @apply u0 } ${chain.join('\n')} ${define(5000, 'top: 0')}`)).toEqual(['.it | top:0'])
})

test.each([
  ['@utility a { @apply a }', 'a -> a'],
  ['.a { @apply b } .b { @apply a }', 'a -> b -> a'],
  ['.x { @apply b } @utility a { @apply hover:b } @utility b { @apply md:a! }', 'hover:b -> md:a! -> hover:b'],
  ['@utility a-* { top: --value(integer); @apply a-1 }', 'a-1 -> a-1'],
])('a cycle: %s', async (css, chain) => {
  const { diagnostic } = await errorOf(THEME + css)
  expect(diagnostic).toMatchObject({ id: 'apply-cycle', message: expect.stringContaining(chain) })
})
