import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, ROOT_CSS } = h

test('`@import` goes through the resolver: aliases, `~` and the `style` condition', async () => {
  const project = createProject({
    'index.js': entry('text-a text-b text-c'),
    'app.css': `${ROOT_CSS}@import "@/a";\n@import "~old/b.css";\n@import "kit";`,
    'styles/a.css': '@theme { --color-a: #aaa }',
    'node_modules/old/b.css': '@theme { --color-b: #bbb }',
    'node_modules/kit/package.json': JSON.stringify({ exports: { style: './c.css', default: './index.js' } }),
    'node_modules/kit/c.css': '@theme { --color-c: #ccc }',
  })
  const css = await cssOf(project, { resolve: { alias: { '@': project.path('styles') } } })
  expect(classesIn(css)).toEqual(['text-a', 'text-b', 'text-c'])
})

test('`url()` in an imported file is rebased', async () => {
  const project = createProject({
    'index.js': entry(''),
    'app.css': `${ROOT_CSS}@import "./parts/logo.css";`,
    'parts/logo.css': '.logo { background: url(./logo.svg) }',
    'parts/logo.svg': '<svg/>',
  })
  expect(await cssOf(project, { output: { assetModuleFilename: '[path][name][ext]' } })).toContain(
    'url(/parts/logo.svg)',
  )
})

test('CSS with nothing of ours passes through as it is, imports and all', async () => {
  const hack = '.old{*zoom:1;filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=50)}'
  const project = createProject({
    'index.js': `import './vendor.css'`,
    'vendor.css': `@import "./more.css";\n${hack}`,
    'more.css': '/* kept */.more   {top:0}',
  })
  const css = await cssOf(project, { mode: 'production' })
  expect(css).toContain(hack)
  expect(css).toContain('/* kept */.more   {top:0}')
})

test('css-loader gives the same CSS whether or not it has to parse ours', async () => {
  const project = createProject({
    'index.js': entry("mt-1 hover:flex before:content-['é_${x}_`']"),
    '../copy.js': 'module.exports = (css) => css',
  })
  const parsed = await cssOf(project, { after: [{ loader: project.path('../copy.js') }] })
  expect(await cssOf(project)).toBe(parsed)
  project.write({ 'app.css': `${ROOT_CSS}:local(.own) { @apply flex }` })
  expect(await cssOf(project, { modules: { mode: 'global', localIdentName: 'm_[local]' } })).toContain('.m_own {')
})

describe('source maps', () => {
  const origin = ({ css, read }, text) => {
    const before = css.slice(0, css.indexOf(text)).split('\n')
    const map = new TraceMap(read('main.css.map'))
    const { source, line } = originalPositionFor(map, { line: before.length, column: before.at(-1).length })
    return `${source?.replace(/^webpack:\/\/[^/]*\/(\.\/)?/, '')}:${line}`
  }

  test.each([false, true])('lead to the file and line, through imports and Sass (optimize: %s)', async (optimize) => {
    const project = createProject({
      'index.js': entry('mt-1', './card.scss'),
      'app.css': `${ROOT_CSS}@import "./parts/a b.css";\n\n.own { top: 1px }`,
      'parts/a b.css': '\n\n\n\n.part { @apply italic }',
      'card.scss': `@use 'title';\n\n\n.card {\n  @apply underline;\n}`,
      '_title.scss': '$n: 3;\n\n\n\n\n\n.title { @apply z-#{$n}; }',
    })
    const result = await build(project, { devtool: 'source-map', options: { optimize } })
    expect(['.own', '.part', '.card', '.title'].map((name) => origin(result, name))).toEqual([
      'app.css:4',
      'parts/a b.css:5',
      'card.scss:4',
      '_title.scss:7',
    ])
  })
})

test('production prefixes and minifies, unless `optimize` is false', async () => {
  const project = createProject({ 'index.js': entry('mt-1'), 'app.css': `${ROOT_CSS}.a { user-select: none }` })
  const settings = { mode: 'production', cache: h.diskCache(project) }
  expect(await cssOf(project, settings)).toContain('.a{-webkit-user-select:none;user-select:none}')
  expect(await cssOf(project, { ...settings, options: { optimize: false } })).toMatch(/\.a \{\s+user-select: none/)
  expect(await cssOf(project, { loaderOptions: { optimize: true } })).toContain('.mt-1{')
})

test('a rule that Lightning CSS cannot read is kept, and the others are still optimized', async () => {
  const project = createProject({
    'index.js': entry('select-none min-[foo]:flex w-[var(...)] md:placeholder:first:flex md:flex'),
    'app.css': `${ROOT_CSS}.é { *zoom: 1 }\n@font-face { src: 1 1 }\n.a { top: 0px }`,
  })
  const css = await cssOf(project, { mode: 'production' })
  expect(css).toContain('.select-none{-webkit-user-select:none;user-select:none}')
  const kept = ['*zoom: 1', '(width >= foo)', 'var(...)', '::placeholder:first-child']
  for (const text of [...kept, '.md\\:flex{display:flex}', '.a{top:0}']) expect(css).toContain(text)
  expect(css).not.toContain('@_')
})

test.each([
  ['@use "tailwindcss";\n.own { top: 0 }', /\.mt-1 \{\s*margin-top: (calc\()?var\(--spacing\)[^]*\.own/],
  ['@use "tailwindcss/theme";\n@use "tailwindcss/utilities";', /--spacing: [^]*\.mt-1/],
  ['@import "~tailwindcss/base";\n.own { top: 0 }\n@import "tailwindcss/utilities";', /\.own[^]*margin-top: 0.25rem/],
])('Sass finds the built-in stylesheets with no Tailwind installed: %j', async (sass, expected) => {
  const project = createProject({ 'index.js': `import './main.scss'\n${h.uses('mt-1')}`, 'main.scss': sass })
  const { css, errors } = await build(project)
  expect(errors).toEqual([])
  expect(css).toMatch(expected)
})

test('the `dialect` option overrides what the stylesheet implies', async () => {
  const project = createProject({ 'index.js': entry('mt-1'), 'app.css': '@tailwind utilities;' })
  expect(await cssOf(project, { options: { dialect: 'classic' } })).toContain('margin-top: 0.25rem')
})

test("a config is found above webpack's context, and one that is added later is noticed", async () => {
  const project = createProject({
    'src/index.js': entry('mt-huge'),
    'src/app.css': '@tailwind base;\n@tailwind utilities;',
  })
  const watcher = await h.watch(h.configFor(project, { context: project.path('src') }))
  project.write({ 'tailwind.config.js': `module.exports = { theme: { extend: { margin: { huge: '99px' } } } }` })
  await watcher.until(({ css }) => expect(css).toContain('margin-top: 99px'))
})

describe('files as people save them', () => {
  const text = `${ROOT_CSS}.a::before {\n\tcontent: "é";\n\t@apply italic;\n}\n`
  const page = '<p title="é" class="mt-7">'
  const cssFrom = (encode, name?) => {
    const files = {
      'index.js': entry('', './plain.css', './page.html'),
      'app.css': encode(text),
      'page.html': encode(page),
    }
    const project = createProject({ ...files, 'plain.css': encode('.b::after { content: "ü" }') }, name)
    return cssOf(project, { rules: [{ test: /\.html$/, type: 'asset/source' }] })
  }

  test('give the same CSS in every encoding', async () => {
    const clean = await cssFrom((content) => content)
    expect(clean).toMatch(/(?=[^]*"é")(?=[^]*"ü")(?=[^]*\.mt-7)/)
    expect(await cssFrom((content) => `\ufeff${content.replaceAll('\n', '\r\n')}`)).toBe(clean)
    expect(await cssFrom((content) => Buffer.from(`\ufeff${content}`, 'utf16le'))).toBe(clean)
    expect(await cssFrom((content) => Buffer.from(`\ufeff${content}`, 'utf16le').swap16())).toBe(clean)
    expect(await cssFrom((content) => Buffer.from(content, 'latin1'))).toBe(clean)
  })

  test.each(['my app', 'c#', '[id] (copy)', '{a,b}'])('build in a folder named %s', async (name) => {
    const project = createProject(
      {
        'index.js': entry('mt-1', './card.module.css'),
        'app.css': `${ROOT_CSS}@import "./theme.css";\n@source "./views/**/*.html";`,
        'theme.css': '@theme { --color-moss: #4a6b2f }',
        'card.module.css': '.card { @apply text-moss }',
        'views/a.html': '<p class="mt-2">',
      },
      name,
    )
    expect(classesIn(await cssOf(project, { devtool: 'source-map' }))).toEqual(['m_card', 'mt-1', 'mt-2'])
  })
})

const brand = (order) => `@utility brand { order: ${order} }`
test.each([
  ['a new file comes first', './brand', { 'brand.css': brand(72) }],
  ['its package names another file', 'kit', { 'node_modules/kit/package.json': '{ "style": "two.css" }' }],
])('follows an import that leads elsewhere, because %s', async (_, request, change) => {
  const project = createProject({
    'index.js': entry('brand', './card.module.css'),
    'app.css': `${ROOT_CSS}@import "${request}";`,
    'card.module.css': '.card { @apply brand }',
    'brand/index.css': brand(71),
    'node_modules/kit/package.json': '{ "style": "one.css" }',
    'node_modules/kit/one.css': brand(71),
    'node_modules/kit/two.css': brand(72),
  })
  const orders = ({ css }) => css.match(/\border: \d+/g)
  const watcher = await h.watch(h.configFor(project, { snapshot: { managedPaths: [] } }))
  // From here on, the compiled stylesheet comes from our cache.
  const rebuilds = await watcher.after(() => project.write({ 'index.js': entry('brand grid', './card.module.css') }))
  expect(orders(rebuilds.at(-1))).toEqual(['order: 71', 'order: 71'])
  project.write(change)
  await watcher.until((last) => expect(orders(last)).toEqual(['order: 72', 'order: 72']))
})

test("an import keeps its rule's alias while watching, though the whole build has another", async () => {
  const project = createProject({
    'index.js': entry('flex'),
    'app.css': `${ROOT_CSS}@import "kit";`,
    'of-rule.css': brand(71),
    'of-build.css': '',
  })
  const kitIs = (file) => ({ alias: { kit: project.path(file) } })
  const rules = [{ test: /\.css$/, resolve: kitIs('of-rule.css') }]
  const watcher = await h.watch(h.configFor(project, { pipeline: 'native', resolve: kitIs('of-build.css'), rules }))
  const unchanged = await watcher.after(() => project.write({ 'index.js': `${entry('flex')}\n` }))
  expect(unchanged.flatMap(({ built }) => built)).not.toContain('app.css')
  const changed = await watcher.after(() => project.write({ 'index.js': entry('flex brand') }))
  expect(changed.at(-1).css).toContain('order: 71')
})
