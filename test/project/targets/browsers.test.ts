import { once } from 'node:events'
import http from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { build, createProject } from '../../loader/harness'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { openInFirefox, testInFirefox } from '../../support/firefox'
import { BODY, FILES, measure } from './page'

const TARGETS = 'firefox 91, chrome 88, safari 14.1'

async function setUp(mode) {
  const project = createProject(FILES)
  const cssFor = async (options) => {
    const { css, errors } = await build(project, { mode, options, rules: [{ test: /\.html$/, type: 'asset/source' }] })
    expect(errors).toEqual([])
    return css
  }
  const styles = { '/plain': await cssFor({}), '/lowered': await cssFor({ targets: TARGETS }) }
  let take
  const posted = new Promise((resolve) => (take = resolve))
  const server = http.createServer(async (request, response) => {
    if (request.url === '/measures') take(JSON.parse(Buffer.concat(await request.toArray()).toString()))
    const [, name, posts] = /^(\/\w+)(\?post)?/.exec(request.url) ?? []
    const script = posts
      ? `<script>fetch('/measures', { method: 'POST', body: JSON.stringify((${measure})()) })</script>`
      : ''
    response.setHeader('content-type', 'text/html').end(`<!doctype html><style>${styles[name]}</style>${BODY}${script}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await launchBrowser()
  onTestFinished(async () => {
    await browser.close()
    server.closeAllConnections()
    server.close()
  })
  const origin = `http://127.0.0.1:${(server.address() as any).port}`
  const page = await browser.newPage()
  const inChromium = async (name) => (await page.goto(`${origin}/${name}`), page.evaluate(`(${measure})()`))

  /** The probes that differ. Colours are compared as Chromium paints them, since each browser spells them its own way. */
  const differences = async (actual, expected) => {
    const [found, wanted] = await page.evaluate(
      (both) => {
        const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })
        const paint = (color) =>
          ['#fff', '#000']
            .map((ground) => {
              for (const style of [ground, color]) Object.assign(canvas, { fillStyle: style }).fillRect(0, 0, 1, 1)
              return [...canvas.getImageData(0, 0, 1, 1).data]
                .slice(0, 3)
                .map((channel) => channel / 4)
                .join(' ')
            })
            .join(' ')
        const text = JSON.stringify(both)
          .replace(/(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g, paint)
          .replace(/ in oklab|in oklab, |(?<=gradient\()(?:ellipse|from 0deg), /g, '')
          .replace(/[\d.]{7,}(?:e\+\d+)?px(?=")|[\d.]+e\+\d+px/g, (length) =>
            parseFloat(length) > 9000 ? 'huge' : length,
          )
        return JSON.parse(text)
      },
      [Object.values(actual), Object.values(expected)],
    )
    const NUMBER = /-?[\d.]+/g
    const isAlike = (a, b) =>
      a.replace(NUMBER, '0') === b.replace(NUMBER, '0') &&
      (a.match(NUMBER) ?? []).every((number, index) => Math.abs(number - b.match(NUMBER)[index]) <= 0.8)
    expect(Object.keys(actual)).toEqual(Object.keys(expected))
    return Object.keys(expected).flatMap((probe, index) =>
      Object.keys(wanted[index]).flatMap((name) =>
        isAlike(found[index][name] ?? '', wanted[index][name])
          ? []
          : `${probe}: ${name} is ${actual[probe][name]}, not ${expected[probe][name]}`,
      ),
    )
  }
  return { inChromium, differences, inFirefox: (name) => openInFirefox(`${origin}/${name}?post`, posted) }
}

describeInBrowser('a page that is built with `targets` looks as the plain one does in Chromium', () => {
  test.each(['development', 'production'])('in Chromium, in %s', async (mode) => {
    const { inChromium, differences } = await setUp(mode)
    expect(await differences(await inChromium('lowered'), await inChromium('plain'))).toEqual([])
  })

  testInFirefox('in Firefox 91', async () => {
    const { inChromium, inFirefox, differences } = await setUp('production')
    expect(await differences(await inFirefox('lowered'), await inChromium('plain'))).toEqual([])
  })

  testInFirefox('which the plain one does not in Firefox 91', async () => {
    const { inChromium, inFirefox, differences } = await setUp('production')
    expect((await differences(await inFirefox('plain'), await inChromium('plain'))).length).toBeGreaterThan(50)
  })
})
