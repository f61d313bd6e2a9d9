// Slow: it builds stylesheets as large as the limits.
import { expect, test } from 'vitest'
import { LIMITS } from '../../../core/limits'
import { compileFiles, errorOf, linesOf, THEME } from './project'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth)
const doubling = (name) => times(40, (n) => `@utility u${n + 1} { @apply hover:${name(n)} focus:${name(n)} }`).join('')
const importChain = (depth, copies = 1) => ({
  ...Object.fromEntries(times(depth, (n) => [`${n}.css`, `@import "./${n + 1}.css";`.repeat(copies)])),
  [`${depth}.css`]: '.end { top: 0 }',
})

test.each([
  ['nested rules', 'nesting depth', nested('.a{', 'top:0', '}', 20_000)],
  ['nested brackets', 'nesting depth', `.a { top: ${nested('calc(', '1px', ')', 20_000)} }`],
  ['nested braces in a pattern', 'nesting depth', `@source inline("${nested('{', 'a', '}', 20_000)}");`],
  ['stacked variants', 'nesting depth', `.a { @variant ${'focus:'.repeat(20_000)}hover { top: 0 } }`],
  [
    'a chain of variants',
    'nesting depth',
    `@utility u0 { top: 0 } ${times(999, (n) => `@utility u${n + 1} { @apply md:u${n} }`).join('')}`,
  ],
  [
    'a chain of custom variants',
    'nesting depth',
    times(5000, (n) => `@custom-variant v${n} { @variant v${n + 1} { @slot } }`).join('') +
      '@custom-variant v5000 (&.a);',
  ],
  [
    'a chain of theme values',
    'nesting depth',
    `@theme { ${times(5000, (n) => `--a${n}: theme(--a${n + 1}, 0);`).join('')} }`,
  ],
  ['a long range', '@source inline', '@source inline("m-{1..100000000}");'],
  ['multiplied groups', '@source inline', `@source inline("${'{a,b}'.repeat(60)}");`],
  ['many ranges', '@source inline', '@source inline("m-{1..9999}");'.repeat(100)],
  ['doubling utilities', '@apply', `@utility u0 { top: 0 } ${doubling((n) => `u${n}`)} .a { @apply u40 }`],
  ['doubling variants', '@apply', `.a { ${nested('@variant focus, print {', 'top: 0', '}', 40)} }`],
  ['doubling selectors', 'selector', `.a { top: 0; ${nested('& + & { top: 0; ', '', '}', 60)} }`],
  ['doubling lists', 'selector', `.a { top: 0; ${nested('.b, .c { top: 0; ', '', '}', 60)} }`],
  [
    'doubling theme values',
    'limit',
    `@theme { ${times(60, (n) => `--a${n}: theme(--a${n + 1}, 0) theme(--a${n + 1}, 0);`).join('')} }`,
  ],
  ['doubling `@variants`', 'limit', nested('@variants focus, first {', '.a { top: 0 }', '}', 40)],
  ['deep imports', 'import depth', '@import "./0.css";', importChain(500)],
  ['doubling imports', 'import count', '@import "./0.css";', importChain(40, 2)],
])('%s stop at a limit that names %s', async (_, name, css, files?) => {
  const { diagnostic } = await errorOf(THEME + css, files)
  expect(diagnostic).toMatchObject({ id: 'limit-exceeded', message: expect.stringContaining(name) })
  expect(diagnostic.location.line).toBeGreaterThan(0)
})

test('input just below the limits compiles', async () => {
  expect(await linesOf(nested('.a{', 'top:0', '}', LIMITS.nestingDepth))).toHaveLength(1)
  expect(await linesOf('@import "./0.css";', '', importChain(LIMITS.importDepth - 1))).toEqual(['.end | top:0'])
  const range = await compileFiles(`${THEME}@source inline("z-{1..20000}");`)
  expect(range.build([]).match(/z-index/g)).toHaveLength(20_000)
})

test('an over-long candidate is skipped', async () => {
  const ofLength = (length) => `[--a:${'b'.repeat(length - 6)}]`
  expect(await linesOf(THEME, ofLength(LIMITS.candidateLength))).toHaveLength(1)
  expect(await linesOf(THEME, ofLength(LIMITS.candidateLength + 1))).toEqual([])
})

test.each(
  [
    'marker:'.repeat(500),
    'not-hover:'.repeat(400),
    '[&+&]:'.repeat(600),
    'focus:'.repeat(600),
    `${'not-'.repeat(1000)}focus:`,
    `${'group-has-'.repeat(100)}focus:`,
    `[${nested(':is(', '&', ')', 800)}]:`,
  ].map((stack) => [stack.slice(0, 20), stack]),
)('the stack %s… cannot fail the build', async (_, stack) => {
  const sheet = await compileFiles(THEME)
  expect(sheet.build([`${stack}italic`, 'flex'])).toContain('.flex {')
})
