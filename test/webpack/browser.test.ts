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
    const log = execFileSync(process.execPath, [path.join(EXAMPLES, 'build-webpack.mjs')], { encoding: 'utf8' })
    expect(log).toContain('compiled successfully')
    const page = await browser.newPage({ viewport: { width: 1000, height: 700 } })
    await page.goto(pathToFileURL(path.join(EXAMPLES, 'webpack/dist/index.html')).href)
    expect(await styleOf(page, 'h1', 'font-size')).toBe('48px')
    expect(await styleOf(page, '#recipe', 'border-radius')).toBe('24px')
    expect(await styleOf(page, 'label:has(:checked)', 'background-color')).toBe('oklch(0.54 0.14 48)')
    expect(await styleOf(page, '[type=range]', 'height')).toBe('8px')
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
