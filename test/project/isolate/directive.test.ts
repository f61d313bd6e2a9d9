import { expect, test } from 'vitest'
import { compile } from '../../../entries'
import { weft } from '../../support/engines'

const UTILITIES = '@import "tailwindcss/theme"; @import "tailwindcss/utilities";'
/** Without the parts that only add specificity. */
const bare = (css) => css.replace(/:not\((?:#_|\[_\]|_)+\)/g, '').replace(/\s+/g, ' ')

test.each([
  ['@isolate;', /takes a selector/],
  ['@isolate rem(16px);', /takes a selector/],
  ['@isolate ".w";', /no quotes/],
  ['@isolate .w { a { top: 0 } }', /no block/],
  ['@isolate .w\n@source "a";', /missing `;`/],
  ['@isolate .w rem(1em);', /size in pixels/],
  ['@isolate .w rem(0px);', /size in pixels/],
  ['@isolate .w px(16);', /not a selector/],
  ['@isolate .w, rem(16px);', /not a selector/],
  ['@isolate .1st;', /not a selector/],
  ['@isolate .w >;', /not a selector/],
  ['@isolate .w::before;', /not a selector/],
  ['@isolate :host(.a);', /stand alone/],
  ['@isolate .a; @isolate .b;', /one `@isolate`/],
  ['@media print { @isolate .w; }', /cannot be nested/],
])('%s is an error at its line', async (line, message) => {
  const { diagnostic } = await compile(`${UTILITIES}\n${line}`).catch((thrown) => thrown)
  expect(diagnostic).toMatchObject({ message: expect.stringMatching(message), location: { line: 2 } })
})

test.each([
  ['#app', '#app, #app *'],
  ['acme-chat', 'acme-chat, acme-chat *'],
  ['[data-widget="a b"] REM( 10px )', '[data-widget="a b"], [data-widget="a b"] *'],
  ['.a,\r\n\t.b', '.a, .a *, .b, .b *'],
  ['.café', '.café, .café *'],
])('the container can be %s', async (container, guard) => {
  expect(bare(await weft(`${UTILITIES} @isolate ${container};`, 'flex'))).toContain(`.flex:where(${guard}) {`)
})

test('`rem()` replaces lengths, but not names, strings, URLs or media queries', async () => {
  const css = await weft(
    `${UTILITIES} @isolate .w rem(20px); html { font-size: 50% }
    .a { margin: -.5rem calc(1REM + 1e1rem); --b-1rem: var(--1rem); content: "1rem"; background: url(1rem.png) }`,
    'p-4 w-[2rem] md:flex @md:flex',
  )
  for (const text of [
    '--spacing: 5px',
    'margin: -10px calc(20px + 200px)',
    '--b-1rem: var(--1rem)',
    '"1rem"',
    'url(1rem.png)',
    '.w-\\[2rem\\]',
    'width: 40px',
    '@media (width >= 48rem)',
    '@container (width >= 560px)',
    'font-size: 20px',
    'font-size: 8px',
  ])
    expect(css).toContain(text)
})

test('keyframes are renamed wherever an animation can name them', async () => {
  const css = await weft(
    `${UTILITIES} @isolate .w; @keyframes progress { to { top: 0 } } @keyframes "a b" { to { top: 0 } }
    .a { --name: progress; --cursor: progress; animation: var(--name, progress) 1s, outside 2s; -webkit-animation-name: "a b" }`,
    'animate-spin animate-[progress_1s]',
  )
  const [, suffix] = /@keyframes spin(-\w+)/.exec(css)
  for (const text of [
    '--animate-spin: spin% ',
    '@keyframes progress% ',
    '--name: progress%;',
    '--cursor: progress;',
    'var(--name, progress%) 1s, var(--tw-keyframes-outside, outside) 2s',
    '-name: "a b%"',
    '@keyframes "a b%"',
    'animation: progress% 1s',
  ])
    expect(css).toContain(text.replace('%', suffix))
})

test('nothing that holds for the whole document is left, but fonts', async () => {
  const css = await weft(
    '@import "tailwindcss"; @isolate .w; @page { margin: 0 } @view-transition { navigation: auto } @font-face { font-family: A }',
    'shadow-md',
  )
  expect([...new Set(css.match(/@[\w-]+/g))].sort()).toEqual(['@font-face', '@supports'])
})

test('a stylesheet follows the root that it refers to, unless it is a root itself', async () => {
  const files = {
    './root.css': '@import "tailwindcss"; @isolate .w rem(10px);',
    './more.css': '@utility big { top: 9px }',
  }
  const loadStylesheet = async (id) => ({ path: id, base: '/', content: files[id] })
  const [, ids] = /\.a:where\(.*?\)(:not\(.*\))/.exec(await weft(`${files['./root.css']} .a { top: 0 }`))
  for (const head of ['', '@reference "./more.css";', '@theme { --color-a: red }']) {
    const css = await weft(`@reference "./root.css"; ${head} .a { @apply top-[1rem] }`, [], { loadStylesheet })
    expect(css).toContain(`.a:where(.w, .w *)${ids} {\n  top: 10px`)
  }
  expect(await weft('@reference "./root.css"; @tailwind utilities;', 'flex', { loadStylesheet })).toContain('.flex {')
})

test('`revert-layer` gives a warning in a container, where there are no layers', async () => {
  const warningsOf = async (container) => {
    const sheet = await compile(`${UTILITIES} @isolate ${container};`)
    sheet.build(['[color:revert-layer]'])
    return sheet.warnings.map(({ id }) => id)
  }
  expect([await warningsOf('.w'), await warningsOf(':host')]).toEqual([['not-isolated'], []])
})
