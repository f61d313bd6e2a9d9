import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser'
import * as h from './harness'

const EXAMPLES = path.resolve(__dirname, '../../examples')

describeInBrowser('webpack builds in a browser', () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  const styleOf = (page, selector, property) =>
    page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property)

  test('the example is styled from its template, its modules and its CSS Module', async () => {
    const log = execFileSync(process.execPath, [path.join(EXAMPLES, 'build-webpack.mjs'), '--report'], {
      encoding: 'utf8',
    })
    expect(log).toContain('compiled successfully')
    const page = await browser.newPage({ viewport: { width: 1000, height: 700 } })
    await page.goto(pathToFileURL(path.join(EXAMPLES, 'webpack/dist/index.html')).href)
    expect(await styleOf(page, 'h1', 'font-size')).toBe('48px')
    expect(await styleOf(page, '#recipe', 'border-radius')).toBe('24px')
    expect(await styleOf(page, 'label:has(:checked)', 'background-color')).toBe('oklch(0.54 0.14 48)')
    expect(await styleOf(page, '[type=range]', 'height')).toBe('8px')
    await page.goto(pathToFileURL(path.join(EXAMPLES, 'webpack/dist/css-report.html')).href)
    expect(await page.innerText('#sheets')).toContain('src/app.css')
  })

  const DIALECTS = {
    modern: '@import "tailwindcss";\n@custom-variant dark (&:where(.dark *));',
    classic: '@config "./old.js";\n@tailwind base;\n@tailwind utilities;',
  }
  test.each([
    ['modern', 'extract', 'production'],
    ['modern', 'native', 'development'],
    ['classic', 'extract', 'development'],
    ['classic', 'native', 'production'],
  ])('a CSS Module finds its variables, keyframes and global classes: %s, %s, %s', async (dialect, pipeline, mode) => {
    const project = h.createProject({
      'index.js': `import './app.css'\nimport * as styles from './card.module.css'\ndocument.body.className = styles.card`,
      'app.css': DIALECTS[dialect],
      'old.js': `module.exports = { darkMode: 'class' }`,
      'card.module.css': '.card { @apply p-3 border animate-spin ring-2 dark:underline }',
    })
    const templateContent = '<html class="dark"><body></body></html>'
    await h.cssOf(project, {
      pipeline,
      mode,
      modules: { auto: true, mode: 'pure' },
      output: { publicPath: '' },
      plugins: [new (h.require('html-webpack-plugin'))({ templateContent })],
    })
    const page = await browser.newPage()
    await page.goto(pathToFileURL(project.path('dist/index.html')).href)
    const names = ['padding-top', 'border-top-style', 'text-decoration-line', 'box-shadow']
    expect(await Promise.all(names.map((name) => styleOf(page, 'body', name)))).toEqual([
      '12px',
      'solid',
      'underline',
      expect.stringContaining('0px 0px 0px 2px'),
    ])
    // An animation runs only if its keyframes exist.
    expect(await page.evaluate('document.getAnimations().length')).toBe(1)
    await page.close()
  })

  test.each(['style', 'extract', 'native'])('hot updates restyle the page with no reload: %s', async (pipeline) => {
    const view = (classes) => `
      import * as styles from './card.module.css'
      document.body.className = styles.card + ' ${classes}'
      import.meta.webpackHot.accept()`
    const project = h.createProject({
      'index.js': `import './app.css'\nimport './view.js'`,
      'view.js': view('z-1'),
      'card.module.css': '.card { @apply order-1 }',
    })
    const HtmlPlugin = h.require('html-webpack-plugin')
    const modules = { auto: true, localIdentName: 'm_[local]' }
    const page = await browser.newPage()
    await page.goto(await h.serve(h.configFor(project, { pipeline, modules, plugins: [new HtmlPlugin()] })))
    const expectStyle = (property, value) =>
      expect.poll(() => styleOf(page, 'body', property), { timeout: 30_000 }).toBe(value)
    await expectStyle('z-index', '1')
    await page.evaluate('window.isSamePage = true')

    project.write({ 'view.js': view('z-2 text-moss') })
    await expectStyle('z-index', '2')
    project.write({ 'app.css': `${h.ROOT_CSS}@theme { --color-moss: #010203 }` })
    await expectStyle('color', 'rgb(1, 2, 3)')
    project.write({ 'card.module.css': '.card { @apply order-2 }' })
    await expectStyle('order', '2')
    expect(await page.evaluate('window.isSamePage')).toBe(true)
    await page.close()
  })
})
