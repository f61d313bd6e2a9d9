// Files that reach the page through a loader or a plugin, and are no modules.
import { expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, require } = h
const HtmlPlugin = require('html-webpack-plugin')

const LOADERS = {
  'pug-loader.js': `module.exports = function (text) {
    const render = require(${JSON.stringify(require.resolve('pug'))}).compile(text, { filename: this.resourcePath })
    for (const file of [...render.dependencies, this.rootContext + '/pug.config.js']) this.addDependency(file)
    return 'module.exports = ' + JSON.stringify(render())
  }`,
  'folder-loader.js': `module.exports = function () { this.addContextDependency(this.context + '/parts'); return '' }`,
}
const FILES = {
  ...LOADERS,
  'pug.config.js': 'module.exports = "mt-9"',
  'index.js': entry('', './page.pug', './list.tpl'),
  'page.pug': 'extends base.pug\nblock main\n  p.mt-1\n  include nav.pug',
  'base.pug': 'body.mt-2\n  block main',
  'nav.pug': 'nav.mt-3',
  'list.tpl': '',
  'parts/row.tpl': '<li class="mt-4">',
}
const rulesFor = (project) => [
  { test: /\.pug$/, loader: project.path('pug-loader.js') },
  { test: /\.tpl$/, loader: project.path('folder-loader.js') },
]
const margins = (css) => classesIn(css).filter((name) => name.startsWith('mt-'))

test("what a loader declares counts, but not a tool's config: cold, from a warm cache, and watching", async () => {
  const project = createProject(FILES)
  const settings = { rules: rulesFor(project), cache: h.diskCache(project) }
  for (let run = 0; run < 2; run++)
    expect(margins(await cssOf(project, settings))).toEqual(['mt-1', 'mt-2', 'mt-3', 'mt-4'])
  const watcher = await h.watch(h.configFor(project, settings))
  const results = await watcher.after(() => project.write({ 'nav.pug': 'nav.mt-5', 'parts/new.tpl': '"mt-6"' }))
  expect(margins(results.at(-1).css)).toEqual(['mt-1', 'mt-2', 'mt-4', 'mt-5', 'mt-6'])
})

test('a misspelt class in a partial is only a warning, as earlier releases did not read it', async () => {
  const project = createProject({ ...FILES, 'parts/row.tpl': '<li class="items-centre">' })
  const { errors, warnings } = await build(project, { rules: rulesFor(project), options: { diagnostics: 'error' } })
  expect([errors, warnings]).toEqual([[], [expect.stringContaining('misspelt-class')]])
})

test("an HTML template's partials and parameters count", async () => {
  const project = createProject({ ...FILES, 'index.js': entry('', './list.tpl'), 'b.ejs': '<p class="<%= a.b %>">' })
  const fromElsewhere = 'mt-7'
  const plugins = [
    new HtmlPlugin({ template: './page.pug' }),
    new HtmlPlugin({ template: './b.ejs', filename: 'b.html', templateParameters: { a: { b: 'mt-5' } }, own: 'mt-6' }),
    new HtmlPlugin({
      template: './b.ejs',
      filename: 'c.html',
      templateParameters: async (compilation, assets) => ({ compilation, js: assets.js, a: { b: fromElsewhere } }),
    }),
  ]
  const css = await cssOf(project, { rules: rulesFor(project), plugins })
  expect(margins(css)).toEqual(['mt-1', 'mt-2', 'mt-3', 'mt-4', 'mt-5', 'mt-6', 'mt-7'])
})

test('named sources: hand-written files in the output folder, nested packages, and stylesheets', async () => {
  const project = createProject({
    'app.css': '@tailwind components; @tailwind utilities; @layer components { .quote { float: right } }',
    'tailwind.config.js': `module.exports = { content: ['./**/*.{html,js}', './node_modules/kit/**/*.js', './*.css'],
      theme: { extend: { screens: { '<md': { max: '767px' } } } } }`,
    'index.js': entry('mt-1 <md:mt-9', './a.js') + `\nimport('./lazy.js')`,
    'a.js': h.uses('mt-2'),
    'lazy.js': h.uses('mt-3'),
    'dist/own.html': '<p class="mt-4">',
    'node_modules/kit/node_modules/inner/index.js': '"mt-5"',
  })
  const settings = () => ({ plugins: [new HtmlPlugin({ templateContent: () => `<p class="mt${'-'}8">` })] })
  const first = await cssOf(project, settings())
  expect(first).toContain('.quote {')
  expect(first).toContain('.\\<md\\:mt-9 {')
  project.write({ 'a.js': '', 'lazy.js': '' })
  expect(margins(await cssOf(project, settings()))).toEqual(['mt-1', 'mt-4', 'mt-5'])
})
