// Slow: it builds every class under several themes.
import fc from 'fast-check'
import { test } from 'vitest'
import { expectSameAsTailwind4 } from '../../support/engines'
import { combine, ROOTS, UTILITIES, words } from './support'

const NAMESPACES = words(`
  accent-color animate aspect backdrop-blur backdrop-brightness backdrop-contrast backdrop-grayscale
  backdrop-hue-rotate backdrop-invert backdrop-opacity backdrop-saturate backdrop-sepia background-color
  background-image blur border-color border-spacing border-width box-shadow-color breakpoint brightness caret-color
  color columns container content contrast cursor divide-color divide-width drop-shadow drop-shadow-color ease fill
  flex-basis font font-features font-stretch font-weight gap gradient-color-stop-positions grayscale
  grid-auto-columns grid-auto-rows grid-column grid-column-end grid-column-start grid-row grid-row-end grid-row-start
  grid-template-columns grid-template-rows height hue-rotate inset inset-be inset-bs inset-e inset-s inset-shadow
  invert leading line-clamp list-style-image list-style-type margin max-height max-width min-height min-width
  object-position opacity order outline-color outline-offset outline-width padding perspective perspective-origin
  placeholder-color radius ring-color ring-offset-color ring-offset-width ring-width rotate saturate scale
  scroll-margin scroll-padding sepia shadow size skew space spacing stroke stroke-width text text-color
  text-decoration-color text-decoration-thickness text-indent text-shadow text-shadow-color text-underline-offset
  tracking transform-origin transition-delay transition-duration transition-property translate width z-index
`)

/** Each key has a value of its own, so that the output shows which one was read. */
function themeWith(options, namespaces, names) {
  const keys = namespaces.flatMap((namespace) => names.map((name) => `--${namespace}${name && '-'}${name}`))
  return `@theme ${options} { ${keys.map((key, index) => `${key}: ${index + 1}px;`).join(' ')} }`
}

test.each(['', 'inline', 'reference'])('keys that meet bare values and keywords, in @theme %s', (options) => {
  const css = themeWith(options, NAMESPACES, ['', 'own', '3', '1_5', '1\\/2', 'none', 'auto', 'px', 'current'])
  const values = ['', ...words('own own/own own/50 3 4 1.5 1/2 none auto px current')]
  return expectSameAsTailwind4(`${css} @tailwind utilities;`, combine(ROOTS, values))
})

test('the order in which each root reads its namespaces, with names that a random half of them have', () => {
  const halves = fc.sample(fc.tuple(...NAMESPACES.map(() => fc.boolean())), { seed: 1, numRuns: 40 })
  const names = halves.map((_, index) => `name${index}`)
  const themes = halves.map((has, index) =>
    themeWith(
      '',
      NAMESPACES.filter((_, position) => has[position]),
      [names[index]],
    ),
  )
  return expectSameAsTailwind4(`${themes.join('')} @tailwind utilities;`, combine(ROOTS, names))
})

const USUAL = ['', ...words('0 1 4 1/2 px full none sm sm/6 [1px]/6 red-500 red-500/50 transparent')]

test.each([
  ['no keys', `${UTILITIES} @theme { --*: initial; }`],
  ['no spacing', `${UTILITIES} @theme { --spacing: initial; --color-*: initial; --text-*: initial; }`],
  [
    'other defaults',
    `${UTILITIES} @theme {
      --default-border-width: 2px; --default-outline-width: 3px; --default-ring-width: 4px; --default-ring-color: blue;
      --default-transition-duration: 1s; --opacity-50: 0.4; --shadow: 0 0 red; --inset-shadow: inset 0 0 red;
      --text-sm--letter-spacing: 1px; --text-sm--font-weight: 500; --drop-shadow-sm: 0 0 red, 0 1px var(--c);
      --font-sm: a; --font-sm--font-feature-settings: "ss01"; --font-sm--font-variation-settings: "opsz" 32;
    }`,
  ],
])('a theme with %s', (_, css) => expectSameAsTailwind4(css, ['container', ...combine(ROOTS, USUAL)]))

test('a prefix', () => {
  const classes = combine(ROOTS, USUAL).map((name) => `tw:${name}`)
  return expectSameAsTailwind4('@import "tailwindcss" prefix(tw);', classes)
})

test('`container` with breakpoints in several units', () => {
  const theme =
    '--breakpoint-a: 900px; --breakpoint-b: 30rem; --breakpoint-c: 20em; --breakpoint-d: 1000px; --breakpoint-lg: initial'
  return expectSameAsTailwind4(`${UTILITIES} @theme { ${theme} }`, 'container w-full m-0 clear-both')
})

test.each(['', 'inline', 'reference'])('colours that are variables, with an opacity, in @theme %s', (options) => {
  const colors = ['var(--color-white)', 'var(--own)', 'var(--own, var(--color-white))', 'currentColor', 'hsl(var(--h))']
  const keys = colors.map((color, index) => `--color-c${index}: ${color};`)
  const names = colors.map((_, index) => `c${index}`)
  return expectSameAsTailwind4(
    `${UTILITIES} @theme ${options} { ${keys.join(' ')} }`,
    combine(['bg', 'shadow', 'from'], names, ['', '/50', '/(--m)']),
  )
})

test('variables that lead back to themselves are printed, used or not', () =>
  expectSameAsTailwind4(`${UTILITIES} @theme inline {
    --font-sans: var(--font-sans); --a: var(--b); --b: var(--a, var(--c)); --c: 1; --d: var(--a); --e: var(--f); --f: 1;
  }`))

test('an order of layers that is given twice', () =>
  expectSameAsTailwind4('@layer theme, base, components, utilities; @import "tailwindcss";'))
