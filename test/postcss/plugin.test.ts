import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import postcss from 'postcss'
import { expect, test, vi } from 'vitest'
import { classesIn, createProject, entry, require, ROOT_CSS } from '../loader/harness'
import { expectSameCss } from '../support/engines'

const weftcss = require('../../dist/postcss.js')
const CLASSIC = '@tailwind components;\n@tailwind utilities;\n'

function run(project, name = 'app.css', options = {}, settings = {}) {
  const from = project.path(name)
  return postcss([weftcss({ base: project.dir, ...options })]).process(fs.readFileSync(from, 'utf8'), {
    from,
    ...settings,
  })
}

test('a modern root searches the disk, and gives what @tailwindcss/postcss does', async () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@source "./cache/kept.html";\n@source not "./drafts";\n.a { @apply p-3 }`,
    '.gitignore': 'cache\nlogs\nnode_modules',
    'index.html': '<p class="mt-1 md:flex">',
    'src/deep/a.php': '<p class="mt-2">',
    'cache/kept.html': '"mt-3"',
    'logs/other.html': '"mt-9"',
    'drafts/a.html': '"mt-9"',
    'node_modules/kit/index.js': '"mt-9"',
  })
  const { css, messages } = await run(project)
  expect(classesIn(css)).toEqual(['a', 'md:flex', 'mt-1', 'mt-2', 'mt-3'])
  expect(messages).toContainEqual(expect.objectContaining({ type: 'dependency', file: project.path('src/deep/a.php') }))
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dir-dependency', dir: project.path('src'), glob: '**/*' }),
  )

  fs.symlinkSync(
    require.resolve('tailwindcss/package.json').replace(/.package.json$/, ''),
    project.path('node_modules/tailwindcss'),
    'junction',
  )
  const from = project.path('app.css')
  const tailwind = require('@tailwindcss/postcss')({ base: project.dir })
  expectSameCss(css, (await postcss([tailwind]).process(fs.readFileSync(from, 'utf8'), { from })).css)
})

test('between runs it reads only what changed, and compiled CSS passes with no search', async () => {
  const project = createProject({ 'a.html': '"mt-1"', 'b.html': '"mt-2"' })
  await run(project)
  project.write({ 'a.html': '"mt-3"', 'c.html': '"mt-4"' })
  const [read, list] = [vi.spyOn(fs, 'readFileSync'), vi.spyOn(fs, 'readdirSync')]
  const { css } = await run(project)
  expect(classesIn(css)).toEqual(['mt-2', 'mt-3', 'mt-4'])
  expect(read.mock.calls.map(([file]) => file).filter((file) => `${file}`.endsWith('.html'))).toEqual([
    project.path('a.html'),
    project.path('c.html'),
  ])

  project.write({ 'done.css': css })
  list.mockClear()
  const again = await run(project, 'done.css')
  expect([again.css, again.messages, list.mock.calls]).toEqual([css, [], []])
  vi.restoreAllMocks()
})

test("a classic root reads `content`, from a config in any of Tailwind 3's forms", async () => {
  const project = createProject({
    'app.css': CLASSIC,
    'tailwind.config.js': `module.exports = { content: ['./a/*.html'] }`,
    'other.config.js': `module.exports = { content: ['./b/*.html'] }`,
    'a/x.html': '"mt-1"',
    'b/x.html': '"mt-2"',
  })
  const { css, messages } = await run(project)
  expect(classesIn(css)).toEqual(['mt-1'])
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dir-dependency', dir: project.path('a'), glob: '*.html' }),
  )
  const config = { content: [project.path('b/*.html')] }
  for (const plugin of [weftcss(project.path('other.config.js')), weftcss({ config }), weftcss(config)])
    expect(classesIn((await postcss([plugin]).process(CLASSIC, { from: project.path('app.css') })).css)).toEqual([
      'mt-2',
    ])
})

test('a CSS Module follows the root, which keeps its keyframes', async () => {
  const project = createProject({
    'base.css': ROOT_CSS,
    'app.css': '@import "./base.css";\n@theme { --color-brand: #123 }',
    'card.module.css': '.card { @apply bg-brand animate-spin }',
  })
  expect((await run(project, 'card.module.css')).css).toContain('background-color: var(--color-brand, #123)')
  expect((await run(project)).css).toContain('@keyframes spin')
})

test('with no root on the disk, a stylesheet applies the components that another one holds', async () => {
  const project = createProject({
    'tailwind.config.js': 'module.exports = { content: [] }',
    'app.css': '@tailwind components;\n@layer components { .link { top: 7px } }',
    'text.css': 'a { @apply link }',
  })
  expect((await run(project, 'text.css')).css).toContain('top: 7px')
})

test('errors, warnings and source maps lead to the written line', async () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@import "./parts/a.css";`,
    'parts/a.css': '\n.a {\n  top: 1px;\n}',
    'a.html': '\n<p class="items-centre">',
  })
  const result = await run(project, 'app.css', {}, { map: { inline: false } })
  const lines = result.css.split('\n')
  const line = lines.findIndex((text) => text.includes('top: 1px'))
  expect(originalPositionFor(new TraceMap(result.map.toString()), { line: line + 1, column: 2 })).toMatchObject({
    source: expect.stringMatching(/parts\/a\.css$/),
    line: 3,
  })
  expect(result.warnings()[0].node.source.input.file).toBe(project.path('app.css'))
  expect(result.warnings()[0]).toMatchObject({ line: 1, column: 1 })
  expect(result.warnings().map(({ text }) => text)).toEqual([expect.stringMatching(/^a\.html:2:11 .*items-center/)])

  project.write({ 'parts/a.css': '\n.a { @apply z-ten }' })
  await expect(run(project)).rejects.toMatchObject({
    name: 'CssSyntaxError',
    file: project.path('parts/a.css'),
    line: 2,
    column: 13,
  })
})

test('options that need a module graph, and unknown ones, are refused', () => {
  expect(() => weftcss({ scope: 'entry' })).toThrow(/no module graph.*`scope`/)
  expect(() => weftcss({ target: 'firefox 91' })).toThrow('Did you mean `targets`?')
})

test.each([
  ['a.css', true],
  ['A.vue?vue&type=style&index=0&lang.css', true],
  ['a.scss', false],
  ['a.less?inline', false],
  ['A.vue?vue&type=style&index=0&lang.postcss', false],
])('`asVitePlugin` compiles %s: %s', async (name, compiles) => {
  const project = createProject({})
  const applied = await postcss([weftcss({ base: project.dir, asVitePlugin: true })]).process('.a { @apply flex }', {
    from: project.path(name),
  })
  expect(applied.css.includes('display: flex')).toBe(compiles)
  expect(applied.warnings().map(({ text }) => /`asVitePlugin`/.test(text))).toEqual(compiles ? [] : [true])
})

test.each([
  ['A.svelte.vite-preprocess.css', '.a { @apply flex }', false],
  ['A.svelte?svelte&type=style&lang.css', '.a.svelte-1 { @apply flex }', true],
  ['a.astro?astro&type=style&index=0&lang.css', '.a { @apply flex }', false],
  ['a.astro?astro&type=style&index=0&lang.css', '.a[data-astro-cid-1] { @apply flex }', true],
  ['a.astro?astro&type=style&index=1&lang.css', '.b { @apply flex }', true],
  ['a.astro?astro&type=style&index=2&lang.css', 'body { @apply flex }', true],
])('`asVitePlugin` waits until a block is scoped: %s with `%s`', async (name, block, compiles) => {
  const project = createProject({
    'a.astro':
      '<style>\n.a { @apply flex }</style><style is:global>.b { @apply flex }</style><style>body { @apply flex }</style>',
  })
  const result = await postcss([weftcss({ base: project.dir, asVitePlugin: true })]).process(block, {
    from: project.path(name),
  })
  expect([result.css.includes('display: flex'), result.warnings()]).toEqual([compiles, []])
})

test('the document around the CSS stays, under postcss-html', async () => {
  const html =
    '<h1>Title</h1>\n<style>\n.a { @apply flex }\n</style>\n<p>Between</p><style>.b { @apply p-1 }</style>\n<footer>'
  const { css } = await run(createProject({ 'a.html': html }), 'a.html', {}, { syntax: require('postcss-html') })
  expect(css).toMatch(
    /^<h1>Title<\/h1>\n<style>\s*\.a \{\s*display: flex;\s*\}\s*<\/style>\n<p>Between<\/p><style>\s*\.b \{\s*padding[^<]*<\/style>\n<footer>$/,
  )
})

test("a class's `url()` is left to the host, and `transformAssetUrls` decides on those of imports", async () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@import "./parts/a.css";`,
    'parts/a.css': '.a { background: url(./dot.svg) }',
    'a.html': `<p class="bg-[url('@/b.svg')] bg-[url(c.svg)]">`,
  })
  const result = await run(project)
  for (const url of ['./parts/dot.svg', "'@/b.svg'", 'c.svg']) expect(result.css).toContain(`: url(${url})`)
  expect(result.warnings()).toEqual([])
  expect((await run(project, 'app.css', { transformAssetUrls: false })).css).toContain('url(./dot.svg)')
})

test('no pattern that the host is given reaches an ignored folder', async () => {
  const project = createProject({
    '.gitignore': 'target\nnode_modules',
    'node_modules/kit/index.js': '',
    'native/main.html': '',
    'native/ui/deep/a.html': '',
    'native/target/big/a.html': '',
  })
  const { messages } = await run(project)
  expect(messages.flatMap(({ type, dir, glob }) => (type === 'dir-dependency' ? [[dir, glob]] : []))).toEqual([
    [project.path('native'), '*'],
    [project.path('native/ui'), '**/*'],
  ])
})

test('in production a modern root is optimised, however it asks for utilities, and no other stylesheet is', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const project = createProject({
    'base.css': ROOT_CSS,
    'app.css': '@import "./base.css";',
    'bare.css': '@theme { --spacing: 1px }\n@tailwind utilities;',
    'classic.css': CLASSIC,
    'card.css': '@reference "./app.css";\n.z-1 { @apply z-1 }',
    'a.html': '"z-1 z-10"',
  })
  const names = ['app.css', 'bare.css', 'classic.css', 'card.css']
  const results = await Promise.all(names.map((name) => run(project, name))).finally(() => vi.unstubAllEnvs())
  expect(results.map(({ css }) => css.includes('{z-index:'))).toEqual([true, true, false, false])
})

test("a new top-level folder is seen though webpack's disk cache is warm", () => {
  const project = createProject({
    'index.js': entry('z-1'),
    '.gitignore': 'dist\nnode_modules',
    'node_modules/.keep': '',
  })
  const script = `
    const Extract = require('mini-css-extract-plugin')
    const [dir] = process.argv.slice(1)
    const postcssOptions = { config: false, plugins: [require('weftcss/postcss')({ base: dir })] }
    const use = [Extract.loader, require.resolve('css-loader'), { loader: require.resolve('postcss-loader'), options: { postcssOptions } }]
    const compiler = require('webpack')({
      mode: 'production', context: dir, entry: './index.js', output: { path: dir + '/dist' },
      cache: { type: 'filesystem', cacheDirectory: dir + '/node_modules/.cache' }, optimization: { minimize: false },
      module: { rules: [{ test: /css$/, type: 'javascript/auto', use }] }, plugins: [new Extract()],
    })
    compiler.run(() => compiler.close(() => {}))`
  const build = () => {
    execFileSync(process.execPath, ['-e', script, project.dir], { cwd: import.meta.dirname })
    return classesIn(fs.readFileSync(project.path('dist/main.css'), 'utf8'))
  }
  expect(build()).toEqual(['z-1'])
  project.write({ 'views/a.html': '"z-2"' })
  expect(build()).toEqual(['z-1', 'z-2'])
})

test('a directive that another plugin adds later is a warning, with its node', async () => {
  const mixins = { postcssPlugin: 'mixins', AtRule: { mixin: (node) => void (node.name = 'apply') } }
  const warningsOf = async (css) =>
    (await postcss([mixins, weftcss({ base: createProject({}).dir })]).process(css, { from: undefined })).warnings()
  expect(await warningsOf('.a {\n  @mixin flex;\n}')).toMatchObject([
    { line: 2, text: expect.stringContaining('[uncompiled-directive]') },
  ])
  expect(await warningsOf('.a { @apply flex; @mixin --native }')).toEqual([])
})

test('it runs where modules have no import(), as under webpack-cli 4', () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@plugin "kit";\n.a { @apply chip; }`,
    'node_modules/kit/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/kit/index.js': "export default ({ addUtilities }) => addUtilities({ '.chip': { top: '7px' } })",
    'run.js': `
      const Module = require('node:module')
      Module.prototype._compile = function (code, filename) {
        const body = require('node:vm').runInThisContext(Module.wrap(code), { filename })
        return body.call(this.exports, this.exports, Module.createRequire(filename), this, filename, this.path)
      }
      const earlier = { postcssPlugin: 'earlier', Once: (root) => void root.append('.b { top: 0 }') }
      require(${JSON.stringify(require.resolve('postcss'))})([earlier, require(${JSON.stringify(require.resolve('../../dist/postcss.js'))})()])
        .process(require('node:fs').readFileSync('app.css', 'utf8'), { from: 'app.css', map: true })
        .then(({ css }) => console.log(css))`,
  })
  expect(execFileSync(process.execPath, ['run.js'], { cwd: project.dir, encoding: 'utf8', stdio: 'pipe' })).toContain(
    'top: 7px',
  )
})
