// Slow: it runs the releases with PurgeCSS.
import { expect, it } from 'vitest'
import { expectSameLines, ourCss, releaseCss } from './releases'

const ATTRIBUTES = 'type button reset submit checkbox radio number search hidden role title'
const content = `content: [{ raw: '${ATTRIBUTES}', extension: 'html' }]`

it.each([
  [1, `purge: { enabled: true, ${content} }`],
  [1, `purge: { enabled: true, mode: 'all', ${content} }`],
  [2, `purge: { enabled: true, ${content} }`],
  [2, `purge: { enabled: true, layers: ['utilities'], ${content} }`],
])('Tailwind %i with `%s` has the preflight that PurgeCSS left', async (version, purge) => {
  const config = `corePlugins: ['preflight'], ${purge}`
  const expected = await releaseCss(version, config)
  expect(expected).toContain('search')
  expectSameLines(await ourCss(version, config, []), expected)
})
