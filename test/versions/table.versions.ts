// The adapters' table under `next dev`, which is too slow for `npm test`.
import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { runSteps } from '../adapters/checks.mjs'
import { PROJECTS } from '../adapters/projects.mjs'
import { BUNDLERS, serve } from '../next-plugin/support/next'
import { createWorkspace, removeFolder } from '../next-plugin/support/workspace'

let workspace
beforeAll(() => void (workspace = createWorkspace(16, {})))
afterAll(() => removeFolder(workspace))

const nextAdapter = (bundler) => ({
  within: workspace,
  async watch(folder, { options = {} }) {
    // Each project is a repository, above which Next.js would not look for its packages.
    const config = { turbopack: { root: workspace }, agentRules: false }
    folder.write({
      'next.config.js': `module.exports = require('weftcss/next').withUtilities(${JSON.stringify(config)}, ${JSON.stringify(options)})`,
      'app/layout.js': `import '../index.js'\nexport default ({ children }) => <html><body>{children}</body></html>`,
      'app/page.js': 'export default () => null',
    })
    const { url, output, stop } = await serve(folder.dir, 'dev', bundler)
    const latest = async () => {
      await setTimeout(200)
      const response = await fetch(url)
      const links = [...(await response.text()).matchAll(/<link rel="stylesheet" href="([^"]+)"/g)]
      const sheets = await Promise.all(links.map(async ([, link]) => (await fetch(url + link)).text()))
      // The comments name files and loaders.
      return {
        css: response.ok ? sheets.join('\n').replace(/\/\*[^]*?\*\//g, '') : undefined,
        said: output().slice(-5000),
      }
    }
    return { latest, stop }
  },
})

describe.each(BUNDLERS)('the table under next dev with %s', (bundler) => {
  // Turbopack stops with an internal error at that project's link, which leads to itself.
  const isLeftOut = (name) => bundler === 'turbopack' && name === 'a source that cannot be read'
  test.each(Object.entries(PROJECTS).filter(([name]) => !isLeftOut(name)))('%s', (_, project) =>
    runSteps(nextAdapter(bundler), project),
  )
})
