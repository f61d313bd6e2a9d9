// Slow: it tries each kind of value on every utility.
import fc from 'fast-check'
import { test } from 'vitest'
import { expectSameAsTailwind4 } from '../../support/engines'
import { combine, ROOTS, UTILITIES, words } from './support'

const MODIFIERS = ['', '/2', '/2.5', '/2.3', '/none', '/nonsense', '/[0.3]', '/(--m)']
const same = (classes) => expectSameAsTailwind4(UTILITIES, classes)

test('every root with bare, fractional, named and invalid values', () => {
  const values = words(`
    0 1 2 13 01 1.5 1.50 0.25 1.3 1e3 0% 50% 12.5% 250% 1px Infinity nonsense constructor __proto__
    auto none full px normal initial inherit current transparent reverse size red-500 sm bold tight to-r top
  `)
  return same(combine(ROOTS, ['', ...values], MODIFIERS))
})

test('every root with arbitrary values', () => {
  const values = words(`
    [0] [3] [-1.5] [0px] [3px] [50%] [5.5%] [45deg] [calc(1px+2px)] [--spacing(2)] (--v) [var(--v)_1px] [word] [none]
    [red] [#08c] [rgb(calc(1)_2_3)] [url(a.png)] [linear-gradient(red,blue)] [center] [cover] [thin] [medium] [larger]
    [serif] [1px_2px] [1_2_3] [0_0_red] [] [_] (v) [a;b]
  `)
  return same(combine(ROOTS, values, ['', '/50', '/nonsense']))
})

test('every root with each type hint', () => {
  const hints = words(`
    any color length percentage ratio number integer url position bg-size size line-width image family-name
    generic-name absolute-size relative-size angle vector nonsense
  `)
  return same(
    combine(
      ROOTS,
      hints.flatMap((hint) => [`(${hint}:--v)`, `[${hint}:5%]`]),
    ),
  )
})

test('the roots that infer a type, with random lists of values', () => {
  const roots = words(
    'shadow inset-shadow text-shadow drop-shadow bg mask border font text stroke outline ring decoration from rotate mask-t-from',
  )
  const token = fc.constantFrom(
    ...words(`
      0 3 1px -2px .5em 50% 45deg red #fff rgb(0_0_0/0.1) currentcolor contrast-color(red) var(--a) var(--b,red)
      calc(1px*2) min(1px,2px) round(1px) env(a) inset none url(a) linear-gradient(red,blue) left auto cover thin serif 'a'
    `),
  )
  const layer = fc.array(token, { minLength: 1, maxLength: 5 }).map((tokens) => tokens.join('_'))
  const value = fc.array(layer, { minLength: 1, maxLength: 2 }).map((layers) => layers.join(','))
  const className = fc
    .tuple(fc.constantFrom(...roots), value, fc.constantFrom('', '/50', '/[0.2]', '/(--m)'))
    .map(([root, list, modifier]) => `${root}-[${list}]${modifier}`)
  return same(fc.sample(className, { seed: 1, numRuns: 4000 }))
})

test('theme functions and arithmetic in values, modifiers and arbitrary properties', () => {
  const calls = words(`
    theme(spacing.4) theme(spacing[2.5]) theme(colors.red.500/50%) theme(fontSize.sm) theme(nonsense) theme(nonsense,1px)
    theme(--color-red-500) --theme(--radius-lg_inline) --spacing(0) --spacing(-2) --alpha(var(--color-white)/0.2)
    calc(100vw-2*var(--a_b)) min(1e-3px,fit-content) clamp(1rem,2vw+-1px,env(safe-area-inset-top)) url(a_b.png)
  `)
  const shapes = words(
    'w-[%] bg-[%]/50 shadow-[0_0_1px_%] -m-[calc(1px+%*2)] bg-white/[%] w-(--a,%) [--a:%] [color:%]/50!',
  )
  return same(shapes.flatMap((shape) => calls.map((call) => shape.replace('%', call))))
})

test('the order of names that differ in their digits', () =>
  same(combine(['bg'], words('[#000] [#0a0] [#00a] [#001] [#010] [#100] [#9] [#09] [#0f00] [#0000]'))))
