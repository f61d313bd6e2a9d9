import { expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, LOADER, require, ROOT_CSS, uses } = h

/** Builds twice on one filesystem cache, with the class in `a.js` changed in between. */
async function expectToFollow(files, settings, cssIn = (result) => result.css, warnings = []) {
  const project = createProject({ 'index.js': entry('', './a.js'), ...files })
  for (const name of ['mt-1', 'mt-2']) {
    project.write({ 'a.js': uses(name) })
    const result = await build(project, { ...settings(project), cache: h.diskCache(project) })
    expect([result.errors, result.warnings]).toEqual([[], warnings])
    expect([...new Set(cssIn(result).match(/\.mt-\d/g))]).toEqual([`.${name}`])
  }
}

const onlyRule = (rule) => ({ module: { rules: [{ test: /\.css$/, ...rule }] } })
const bundle = ({ read }) => read('main.js')

test('a stylesheet as an entry', () => expectToFollow({}, () => ({ entry: ['./app.css', './a.js'] })))

test.each(h.PIPELINES)('production, with modules concatenated: %s', (pipeline) =>
  expectToFollow({}, () => ({ pipeline, mode: 'production' }), pipeline === 'style' ? bundle : undefined),
)

test('a root that plain CSS imports', () =>
  expectToFollow({ 'app.css': '@import "./root.css";', 'root.css': ROOT_CSS }, () => ({})))

test('a root in a lazy chunk', () =>
  expectToFollow(
    { 'index.js': `import './a.js'\nimport(/* webpackChunkName: "lazy" */ './app.css')` },
    () => ({}),
    ({ read }) => read('lazy.css'),
  ))

const asValue = { 'index.js': `import css from './app.css'\nimport './a.js'\nconsole.log(css)` }

test('as a string, for a shadow root', async () => {
  const cssLoader = { loader: require.resolve('css-loader'), options: { exportType: 'string' } }
  await expectToFollow(asValue, () => onlyRule({ use: [cssLoader, LOADER] }), bundle)
  await expectToFollow(asValue, () => onlyRule({ type: 'asset/source', use: [LOADER] }), bundle)
})

test('as an asset', () =>
  expectToFollow(
    asValue,
    () => onlyRule({ type: 'asset/resource', use: [LOADER] }),
    ({ assets, read }) => read(assets.find((name) => name.endsWith('.css'))),
  ))

test('as an asset that an HTML template links to', async () => {
  const files = {
    'index.js': `import './a.js'`,
    'a.js': '',
    'page.html': `<link rel="stylesheet" href="<%= require('./app.css') %>">`,
  }
  const settings = () => ({
    ...onlyRule({ type: 'asset/resource', use: [LOADER] }),
    plugins: [new (require('html-webpack-plugin'))({ template: './page.html' })],
  })
  const linked = ({ read }) => read(/href="\/(.*?)"/.exec(read('index.html'))[1])
  await expectToFollow(files, settings, linked)

  const project = createProject({ ...files, 'app.css': `${ROOT_CSS}@source "./views";` })
  const watcher = await h.watch(h.configFor(project, settings()))
  const expectClasses = (names) =>
    watcher.until((last) => expect([classesIn(linked(last)), last.errors, last.warnings]).toEqual([names, [], []]))
  project.write({ 'a.js': `document.body.className = 'mt-1'` })
  await expectClasses(['mt-1'])
  project.write({ 'views/a.html': 'mt-2' })
  await expectClasses(['mt-1', 'mt-2'])
  project.write({ 'app.css': `${ROOT_CSS}.a { @apply nope }` })
  await watcher.until(({ errors }) => expect(errors).toEqual([expect.stringMatching(/^app\.css:2:13 /)]))
})

test('modules that `require.context` or Module Federation brings in', async () => {
  const context = { 'index.js': `${entry('')}\nrequire.context('.', false, /a\\.js$/)` }
  await expectToFollow(context, () => ({}))
  const { ModuleFederationPlugin } = h.webpack.container
  const exposing = () => ({ plugins: [new ModuleFederationPlugin({ name: 'remote', exposes: { './a': './a.js' } })] })
  await expectToFollow({ 'index.js': entry('') }, exposing, undefined, [expect.stringContaining('[unstyled-remote]')])
})

test.each(h.PIPELINES)('watching with `cacheUnaffected`: %s', async (pipeline) => {
  const project = createProject({ 'index.js': entry('', './a.js'), 'a.js': uses('mt-1') })
  const experiments = { cacheUnaffected: true, css: pipeline === 'native' }
  const watcher = await h.watch(h.configFor(project, { pipeline, experiments }))
  project.write({ 'a.js': uses('mt-2') })
  await watcher.until(({ css }) => expect(classesIn(css)).toEqual(['mt-2']))
})

test('a server that only takes the names of CSS Modules', async () => {
  const project = createProject({
    'index.js': `import styles from './card.module.css'\nconsole.log(styles.card)`,
    'card.module.css': '.card { @apply italic }',
  })
  const modules = { exportOnlyLocals: true, namedExport: false, localIdentName: 'm_[local]' }
  const use = [{ loader: require.resolve('css-loader'), options: { modules } }, LOADER]
  const result = await build(project, { target: 'node', ...onlyRule({ use }) })
  expect([result.errors, bundle(result).includes('m_card')]).toEqual([[], true])
})

test('a style block that another loader cuts out of a component, as for Vue', async () => {
  const project = createProject({
    'index.js': entry('', './card.sfc'),
    'card.sfc': '<p class="mt-1"></p><style>.card { @apply bg-teal-300 }</style>',
    'sfc.js': `module.exports = function (text) {
      return this.resourceQuery ? /<style>(.*)</.exec(text)[1] : 'import "./card.sfc?style"'
    }`,
  })
  const use = [h.Extract.loader, require.resolve('css-loader'), LOADER]
  const rules = [
    { resourceQuery: /style/, use },
    { test: /\.sfc$/, loader: project.path('sfc.js') },
  ]
  const css = await cssOf(project, { rules })
  expect(css).toMatch(/--color-teal-300:[^]*\.mt-1 [^]*\.card \{\s*background-color/)
})
