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
    const picture = async (css) => {
      await page.setContent(html.replace('<body', () => `<style>${css}</style><body`))
      return (await page.screenshot({ fullPage: true, animations: 'disabled' })).toString('base64')
    }
    // Noise in painting can make two pictures of one page differ, but never makes those of two pages equal.
    // So one equal pair is proof, and an unequal one is tried again.
    const looksTheSame = async (css, expected) => {
      for (let attempt = 0; attempt < 3; attempt++) {
        expected.add(await picture(theirs))
        if (expected.has(await picture(css))) return true
      }
      return false
    }
    for (const width of [1100, 500]) {
      await page.setViewportSize({ width, height: 700 })
      const expected = new Set()
      expect(await looksTheSame(ours, expected)).toBe(true)
      expect(await looksTheSame(`${ours} .rounded-sm { border-radius: .25rem }`, expected)).toBe(false)
    }
  })
})
