import { expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, rspack, uses } = h

const FILES = {
  'index.js': `${entry('mt-1', './a.js')}\nimport s from './card.module.css'\nconsole.log(s)`,
  'a.js': uses('mt-2'),
  'dead.js': uses('mt-9'),
  'card.module.css': '.card { @apply z-10; color: var(--color-lime-300) }',
}
const margins = (css) => classesIn(css).filter((name) => name.startsWith('mt-'))

test.each([
  ['rspack', 'extract'],
  ['rspack', 'style'],
  ['rspack', 'native'],
  ['rspack1', 'extract'],
])('cold, cached and watching builds give the same CSS: %s, %s', async (bundler, pipeline) => {
  const project = createProject({ ...FILES, 'index.js': FILES['index.js'].replace('s from', '* as s from') })
  const cache = { type: 'persistent', storage: { type: 'filesystem', directory: project.path('.cache') } }
  const settings = { bundler, pipeline }
  const cold = await cssOf(project, { ...settings, cache })
  expect(margins(cold)).toEqual(['mt-1', 'mt-2'])
  expect(cold).toMatch(/--color-lime-300: oklch[^]*card \{\s*z-index: 10/)
  expect(await cssOf(project, { ...settings, cache })).toBe(cold)

  const watcher = await h.watch(h.configFor(project, settings))
  project.write({ 'a.js': uses('mt-3') })
  const { css } = await watcher.until((last) => expect(margins(last.css)).toEqual(['mt-1', 'mt-3']))
  expect(await cssOf(project, { ...settings, cache })).toBe(css)
})

test("templates, their parameters, `@source`, and a class's image", async () => {
  const project = createProject({
    'index.js': entry('bg-[url(./a.png)]'),
    'app.css': `${h.ROOT_CSS}@source "./views";`,
    'views/a.php': '"mt-1"',
    'page.html': '<p class="mt-2 <%= more %>">',
    'a.png': 'png',
  })
  const plugins = [new (rspack().HtmlRspackPlugin)({ template: './page.html', templateParameters: { more: 'mt-3' } })]
  const { css, assets, errors } = await build(project, { bundler: 'rspack', plugins })
  expect([errors, margins(css)]).toEqual([[], ['mt-1', 'mt-2', 'mt-3']])
  expect(css).toContain(assets.find((name) => name.endsWith('.png')))
})

test('errors and warnings point at the line, and a watcher recovers', async () => {
  const project = createProject({
    ...FILES,
    'card.module.css': '.card {\n  @apply z-ten }',
    'a.js': 'a.className = "items-centre"',
  })
  const watcher = await h.watch(h.configFor(project, { bundler: 'rspack' }))
  expect(watcher.results.at(-1).errors).toEqual([expect.stringContaining('card.module.css:2:10')])
  project.write({ 'card.module.css': '.card { @apply z-10 }' })
  const { warnings } = await watcher.until((last) => expect(last.errors).toEqual([]))
  expect(warnings).toEqual([expect.stringMatching(/a\.js:1:16.*items-center/)])
})

test('two configs share one plugin', async () => {
  const project = createProject({ 'index.js': entry('mt-1'), 'server.js': uses('mt-2') })
  for (const dependencies of [[], ['client']]) {
    const shared = { bundler: 'rspack', plugin: new h.UtilitiesPlugin() }
    const server = { ...shared, entry: './server.js', dependencies, output: { path: project.path('out') } }
    const results = await h.run(
      rspack()([h.configFor(project, { ...shared, name: 'client' }), h.configFor(project, server)]),
    )
    expect([results.flatMap(({ errors }) => errors), margins(results[0].css)]).toEqual([[], ['mt-1', 'mt-2']])
  }
})
