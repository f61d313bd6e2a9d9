import fs from 'node:fs'
import { expect, test } from 'vitest'
import * as h from './harness'

const { classesIn, configFor, createProject, entry, require, uses, UtilitiesPlugin } = h
const HtmlPlugin = require('html-webpack-plugin')

function runBoth(project, first, second) {
  const plugin = new UtilitiesPlugin()
  return h.run(
    h.webpack([
      configFor(project, { plugin, name: 'first', ...first }),
      configFor(project, {
        plugin,
        entry: './second.js',
        dependencies: ['first'],
        output: { path: project.path('out') },
        ...second,
      }),
    ]),
  )
}

test('a config that waits may have HTML templates', async () => {
  const project = createProject({
    'index.js': entry('mt-1'),
    'second.js': uses('mt-2'),
    'page.ejs': `<img class="mt-3" src="<%= require('./a.png') %>">`,
    'a.png': 'png',
  })
  const second = {
    plugins: [new HtmlPlugin({ template: './page.ejs' })],
    rules: [{ test: /\.png$/, type: 'asset/resource' }],
  }
  const [client, server] = await runBoth(project, {}, second)
  expect([...client.errors, ...server.errors]).toEqual([])
  expect(classesIn(client.css)).toEqual(['mt-1', 'mt-2', 'mt-3'])
  expect(server.read('index.html')).toContain(server.assets.find((name) => name.endsWith('.png')))
})

test.each([
  ['mt-2', [expect.stringMatching(/app\.css could not be completed.*\[stale-stylesheet\]/)]],
  ['mt-1', []],
])('a file that the first config writes for the second, with %s behind it', async (name, errors) => {
  const project = createProject({
    'index.js': entry('mt-1'),
    'second.js': `import './made.js'`,
    'behind.js': uses(name),
  })
  const write = () => fs.writeFileSync(project.path('made.js'), `import './behind.js'`)
  const [, second] = await runBoth(
    project,
    { plugins: [{ apply: ({ hooks }) => hooks.afterEmit.tap('test', write) }] },
    {},
  )
  expect(second.errors).toEqual(errors)
})

test("a rule's own alias holds when the stylesheet comes from a warm cache", async () => {
  const project = createProject({
    'index.js': entry('', './a.js'),
    'a.js': '',
    'app.css': '@import "tailwindcss"; @import "skin";',
    'top.css': '@utility other { top: 0 }',
    'rule.css': '@utility brand { top: 1px }',
  })
  const settings = {
    pipeline: 'style',
    cache: h.diskCache(project),
    resolve: { alias: { skin: project.path('top.css') } },
    rules: [{ test: /\.css$/, resolve: { alias: { skin: project.path('rule.css') } } }],
  }
  await h.cssOf(project, settings)
  project.write({ 'a.js': uses('brand') })
  expect(classesIn(await h.cssOf(project, settings))).toEqual(['brand'])
})
