// FUZZ_SEED and FUZZ_RUNS widen this test.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { compileAlways } from '../../../core/compile'
import { finishOutput } from '../../../project/output/finish'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { CLASSES, generator, MARKUP, PROBES } from './random-css'

const FIRST = Number(process.env.FUZZ_SEED ?? 1)
const RUNS = Number(process.env.FUZZ_RUNS ?? 40)
const TARGETS = { targets: 'firefox 91, chrome 88' }

const HEADS = {
  modern: '@import "tailwindcss";',
  bare: '@layer theme, base, components, utilities; @import "tailwindcss/utilities" layer(utilities);',
  classic: '@tailwind base; @tailwind components; @tailwind utilities;',
}
const ANIMATED =
  'p { animation: slide 1s paused; position: relative; } @layer theme { @keyframes slide { from, to { left: 1px } } }'
/** The widget sets every probe, so that none is left to the host. */
const PAGE = 'html { color: black; --v: 0 } @layer x { * { margin-top: 0 } }'

/** It has the widget's classes around the widget and beside it, and rules of its own for them. */
const HOST = `<style>
  div, p, span, section, .a, .b.c, main #one { margin-top: 3px }
  @keyframes slide { from, to { left: 999px } } aside p { animation: slide 1s paused; position: relative }
</style><main class="a b c"><div class="a"><p class="b"></p><slot-of-widget></slot-of-widget></div></main>
<aside>${MARKUP.replace('widget', 'other').replace(/id="\w+"/g, '')}</aside>`

/** The CSS of a root and of a stylesheet that comes after it. */
async function build({ head, own, second }, { isolate = '', options = {}, isPlain = !isolate } = {}) {
  const text = `${head}\n${isolate}\n${own}`
  const host: any = { loadStylesheet: async () => ({ path: '/root.css', base: '/', content: text }) }
  const root = await compileAlways(text, { host, base: '/', from: '/root.css' })
  const finish = async (css, sheet?) => {
    const finished = await finishOutput({ css, sheet, cssModule: false }, '/', options, async () => [root])
    expect(finished.warnings ?? []).toEqual([])
    return finished.css
  }
  const first = await finish(root.render(CLASSES).css, root)
  if (second === undefined) return [first]
  if (isPlain) return [first, await finish(second)]
  const sheet = await compileAlways(`@reference "./root.css"; ${second}`, { host, base: '/', from: '/second.css' })
  return [first, await finish(sheet.render([]).css, sheet)]
}

function show({ sheets, markup, host, inShadowRoot, probes }) {
  document.documentElement.className = 'dark'
  document.body.innerHTML = host ?? '<slot-of-widget></slot-of-widget>'
  const read = (elements) =>
    [...elements].map((element) => {
      const style = getComputedStyle(element)
      return `${element.localName}.${element.className}: ${probes.map((name) => style.getPropertyValue(name).trim()).join(' | ')}`
    })
  const hosts = () => read(document.querySelectorAll('html, body, main, main > *, main > * > p, aside *'))
  const before = hosts()
  const slot = document.querySelector('slot-of-widget')
  const styles = sheets.map((css) => `<style>${css}</style>`).join('')
  let scope: any = document
  if (inShadowRoot) (scope = slot.attachShadow({ mode: 'open' })).innerHTML = styles + markup
  else slot.outerHTML = styles + markup
  return { widget: read(scope.querySelectorAll('.widget *')), before, after: hosts() }
}

describeInBrowser('random stylesheets have the same winners in Chromium', () => {
  let browser, page
  beforeAll(async () => {
    page = await (browser = await launchBrowser()).newPage()
    await page.setContent('<!doctype html>')
  })
  afterAll(() => browser.close())
  const measure = (sheets, settings = {}) =>
    page.evaluate(show, { sheets, markup: MARKUP, probes: PROBES, ...settings })

  function* cases(runs, kinds, [inRoot, inSecond] = [0, 0]) {
    for (let seed = FIRST; seed < FIRST + runs; seed++) {
      const { sheet, pick } = generator(seed)
      const kind = pick(kinds)
      // Tailwind 3 gives its own meaning to three of the names.
      const layers = kind === 'classic' ? ['x', 'y', 'x.y'] : undefined
      const own = `${ANIMATED}\n${sheet(inRoot, layers)}`
      const source = { head: HEADS[kind], own, second: seed % 4 === 0 ? undefined : sheet(inSecond, layers) }
      yield { source, label: `seed ${seed}` }
    }
  }
  const SIZES: any = [
    ['a few layers', RUNS, [0, 0]],
    ['45 layers', RUNS / 8, [45, 0]],
    ['45 layers that only the second names', RUNS / 8, [0, 45]],
    ['100 layers', RUNS / 20, [100, 100]],
  ]

  test.each(SIZES)('lowered, with %s', async (_, runs, extra) => {
    for (const { source, label } of cases(runs, ['modern', 'modern', 'bare', 'classic'], extra)) {
      const lowered = await build(source, { options: TARGETS })
      expect(lowered.join()).not.toContain('@layer')
      expect((await measure(lowered)).widget, label).toEqual((await measure(await build(source))).widget)
    }
  })

  test('lowered, for browsers without `:where()`', async () => {
    for (const { source, label } of cases(RUNS / 2, ['modern', 'bare'])) {
      source.second = undefined
      const lowered = await measure(await build(source, { options: { targets: 'chrome 80' } }))
      expect(lowered.widget, label).toEqual((await measure(await build(source))).widget)
    }
  })

  test('lowered, after a root with no layers', async () => {
    for (const { source, label } of cases(RUNS / 2, ['classic'])) {
      source.own = 'p { order: 1 } * { --v: 1 } :where(.a) { color: red }'
      const lowered = await measure(await build(source, { options: TARGETS }))
      expect(lowered.widget, label).toEqual((await measure(await build(source))).widget)
    }
  })

  // `*` and `.a` would match the page's own `html` and `body`, for which one container cannot stand.
  const isolated = (isolate, options, inShadowRoot) => async (_, runs, extra) => {
    for (const { source, label } of cases(runs, ['modern', 'modern', 'classic'], extra)) {
      const confined = (css) => css?.replace(/(?<=^|[{;}\n] ?|, )\*(?=[ ,])/g, '.widget *')
      Object.assign(source, { own: `${PAGE} ${confined(source.own)}`, second: confined(source.second) })
      // In a shadow root, `body` wins over `html` only within one stylesheet.
      if (inShadowRoot) source.second = source.second?.replaceAll('body {', 'html {')
      const alone = await measure(await build(source, { isPlain: false }))
      const { widget, before, after } = await measure(await build(source, { isolate, options }), {
        host: HOST,
        inShadowRoot,
      })
      expect(widget, label).toEqual(alone.widget)
      expect(after, label).toEqual(before)
    }
  }
  test.each(SIZES)('isolated, with %s', isolated('@isolate .widget;', {}, false))
  test.each([['', RUNS / 2]])(
    'isolated and lowered',
    isolated('@isolate .widget;', { ...TARGETS, optimize: true }, false),
  )
  test.each([['', RUNS / 2]])('in a shadow root', isolated('@isolate :host;', {}, true))
  test.each([['', RUNS / 2]])('in a shadow root and lowered', isolated('@isolate :host;', TARGETS, true))
})
