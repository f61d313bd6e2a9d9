import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { classesIn, createProject, ROOT_CSS, uses } = h

const FILES = {
  'shop.js': `import './shop.css'\nimport './cart.js'\nimport('./lazy.js')\nnew Worker(new URL('./worker.js', import.meta.url))\n${uses('z-1')}`,
  'cart.js': uses('z-2'),
  'lazy.js': uses('z-3'),
  'worker.js': uses('z-4'),
  'checkout.js': uses('z-5'),
  'admin.js': `import './admin.css'\n${uses('z-6')}`,
  'widget.js': uses('z-7'),
  'page.html': '<p class="z-8">',
  'shop.css': ROOT_CSS,
  'admin.css': `${ROOT_CSS}@source inline("z-9");`,
  'print.css': ROOT_CSS,
}
const ENTRIES = {
  shop: './shop.js',
  checkout: { import: './checkout.js', dependOn: 'shop' },
  admin: './admin.js',
  widget: './widget.js',
  print: './print.css',
}
const digitsIn = ({ read }) =>
  ['shop', 'admin', 'print'].map((name) =>
    classesIn(read(`${name}.css`))
      .join('')
      .replaceAll('z-', ''),
  )

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  const settings = (options = { scope: 'entry' }) => ({
    bundler,
    entry: ENTRIES,
    options,
    plugins: [new (h.require('html-webpack-plugin'))({ template: './page.html' })],
  })

  test('a root gets the classes that can share a page with it, and by default all', async () => {
    const project = createProject(FILES)
    expect(digitsIn(await h.build(project, settings()))).toEqual(['1234578', '6789', '12345678'])
    expect(digitsIn(await h.build(project, settings({} as any)))).toEqual(['12345678', '123456789', '12345678'])
  })

  test('a watcher follows an import from one entry to another', async () => {
    const project = createProject(FILES)
    const watcher = await h.watch(h.configFor(project, settings()))
    project.write({
      'shop.js': FILES['shop.js'].replace(`import './cart.js'`, ''),
      'admin.js': `import './cart.js'\n${FILES['admin.js']}`,
    })
    await watcher.until((last) => expect(digitsIn(last)).toEqual(['134578', '26789', '12345678']))
  })
})

test('an edit rebuilds only the roots whose classes changed, also from a warm cache', async () => {
  const project = createProject(FILES)
  const settings = { entry: ENTRIES, options: { scope: 'entry' }, cache: h.diskCache(project) }
  await h.build(project, settings)
  project.write({ 'cart.js': uses('z-6') })
  const result = await h.build(project, settings)
  expect(digitsIn(result).slice(0, 2)).toEqual(['134567', '679'])
  expect(result.built).toContain('shop.css')
  expect(result.built).not.toContain('admin.css')
})
