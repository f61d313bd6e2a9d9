// What Tailwind 3 projects were found to rely on.
import { expect, test } from 'vitest'
import { createProject, failureOf, ROOTS } from '../config/support'

const CLASSIC = '@tailwind base; @tailwind components; @tailwind utilities;'

test.each([
  ["'some-formatter'", "Write `require('some-formatter')`", 2],
  ["['some-formatter', { tabs: true }]", 'a string', 2],
  ["{ postcssPlugin: 'other' }", 'an object with no `handler`', 2],
  ['Promise.resolve(() => {})', 'a promise', 2],
  ['true', 'a boolean', 2],
])('%s among the plugins is passed over with a warning, and is an error in Tailwind 4', async (entry, words, line) => {
  const plugin = "({ addUtilities }) => addUtilities({ '.own': { top: '0' } })"
  const project = createProject({ 'c.js': `module.exports = {\n  plugins: [${entry}, ${plugin}],\n}` })
  const sheet = await project.compile(`${ROOTS.classic} @config "./c.js";`)
  expect(sheet.build(['own'])).toContain('.own {')
  expect(sheet.warnings[0]).toMatchObject({
    id: 'ignored-plugin',
    message: expect.stringContaining(words),
    location: { line },
  })
  expect((await failureOf(project.compile(`${ROOTS.modern} @config "./c.js";`))).diagnostic.id).toBe('invalid-plugin')
})

test('`@plugin` must name a plugin, and `plugins` must be a list', async () => {
  const project = createProject({
    'p.js': 'module.exports = { a: 1 }',
    'c.js': 'exports.plugins = { tailwindcss: {} }',
  })
  for (const line of ['@plugin "./p.js";', '@config "./c.js";'])
    expect((await failureOf(project.compile(`${CLASSIC} ${line}`))).diagnostic.id).toBe('invalid-plugin')
})

const RULES = '@layer base { .kit-root { top: 0 } } @layer utilities { .kit-pad { padding: 3px } }'

test.each([
  ['node_modules/kit/kit.css', RULES],
  ['vendor/kit.css', `@layer theme, base, components, utilities; ${RULES}`],
  ['vendor/kit.css', `@layer theme{:root{--kit:1}}${RULES}`],
])('the layers of a finished library are printed whole, and their classes take variants: %s, %s', async (file, css) => {
  const project = createProject({ [file]: css })
  const sheet = await project.compile(`@import "./${file}"; ${CLASSIC} .a { @apply kit-pad }`)
  expect(sheet.build([])).toMatch(
    /@layer base \{\s+\.kit-root \{[^]*@layer utilities \{\s+\.kit-pad \{[^]*\.a \{\s+padding: 3px/,
  )
  // A class in use also stands outside the cascade layer, or preflight would beat it.
  expect(sheet.build(['kit-pad', 'md:kit-pad'])).toMatch(/^\.kit-pad \{[^]*\.md\\:kit-pad \{/m)
})

test.each([
  ['parts/own.css', RULES],
  ['node_modules/kit/kit.css', `${RULES} @layer components { .kit-card { @apply flex } }`],
])('layers that were written for Tailwind 3 are printed on demand: %s', async (file, css) => {
  const sheet = await createProject({ [file]: css }).compile(`@import "./${file}"; ${CLASSIC}`)
  expect(sheet.build([])).not.toMatch(/\.kit-|@layer/)
})
