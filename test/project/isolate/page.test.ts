import { once } from 'node:events'
import http from 'node:http'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { ALL, classic } from '../../core/classic/engines'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { compileAlways } from '../../../core/compile'
import { finishOutput } from '../../../project/output/finish'
import { weft } from '../../support/engines'
import { openInFirefox, testInFirefox } from '../../support/firefox'

const ROOT = '@import "tailwindcss"; @custom-variant dark (&:where(.dark, .dark *));'
const [RED, BLUE, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 0)']

describeInBrowser('`@isolate` in Chromium', () => {
  let browser, page
  beforeAll(async () => (page = await (browser = await launchBrowser()).newPage()))
  afterAll(() => browser.close())

  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name)
  const MODES = {
    '.w': (css, markup, own = '') => `<style>${css}</style><div id="w" class="w ${own}">${markup}</div>`,
    ':host': (css, markup, own = '') =>
      `<div id="w" class="${own}"><template shadowrootmode="open"><style>${css}</style>${markup}</template></div>`,
  }
  const CONTAINERS = Object.keys(MODES)

  test.each(CONTAINERS)('%s takes the rules for the page, and `body` wins over `html`', async (container) => {
    const css = await weft(`${ROOT} @isolate ${container};
      :root { color: red; --gap: 3px } :where(html) { letter-spacing: 2px }
      @layer base { html { line-height: 7px } body { color: blue; padding: 5px } body > p { order: 1 } html body p { top: var(--gap) } }`)
    await page.setContent(`<p id="out"></p>${MODES[container](css, '<p id="a"></p><div><p id="b"></p></div>')}`)
    const probes = [
      ['#w', 'line-height'],
      ['#w', 'color'],
      ['#w', 'padding-top'],
      ['#w', 'letter-spacing'],
      ['#a', 'order'],
      ['#b', 'order'],
      ['#b', 'top'],
      ['#out', 'color'],
      ['#out', 'order'],
    ]
    expect(await Promise.all(probes.map(([selector, name]) => styleOf(selector, name)))).toEqual([
      '7px',
      BLUE,
      '5px',
      '2px',
      '1',
      '0',
      '3px',
      BLACK,
      '0',
    ])
  })

  test.each(CONTAINERS)('%s follows `.dark` on the page, around it and on itself', async (container) => {
    const own = `@isolate ${container}; :root { --ink: red } .dark { --ink: blue } p { color: var(--ink) }
      .dark p { order: 1 } :root:not(.dark) p { z-index: 2 }`
    const markup = '<p class="dark:top-px"></p>'
    for (const css of [
      await weft(ROOT + own, 'dark:top-px'),
      await classic(ALL + own, 'dark:top-px', { darkMode: 'class' }),
    ]) {
      const read = async (html) => {
        await page.setContent(html)
        return Promise.all(['color', 'order', 'top'].map((name) => styleOf('p', name)))
      }
      const widget = MODES[container](css, markup)
      expect([...(await read(widget)), await styleOf('p', 'z-index')]).toEqual([RED, '0', 'auto', '2'])
      expect(await read(`<html class="dark">${widget}`)).toEqual([BLUE, '1', '1px'])
      expect(await styleOf('html', '--ink')).toBe('')
      expect(await styleOf('p', 'z-index')).toBe('auto')
      expect(await read(`<main class="dark">${widget}</main>`)).toEqual([BLUE, '1', '1px'])
      expect(await read(MODES[container](css, markup, 'dark'))).toEqual([BLUE, '1', '1px'])
    }
  })

  test('variants look outside, and the classes of the host around the container do not count', async () => {
    const classes = 'in-[.open]:order-1 group-data-on:z-2 *:top-px space-y-4 [.open_&]:left-px'
    const css = await weft(`${ROOT} @isolate .w; .list p { right: 1px } .js p { bottom: 1px }`, classes)
    await page.setContent(`<html class="js"><body class="space-y-4"><main class="open list group *:top-px" data-on>
      ${MODES['.w'](css, `<p class="${classes}"></p>`)}</main><hr>`)
    const values = await Promise.all(['order', 'z-index', 'left', 'right', 'bottom'].map((name) => styleOf('p', name)))
    expect(values).toEqual(['1', '2', '1px', 'auto', '1px'])
    expect(await styleOf('#w', 'top')).toBe('auto')
  })

  test("a class finds the keyframes of a stylesheet that follows the root, and the host's", async () => {
    const root = `${ROOT} @isolate .w; @theme { --animate-go: go 1s paused }`
    const loadStylesheet = async () => ({ path: '/root.css', base: '/', content: root })
    const second = await weft('@reference "./root.css"; @keyframes go { from, to { left: 1px } }', [], {
      loadStylesheet,
    })
    const css = (await weft(root, 'animate-go animate-[hosts_1s_paused]')) + second
    await page.setContent(`${MODES['.w'](css, '<p class="animate-go"></p><i class="animate-[hosts_1s_paused]"></i>')}
      <style>@keyframes go { from, to { left: 2px } } @keyframes hosts { from, to { left: 3px } }</style>`)
    expect([await styleOf('p', 'left'), await styleOf('i', 'left')]).toEqual(['1px', '3px'])
  })

  test('two builds with different themes share a page', async () => {
    const build = (name, color, left) =>
      weft(
        `${ROOT} @isolate .${name}; @theme { --color-brand: ${color}; --animate-go: go 1s paused; @keyframes go { from, to { left: ${left}px } } }`,
        'text-brand animate-go',
      )
    const widget = (name) => `<div class="${name}"><p class="text-brand animate-go"></p></div>`
    await page.setContent(
      `<style>${await build('a', 'red', 1)}</style><style>${await build('b', 'blue', 2)}</style>${widget('a')}${widget('b')}`,
    )
    const values = ['.a p', '.b p'].flatMap((selector) => ['color', 'left'].map((name) => styleOf(selector, name)))
    expect(await Promise.all(values)).toEqual([RED, '1px', BLUE, '2px'])
  })

  test.each(CONTAINERS)(
    "%s keeps the initial values of `@property`, and leaves the host's variables alone",
    async (container) => {
      const css = await weft(`${ROOT} @isolate ${container};
      @property --own { syntax: "<length>"; inherits: false; initial-value: 1px }
      @property --kept { syntax: "<length>"; inherits: true; initial-value: 2px }
      section { --own: 5px } p { top: var(--own); left: var(--kept) }`)
      await page.setContent(`<body style="--own: text"><i></i>${MODES[container](css, '<section><p></p></section>')}`)
      expect([await styleOf('p', 'top'), await styleOf('p', 'left'), await styleOf('i', '--own')]).toEqual([
        '1px',
        '2px',
        'text',
      ])
    },
  )

  test('`@apply` styles a shadow host, with variants', async () => {
    const own = '@isolate :host; :host { @apply block h-8 border shadow-md hover:order-1 dark:z-10 before:top-px }'
    for (const css of [await weft(ROOT + own), await classic(ALL + own, [], { darkMode: 'class' })]) {
      expect(css).toContain(':host(:hover)')
      await page.mouse.move(0, 500)
      await page.setContent(`<html class="dark">${MODES[':host'](css, '')}`)
      expect([await styleOf('#w', 'border-top'), await styleOf('#w', 'order'), await styleOf('#w', 'z-index')]).toEqual(
        [expect.stringMatching(/^1px solid/), '0', '10'],
      )
      expect(await styleOf('#w', 'box-shadow')).toContain('4px 6px')
      await page.hover('#w')
      expect(await styleOf('#w', 'order')).toBe('1')
    }
  })

  test("the host's element rules and components are taken back, and attributes and other classes are not", async () => {
    const panel = '@utility panel { top: 0; left: 0; right: 0; bottom: 0 }'
    const css = await weft(`${ROOT} @isolate .w; ${panel}`, 'panel p-px')
    const markup = '<p></p><b class="panel"></b><i class="p-px in-js"></i><svg width="7"></svg><u contenteditable></u>'
    await page.setContent(`<style>body div p, .panel, .in-js { color: red }</style>${MODES['.w'](css, markup)}`)
    expect(await Promise.all(['p', 'b', 'i'].map((name) => styleOf(name, 'color')))).toEqual([BLACK, BLACK, RED])
    expect([await styleOf('svg', 'width'), await styleOf('u', '-webkit-user-modify')]).toEqual(['7px', 'read-write'])
  })
})

testInFirefox('both forms work with `targets` in Firefox 91, which has no `:host-context()`', async () => {
  const classes = 'border p-4 shadow-md translate-x-2 dark:top-px'
  const build = async (container) => {
    const text = `${ROOT} @isolate ${container} rem(16px); :root { --ink: red } .dark { --ink: blue } p { color: var(--ink) }
      :root:not(.light) p { order: 1 }`
    const sheet = await compileAlways(text, { host: {} as any, base: '/' })
    const printed = { css: sheet.render(classes.split(' ')).css, sheet, cssModule: false }
    return (await finishOutput(printed, '/', { targets: 'firefox 91, chrome 88', optimize: true }, async () => [])).css
  }
  const markup = `<p class="${classes}"></p>`
  const html = `<!doctype html><style>${await build('.w')} html { font-size: 10px } p { padding: 1px }</style>
    <div class="w dark">${markup}</div><div id="host" class="dark"></div><script>
    host.attachShadow({ mode: 'open' }).innerHTML = ${JSON.stringify(`<style>${await build(':host')}</style>${markup}`)}
    const styles = [document, host.shadowRoot].map((scope) => getComputedStyle(scope.querySelector('p')))
    const read = (style) => [style.borderTopWidth, style.paddingTop, style.boxShadow.includes('4px 6px'), style.transform, style.top, style.color, style.order]
    fetch('/', { method: 'POST', body: JSON.stringify(styles.map(read)) })</script>`
  let take
  const posted = new Promise((resolve) => (take = resolve))
  const server = http.createServer(async (request, response) => {
    if (request.method === 'POST' && request.url === '/')
      take(JSON.parse(Buffer.concat(await request.toArray()).toString()))
    response.setHeader('content-type', 'text/html').end(html)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const expected = ['1px', '16px', true, 'matrix(1, 0, 0, 1, 8, 0)', '1px', BLUE, '1']
  expect(await openInFirefox(`http://127.0.0.1:${(server.address() as any).port}/`, posted)).toEqual([
    expected,
    expected,
  ])
})
