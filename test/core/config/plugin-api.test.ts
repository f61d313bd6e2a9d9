import { describe, expect, test } from 'vitest'
import customUtilities from '../../../entries/custom-utilities'
import plugin from '../../../entries/plugin'
import { compileConfig, expectSameConfig, linesOf, ROOTS, withPlugins, words } from './support'

const combine = (...lists) => lists.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)))

describe('plugins give the CSS of Tailwind 4', () => {
  const nested = withPlugins(({ addComponents, addBase, matchUtilities, addVariant }) => {
    addComponents({ '.a .b:not(.c)': { top: 0, '&:has(.e) .a': { right: 0 } }, '.k': { '.l': { top: 0 } } })
    addBase({ '.base .x': { top: 0 } })
    matchUtilities({ m: (top) => ({ top, '.m .q': { left: top } }) }, { values: { z: '1px' } })
    addVariant('v', '.vv &')
  })
  const classes = words('a c k l m-z v:flex hover:a hover:m-z a!')

  test('classes in nested selectors', () => expectSameConfig(nested, classes, { css: '.x { @apply a k m-z }' }))
  test('under a prefix', () => expectSameConfig(nested, combine(['tw:'], classes), { options: 'prefix(tw)' }))
  test('under important', () => expectSameConfig(nested, classes, { options: 'important' }))

  test('a class in `:has()` brings its rule in', () =>
    expectSameConfig(
      withPlugins(({ addComponents }) => {
        for (const selector of [
          '.a:has(~ .b)',
          '.c:has(> :is(.d)) i',
          '.e:has(:not(.f))',
          '.g:not(:has(.h))',
          ':has(.i)',
        ])
          addComponents({ [selector]: { top: 0 } })
      }),
      words('b hover:b d f h i'),
    ))

  test('style objects', () =>
    expectSameConfig(
      withPlugins(({ addUtilities, addBase, addComponents }) => {
        addUtilities({
          '.a': {
            display: ['-webkit-box', 'flex'],
            order: [1, 'var(--order)'],
            WebkitMask: 'x',
            '--camelCase': '1',
            top: null,
            color: 'red !important',
            '&:hover, &:focus': { top: 1 },
            '@media (x)': { top: 3, '& i': { top: 4 } },
            '@apply flex p-2': {},
            '@variant hover': { top: 5 },
            margin: 'theme(spacing.4) --spacing(2)',
          },
          '.b, .c:hover, div.d::before, :where(.e), .f.g': { top: 0 },
          '.flex': { top: 0, '@apply empty': {} },
          '.empty': {},
          '@keyframes z': { to: { top: 0 } },
        })
        addBase({ '@font-face': [{ fontFamily: 'A' }, { fontFamily: 'B' }], h1: { '@apply font-bold': {} } })
        addComponents([{ '.s': [{ top: 0 }, { left: 0 }] }, { '.s': { right: 0 } }])
      }),
      'a b c d e f g flex s md:s hover:d',
    ))

  test('matchUtilities with every kind of value and modifier', () => {
    const values = { a: '1px', DEFAULT: '2px', '1/2': '50%', n: 5, list: ['a', 'b'], 1.5: 'x' }
    const optionsFor = (theme) => [
      { values },
      { values, modifiers: 'any', supportsNegativeValues: true },
      { values, modifiers: { x: 'X', 5: 'five' } },
      { values: { a: 'red' }, type: 'color' },
      { values: { a: 'red' }, type: ['color', 'any'], modifiers: { x: '0.3' } },
      { type: ['length', 'percentage'] },
      { type: ['url', 'number', 'position'] },
      { values: theme('transitionDuration') },
    ]
    const build = (value, { modifier }) => ({ '--value': String(value), '--modifier': String(modifier) })
    const define = ({ matchUtilities, theme }) =>
      optionsFor(theme).forEach((options, index) => matchUtilities({ [`t${index}`]: build }, options))
    const given =
      '-a -1/2 -n -list -1.5 -5 -current -[3px] -[red] -[5%] -[1] -[url(a)] -(--x) -[length:var(--x)] -[a_b]'
    return expectSameConfig(
      withPlugins(define),
      combine(['t', '-t'], [...'01234567'], ['', ...words(given)], ['', '/x', '/5', '/[0.3]', '/(--o)']),
    )
  })

  test('variants, alone and compounded', () =>
    expectSameConfig(
      withPlugins(({ addVariant, matchVariant }) => {
        addVariant('list', ['&:a', '&:b'])
        addVariant('mixed', ['@media (x)', '&:m'])
        addVariant('object', { '@media (x)': { '&:o': '@slot' } })
        addVariant('part', '&::part(x)')
        addVariant('hover', '&:hover')
        matchVariant('m', (value, { modifier }) => `&:x(${value}${modifier ?? ''})`, {
          values: { b: 'B', a: 'A', DEFAULT: 'D' },
        })
        matchVariant('w', (value) => `@media (w: ${value})`, {
          values: { big: '10', small: '2' },
          sort: (a, b) => a.value - b.value,
        })
      }),
      combine(
        ['', 'group-', 'not-', 'has-', 'in-'],
        words('list mixed object part hover focus m m-a m-b m-c m-[z] m-[y] m-a/n w-big w-small w-[5] w md'),
        [':flex'],
      ),
    ))

  test('beside @utility and @custom-variant', () =>
    expectSameConfig(
      withPlugins(({ addVariant, addUtilities }) => {
        addVariant('v', '&:js')
        addUtilities({ '.u': { top: 0 } })
      }),
      'v:flex u',
      { css: '@custom-variant v (&:css); @utility u { top: 1px }' },
    ))
})

describe.each(Object.entries(ROOTS))('older plugins in a %s stylesheet', (dialect, root) => {
  const run = (handler, classes, config = {}) => linesOf({ ...config, plugins: [handler] }, classes, root)

  test('modifySelectors', async () => {
    const define = ({ addVariant, e }) =>
      addVariant('eldest', ({ modifySelectors, separator }) => {
        modifySelectors(({ className }) => `.${e(`eldest${separator}${className}`)}:first-child`)
      })
    expect(await run(define, 'eldest:flex eldest:w-1/2')).toEqual([
      '.eldest\\:flex:first-child | display:flex',
      '.eldest\\:w-1\\/2:first-child | width:50%',
    ])
  })

  test('a PostCSS container', async () => {
    const define = ({ addVariant, matchVariant, postcss }) => {
      addVariant('gridded', ({ container }) => {
        container.append(postcss.atRule({ name: 'supports', params: '(display: grid)' }).append(container.nodes))
      })
      matchVariant('as', (value, { container }) => {
        container.walkDecls((declaration) => void (declaration.value = value))
      })
    }
    expect(await run(define, 'gridded:block as-[grid]:flex')).toEqual([
      '@supports (display:grid) | .gridded\\:block | display:block',
      '.as-\\[grid\\]\\:flex | display:grid',
    ])
  })

  test('nodes, text and the earliest helpers', async () => {
    const define = ({ addUtilities, postcss, rule, atRule, utility, escape }) =>
      addUtilities(
        [
          postcss.parse('.a { top: 1px }'),
          '.b { top: 2px }',
          utility('c-1/2', { top: '3px' }),
          atRule('@media print', [rule(`.${escape('d/2')}`, { '@apply .italic': {} })]),
          { '.unused': { top: 0 } },
        ],
        ['responsive'],
      )
    expect(await run(define, 'a b c-1/2 d/2')).toEqual([
      '.a | top:1px',
      '.b | top:2px',
      '.c-1\\/2 | top:3px',
      '@media print | .d\\/2 | font-style:italic',
    ])
  })

  test('classes in @variants and @responsive are printed on demand', async () => {
    const define = ({ addComponents }) =>
      addComponents({ '@responsive': { '@variants hover': { '.a': { top: 0 }, '.unused': { top: 0 } } } })
    expect(await run(define, 'a focus:a')).toEqual(['.a | top:0', '.focus\\:a:focus | top:0'])
  })

  test('a suffix after & makes a class', async () => {
    const define = ({ addComponents }) => addComponents({ '.a': { top: 0, '&__b': { '&--c': { left: 0 } } } })
    expect(await run(define, 'a a__b--c')).toEqual(['.a | top:0', '.a__b--c | left:0'])
  })

  test('config() reads a section of the theme, as in Tailwind 0', async () => {
    const define = ({ addUtilities, config }) =>
      addUtilities({ '.a': { top: config('gaps.a'), left: config('gaps.a', '2px') } })
    expect(await run(define, 'a', { theme: { gaps: { a: '1px' } } })).toEqual(['.a | top:1px', '.a | left:2px'])
  })

  test('respectPrefix and respectImportant', async () => {
    const define = ({ addUtilities }) => {
      addUtilities({ '.a': { top: '1px' } })
      addUtilities({ '.b': { top: '2px' } }, { respectPrefix: false, respectImportant: false })
    }
    const [prefix, name, selector] = dialect === 'modern' ? ['ui', 'ui:a', '.ui\\:a'] : ['ui-', 'ui-a', '.ui-a']
    expect((await run(define, `a b ${name}`, { prefix, important: true })).sort()).toEqual([
      '.b | top:2px',
      `${selector} | top:1px!important`,
    ])
    expect(await run(define, 'a b', { important: '#app' })).toEqual(['#app .a | top:1px', '.b | top:2px'])
  })

  test('withOptions, called or not, with defaults that the config extends', async () => {
    const lanes = plugin.withOptions(
      ({ name = 'lanes' } = {}) =>
        ({ matchUtilities, theme }) =>
          matchUtilities({ [name]: (columnCount) => ({ columnCount }) }, { values: theme('lanes') }),
      () => ({ theme: { lanes: { 2: '2' } } }),
    )
    const theme = { extend: { lanes: { 9: '9' } } }
    expect(await run(lanes, 'lanes-2 lanes-9', { theme })).toEqual([
      '.lanes-2 | column-count:2',
      '.lanes-9 | column-count:9',
    ])
    expect(await run(lanes({ name: 'n' }), 'lanes-2 n-2')).toEqual(['.n-2 | column-count:2'])
  })

  test('a value that is a small language', async () => {
    const each = (options, unwrap) => (api) =>
      api.matchUtilities({ each: (value) => ({ [`@apply ${unwrap(value).replaceAll(';', ' ')}`]: {} }) }, options)
    const declarations = (lines) => lines.map((line) => line.split(' | ').at(-1))
    const quoted = each({}, (value) => value.slice(1, -1))
    expect(declarations(await run(quoted, "each-['italic;focus:grid'] each-[flex;block]"))).toEqual([
      'font-style:italic',
      'display:grid',
    ])
    expect(declarations(await run(quoted, "each-['each-['[--a:'$']']']"))).toEqual(['--a:"$"'])
    const bare = each({ supportsInvalidValues: true }, (value) => value)
    expect(declarations(await run(bare, 'each-[focus:grid;italic] w-[1px;top:0]'))).toEqual([
      'font-style:italic',
      'display:grid',
    ])
  })

  test('an invalid value cannot leave its rule', async () => {
    const echo = ({ matchUtilities }) => matchUtilities({ x: (top) => ({ top }) }, { supportsInvalidValues: true })
    expect(await run(echo, 'x-[0}a{top:0] x-[0;left:0] x-[0/*] x-["] x-[1px]')).toEqual(['.x-\\[1px\\] | top:1px'])
  })

  test('utilities from the config alone', async () => {
    const theme = {
      touchCallout: { off: 'none' },
      haze: { '-soft': 'blur(1px)' },
      glide: { smoothly: 'smooth' },
      customUtilities: {
        touchCallout: {},
        haze: { property: 'filter' },
        glide: { property: 'scroll-behavior', rename: '' },
      },
    }
    const config = { theme, plugins: [customUtilities] }
    expect(
      (await linesOf(config, 'touch-callout-off -haze-soft focus:smoothly', `${root} a { @apply smoothly }`)).sort(),
    ).toEqual([
      '.-haze-soft | filter:blur(1px)',
      '.focus\\:smoothly:focus | scroll-behavior:smooth',
      '.touch-callout-off | touch-callout:none',
      'a | scroll-behavior:smooth',
    ])
  })

  test('a plugin that throws on one class costs that class alone', async () => {
    const build = (top) => (top === 'bad' ? null.top : { top })
    const sheet = await compileConfig(
      withPlugins(({ matchUtilities }) => matchUtilities({ x: build })),
      root,
    )
    expect(sheet.build(['x-[bad]', 'x-[1px]'])).toContain('top: 1px')
    expect(sheet.warnings).toMatchObject([{ id: 'plugin-threw', message: expect.stringContaining('`x-[bad]`') }])
  })
})
