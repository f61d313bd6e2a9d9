import { describe, expect, test } from 'vitest'
import colors from '../../../entries/colors'
import defaultTheme from '../../../entries/defaultTheme'
import plugin from '../../../entries/plugin'
import { classListOf, compileConfig, expectSameConfig, linesOf, ROOTS, withPlugins, words } from './support'

const builtIn = await classListOf({})
const known = new Set(builtIn)
const sample = builtIn.filter((_, index) => index % 23 === 0)
const underEach = (variants) => words(variants).map((variant) => `${variant}:flex`)

/** The classes that the config adds, and some of the others. */
async function expectSameClasses(config, more = '', css = '') {
  const added = (await classListOf(config)).filter((name) => !known.has(name) && !/__CSS|^(mask|scrollbar)/.test(name))
  await expectSameConfig(config, [...added, ...words(more)], { css })
}

describe('a theme gives the CSS of Tailwind 4', () => {
  const sections = Object.keys(defaultTheme).filter((name) => !/^(container|keyframes|screens)$/.test(name))
  const everySection = Object.fromEntries(
    sections.map((name) => [name, { foo: '7px', 2: '9px', '1/2': '3px', 1.5: '4px' }]),
  )

  test('every section extended', () => expectSameClasses({ theme: { extend: everySection } }, sample.join(' ')))
  test('every section replaced', () => expectSameClasses({ theme: everySection }, sample.join(' ')))

  test('a shadcn/ui config', () =>
    expectSameClasses(
      {
        darkMode: ['class'],
        theme: {
          container: { center: true, padding: '2rem', screens: { '2xl': '1400px' } },
          extend: {
            fontFamily: { sans: ['var(--font-sans)', ...defaultTheme.fontFamily.sans] },
            colors: { border: 'hsl(var(--b))', primary: { DEFAULT: 'hsl(var(--p) / <alpha-value>)', onTop: 'red' } },
            borderRadius: { lg: 'var(--radius)' },
            keyframes: {
              open: { from: { height: 0 } },
              unused: { to: { opacity: 0 } },
              spin: { to: { rotate: '1turn' } },
            },
            animation: { open: 'open 0.2s ease-out' },
          },
        },
      },
      'container dark:flex bg-primary/50 animate-spin font-sans rounded-lg',
      '* { @apply border-border }',
    ))

  test('lists and values with options', () =>
    expectSameClasses(
      {
        theme: {
          fontSize: { a: '1px', b: ['2px', '3px'], c: ['2px', { lineHeight: '1', fontWeight: 700 }] },
          fontFamily: { sans: 'A, B', mono: ['C', 'D'], y: ['a', { fontFeatureSettings: '"z"' }] },
          extend: {
            opacity: { 7: '.07', x: '0.29' },
            boxShadow: { a: ['0 0 red', '0 1px blue'], DEFAULT: '0 0 1px red' },
            borderWidth: { DEFAULT: '3px' },
            maxWidth: { '8xl': '90rem' },
            containers: { xs: '3px' },
          },
        },
      },
      'text-sm text-b/5 bg-black/7 bg-black/x font-mono shadow border @xs:flex @8xl:flex',
    ))

  test('functions', () =>
    expectSameClasses(
      {
        theme: {
          colors: { gray: colors.zinc, a: { b: { c: 'red', DEFAULT: 'blue' } } },
          borderColor: ({ theme }) => ({ soft: theme('colors.gray.300') }),
          extend: { boxShadow: (theme) => ({ x: `0 0 ${theme('colors.a.b.c / 50%')}` }) },
        },
      },
      'bg-red-500 bg-gray-100',
    ))

  test('@theme wins over a config', () =>
    expectSameConfig(
      { theme: { extend: { screens: { xs: '475px', md: '50rem' }, colors: { a: 'red', b: 'blue' } } } },
      'xs:flex md:flex bg-a bg-b container',
      { css: '@theme { --breakpoint-md: 1px; --color-a: green } a { color: theme(colors.a); fill: theme(colors.b) }' },
    ))

  test('screens', () =>
    expectSameConfig(
      {
        theme: {
          extend: {
            screens: {
              tab: '640px',
              lap: { min: '1024px' },
              mob: { max: '639px' },
              mid: { min: '7px', max: '9px' },
            },
          },
        },
      },
      ['container', ...underEach('tab lap mob mid md max-tab max-lap max-mob min-[500px] print portrait @md not-mob')],
    ))

  test('a screen with several ranges', () =>
    expectSameConfig({ theme: { screens: { two: [{ min: '1px', max: '2px' }, { min: '5px' }] } } }, 'two:flex'))

  test.each([
    { padding: { DEFAULT: '1rem', lg: '4rem', sm: '2rem' } },
    { screens: { lg: '900px', sm: '100%', q: { min: '4px' } }, padding: { sm: '1px', xl: '3px' } },
  ])('container %j', (container) => expectSameConfig({ theme: { container } }, 'container md:container'))

  test('named data, aria and supports variants', () =>
    expectSameConfig(
      { theme: { data: { on: 'state="on"' }, aria: { up: 'sort="up"' }, supports: { grid: 'display: grid' } } },
      underEach('data-on data-x group-data-on aria-up aria-checked not-supports-grid peer-aria-up/x'),
    ))

  test('theme() in a stylesheet', () => {
    const paths = `colors.a colors.a.b/50% colors.red.500 x.list fontFamily.sans spacing[2.5] fontSize.lg
      fontSize.lg[1].lineHeight borderRadius.DEFAULT screens.lg maxWidth.prose no.such,1px`
    const theme = {
      extend: { colors: { a: { DEFAULT: 'red', b: 'rgb(0 0 0 / <alpha-value>)' } }, x: { list: ['a', 'b', 'c'] } },
    }
    const css = words(paths).map((path, index) => `a { --v${index}: theme(${path}) }`)
    return expectSameConfig({ theme }, 'w-[theme(spacing.4)]', { css: css.join('') })
  })

  test('theme() in a plugin', () => {
    const paths = `colors.red colors.red-500 colors.red.500/50% spacing spacing[2.5] fontSize.sm fontWeight screens boxShadow
      lineHeight letterSpacing transitionDuration animation keyframes.spin borderColor.DEFAULT --spacing textColor.red.500 nope`
    const print = (value) =>
      Object.entries(Object(value))
        .filter(([key]) => !key.startsWith('__'))
        .join()
    const probe = ({ addBase, theme }) => {
      for (const path of words(paths)) addBase({ a: { content: JSON.stringify(print(theme(path))) } })
      addBase({ b: { '--screens': Object.keys(theme('screens').__CSS_VALUES__).join() } })
    }
    return expectSameConfig(withPlugins(probe), '')
  })
})

describe('settings give the CSS of Tailwind 4', () => {
  test.each([
    ['media'],
    ['class'],
    ['selector'],
    [false],
    [['class', '[data-x]']],
    [['selector', '[data-x]']],
    [['variant', '&:not(.l *)']],
    [['variant', ['@media (a) { &:not(.l *) }', '&:is(.d *)']]],
  ])('darkMode %j', (darkMode) =>
    expectSameConfig({ darkMode }, underEach('dark not-dark print md:dark:hover dark:before')),
  )

  test.each([true, '#app'])('important %j', (important) =>
    expectSameConfig({ important }, 'flex group-hover:flex before:flex animate-spin shadow', {
      css: 'a { @apply flex }',
    }),
  )

  test('prefix', () => expectSameConfig({ prefix: 'tw' }, 'flex tw:flex tw:group-hover:bg-red-500'))

  test('presets and the configs of plugins', () =>
    expectSameConfig(
      {
        presets: [{ theme: { extend: { colors: { b: 'green' } } }, blocklist: ['grid'] }],
        plugins: [
          plugin(() => {}, { theme: { extend: { colors: { a: 'red', b: 'red' } } } }),
          plugin(() => {}, { theme: { extend: { colors: { a: 'blue' } } }, darkMode: 'class' }),
        ],
        blocklist: ['block'],
      },
      'bg-a bg-b dark:flex grid block',
    ))
})

describe('beyond Tailwind 4', () => {
  test('a font list with options is a font', async () => {
    const theme = { fontFamily: { code: [['C', 'D'], { fontFeatureSettings: '"a"' }] } }
    expect(await linesOf({ theme }, 'font-code')).toEqual([
      '.font-code | font-family:C,D',
      '.font-code | font-feature-settings:"a"',
    ])
  })

  test('a default duration reaches transitions', async () => {
    const lines = await linesOf({ theme: { extend: { transitionDuration: { DEFAULT: '2s' } } } }, 'transition')
    expect(lines).toContain('.transition | transition-duration:var(--tw-duration,2s)')
  })

  test('a raw screen is a variant, and no step of the container', async () => {
    const lines = await linesOf({ theme: { screens: { tall: { raw: '(min-height: 8px)' } } } }, 'container tall:flex')
    expect(lines).toEqual(['.container | width:100%', '@media (height>=8px) | .tall\\:flex | display:flex'])
  })

  test('options of classic stylesheets are named in a warning', async () => {
    const { warnings } = await compileConfig({ corePlugins: { float: false }, separator: '_' })
    expect(warnings.map(({ id, message }) => [id, /`(\w+)`/.exec(message)[1]])).toEqual([
      ['classic-only-option', 'corePlugins'],
      ['classic-only-option', 'separator'],
    ])
  })
})

describe.each(Object.entries(ROOTS))('in a %s stylesheet', (_dialect, root) => {
  test('later presets win, and every extend is collected', async () => {
    const base = { theme: { zIndex: { low: '1' }, extend: { order: { a: '11' } } } }
    const brand = { presets: [base], theme: { zIndex: { high: '9' }, extend: { order: { b: '22' } } } }
    expect(await linesOf({ presets: [brand] }, 'z-low z-high order-a order-b', root)).toEqual([
      '.z-high | z-index:9',
      '.order-a | order:11',
      '.order-b | order:22',
    ])
  })

  test('a safelist takes names and patterns, and a blocklist wins', async () => {
    const config = {
      safelist: ['grid', { pattern: /^z-(10|20)$/, variants: ['focus'] }],
      blocklist: ['italic', 'z-10'],
    }
    const selectors = (await linesOf(config, 'italic', root)).map((line) => line.split(' ')[0])
    expect(selectors).toEqual(['.z-20', '.grid', '.focus\\:z-10:focus', '.focus\\:z-20:focus'])
  })
})
