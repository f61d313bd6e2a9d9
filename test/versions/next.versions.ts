// One app, on the last patch of each Next.js that people run, with each bundler that it has.
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { build, type Bundler, cssIn, PATIENTLY, serve } from '../next-plugin/support/next'
import { createWorkspace, removeFolder, writeFiles } from '../next-plugin/support/workspace'

const RELEASES = ['13.5.11', '14.0.4', '14.1.4', '14.2.35', '15.0.8', '15.1.12', '15.2.9', '15.3.9', '15.4.11']
RELEASES.push('15.5.31', '16.0.11', '16.1.7', '16.2.12', '16.3.8', '16.4.6', '16.5.3')

const isBefore = (release: string, other: string) => release.localeCompare(other, 'en', { numeric: true }) < 0
const view = (z: number) => `export default function View() { return <p className="z-${z}" /> }`

const APP = {
  'package.json': '{}',
  'next.config.js': `module.exports = require('weftcss/next').withUtilities({
    experimental: { ...(process.env.NODE_ENV === 'production' && { cpus: 1, serverMinification: false }) },
    ...JSON.parse(process.env.SETTINGS ?? '{}'),
  })`,
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'app/root.css': '@import "tailwindcss";\n@theme { --z-index-card: 5 }',
  'app/layout.jsx': `import './root.css'\nexport default function Layout({ children }) { return <html><body className="z-1">{children}</body></html> }`,
  'app/page.jsx': `import 'server-only'
    import Client from '@/parts/client'
    import Server from '@/parts/server'
    import card from './card.module.css'
    import panel from './panel.module.scss'
    export default function Page() { return <main className={card.card + ' ' + panel.panel}><Client /><Server /></main> }`,
  'parts/server.jsx': view(2),
  'parts/client.jsx': `'use client'\nimport 'client-only'\n${view(3)}`,
  'pages/_app.jsx': `import '../app/root.css'\nexport default function App({ Component }) { return <Component /> }`,
  'pages/old.jsx': view(4),
  'app/card.module.css': '.card { @apply z-card; }',
  'app/panel.module.scss': '$z: 6;\n.panel { @apply z-#{$z}; }',
  'parts/dead.jsx': view(9),
}

/** An import that only a loader's output has. */
const UNSEEN = {
  'loader.js': `module.exports = () => "export { default } from './hidden'"`,
  'app/unseen/page.jsx': `export { default } from './a.list'`,
  'app/unseen/a.list': '',
  'app/unseen/hidden.jsx': view(7),
}

const NOISE = /Unrecognized key|Invalid next\.config|weftcss:|\[[a-z]+(?:-[a-z]+)+\]$/im
const noiseIn = (output: string) => output.split('\n').filter((line) => NOISE.test(line))
const indexesIn = (css: string) =>
  [...new Set(css.match(/(?<=z-index: ?(?:var\(--z-index-card, ?)?)\d\b/g))].sort().join('')

function createApp(release: string) {
  const react = isBefore(release, '15') ? ['react@18.3.1', 'react-dom@18.3.1'] : []
  const workspace = createWorkspace([`next@${release}`, ...react], {}, ['sass'])
  onTestFinished(() => removeFolder(workspace))
  const app = path.join(workspace, 'apps/a')
  writeFiles(app, APP)
  return app
}

async function expectBuild(release: string, bundler: Bundler) {
  const app = createApp(release)
  const hasHook = bundler === 'turbopack' && !isBefore(release, '15.4')
  const rules = { '*.list': { loaders: [path.join(app, 'loader.js')], as: '*.js' } }
  if (hasHook) writeFiles(app, UNSEEN)
  // Tracing takes half of a build's time.
  const untraced = isBefore(release, '15')
    ? { outputFileTracing: false }
    : { outputFileTracingExcludes: { '*': ['**/*'] } }
  const output = await build(app, bundler, { SETTINGS: JSON.stringify(hasHook ? { turbopack: { rules } } : untraced) })
  expect(indexesIn(cssIn(path.join(app, '.next/static')))).toBe('123456')
  if (hasHook) expect(output).toMatch(/^app\/unseen\/hidden\.jsx:1:\d+ .*`z-7`.*\[missed-module\]/m)
  expect(noiseIn(output.replace(/^.*\[missed-module\]$/m, '')), output).toEqual([])
}

async function expectDevServer(release: string, bundler: Bundler) {
  const app = createApp(release)
  const server = await serve(app, 'dev', bundler)
  const text = async (url: string) => (await fetch(new URL(url, server.url))).text()
  const indexes = async () => {
    const links = (await text('/')).match(/(?<=href=")[^"]*\.css[^"]*/g) ?? []
    return indexesIn((await Promise.all(links.map(text))).join('\n')).replace('4', '')
  }
  try {
    await expect.poll(indexes, { ...PATIENTLY, interval: 1000 }).toBe('12356')
    writeFiles(app, { 'parts/server.jsx': view(8) })
    await expect.poll(indexes, { ...PATIENTLY, interval: 1000 }).toBe('13568')
    expect(noiseIn(server.output())).toEqual([])
  } catch (thrown) {
    throw new Error(server.output().slice(-3000), { cause: thrown })
  } finally {
    await server.stop()
  }
}

describe.each(RELEASES)('Next.js %s', (release) => {
  test('builds with webpack', () => expectBuild(release, 'webpack'))
  if (!isBefore(release, '15.3')) test('builds with Turbopack', () => expectBuild(release, 'turbopack'))
  // Until 15.3, Turbopack served only `next dev`. The dev servers of 15.5 and the latest are in `npm test`.
  else if (!isBefore(release, '15')) test('serves with Turbopack', () => expectDevServer(release, 'turbopack'))
  if (/^(?:13|14\.2)/.test(release)) test('serves with webpack', () => expectDevServer(release, 'webpack'))
})

test('Next.js 14 is told that its Turbopack will not do', async () => {
  const server = await serve(createApp('14.2.35'), 'dev', 'turbopack')
  await server.stop()
  expect(server.output()).toMatch(/needs Next\.js 15 or later for Turbopack.*`--turbo`.*\[unsupported-version\]/)
})
