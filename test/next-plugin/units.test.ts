// One app with two root layouts and the Pages Router, for the options and warnings that see the whole project.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser'
import { build, BUNDLERS, cssIn, expectStyle, LONG, PATIENTLY, serve } from './support/next'
import { createWorkspace, removeFolder, writeFiles } from './support/workspace'

const ROOT = '@import "tailwindcss";'
const layout = (css) => `import './${css}'\nexport default ({ children }) => <html><body>{children}</body></html>`
const page = (body, head = '') =>
  `import Link from 'next/link'\n${head}\nexport default function Page() { return <main>${body}</main> }`

const FILES = {
  'package.json': '{ "browserslist": ["firefox 91", "chrome 88"] }',
  'next.config.js': `module.exports = require('weftcss/next').withUtilities({}, { scope: 'entry', report: 'report.json', targets: 'browserslist' })`,
  'app/(shop)/layout.jsx': layout('shop.css'),
  'app/(shop)/shop.css': ROOT,
  'app/(shop)/page.jsx': page('<p id="home" className="z-1 p-4 md:p-8" /><Link href="/sale">Sale</Link>'),
  'app/(shop)/sale/layout.jsx': `import './sale.css'\nexport default ({ children }) => children`,
  'app/(shop)/sale/sale.css': ROOT,
  'app/(shop)/sale/page.jsx': page('<p id="sale" className="z-2 p-4" /><Link href="/">Home</Link>'),
  'app/(admin)/layout.jsx': layout('admin.css'),
  'app/(admin)/admin.css': ROOT,
  'app/(admin)/admin/page.jsx': page(
    '<p id="admin" className={`z-3 p-4 ${styles.own} ${data.style}`} />',
    `import styles from './own.module.css'\nimport data from '../../../data/admin.json'`,
  ),
  'app/(admin)/admin/own.module.css': '.own { padding: 3px }',
  'data/admin.json': '{ "style": "text-sky-700 font-bold" }',
  'pages/_app.jsx': `import '../old.css'\nexport default function App({ Component }) { return <Component /> }`,
  'pages/old.jsx': page('<p className="z-4" /><style jsx>{`p { @apply flex }`}</style>'),
  'old.css': ROOT,
  'posts/a.md': '<aside class="mt-13 rounded-xl">',
}

describeInBrowser('a site with several root layouts', () => {
  let workspace, browser
  beforeAll(async () => {
    workspace = createWorkspace(16, {})
    browser = await launchBrowser()
  }, LONG)
  afterAll(async () => {
    await browser?.close()
    removeFolder(workspace)
  })

  describe.each(BUNDLERS)('with %s', (bundler) => {
    const createApp = (name) => {
      const app = path.join(workspace, 'apps', name + bundler)
      writeFiles(app, FILES)
      return app
    }

    test('each unit gets its own classes, which hold after a navigation', { timeout: LONG }, async () => {
      const app = createApp('build')
      const output = await build(app, bundler)
      expect(output).toMatch(/2 classes get no CSS.* in 1 file .*\[unread-classes\][^]*posts\/\*\*\/\*\.md/)
      expect(output).toMatch(/pages\/old\.jsx:3:\d+ .*\[apply-in-script\]/)
      expect(cssIn(path.join(app, '.next/static'))).not.toMatch(/@layer|width>=/)
      const { stylesheets } = JSON.parse(fs.readFileSync(path.join(app, 'report.json'), 'utf8'))
      const numbersOf = ({ classes }) =>
        classes
          .flatMap(({ name }) => /^z-(\d)/.exec(name)?.[1] ?? [])
          .sort()
          .join('')
      expect(Object.fromEntries(stylesheets.map((sheet) => [path.basename(sheet.file), numbersOf(sheet)]))).toEqual({
        'shop.css': '12',
        'sale.css': '12',
        'admin.css': '3',
        'old.css': '4',
      })

      const server = await serve(app, 'start')
      try {
        const tab = await browser.newPage({ viewport: { width: 1000, height: 600 } })
        await tab.goto(server.url, { waitUntil: 'networkidle' })
        await tab.evaluate('window.isSameDocument = true')
        await tab.click('a')
        await expectStyle(tab, '#sale', 'z-index', '2')
        await tab.click('a')
        await expectStyle(tab, '#home', 'padding-top', '32px')
        expect(await tab.evaluate('window.isSameDocument')).toBe(true)
        await tab.evaluate(`document.querySelector('#home').className = 'z-3'`)
        await expectStyle(tab, '#home', 'z-index', 'auto')
        await tab.goto(`${server.url}/admin`)
        await expectStyle(tab, '#admin', 'z-index', '3')
        await expectStyle(tab, '#admin', 'padding-top', '3px')
      } finally {
        await server.stop()
      }
    })

    test(
      '`next dev` warns of unread files, not of unvisited routes, and follows an import',
      { timeout: LONG },
      async () => {
        const app = createApp('dev')
        const server = await serve(app, 'dev', bundler)
        try {
          const tab = await browser.newPage()
          await tab.goto(`${server.url}/admin`, { timeout: PATIENTLY.timeout })
          await expect.poll(server.output, PATIENTLY).toMatch(/2 classes get no CSS.* in 1 file .*\[unread-classes\]/)
          writeFiles(app, { 'app/(admin)/admin/page.jsx': `export { default } from '../../(shop)/sale/page'` })
          // A page that loads while the edit is compiled can miss its update.
          await expect.poll(async () => (await fetch(tab.url())).text(), PATIENTLY).toContain('id="sale"')
          await tab.goto(tab.url())
          await expectStyle(tab, '#sale', 'z-index', '2')
        } finally {
          await server.stop()
        }
      },
    )
  })
})
