import { Volume, createFsFromVolume } from 'memfs'
import nodeFs from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, require, ROOT_CSS, uses } = h

describe.each(h.PIPELINES)('%s', (pipeline) => {
  test('has the classes of imported modules, and of no others', async () => {
    const project = createProject({
      'index.js': `${entry('mt-1', './a.js')}\nimport('./lazy.js')`,
      'a.js': uses('mt-2'),
      'lazy.js': uses('mt-3'),
      'dead.js': uses('mt-4'),
    })
    expect(classesIn(await cssOf(project, { pipeline, parallelism: 1 }))).toEqual(['mt-1', 'mt-2', 'mt-3'])
  })

  test('follows edits through the filesystem cache, and builds no CSS for one that changes no class', async () => {
    const project = createProject({ 'index.js': entry('mt-1', './a.js'), 'a.js': uses('mt-2') })
    const settings = { pipeline, cache: h.diskCache(project) }
    const cold = await build(project, settings)
    expect(await build(project, settings)).toMatchObject({ css: cold.css, built: [] })
    project.write({ 'a.js': uses('mt-2 someNewWord') })
    expect(await build(project, settings)).toMatchObject({ css: cold.css, built: ['a.js'] })
    project.write({ 'a.js': uses('mt-3') })
    expect(classesIn(await cssOf(project, settings))).toEqual(['mt-1', 'mt-3'])
  })

  test('keeps CSS that a loader hands out only once, as svelte-loader does', async () => {
    const root = (color) => `${ROOT_CSS}@theme inline { --color-ink: ${color} }`
    const project = createProject({
      'app.css': root('red'),
      'index.js': entry('', './a.css!=!./once.js!./a.txt'),
      'a.txt': '.a { @apply text-ink }',
      'once.js': 'let count = 0; module.exports = function (css) { this.callback(null, count++ ? undefined : css) }',
    })
    const settings = { pipeline, cache: h.diskCache(project) }
    expect(await cssOf(project, settings)).toMatch(/\.a \{\s*color: red/)
    project.write({ 'app.css': root('blue') })
    expect(await cssOf(project, settings)).toMatch(/\.a \{\s*color: blue/)
  })

  test('emits the image of a class, and lets both go on a warm cache', async () => {
    const project = createProject({ 'index.js': entry('bg-[url(./dot.svg)]'), 'dot.svg': '<svg class="mt-9"/>' })
    const settings = {
      pipeline,
      cache: h.diskCache(project),
      bail: true,
      output: { assetModuleFilename: 'img/[name][ext]' },
    }
    const first = await build(project, settings)
    expect(first.assets).toContain('img/dot.svg')
    expect(classesIn(first.css)).toEqual(['bg-[url(./dot.svg)]'])
    project.write({ 'index.js': entry('mt-1'), 'dot.svg': null })
    const second = await build(project, settings)
    expect(second.errors).toEqual([])
    expect(second.assets).not.toContain('img/dot.svg')
  })

  test('watches: one compilation for an edit, none for other files, with a root in node_modules', async () => {
    const project = createProject({
      'index.js': `import 'kit/kit.css'\nimport './a.js'`,
      'a.js': uses('mt-1'),
      'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0" }',
      'node_modules/kit/kit.css': ROOT_CSS,
    })
    const watcher = await h.watch(h.configFor(project, { pipeline }))
    for (const name of ['mt-2', 'mt-3']) {
      const results = await watcher.after(() => project.write({ 'a.js': uses(name) }))
      expect(results.map(({ css, errors }) => [classesIn(css), errors])).toEqual([[[name], []]])
    }
    const [quiet, ...more] = await watcher.after(() => project.write({ 'a.js': uses('mt-3 anotherWord') }))
    expect([quiet.built, more]).toEqual([['a.js'], []])
  })
})

test('the content hash covers the classes', async () => {
  const project = createProject({ 'index.js': entry('mt-1') })
  const name = async () => {
    const config = h.configFor(project, {
      mode: 'production',
      optimization: { minimize: false, realContentHash: false },
    })
    config.plugins[0] = new h.Extract({ filename: '[contenthash].css' })
    return (await h.run(h.webpack(config))).assets.find((asset) => asset.endsWith('.css'))
  }
  const before = await name()
  project.write({ 'index.js': entry('mt-2') })
  expect(await name()).not.toBe(before)
})

test('reads a project that is only in memory', async () => {
  const memory = createFsFromVolume(
    Volume.fromJSON({
      '/in-memory/index.js': entry('mt-1 text-moss'),
      '/in-memory/app.css': `${ROOT_CSS}@import "./theme.css";\n@source "./views";`,
      '/in-memory/theme.css': '@theme { --color-moss: #4a6b2f }',
      '/in-memory/views/a.html': '<p class="mt-2">',
    }),
  )
  const compiler = h.webpack(h.configFor({ dir: '/in-memory', path: (name) => `/in-memory/${name}` }))
  // Loaders and their runtime come from the disk.
  const either =
    (name) =>
    (file, ...rest) =>
      (`${file}`.startsWith('/in-memory') ? memory : nodeFs)[name](file, ...rest)
  const names = ['stat', 'lstat', 'readFile', 'readdir', 'readlink'].flatMap((name) => [name, `${name}Sync`])
  compiler.inputFileSystem = Object.fromEntries(names.map((name) => [name, either(name)]))
  compiler.outputFileSystem = memory
  const { css, errors } = await h.run(compiler)
  expect([classesIn(css), errors]).toEqual([['mt-1', 'mt-2', 'text-moss'], []])
})

test('several entries and several roots: each root has every class, by its own theme', async () => {
  const project = createProject({
    'index.js': entry('text-moss'),
    'app.css': `${ROOT_CSS}@theme { --color-moss: #111111 }`,
    'admin.js': `import './admin.css'\n${uses('mt-2')}`,
    'admin.css': `${ROOT_CSS}@theme { --color-moss: #222222 }`,
  })
  const { css, read } = await build(project, { entry: { main: './index.js', admin: './admin.js' } })
  expect([classesIn(css), classesIn(read('admin.css'))]).toEqual([
    ['mt-2', 'text-moss'],
    ['mt-2', 'text-moss'],
  ])
  expect([css.match(/#(111111|222222)/g), read('admin.css').match(/#(111111|222222)/g)]).toEqual([
    ['#111111'],
    ['#222222'],
  ])
})

describe('a server and a client that share the plugin', () => {
  const files = { 'index.js': entry('mt-1'), 'server.js': `document.body.className = 'mt-2'` }
  const configs = (project, client = {}, server = {}) => {
    const plugin = new h.UtilitiesPlugin()
    const output = { path: project.path('dist-server') }
    return [
      h.configFor(project, { plugin, name: 'client', ...client }),
      h.configFor(project, { plugin, name: 'server', target: 'node', entry: './server.js', output, ...server }),
    ]
  }

  test.each([
    ['side by side', {}, {}],
    ['the server first', { dependencies: ['server'] }, {}],
    ['the client first', {}, { dependencies: ['client'] }],
  ])('%s', async (_, client, server) => {
    const project = createProject(files)
    const results = await h.run(h.webpack(configs(project, client, server)))
    expect(results.flatMap(({ errors, warnings }) => [...errors, ...warnings])).toEqual([])
    expect(classesIn(results[0].css)).toEqual(['mt-1', 'mt-2'])

    const watcher = await h.watch(configs(project, client, server))
    project.write({ 'server.js': uses('mt-3') })
    await watcher.until(() =>
      expect(classesIn(nodeFs.readFileSync(project.path('dist/main.css'), 'utf8'))).toEqual(['mt-1', 'mt-3']),
    )
  })

  test('both get the union', async () => {
    const project = createProject({ ...files, 'server.js': entry('mt-2') })
    const results = await h.run(h.webpack(configs(project)))
    expect(results.map(({ css }) => classesIn(css))).toEqual([
      ['mt-1', 'mt-2'],
      ['mt-1', 'mt-2'],
    ])
  })

  test('a later build with the same plugin starts afresh', async () => {
    const project = createProject(files)
    const plugin = new h.UtilitiesPlugin()
    await build(project, { plugin })
    project.write({ 'index.js': entry('mt-5') })
    expect(classesIn(await cssOf(project, { plugin }))).toEqual(['mt-5'])
  })
})

test("html-webpack-plugin's template counts, also when it is not compiled again", async () => {
  const HtmlPlugin = require('html-webpack-plugin')
  const project = createProject({ 'index.js': entry('mt-1'), 'page.html': '<body class="mt-2"></body>' })
  const settings = () => ({ plugins: [new HtmlPlugin({ template: './page.html' })], cache: h.diskCache(project) })
  for (const cache of ['cold', 'warm'])
    expect(classesIn(await cssOf(project, settings())), cache).toEqual(['mt-1', 'mt-2'])

  const watcher = await h.watch(h.configFor(project, settings()))
  const classesAfter = async (files) => classesIn((await watcher.after(() => project.write(files))).at(-1).css)
  expect(await classesAfter({ 'index.js': entry('mt-3') })).toEqual(['mt-2', 'mt-3'])
  expect(await classesAfter({ 'page.html': '<body class="mt-4"></body>' })).toEqual(['mt-3', 'mt-4'])
})

test('a template counts though it takes longer than the modules, and so does `templateContent`', async () => {
  const HtmlPlugin = require('html-webpack-plugin')
  const project = createProject({
    'index.js': entry('mt-1'),
    'page.html': '<body class="mt-2"></body>',
    'slow.js': `module.exports = (text) => new Promise((done) => setTimeout(done, 500, 'module.exports = ' + JSON.stringify(text)))`,
  })
  const plugins = [
    new HtmlPlugin({ template: `!!./slow.js!${project.path('page.html')}` }),
    new HtmlPlugin({ filename: 'b.html', templateContent: '<body class="mt-3"></body>' }),
    new HtmlPlugin({ filename: 'c.html', templateContent: () => '<body class="mt-4"></body>' }),
  ]
  expect(classesIn(await cssOf(project, { plugins }))).toEqual(['mt-1', 'mt-2', 'mt-3', 'mt-4'])
})

test('a worker counts', async () => {
  const project = createProject({
    'index.js': `${entry('mt-1')}\nnew Worker(new URL('./worker.js', import.meta.url))`,
    'worker.js': `postMessage('mt-2')`,
  })
  expect(classesIn(await cssOf(project))).toEqual(['mt-1', 'mt-2'])
})

test('Sass runs before us, and PostCSS after', async () => {
  const project = createProject({
    'index.js': `import './app.scss'\n${uses('mt-1')}`,
    'app.scss': `@use "tailwindcss";\n$n: 3;\n.card { &-title { @apply z-#{$n}; } }`.replace(
      '@use "tailwindcss"',
      '@import url("tailwindcss")',
    ),
  })
  const rename = { postcssPlugin: 'rename', Declaration: { 'margin-top': (node) => void (node.prop = 'padding-top') } }
  const postcss = {
    loader: require.resolve('postcss-loader'),
    options: { postcssOptions: { config: false, plugins: [rename] } },
  }
  const css = await cssOf(project, { after: [postcss] })
  expect(css).toMatch(/\.card-title \{\s*z-index: 3/)
  expect(css).toMatch(/\.mt-1 \{\s*padding-top/)
})

test('a stylesheet that another loader runs too early fails the build', async () => {
  const project = createProject({
    'index.js': `import './page.tpl'`,
    'page.tpl': '',
    'inline-loader.js': `module.exports = async function () {
      const sheet = await this.importModule('!!${require.resolve('css-loader')}!${h.LOADER}!./app.css')
      return 'export default ' + JSON.stringify(String(sheet.default))
    }`,
  })
  const { errors } = await build(project, { rules: [{ test: /\.tpl$/, loader: project.path('inline-loader.js') }] })
  expect(errors).toEqual([expect.stringMatching(/^app\.css could not be completed.*\[stale-stylesheet\]$/)])
})
