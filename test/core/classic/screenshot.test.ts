import fs from 'node:fs'
import { createRequire } from 'node:module'
import postcss from 'postcss'
import { expect, it, onTestFinished } from 'vitest'
import { extractCandidates } from '../../../entries'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { classic } from './engines'
import { kitConfig, kitCss } from './projects'

const require = createRequire(import.meta.url)
const html = fs.readFileSync(new URL('page.html', import.meta.url), 'utf8')
const config = { ...kitConfig, plugins: [require('@tailwindcss/typography'), require('@tailwindcss/forms')] }

describeInBrowser('a Tailwind 3 page', () => {
  it('looks the same from both engines, each with its own scanner', { timeout: 180_000 }, async () => {
    const tailwind = require('tailwindcss3')({ ...config, content: [{ raw: html }] })
    const { css: theirs } = await postcss([tailwind]).process(kitCss, { from: undefined })
    const ours = await classic(kitCss, extractCandidates(html, { extension: 'html' }), config)

    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const load = async (css, width) => {
      await page.setViewportSize({ width, height: 700 })
      await page.setContent(html.replace('<body', () => `<style>${css}</style><body`))
      return page.screenshot({ fullPage: true, animations: 'disabled' })
    }
    // The first painting at a new size can differ by a few pixels.
    const picture = async (css, width, earlier = undefined) => {
      const latest = await load(css, width)
      return earlier?.equals(latest) ? latest : picture(css, width, latest)
    }
    for (const width of [1100, 500]) {
      const expected = await picture(theirs, width)
      expect((await picture(ours, width)).equals(expected)).toBe(true)
      expect((await picture(`${ours} .rounded-sm { border-radius: .25rem }`, width)).equals(expected)).toBe(false)
    }
  })
})
