import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { libraryCandidates } from '../../support/libraries.mjs'
import { ALL, classic, expectSameAsTailwind3, NO_BASE, picker, tailwind3Names } from './engines'
import { PLUGIN_SAMPLES } from './plugins'
import { kitConfig, kitCss } from './projects'
import { ARBITRARY_VALUES, ARBITRARY_VARIANTS, MODIFIERS, VARIED_UTILITIES, words } from './samples'

const require = createRequire(import.meta.url)
const { classes, variants } = tailwind3Names()

/** Tailwind's order is not consistent for some stacks with two widths, and it merges the repeats of `marker:selection:`. */
function stacks({ seed, count, names, utilities, separator = ':' }) {
  const pick = picker(seed)
  const kindOf = (name) => name.replace(/^(m(in|ax)-.*|sm|md|lg|2?xl)$/, 'width').replace(/^marker$/, 'selection')
  return Array.from({ length: count }, () => {
    const chosen = Array.from({ length: pick([0, 1, 2, 2, 3, 4]) }, () => pick(names))
    return [...new Map(chosen.map((name) => [kindOf(name), name])).values(), pick(utilities)].join(separator)
  })
}

const someVariants = [
  ...variants.filter((name, index) => !/^(group|peer)-/.test(name) || index % 5 === 0),
  ...ARBITRARY_VARIANTS,
]

describe('the same CSS as Tailwind 3', { timeout: 180_000 }, () => {
  it('for its whole class list', async () => {
    expect(classes.length).toBeGreaterThan(11_000)
    await expectSameAsTailwind3(ALL, classes)
  })

  it('for every variant', async () => {
    const utilities = ['flex', 'text-black', 'space-x-1']
    await expectSameAsTailwind3(
      NO_BASE,
      [...variants, ...ARBITRARY_VARIANTS].flatMap((name) => utilities.map((each) => `${name}:${each}`)),
    )
  })

  it('for seeded stacks of variants', async () => {
    await expectSameAsTailwind3(
      NO_BASE,
      stacks({ seed: 1, count: 1500, names: someVariants, utilities: VARIED_UTILITIES }),
    )
  })

  it('for ranges of widths', async () => {
    const [lower, upper] = [
      words('sm: md: min-[700px]: min-[100px]:'),
      words('max-md: max-lg: max-[800px]: max-[200px]:'),
    ]
    const ranges = ['', ...lower].flatMap((from) => ['', ...upper].map((to) => from + to))
    await expectSameAsTailwind3(
      NO_BASE,
      ranges.flatMap((range) => [`${range}flex`, `${range}hover:p-1`]),
    )
  })

  it('for arbitrary values and properties', async () => {
    const roots =
      words(`bg text border border-t font shadow ring ring-offset outline decoration stroke fill from to divide
      divide-x w grid-cols object content transition list blur flex underline-offset align -m -space-y -hue-rotate`)
    const names = ARBITRARY_VALUES.flatMap((value) => [
      // For a negative value with a type hint, Tailwind prints broken CSS.
      ...roots.filter((root) => root[0] !== '-' || !value.includes(':')).map((root) => `${root}-[${value}]`),
      `[top:${value}]`,
      `[--a:${value}]`,
    ])
    await expectSameAsTailwind3(NO_BASE, [
      ...names,
      ...words('[anchor-name:--a] [--a-b:1] [A:b] [http://a] animate-[1s_ping,x_2s]'),
    ])
  })

  it('for modifiers', async () => {
    const stems =
      words(`bg-red-500 bg-current bg-transparent text-sm text-black shadow-black from-black bg-[#08c] bg-[rgb(1_2_3)]
      bg-[--x] bg-[color:red] bg-[hsl(var(--x))] text-[3px] text-[red] text-[length:var(--x)] w-1 w-[1px] flex ring -m-1`)
    await expectSameAsTailwind3(
      NO_BASE,
      stems.flatMap((stem) => MODIFIERS.map((modifier) => `${stem}/${modifier}`)),
    )
  })

  it('for published libraries', async () => {
    const candidates = await libraryCandidates(['@tremor/react', 'flowbite-react', '@material-tailwind/react'])
    await expectSameAsTailwind3(NO_BASE, candidates, { darkMode: 'class' })
  })

  it.each([
    { prefix: 'tw-', darkMode: 'class', important: '#app' },
    { important: true, darkMode: ['selector', '[data-dark]'], separator: '_' },
    { future: 'all', darkMode: ['variant', ['&:is(.dark *)', '.night &']] },
    { corePlugins: { textOpacity: false, ringWidth: false, transform: false, preflight: false } },
    { presets: [] },
  ])('under the config %j', async (config) => {
    const utilities = VARIED_UTILITIES.map((name) =>
      name.replace(/^!?-?(?=\w)/, (start) => start + (config.prefix ?? '')),
    )
    const names = [...someVariants, ...Array(8).fill(['dark', 'hover']).flat()]
    await expectSameAsTailwind3(
      ALL,
      stacks({ seed: 2, count: 200, names, utilities, separator: config.separator }),
      config,
    )
  })

  it.each([
    {
      wide: '900px',
      short: { max: '1px' },
      paper: { raw: 'print' },
      two: [{ min: '1px', max: '2px' }, { min: '5px' }],
    },
    { wide: '900px', short: '40em', paper: '100px', two: '2px' },
    { wide: '900px', short: '400px', paper: '100px', two: '200px' },
  ])('for the screens %j', async (screens) => {
    const css = `${NO_BASE} @screen short { .a { top: 0 } } @media screen(two) { .b { @screen paper { top: 0 } } }`
    const names = words(
      'wide:flex short:flex paper:flex two:flex min-[150px]:flex max-wide:flex container two:container',
    )
    await expectSameAsTailwind3(css, names, { theme: { screens } })
  })

  it('for a project with a theme of variables, layers and @apply', async () => {
    const known = new Set(classes)
    const own = tailwind3Names(kitConfig).classes.filter((name) => !known.has(name) && name !== '-z--1')
    const written = words(`bg-black/2 container ring font-mono dark btn-primary hover:btn md:card title no-scrollbar
      md:no-scrollbar hover:wide-only text-balance xs:flex sm:flex 3xl:flex max-xs:flex data-on:flex group-aria-asc:flex
      supports-grid:flex -m-nudge -z-1`)
    await expectSameAsTailwind3(kitCss, [...own, ...own.map((name) => `${name}/50`), ...written], kitConfig)
  })

  it.each([
    ['lines and declarations in order', '.a { @apply p-2 p-4 !m-1 md:hover:block flex; top: 0; @apply top-1 }'],
    ['rules of every shape', '.b, .c p { @apply space-x-1 group-hover:underline animate-ping container !important }'],
    [
      'own classes',
      '.x { top: 0 } span, .y { left: 0 !important } @media print { .x:hover { top: 1px } } .z { @apply y x md:flex flex }',
    ],
    ['steps of keyframes', '@keyframes a { from { @apply opacity-0 scale-95 } }'],
    ['pseudo-elements', '.a::before, p .b { @apply hover:flex dark:top-0 group-hover:left-0 space-x-1 [.x&]:flex }'],
    [
      'layers',
      '@layer components { .a { top: 0; @apply flex } .b { @apply a hover:a; &:focus { top: 1px } .c & { left: 0 } } }',
    ],
    [
      'layers under `important`',
      '@layer utilities { .a { top: 0; @apply dark:block group-hover:grid } } .q { @apply a }',
    ],
  ])('for @apply: %s', async (_, css) => {
    for (const important of [false, true, '#app'])
      await expectSameAsTailwind3(NO_BASE + css, 'a md:b c hover:a', { darkMode: 'class', important })
  })

  it('for theme()', async () => {
    const paths =
      `fontFamily.sans|'fontSize.lg'|fontSize.lg[1].lineHeight|boxShadow.md|"colors.red.500 / 50%"|width.1/2|no.such, 1px
      |borderRadius.DEFAULT|colors.red[500]/var(--a)|dropShadow.md|'spacing[0.5]'| 'colors.black' |animation.spin`.split(
        /\s*\|/,
      )
    await expectSameAsTailwind3(
      `${NO_BASE} .a { ${paths.map((path, index) => `v${index}: theme(${path})`).join(';')} }`,
    )
  })

  it.each([
    '@tailwind utilities; .a { top: 0 } @tailwind variants; .b { top: 0 }',
    '@layer reset { @tailwind base; } @media print { @tailwind components; } @tailwind utilities;',
    `${NO_BASE} @layer utilities { @variants hover { .a { top: 0 } } @responsive { .b { top: 0 } .c { top: 0 } } }`,
  ])('for %s', async (css) => {
    await expectSameAsTailwind3(css, 'container md:container flex md:flex focus:a md:b')
  })

  it('for a safelist and a blocklist', async () => {
    const safelist = [
      'grid',
      { pattern: /^bg-red-[12]00$/, variants: ['hover', 'md:focus'] },
      { pattern: /^(text-black\/[15]0|-?m-1|ring)$/ },
    ]
    await expectSameAsTailwind3(NO_BASE, 'italic md:italic', { safelist, blocklist: ['italic'] })
    await expectSameAsTailwind3(NO_BASE, [], { prefix: 'tw-', safelist: [{ pattern: /-mt-1$/ }] })
  })

  it.each(Object.keys(PLUGIN_SAMPLES))('for a plugin with %s', async (name) => {
    const { classes, plugin } = PLUGIN_SAMPLES[name]
    expect(await classic(NO_BASE, classes, { plugins: [plugin] })).not.toBe('')
    await expectSameAsTailwind3(ALL, classes, { plugins: [plugin] })
    const prefixed = words(classes).flatMap((each) => [each, each.replace(/^(?:[^:]*:)*!?-?(?![^[]*\])/, '$&tw-')])
    await expectSameAsTailwind3(NO_BASE, prefixed, { plugins: [plugin], prefix: 'tw-', important: '#app' })
  })

  it('for the typography, forms and animate plugins', async () => {
    const plugins = ['@tailwindcss/typography', '@tailwindcss/forms', 'tailwindcss-animate'].map((id) => require(id))
    const all = tailwind3Names({ plugins })
    const known = new Set([...classes, ...variants])
    const [own, names] = [all.classes, all.variants].map((list) => list.filter((name) => !known.has(name)))
    const utilities = words(
      'prose-sm prose-invert form-input !form-radio underline duration-100 fade-in-[.3] -spin-in-6',
    )
    const stacked = stacks({ seed: 3, count: 60, names: [...names, 'dark', 'md', 'hover'], utilities })
    await expectSameAsTailwind3(ALL, [...own, ...stacked, 'md:prose'], { plugins, darkMode: 'class' })
    await expectSameAsTailwind3(`${NO_BASE} .a { @apply tw-prose tw-form-input }`, 'prose-a:tw-flex tw-animate-in', {
      plugins,
      prefix: 'tw-',
    })
  })
})
