import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compile } from '../../../entries'
import { expectSameAsTailwind4, tailwind4, weft } from '../../support/engines'
import { bodyOf, combine, knownNames, UTILITIES, words } from './support'

const THEME = String.raw`
  @theme { --t: 1px; --t-a: 2px; --t-a--pair: 3px; --t-3: 4px; --t-1_5: 5px; --t-1\/2: 6px; --m-b: 7px }
  @theme inline { --i-a: 8px; --i-a--pair: 9px }
  @theme reference { --r-a: 10px }`
const VALUES = [
  '',
  ...words('a b 1 3 01 1.5 1.3 5% 1.5% [1px] [3] [red] [1/2] [length:a] [color:1px] [own:a] (--v) (length:--v)'),
]
const MODIFIERS = ['', '/2', '/2.5', '/a', '/b', '/[1px]', '/(--m)']

const succeeds = (promise) =>
  promise.then(
    () => true,
    () => false,
  )

describe('as in Tailwind', () => {
  test('static utilities: names, variants, order, repeats and built-ins', () =>
    expectSameAsTailwind4(
      String.raw`${UTILITIES}
      @theme { --gutter-a: 11px; --gutter-b: 12px }
      @utility gut-a { gap: var(--gutter-a) } @utility gut-b { gap: var(--gutter-b) }
      @utility -sink { z-index: -1 } @utility nudge-1/2 { left: 50% } @utility nudge-25% { left: 25% }
      @utility nudge-1\.5 { left: 1.5px }
      @utility text-sm { text-rendering: optimizeLegibility } @utility rounded { border-radius: 40rem }
      @utility pill { --kind: pill; border-radius: 40rem } @utility pill { border-radius: 20rem }
      @utility card { padding: 1px; &:hover { @apply underline } @variant dark { color: white } }
      @utility p-* { padding: --value('huge'); scroll-padding: --value(integer) }`,
      'gut-a -sink nudge-1/2 nudge-25% nudge-1.5 text-sm rounded rounded-xl pill lg:pill! [&>*]:card card/2 p-huge p-4 flex',
    ))

  test('random functional bodies, with every kind of value and modifier', async () => {
    const argument = fc.constantFrom(
      ...words(String.raw`integer number percentage ratio 'a' "b" [*] [length] [color] [integer] [ratio] [own]`),
      ...words(
        String.raw`--t-* --t --t-\* --t-*--pair --i-* --i-*--pair --r-* --m-* --default(4) --default(var(--d,1px))`,
      ),
      '--t --pair',
    )
    const call = fc
      .tuple(fc.constantFrom('--value', '--value', '--modifier'), fc.array(argument, { minLength: 1, maxLength: 4 }))
      .map(([name, list]) => `${name}(${list.join(', ')})`)
    const value = fc.oneof(
      call,
      call.map((one) => `calc(${one} * 2)`),
      fc.tuple(call, call).map((two) => two.join(' ')),
      fc.constant('0'),
    )
    const body = fc
      .array(value, { minLength: 1, maxLength: 3 })
      .map(([a, b, c]) => `--a: ${a}; ${b ? `top: ${b};` : ''} ${c ? `&:hover { --c: ${c} }` : ''}`)
    const bodies = fc.sample(body, { seed: 1, numRuns: 200 })
    const css = bodies.map((text, index) => `@utility u${index}-* { ${text} }`).join('\n')
    const roots = bodies.map((_, index) => `u${index}`)
    await expectSameAsTailwind4(`${THEME} @tailwind utilities; ${css}`, combine(roots, VALUES, MODIFIERS))
  })

  test.each([
    'top: --spacing(--value(number, [*]))',
    'color: --alpha(--value([color]) / --modifier(number, --default(100))%)',
    'top: --value(integer, --default(--spacing(2))) !important',
    'top: --value(integer)px; left: theme(--t); right: --theme(--t-a inline)',
    'top: --value(integer); left: "--value(integer)"; right: calc(-1*--value(integer))',
    'top: --value(ratio); left: --value(integer); right: 0',
    '@apply hover:p-1 flex! top-[--value([*])]; left: --value(integer, [*])',
    '@variant print { @variant hover { top: --value(--t-*) } } @supports (a: b) { left: --modifier(integer) }',
    '--tw-sort: display; top: --value(integer)',
  ])('a functional body with `%s`', (body) =>
    expectSameAsTailwind4(`${UTILITIES} ${THEME} @utility x-* { ${body} }`, [
      ...combine(['x'], ['0', ...VALUES], MODIFIERS),
      ...words('md:x-1! flex top-1 p-1'),
    ]),
  )

  test('a negative root, and roots that overlap', () =>
    expectSameAsTailwind4(
      `${UTILITIES}
      @utility x-* { top: --value(integer, ratio) } @utility -x-* { top: calc(--value(integer, [*]) * -1) }
      @utility x-* { left: --value([*]) } @utility x-a-* { right: --value('b') } @utility x-1 { bottom: 0 }
      .card { @apply x-2 -x-[1px]! }`,
      combine(['x', '-x', 'x-a'], VALUES, MODIFIERS),
    ))

  test('which names are valid', async () => {
    const name = fc.array(fc.constantFrom(...'aaB11--_./%*'), { maxLength: 5 }).map((chars) => chars.join(''))
    const names = fc.sample(fc.tuple(fc.constantFrom('a', 'a', '-a', ''), name, fc.constantFrom('', '', '-*')), {
      seed: 1,
      numRuns: 600,
    })
    for (const text of names.map((parts) => parts.join('')).filter((text) => !text.includes('/*'))) {
      const css = `@utility ${text} { top: 0 }`
      expect(await succeeds(weft(css)), text).toBe(await succeeds(tailwind4(css)))
    }
  })
})

describe('the lone `*`', () => {
  test.each([
    ['tab-size: *', 'x-4', 'tab-size: 4;', 'x x-a x-04 x-4/2 x-red-500'],
    ['tab-size: *', 'x-[12]', 'tab-size: 12;', 'x-[12]/2'],
    ['tab-size: *', 'x-own', 'tab-size: 7;', 'x-lg'],
    ['line-height: *', 'x-1.3', 'line-height: 1.3;', 'x-1.30'],
    ['line-height: *', 'x-tight', 'line-height: 1.25;', 'x-bold'],
    ['margin: calc(var(--spacing) * *)', 'x-8', 'margin: calc(var(--spacing) * 8);', 'x-wide'],
    ['margin: --spacing(*)', 'x-8', 'margin: calc(0.25rem * 8);', 'x-wide'],
    ['margin: calc(* * 2) *', 'x-wide', 'margin: calc(9px * 2) 9px;', 'x-white'],
    ['order: calc(* * *)', 'x-3', 'order: calc(3 * 3);', 'x-wide'],
    ['color: *; fill: *', 'x-white', 'color: #fff; fill: #fff;', 'x-nonsense x-4 x-wide'],
    ['color: *', 'x-black/50', 'color: color-mix(in oklab, #000 50%, transparent);', 'x-black/nonsense'],
    ['border: 1px * solid', 'x-current', 'border: 1px currentcolor solid;', 'x-lg'],
    ['filter: blur(*)', 'x-sm', 'filter: blur(8px);', 'x-wide'],
    ['border-radius: *', 'x-(--r)', 'border-radius: var(--r);', 'x-white'],
    ['top: *; left: --modifier([*])', 'x-0/[1px]', 'top: 0; left: 1px;', 'x-0/1'],
    ['--twice: * * 2; content: "*"', 'x-3', '--twice: 3 * 2; content: "*";', 'x'],
  ])('in `%s`, %s gives `%s`, but %s give nothing', async (body, accepted, expected, refused) => {
    const css = `@theme inline { --x-own: 7; --spacing-wide: 9px } @utility x-* { ${body} }`
    expect(await bodyOf(accepted, css)).toBe(expected)
    for (const className of words(refused)) expect(await bodyOf(className, css), className).toBe('')
  })

  test('is no value where it multiplies, or beside `--value()`', async () => {
    expect(await bodyOf('x-1', '@utility x-* { top: calc(1px * 2) }')).toBe('')
    expect(await bodyOf('x-1', '@utility x-* { --a: *; order: --value(integer) }')).toBe('--a: *; order: 1;')
  })
})

describe('mistakes', () => {
  test.each([
    ['@utility hollow {}', /`@utility hollow` is empty/],
    ['@utility hollow;', /`@utility hollow` is empty/],
    ['@utility { top: 0 }', /`@utility` has no valid name/],
    ['@utility 🌀 { top: 0 }', /🌀.*lower-case letter/],
    ['@utility .card { top: 0 }', /Leave out the dot: `@utility card`/],
    ['@utility card:hover { top: 0 }', /&:hover/],
    ['@utility ab* { top: 0 }', /Did you mean `ab-\*`/],
    ['@utility ab- { top: 0 }', /Did you mean `ab-\*`/],
    ['@utility a-*-b { top: 0 }', /a-\*-b.*once, at the end/],
    ['@utility a/b/c { top: 0 }', /one inner `\/`/],
  ])('%s is an error at its line', async (css, message) => {
    const { diagnostic } = await weft(`\n${css}`).catch((thrown) => thrown)
    expect(diagnostic).toMatchObject({ message: expect.stringMatching(message), location: { line: 2, column: 1 } })
  })

  test.each([
    ['.a {\n@utility x { top: 0 } }', 'nested-directive'],
    ['@media print {\n@utility x { top: 0 } }', 'nested-directive'],
    ['@utility x-* { top: --value(integer);\nleft: theme(--nonsense) }', 'unknown-theme-key'],
  ])('%j is an error at its second line, used or not', async (css, id) => {
    await expect(weft(css)).rejects.toMatchObject({ diagnostic: { id, location: { line: 2 } } })
  })

  test('a bare type that cannot match is a warning', async () => {
    const { warnings } = await compile('@utility x-* {\n  top: --value(integer, length);\n}')
    expect(warnings).toMatchObject([
      { id: 'utility-value-type', message: expect.stringContaining('write `[length]`'), location: { line: 2 } },
    ])
  })
})

test.each([
  ['tab-size: --value(--tab-*, "auto", integer, --default(4))', ['x', 'x-auto', 'x-wide']],
  ['color: *', ['x-ink']],
])('a utility with `%s` lists its theme keys, words and default', async (body, expected) => {
  const names = await knownNames(`@theme { --tab-wide: 8; --color-ink: black } @utility x-* { ${body} }`)
  expect(names.filter((name) => /^x\b/.test(name))).toEqual(expected)
})
