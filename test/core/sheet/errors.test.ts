import { expect, test } from 'vitest'
import { compile } from '../../../entries'
import { compileFiles, errorOf, THEME } from './project'

// `^` stands just before the place that the error must name.
test.each([
  ['css-syntax', '^.a { color: red', 'Add the missing `}`'],
  ['css-syntax', '.a { top: 0 } ^}', 'closes no block'],
  ['css-syntax', '.a { content: ^"x; }', 'string is never closed'],
  ['css-syntax', '.a { top: calc^(1px; }', 'Add the missing `)`'],
  ['css-syntax', '.a { top: 1px^); }', 'closes nothing'],
  ['css-syntax', '.a { ^color red; }', 'property: value'],
  ['css-syntax', '.a { ^// note\n}', 'CSS comments'],
  ['css-syntax', '^@import "tailwindcss"\n@plugin "a";', 'Add the missing `;`'],
  ['css-syntax', '^oops\n@custom-variant a (&:hover);', 'runs into the at-rule'],
  ['css-syntax', '^/* note', 'comment is never closed'],
  ['unknown-utility', '.a { @apply flex ^itmes-center }', 'Did you mean `items-center`?'],
  ['unknown-utility', '.a { @apply\n  flex\n  ^md:bg-rde-500 }', 'Did you mean `bg-red-500`?'],
  ['unknown-utility', '.card { top: 0 } .a { @apply ^crad }', 'Did you mean `card`?'],
  ['unknown-utility', '.a { @apply ^flex, block }', 'not commas'],
  ['unknown-utility', '.a { @apply ^group }', 'marker'],
  ['unknown-utility', '@utility unused { @apply ^flx }', 'Did you mean `flex`?'],
  ['unknown-variant', '.a { @apply ^hvoer:flex }', 'Did you mean `hover`?'],
  ['unknown-variant', '.a { ^@variant drak { top: 0 } }', 'Did you mean `dark`?'],
  ['unknown-variant', '@custom-variant a { ^@variant fcous { @slot } }', 'Did you mean `focus`?'],
  ['unknown-screen', '^@screen mdd { .a { top: 0 } }', 'Did you mean `md`?'],
  ['unknown-screen', '^@media screen(tablet) { .a { top: 0 } }', 'sm, md, lg, xl, 2xl'],
  ['unknown-theme-key', '.a { ^color: theme(colors.rde.500) }', 'Did you mean `colors.red.500`?'],
  ['unknown-theme-key', '.a { ^color: --theme(--color-rde-500) }', 'Did you mean `--color-red-500`?'],
  ['theme-cycle', '@theme { ^--a: theme(--b); --b: theme(--a) }', 'circular'],
  ['invalid-function', '.a { ^top: --spacing(1, 2) }', '--spacing(4)'],
  ['invalid-function', '.a { ^color: --alpha(red) }', 'a colour and an opacity'],
  ['invalid-theme', '@theme { ^.a { top: 0 } }', 'only custom properties'],
  ['invalid-theme', '@theme { ^--color-*: red }', '--color-*: initial'],
  ['invalid-variant', '^@custom-variant Big (&:hover);', 'not a valid name'],
  ['invalid-variant', '^@custom-variant big;', 'needs selectors'],
  ['invalid-variant', '^@custom-variant a { @variant a { @slot } }', 'circular'],
  ['invalid-directive', '^@source ../views;', 'in quotes'],
  ['invalid-directive', '^@source inline("p-{1..9..0}");', 'cannot be zero'],
  ['invalid-directive', '^@import "tailwindcss" prefix(tw-);', 'lower-case letters'],
  ['invalid-directive', '^@import "tailwindcss" source(src);', 'in quotes'],
  ['invalid-directive', '^@tailwind utilites;', 'Did you mean `utilities`?'],
  ['nested-directive', '.a { ^@utility b { top: 0 } }', 'top level'],
  ['nested-directive', '@layer utilities { ^@utility b { top: 0 } }', 'top level'],
  ['nested-directive', '@media print { ^@custom-variant b (&:hover); }', 'top level'],
  ['misplaced-apply', '@keyframes k { to { ^@apply flex } }', '@keyframes'],
  ['misplaced-apply', '^@apply flex;', 'outside any rule'],
  ['import-not-found', '^@import "./nope.css";', 'Check the path'],
])('%s: %j', async (id, marked, advice) => {
  const before = marked.slice(0, marked.indexOf('^')).split('\n')
  const files = { 'parts.css': marked.replace('^', '') }
  const { diagnostic, stack } = await errorOf(`${THEME}@import "./parts.css";`, files)
  const location = { file: '/app/parts.css', line: before.length, column: before.at(-1).length + 1 }
  expect(diagnostic).toMatchObject({ id, severity: 'error', location, message: expect.stringContaining(advice) })
  expect(JSON.parse(JSON.stringify(diagnostic))).toEqual(diagnostic)
  expect(stack).not.toMatch(/^\s+at /m)
})

test('an error reads as place, cause, fix and frame', async () => {
  const { message } = await errorOf(`${THEME}.toolbar {\r\n\t@apply flex itmes-center;\r\n}`)
  expect(message.split('\n')).toEqual([
    '/app/main.css:3:14  Unknown utility `itmes-center`. Did you mean `items-center`? [unknown-utility]',
    '  2 | .toolbar {',
    '> 3 | \t@apply flex itmes-center;',
    '    | \t            ^^^^^^^^^^^^',
  ])
})

test('an import cycle shows its chain, and the files to watch', async () => {
  const thrown = await errorOf('@import "./a.css";', { 'a.css': '@import "./b.css";', 'b.css': '\n@import "./a.css";' })
  expect(thrown.diagnostic).toMatchObject({
    id: 'import-cycle',
    location: { file: '/app/b.css', line: 2 },
    notes: ['a.css -> b.css -> a.css'],
  })
  expect(thrown.dependencies).toEqual(['/app/a.css', '/app/b.css'])
})

test('`@apply` with no theme asks for `@reference`', async () => {
  expect((await errorOf('.a { @apply p-4 }')).message).toContain('add `@reference`')
})

test('a class whose function fails gets a warning, and the others their CSS', async () => {
  const sheet = await compileFiles(THEME)
  expect(sheet.build(['flex', 'w-[theme(--spacng)]'])).toBe('.flex {\n  display: flex;\n}\n')
  expect(sheet.warnings).toMatchObject([{ id: 'unknown-theme-key', severity: 'warning' }])
  sheet.build(['flex'])
  expect(sheet.warnings).toEqual([])
})

test('a bad option is named', async () => {
  await expect(compile('', { dialect: 'v3' })).rejects.toMatchObject({ diagnostic: { id: 'invalid-option' } })
})

test('a functional utility that never uses its value is a warning', async () => {
  const { warnings } = await compileFiles('@utility pad-* { padding: 1px }\n@utility tab-* { tab-size: * }')
  expect(warnings).toMatchObject([{ id: 'utility-without-value', location: { line: 1 } }])
})
