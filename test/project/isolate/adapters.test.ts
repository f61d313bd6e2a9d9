import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import postcss from 'postcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import * as h from '../../loader/harness'
import { describeInBrowser, launchBrowser } from '../../support/browser'

const ROOTS = {
  modern: '@import "tailwindcss";\n@custom-variant dark (&:where(.dark, .dark *));',
  classic: '@config "./old.js";\n@tailwind base;\n@tailwind utilities;',
}
const MARKUP = `<p id="a" class="m_applied p-1"></p><p id="b" class="m_plain m_inner p-1"></p><p id="c" class="m_alone p-1"></p>`
const filesFor = (dialect, line = '@isolate .w rem(16px);') => ({
  'index.js': h.entry('p-1', './applied.module.css', './plain.module.css', './alone.module.css'),
  'app.css': `${ROOTS[dialect]}\n${line}`,
  'old.js': `module.exports = { darkMode: 'class' }`,
  'applied.module.css': `.base { top: 1rem }
    .applied { composes: base; @apply p-3 border ring-2 animate-ping dark:underline; &:global(.x)::before { top: 0 } }`,
  'plain.module.css': `@value gap: 7px; .empty {} .plain { padding: gap; animation: spin 1000s; &.inner { margin: 1rem } }
    @keyframes spin { to { top: 5px } }`,
  'alone.module.css': '@reference "tailwindcss"; .alone { @apply p-5 }',
})

describeInBrowser('`@isolate` through a bundler', () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())
  const stylesOf = (page, selector, names) =>
    page.locator(selector).evaluate((element, names) => names.map((name) => getComputedStyle(element)[name]), names)

  test.each([
    ['modern', { pipeline: 'extract', mode: 'production' }],
    ['classic', { pipeline: 'extract' }],
    ['modern', { pipeline: 'native', options: { targets: 'chrome 88' } }],
    ['modern', { bundler: 'rspack' }],
  ])('CSS Modules agree with the root: %s, %j', async (dialect, settings) => {
    const css = await h.cssOf(h.createProject(filesFor(dialect)), settings)
    expect(css).not.toContain('@property --tw')
    const page = await browser.newPage()
    await page.setContent(`<html class="dark" style="font-size: 10px"><style>${css} .p-1, p { padding: 9px }</style>
      <div class="w">${MARKUP}</div>${MARKUP.replaceAll('id="', 'id="out-')}`)
    expect(await stylesOf(page, '#a', ['paddingTop', 'borderTopWidth', 'textDecorationLine'])).toEqual([
      '12px',
      '1px',
      'underline',
    ])
    expect((await stylesOf(page, '#a', ['boxShadow']))[0]).toContain('0px 0px 0px 2px')
    expect(await stylesOf(page, '#b', ['paddingTop', 'marginTop'])).toEqual(['7px', '16px'])
    expect(await stylesOf(page, '#c', ['paddingTop'])).toEqual(['20px'])
    const frames = (id) => page.$eval(id, (element) => JSON.stringify(element.getAnimations()[0].effect.getKeyframes()))
    expect([await frames('#a'), await frames('#b')]).toEqual([
      expect.stringContaining('scale(2)'),
      expect.stringContaining('5px'),
    ])
    // Outside the container, only a module that does not follow the root still applies.
    expect(await stylesOf(page, '#out-a', ['borderTopWidth'])).toEqual(['0px'])
    expect(await stylesOf(page, '#out-b', ['marginTop'])).toEqual(['10px'])
  })

  test('the example shows the same card twice, and its page keeps its styles', async () => {
    const example = path.resolve(__dirname, '../../../examples/widget')
    const project = h.createProject({ 'index.html': fs.readFileSync(path.join(example, 'index.html')) })
    const repository = path.relative(project.dir, path.join(example, '../..'))
    fs.cpSync(path.join(example, 'src'), project.path('src'), { recursive: true })
    project.write({
      'app.css': null,
      'webpack.config.js': fs.readFileSync(path.join(example, 'webpack.config.js')),
      'node_modules/weftcss': { linkTo: repository },
      'node_modules/css-loader': { linkTo: `${repository}/node_modules/css-loader` },
      'node_modules/style-loader': { linkTo: `${repository}/node_modules/style-loader` },
    })
    const config = {
      ...h.require(project.path('webpack.config.js')),
      mode: 'production',
      optimization: { minimize: false },
    }
    const { errors, warnings } = await h.run(h.webpack(config))
    expect([...errors, ...warnings]).toEqual([])
    const page = await browser.newPage()
    await page.goto(pathToFileURL(project.path('index.html')).href)
    const names = ['paddingTop', 'borderTop', 'boxShadow', 'backgroundImage', 'height']
    const inContainer = await stylesOf(page, '.acme-tide > div', names)
    expect(inContainer.slice(0, 2)).toEqual(['16px', expect.stringMatching(/^1px solid/)])
    expect(await stylesOf(page, 'acme-tide div', names)).toEqual(inContainer)
    expect(await stylesOf(page, 'body > button', ['backgroundColor'])).toEqual(['rgb(255, 215, 0)'])
  })
})

test('a plain CSS Module follows when `@isolate` comes and goes', async () => {
  const project = h.createProject({ 'index.js': h.entry('', './a.module.css'), 'a.module.css': '.a { top: 0 }' })
  const watcher = await h.watch(h.configFor(project))
  const { css: before } = watcher.results.at(-1)
  project.write({ 'app.css': `${h.ROOT_CSS} @isolate .w;` })
  await watcher.until(({ css }) => expect(css).toContain('.m_a:where(.w, .w *)'))
  project.write({ 'app.css': h.ROOT_CSS })
  await watcher.until(({ css }) => expect(css).toBe(before))
})

test('the source map leads to the written lines', async () => {
  const project = h.createProject({
    'index.js': h.entry(''),
    'app.css': `${h.ROOT_CSS}@isolate .w;\n\nbody {\n  order: 7;\n}\n.mine { top: 0 }`,
  })
  const { css, read } = await h.build(project, { devtool: 'source-map' })
  const lineOf = (text) => {
    const lines = css.slice(0, css.indexOf(text)).split('\n')
    const { source, line } = originalPositionFor(new TraceMap(read('main.css.map')), {
      line: lines.length,
      column: lines.at(-1).length,
    })
    return `${path.basename(source)}:${line}`
  }
  expect([lineOf('order: 7'), lineOf('.mine')]).toEqual(['app.css:5', 'app.css:7'])
})

test('the command and PostCSS isolate too, and name the CSS Modules that do not follow', async () => {
  const project = h.createProject(filesFor('modern'))
  const cli = spawnSync(process.execPath, [h.require.resolve('../../dist/cli.js'), '-i', 'app.css'], {
    cwd: project.dir,
    encoding: 'utf8',
  })
  expect(cli.stdout).toContain('.p-1:where(.w, .w *)')

  const processor = postcss([h.require('../../dist/postcss.js')({ base: project.dir, diagnostics: 'error' })])
  const run = (file) => processor.process(fs.readFileSync(project.path(file)), { from: project.path(file) })
  const root = await run('app.css')
  expect(root.css).toBe(cli.stdout)
  expect(root.warnings().map(({ text }) => text)).toEqual([
    expect.stringMatching(/\[not-isolated\]\n +alone.module.css\n +plain.module.css$/),
  ])
  expect((await run('applied.module.css')).css).toContain('.applied:where(:global(.w), :global(.w) *)')
})

test('a stylesheet must name its root where they are isolated apart', async () => {
  const project = h.createProject({ 'widget.css': `${h.ROOT_CSS} @isolate .w;` })
  const plugin = h.require('../../dist/postcss.js')({ base: project.dir })
  await expect(postcss([plugin]).process('.a { @apply flex }', { from: project.path('a.css') })).rejects.toThrow(
    'ambiguous-root',
  )
})
