import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { classPool, component, componentTree, ROOT_CSS } from '../inputs.mjs'
import { freePort, startNext } from '../next-process.mjs'
import { importTestHelper } from '../workspace.mjs'

const EDITS = 9
const PATIENCE = 600_000

const LAYOUT = `import './globals.css'
export default function Layout({ children }) {
  return <html><body>{children}</body></html>
}
`
// All the components are compiled, but few are rendered, and those hidden: React and layout would swamp the figures.
const PAGE = `import cards from '../components/index.js'
import Probe from './probe.jsx'
export default function Page() {
  return <main><Probe /><div hidden>{cards.slice(0, 20).map((Card, index) => <Card key={index} />)}</div></main>
}
`
const probe = (pixels) => `export default function Probe() {
  return <p id="probe" className="mt-[${pixels}px]">Probe</p>
}
`

function configOf(contender, bundler, postcss) {
  const config = (code) => ({ 'next.config.js': `module.exports = ${code}\n` })
  if (contender === 'weftcss') return config("require('weftcss/next').withUtilities({})")
  if (contender === 'floor') return config('{}')
  if (postcss) return { 'postcss.config.js': "module.exports = { plugins: { '@tailwindcss/postcss': {} } }\n" }
  if (bundler === 'turbopack')
    return config("{ turbopack: { rules: { '*.css': { loaders: ['@tailwindcss/turbopack'] } } } }")
  // A rule for all CSS would turn Next's own off.
  return config(`{
  webpack(config) {
    config.module.rules.push({ test: /globals\\.css$/, enforce: 'pre', loader: '@tailwindcss/turbopack' })
    return config
  },
  experimental: { webpackBuildWorker: true },
}`)
}

/** The floor is handed the finished CSS. After the edit, that has the new class too. */
async function finishedCss(pool, pixels) {
  const { compile } = await import('../../dist/index.js')
  return (await compile(ROOT_CSS)).build([...pool, `mt-[${pixels}px]`])
}

function scenario(name, bundler, contenders, runs, run) {
  return {
    name: `${name}-${bundler}`,
    input: 'a page that imports 2,000 components, 200 of them client components',
    contenders,
    runs,
    async prepare({ postcss, profile }) {
      const pool = await classPool()
      const sourceOf = (index) => (index % 10 === 0 ? "'use client'\n" : '') + component(index, pool, { jsx: true })
      const files = {
        ...componentTree(2000, 'components', '.jsx', sourceOf),
        'app/layout.jsx': LAYOUT,
        'app/page.jsx': PAGE,
        'app/probe.jsx': probe(9000),
      }
      return async (contender, workspace) => {
        const cssFor = async (pixels) => (contender === 'floor' ? finishedCss(pool, pixels) : undefined)
        const own = { ...configOf(contender, bundler, postcss), 'app/globals.css': (await cssFor(9000)) ?? ROOT_CSS }
        const app = workspace.writeApp(`${name}-${bundler}-${contender}`, { ...files, ...own })
        return run(app, { editedCss: await cssFor(9001), profile })
      }
    },
  }
}

function cssBelow(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.css'))
  return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join('\n')
}

export function nextBuild(bundler) {
  return scenario('next-build', bundler, ['weftcss', 'tailwind', 'floor'], 7, async (app, { editedCss }) => {
    const timeBuild = async () => {
      const start = performance.now()
      await startNext(app, ['build', `--${bundler}`]).succeeded()
      return performance.now() - start
    }
    const build = await timeBuild()
    fs.writeFileSync(path.join(app, 'app/probe.jsx'), probe(9001))
    if (editedCss) fs.writeFileSync(path.join(app, 'app/globals.css'), editedCss)
    const again = await timeBuild()
    const css = cssBelow(path.join(app, '.next/static'))
    if (!css.includes('9001px')) throw new Error('The second build left out the new class.')
    return { figures: { build, again }, css }
  })
}

/** A run of its own, as sampling slows the build. */
export function nextOwnTime(bundler) {
  return scenario('next-own', bundler, ['weftcss'], 3, async (app, { profile }) => {
    const folder = profile ? path.resolve(profile, path.basename(app)) : path.join(app, '.next-profiles')
    fs.rmSync(folder, { recursive: true, force: true })
    fs.mkdirSync(folder, { recursive: true })
    await startNext(app, ['build', `--${bundler}`], folder).succeeded()
    const profiles = fs.readdirSync(folder).map((name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')))
    return { figures: { own: profiles.reduce((sum, { ownMilliseconds }) => sum + ownMilliseconds, 0) } }
  })
}

async function timeEdits(app, url, browser) {
  const page = await browser.newPage()
  page.setDefaultTimeout(PATIENCE)
  const styled = (pixels) =>
    page.waitForFunction(
      (size) => [...document.querySelectorAll('#probe')].some((probe) => getComputedStyle(probe).marginTop === size),
      `${pixels}px`,
      { polling: 10 },
    )
  const opened = performance.now()
  // An edit is lost on a page that does not listen for updates yet.
  const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'))
  await Promise.all([connected, page.goto(url)])
  await styled(9000)
  const firstPage = performance.now() - opened
  const css = await page.evaluate(async () => {
    const links = [...document.querySelectorAll('link[rel=stylesheet]')]
    return (await Promise.all(links.map(async ({ href }) => (await fetch(href)).text()))).join('\n')
  })

  const edit = []
  for (let pixels = 9001; edit.length <= EDITS; pixels++) {
    await sleep(1000)
    const start = performance.now()
    fs.writeFileSync(path.join(app, 'app/probe.jsx'), probe(pixels))
    await styled(pixels)
    edit.push(performance.now() - start)
  }
  // The first edit competes with hydration.
  return { figures: { firstPage, edit: edit.slice(1) }, css }
}

export function nextEdit(bundler) {
  return scenario('next-edit', bundler, ['weftcss', 'tailwind'], 3, async (app) => {
    const { launchBrowser } = await importTestHelper('support/browser.ts')
    const port = await freePort()
    const browser = await launchBrowser()
    const server = startNext(app, ['dev', `--${bundler}`, '--hostname', '127.0.0.1', '--port', port])
    try {
      await server.printed('Ready in')
      return await timeEdits(app, `http://127.0.0.1:${port}`, browser)
    } catch (cause) {
      throw new Error(`next dev printed:\n${server.output()}`, { cause })
    } finally {
      await Promise.all([browser.close(), server.stop()])
    }
  })
}
