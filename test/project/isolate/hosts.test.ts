import fs from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ALL, classic, tailwind3 } from '../../core/classic/engines'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { tailwind4, weft } from '../../support/engines'
import { classesOf, hostPage, propertiesSet, readHost, readWidget, WIDGET } from './widget'

const HOST_CLASSES = classesOf(hostPage(WIDGET))
const HOSTS = {
  Bootstrap: async () =>
    fs.readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'), 'utf8'),
  'Tailwind 3': () => tailwind3(`${ALL} @keyframes spin { to { opacity: 0 } }`, HOST_CLASSES),
  'Tailwind 4': () =>
    tailwind4('@import "tailwindcss"; @theme { --spacing: 1px; --color-red-500: lime }', HOST_CLASSES),
}
const DAISY =
  '@import "tailwindcss"; @plugin "daisyui" { logs: false; } @custom-variant dark (&:where([data-theme=dark], [data-theme=dark] *));'

const CLASSIC_WIDGET = `<div class="acme"><div class="w-96 space-y-2 rounded-lg border-2 p-7 text-sm text-slate-800 shadow-md"><h1>Title</h1><button>Go</button>
  <div class="size-8 translate-x-4 rotate-45 bg-gradient-to-r from-red-500 to-blue-500 ring-2"></div><p class="size-6 animate-spin"></p></div></div>`

describeInBrowser("a widget in someone else's page", () => {
  let browser, page
  beforeAll(async () => (page = await (browser = await launchBrowser()).newPage()))
  afterAll(() => browser.close())

  const open = (sheets, body, html = '') =>
    page.setContent(
      `<!doctype html><html ${html}>${sheets.map((css) => `<style>${css}</style>`).join('')}<body>${body}`,
    )
  const inShadowRoot = (css, markup) =>
    `<x-widget style="display: block"><template shadowrootmode="open"><style>${css}</style>${markup}</template></x-widget>`
  const missingFrom = (actual, expected) =>
    expected.flatMap((line, index) =>
      line === actual[index] ? [] : `${line}, but ${actual[index]?.split(': ').at(-1)}`,
    )

  async function alone(css, markup, html = '') {
    await open([css], `<div style="width: 800px">${markup}</div>`, html)
    const properties = await page.evaluate(propertiesSet)
    const expected = await page.evaluate(readWidget, properties)
    expect(expected.length).toBeGreaterThan(100)
    return async () => missingFrom(await page.evaluate(readWidget, properties), expected)
  }

  const widgets = {
    daisyUI: { markup: WIDGET, build: (line = '') => weft(DAISY + line, classesOf(WIDGET)) },
    'Tailwind 3': { markup: CLASSIC_WIDGET, build: (line = '') => classic(ALL + line, classesOf(CLASSIC_WIDGET)) },
  }
  const pairs = Object.keys(widgets).flatMap((widget) => Object.keys(HOSTS).map((host) => [widget, host]))

  test.each(pairs)('of %s, in a page of %s', async (widget, name) => {
    const { markup, build } = widgets[widget]
    const host = `${await HOSTS[name]()} html { font-size: 10px }`
    const differences = await alone(await build(), markup)
    await open([host], hostPage(''))
    const before = await page.evaluate(readHost)

    const css = await build('@isolate .acme rem(16px);')
    for (const sheets of [
      [host, css],
      [css, host],
    ]) {
      await open(sheets, hostPage(markup))
      expect(await differences()).toEqual([])
      expect(missingFrom(await page.evaluate(readHost), before)).toEqual([])
    }
    await open([host], hostPage(inShadowRoot(await build('@isolate :host rem(16px);'), markup)))
    expect(await differences()).toEqual([])
  })

  test('which without `@isolate` is wrong, and changes the page', async () => {
    const [host, css] = [await HOSTS.Bootstrap(), await widgets.daisyUI.build()]
    const differences = await alone(css, WIDGET)
    await open([host], hostPage(''))
    const before = await page.evaluate(readHost)
    await open([host, css], hostPage(WIDGET))
    expect((await differences()).length).toBeGreaterThan(100)
    expect(missingFrom(await page.evaluate(readHost), before).length).toBeGreaterThan(100)
    await open([], inShadowRoot(css, WIDGET))
    expect((await differences()).join('\n')).toMatch(/box-shadow: .*, but none/)
  })

  test("takes daisyUI's theme from the page or from its container, which comes first", async () => {
    const { build } = widgets.daisyUI
    const dark = 'data-theme="dark"'
    const [isDark, isLight] = [await alone(await build(), WIDGET, dark), await alone(await build(), WIDGET)]
    const [inContainer, inHost] = [await build('@isolate .acme;'), await build('@isolate :host;')]
    for (const [differences, onPage, own] of [
      [isDark, dark, ''],
      [isDark, '', dark],
      [isLight, '', ''],
    ] as const) {
      await open([inContainer], WIDGET.replace('>', ` ${own}>`), onPage)
      expect(await differences()).toEqual([])
      await open([], inShadowRoot(inHost, WIDGET).replace('>', ` ${own}>`), onPage)
      expect(await differences()).toEqual([])
    }
    const background = () => page.locator('.card').evaluate((card) => getComputedStyle(card).backgroundColor)
    await open([inContainer], WIDGET.replace('>', ' data-theme="light">'), dark)
    expect(await background()).toBe('oklch(1 0 0)')
    await open([], inShadowRoot(inHost, WIDGET).replace('>', ' data-theme="light">'), dark)
    expect(await background()).toBe('oklch(1 0 0)')
  })
})
