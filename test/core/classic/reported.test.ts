// Inputs on which real projects met a difference.
import { expect, test } from 'vitest'
import { extractCandidates } from '../../../entries'
import { ALL, classic, expectSameAsTailwind3, NO_BASE } from './engines'

const sorted = (name, side, sign) => (api) =>
  api.matchVariant(name, (value) => `@container (${side}-width: ${value})`, {
    sort: (a, b) => sign * (parseFloat(a.value) - parseFloat(b.value)),
  })

test.each([
  'text-sm text-lg',
  'text-lg text-sm',
  'p-4 px-2 p-1',
  'rounded-t-lg rounded-l-none',
  'hover:p-4 hover:p-2 md:m-4 md:m-1 mt-1 mb-1 ml-1 mt-0',
  'w-[9px] w-[1px] flex block',
])('`@apply %s` keeps the written order within one utility', (list) =>
  expectSameAsTailwind3(`${NO_BASE} .a { @apply ${list} }`),
)

test('an opacity may follow a quoted key', () =>
  expectSameAsTailwind3(`${NO_BASE} .a { color: theme('colors.black' / 40%); fill: theme("colors.red.500"/.5) }`))

test.each([
  ['a plugin that is only a config', 'p-gutter', { plugins: [{ config: { theme: { spacing: { gutter: '18px' } } } }] }],
  ['a function with a dash in supports', 'supports-[font-format(woff2)]:italic supports-[not(a:b)]:flex', {}],
  [
    'a pseudo-element inside a variant with brackets',
    'cells:after:block after:cells:block inner:before:hover:block',
    { plugins: [({ addVariant }) => (addVariant('cells', ':where(&) td'), addVariant('inner', ':is(& a) b'))] },
  ],
  [
    'a shadow in a fallback',
    'shadow-a shadow-b',
    { theme: { boxShadow: { a: 'var(--a, 0 2px 6px rgba(0, 0, 0, 0.2))', b: 'var(--a, 0 1px red), 0 0 1px blue' } } },
  ],
  [
    'two sorted variants in a stack',
    'from-[20em]:upto-[50em]:p-2 from-[10em]:upto-[40em]:p-1 from-[20em]:upto-[30em]:p-3 from-[15em]:p-6',
    { plugins: [sorted('from', 'min', 1), sorted('upto', 'max', -1)] },
  ],
  [
    'a value with a slash, and a modifier',
    'ratio-16/9/hero:flex ratio-16/9:block',
    {
      plugins: [
        ({ matchVariant }) =>
          matchVariant('ratio', (value, { modifier }) => `@container ${modifier ?? 'any'} (aspect-ratio: ${value})`, {
            values: { '16/9': '16/9' },
          }),
      ],
    },
  ],
])('%s', (_name, classes, config) => expectSameAsTailwind3(NO_BASE, classes, config))

test('a plugin declares defaults with `@defaults`', () =>
  expectSameAsTailwind3(ALL, 'tilt', {
    corePlugins: { preflight: false },
    plugins: [
      ({ addBase, addUtilities }) => {
        addBase({ '@defaults tilt': { '--tilt': '3deg' } })
        addUtilities({ '.tilt': { '@defaults tilt': {}, rotate: 'var(--tilt)' } })
      },
    ],
  }))

test.each([
  ['tt', '<li class="[% IF odd %]bg-black/30[% ELSE %]mt-7[% END %] w-[50%]">', 'bg-black/30 mt-7 w-[50%]'],
  ['razor', '<p class="flex @("@")lg:pb-9">', '@lg:pb-9'],
  ['twig', '<b data-loading="addClass(opacity-25 p-1)|removeClass(w-(--x))">', 'opacity-25 p-1 w-(--x)'],
  ['rb', 'A = %w<tracking-widest [&>p]:m-1 gap-7>\nB = %w!p-1 p-2!', 'tracking-widest [&>p]:m-1 gap-7 p-1 p-2'],
])('classes are found in a .%s file', (extension, source, classes) =>
  expect(extractCandidates(source, { extension })).toEqual(expect.arrayContaining(classes.split(' '))),
)

test("PurgeCSS's default extractor holds beside those for extensions", async () => {
  const options = { defaultExtractor: (text) => [[...text].reverse().join('')] }
  const purge = { content: [{ raw: 'cilati', extension: 'txt' }], extract: { vue: () => [] }, options }
  expect(await classic(NO_BASE, [], { purge })).toContain('.italic')
})
