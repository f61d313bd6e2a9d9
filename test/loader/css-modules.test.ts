import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, createProject, cssOf, entry, ROOT_CSS } = h

const THEME = `${ROOT_CSS}@custom-variant dark (&:where(.night, .night *));\n@theme { --color-moss: #4a6b2f }\n@utility lift { top: 1px }`
const usesCard = `import * as styles from './card.module.css'\nconsole.log(styles)\n`

describe.each(h.PIPELINES)('%s', (pipeline) => {
  test('a module needs no `@reference`, though it is met before the root', async () => {
    const project = createProject({
      'index.js': `${usesCard}import './late.js'`,
      'late.js': entry(''),
      'app.css': THEME,
      'card.module.css': `.card { @apply lift bg-teal-300 shadow-md animate-spin dark:underline group-hover:italic; color: theme(colors.moss) }`,
    })
    const css = await cssOf(project, { pipeline, parallelism: 1 })
    expect(css).toMatch(/\.m_card \{[^}]*top: 1px/)
    expect(css).toContain('color: #4a6b2f')
    // What it shares with the root keeps its name, and exists.
    expect(css.match(/m_[\w-]+/g).filter((name) => name !== 'm_card')).toEqual([])
    for (const text of ['.night', '.group', '--color-teal-300:', '@keyframes spin', '@property --tw-shadow '])
      expect(css).toContain(text)
  })
})

test('the design system is built once for the root and all modules, and again only when it changes', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `m${index}.module.css`)
  const project = createProject({
    'index.js': entry('mt-1', ...names.map((name) => `./${name}`)),
    'app.css': `${ROOT_CSS}@plugin "./count.js";`,
    'count.js': `module.exports = () => require('node:fs').appendFileSync(__dirname + '/runs.txt', 'x')`,
    ...Object.fromEntries(
      names.map((name, index) => [name, `${index % 2 ? '@reference "./app.css";' : ''}.a { @apply z-${index} }`]),
    ),
  })
  const runs = () => fs.readFileSync(project.path('runs.txt'), 'utf8').length
  const watcher = await h.watch(h.configFor(project))
  expect(runs()).toBe(1)

  const [added] = await watcher.after(() =>
    project.write({ 'index.js': entry('mt-2', ...names.map((name) => `./${name}`)) }),
  )
  expect(new Set(added.built)).toEqual(new Set(['index.js', 'app.css']))
  await watcher.after(() => project.write({ 'm0.module.css': '.a { @apply z-50 }' }))
  expect(runs()).toBe(1)
  await watcher.after(() => project.write({ 'app.css': `${THEME}\n@plugin "./count.js";` }))
  expect(runs()).toBe(2)
})

test('with several roots, the error asks for `@reference` or the `stylesheet` option', async () => {
  const project = createProject({
    'index.js': entry('', './card.module.css'),
    'admin.css': THEME,
    'card.module.css': '.card {\n  @apply italic;\n}',
  })
  const cache = h.diskCache(project)
  await cssOf(project, { cache })
  project.write({ 'index.js': entry('', './card.module.css', './admin.css') })
  const { errors } = await build(project, { cache })
  expect(errors).toEqual([
    expect.stringMatching(/^card\.module\.css:2:3 .*`@reference`.*`stylesheet`[^]*admin\.css\n.*app\.css/),
  ])

  project.write({ 'card.module.css': '.card { @apply lift }' })
  expect(await cssOf(project, { cache, options: { stylesheet: './admin.css' } })).toMatch(/\.m_card \{\s*top: 1px/)
  expect(await cssOf(project, { loaderOptions: { stylesheet: 'admin.css' } })).toMatch(/\.m_card \{\s*top: 1px/)
})

test('a root that the build does not hold is found on the disk, with or without the plugin', async () => {
  const project = createProject({ 'index.js': usesCard, 'app.css': THEME, 'card.module.css': '.card { @apply lift }' })
  expect(await cssOf(project)).toMatch(/\.m_card \{\s*top: 1px/)
  expect(await cssOf(project, { plugin: null })).toMatch(/\.m_card \{\s*top: 1px/)
})

test('a root written in Sass serves modules, and an edit to its partial reaches them', async () => {
  const project = createProject({
    'index.js': `${usesCard}import './main.scss'`,
    'main.scss': `@use 'sizes';\n@import url("tailwindcss");\n// Not CSS.\n@utility lift { top: sizes.$lift; }`,
    '_sizes.scss': '$lift: 2px;',
    'card.module.css': '.card { @apply lift }',
  })
  const cache = h.diskCache(project)
  expect(await cssOf(project, { cache })).toMatch(/\.m_card \{\s*top: 2px/)
  project.write({ '_sizes.scss': '$lift: 3px;' })
  expect(await cssOf(project, { cache })).toMatch(/\.m_card \{\s*top: 3px/)
})

test('variables reach the root under `source(none)`, and through `composes`', async () => {
  const project = createProject({
    'index.js': entry('', './card.module.css'),
    'app.css': '@import "tailwindcss" source(none);',
    'card.module.css': `.card { composes: base from './base.module.css'; @apply italic }\n.other { composes: card; @apply italic }`,
    'base.module.css': '.base { @apply bg-teal-300 }',
  })
  const css = await cssOf(project, { mode: 'production' })
  expect(css).toMatch(/\.m_base\{background-color:var\(--color-teal-300/)
  expect(css).toContain('--color-teal-300:')
})

test("css-loader's own rule for what is a module is followed", async () => {
  const project = createProject({
    'index.js': entry('', './card.local.css'),
    'card.local.css': '.card { @apply group-hover:italic }',
  })
  const css = await cssOf(project, { modules: { auto: /\.local\./, localIdentName: 'm_[local]' } })
  expect(css).toMatch(/:where\(\.group\).*\.m_card|\.m_card.*:where\(\.group\)/)
})

test('stylesheets that refer to each other are an error, not a deadlock', async () => {
  const project = createProject({
    'index.js': `import './a.css'\nimport './b.css'`,
    'a.css': '@reference "./b.css";\n.a { @apply italic }',
    'b.css': '@reference "./a.css";\n.b { @apply italic }',
  })
  expect((await build(project)).errors[0]).toMatch(/import-cycle[^]*([ab])\.css -> [ab]\.css -> \1\.css/)
})
