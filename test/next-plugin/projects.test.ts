// Whole small projects, as people have them before and after the switch.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser'
import { build, BUNDLERS, cssIn, expectStyle, LONG, serve, styleOf, tryBuild } from './support/next'
import { createWorkspace, type Files, removeFolder, REPOSITORY, writeFiles } from './support/workspace'

const configOf = (config = {}, options = {}) =>
  `module.exports = require('weftcss/next').withUtilities(${JSON.stringify(config)}, ${JSON.stringify(options)})`
const pageOf = (classes: string) => `export default function Page() { return <p className="${classes}" /> }`

let workspace
let apps = 0

function createApp(files: Files) {
  const app = path.join(workspace, `apps/app (${++apps})`)
  writeFiles(app, { 'package.json': '{}', 'next.config.js': configOf(), ...files })
  return app
}

beforeAll(() => {
  // Tailwind 3 stands under another name, so that only the PostCSS config that names it can find it.
  workspace = createWorkspace(16, {}, [
    'flowbite-react',
    'sass',
    'tailwindcss3',
    'styled-jsx',
    'styled-jsx-plugin-postcss',
    'postcss',
  ])
}, LONG)
afterAll(() => removeFolder(workspace))

describeInBrowser('in the browser', () => {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser?.close())

  test('the example is styled, with the components of flowbite-react', { timeout: LONG }, async () => {
    const app = path.join(workspace, 'apps/example')
    const filter = (file: string) => !['node_modules', '.next'].includes(path.basename(file))
    fs.cpSync(path.join(REPOSITORY, 'examples/next'), app, { recursive: true, filter })
    expect(await build(app, 'turbopack')).not.toMatch(/warning/i)

    const server = await serve(app, 'start')
    try {
      const page = await browser.newPage()
      await page.goto(server.url)
      await expectStyle(page, 'h1', 'font-size', '48px')
      await expectStyle(page, 'dl > div', 'border-radius', '16px')
      await expectStyle(page, 'dd', 'font-family', 'Georgia, "Times New Roman", serif')
      await expectStyle(page, '#trails button', 'height', '32px')
      await expectStyle(page, '[role=progressbar] > div', 'height', '6px')
    } finally {
      await server.stop()
    }
  })

  test.each(BUNDLERS)('a Tailwind 3 site with Sass is exported with %s', { timeout: LONG }, async (bundler) => {
    const app = createApp({
      'next.config.js': configOf({ output: 'export' }),
      'postcss.config.js': `module.exports = { plugins: { tailwindcss3: {} } }`,
      'tailwind.config.js': `module.exports = {
        content: ['./content/**/*.md'],
        darkMode: 'class',
        theme: { extend: { colors: { wine: require('./wine') } } },
        plugins: [({ addUtilities }) => addUtilities({ '.first': { order: '-7' } })],
      }`,
      'wine.js': `module.exports = '#701020'`,
      'content/post.md': '<b class="z-30">',
      'styles/main.scss': `$pad: 5;\n@tailwind base;\n@tailwind components;\n@tailwind utilities;\n@layer components { .btn { @apply p-#{$pad}; } }`,
      'styles/note.module.css': `.note { @apply btn dark:text-wine; top: theme('spacing.2'); }`,
      'pages/_app.jsx': `import '../styles/main.scss'\nexport default function App({ Component }) { return <Component /> }`,
      'pages/index.jsx': `import styles from '../styles/note.module.css'
        export default function Page() {
          return <main className="dark"><p className="btn first rounded-sm bg-wine bg-opacity-50" /><i className={styles.note} /></main>
        }`,
    })
    await build(app, bundler)
    const out = path.join(app, 'out')
    expect(cssIn(out)).toContain('.z-30')

    const page = await browser.newPage()
    await page.route('**', (route) => {
      const file = path.join(out, new URL(route.request().url()).pathname)
      return fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort()
    })
    await page.goto('http://localhost/index.html')
    await expectStyle(page, 'p', 'background-color', 'rgba(112, 16, 32, 0.5)')
    expect(await styleOf(page, 'p', 'border-radius')).toBe('2px')
    expect(await styleOf(page, 'p', 'order')).toBe('-7')
    expect(await styleOf(page, 'p', 'padding')).toBe('20px')
    expect(await styleOf(page, 'i', 'padding')).toBe('20px')
    expect(await styleOf(page, 'i', 'color')).toBe('rgb(112, 16, 32)')
    expect(await styleOf(page, 'i', 'top')).toBe('8px')
  })
})

test.each(BUNDLERS)(
  "a library's utilities after the root are a warning with %s",
  { timeout: LONG },
  async (bundler) => {
    const app = createApp({
      'app/layout.jsx': `import 'kit/early.css'\nimport './main.css'\nimport 'kit/late.css'
      export default function Layout({ children }) { return <html><body>{children}</body></html> }`,
      'app/main.css': '@tailwind base; @tailwind utilities;',
      'app/page.jsx': pageOf('hidden md:block p-4 md:p-8'),
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/early.css': '.p-4{padding:1rem}',
      'node_modules/kit/late.css': '.hidden{display:none}',
    })
    const output = await build(app, bundler)
    expect(output).toMatch(/late\.css:1:1 .*`hidden` beats `md:block` in app\/page\.jsx.*\[duplicate-utilities\]/)
    expect(output).not.toContain('early.css')
  },
)

describe.each(BUNDLERS)('next build with %s fails', { timeout: LONG }, (bundler) => {
  const APP = `import '../main.css'\nexport default function App({ Component }) { return <Component /> }`

  async function failure(files: Files) {
    const { status, output } = await tryBuild(createApp(files), bundler)
    expect(status, output).toBe(1)
    return output
  }

  test('at the line of a mistake, with no stack of ours', async () => {
    const output = await failure({
      'pages/_app.jsx': APP,
      'pages/index.jsx': pageOf('flex'),
      'main.css': `@import "tailwindcss";\n@import "./parts.css";`,
      'parts.css': '.bar {\n  @apply flex itmes-center;\n}',
    })
    expect(output).toMatch(/parts\.css:2:15 .*`itmes-center`.*`items-center`/)
    expect(output).toContain('> 2 |   @apply flex itmes-center;')
    expect(output).not.toMatch(/^\s+at .*node_modules.weftcss|not serializable/m)
  })

  test("with no root stylesheet, under `diagnostics: 'error'`", async () => {
    const output = await failure({
      'next.config.js': configOf({}, { diagnostics: 'error' }),
      'pages/index.jsx': pageOf('flex items-center gap-4 px-4 text-sm'),
    })
    expect(output).toMatch(/pages\/index\.jsx:1:\d+ .*\[no-root-stylesheet\]/)
  })

  // The check is the same under both bundlers.
  test.runIf(bundler === 'turbopack')(
    'and says why, when the PostCSS config names a Tailwind that is gone',
    async () => {
      const output = await failure({
        'pages/_app.jsx': APP,
        'pages/index.jsx': pageOf('flex'),
        'main.css': '@import "tailwindcss";',
        'postcss.config.mjs': `// Was: tailwindcss: {}\nexport default { plugins: ['@tailwindcss/postcss'] }`,
      })
      expect(output.match(/^.*\[leftover-postcss-plugin\]/gm)).toEqual([
        expect.stringMatching(/^postcss\.config\.mjs:2:29 .*`@tailwindcss\/postcss`/),
      ])
    },
  )
})

test.each(BUNDLERS)(
  'one PostCSS config serves styled-jsx, and leaves the stylesheets to %s',
  { timeout: LONG },
  async (bundler) => {
    const withPostcss = { plugins: ['styled-jsx-plugin-postcss'] }
    const app = createApp({
      'postcss.config.js': `module.exports = { plugins: { 'weftcss/postcss': {} } }`,
      '.babelrc': JSON.stringify(
        bundler === 'webpack'
          ? { presets: [['next/babel', { 'styled-jsx': withPostcss }]] }
          : { presets: ['next/babel'], plugins: [['styled-jsx/babel', withPostcss]] },
      ),
      'app.css': '@import "tailwindcss"; @theme { --color-brand: #123 }',
      'dead.jsx': pageOf('z-9'),
      'pages/_app.jsx': `import '../app.css'\nexport default function App({ Component }) { return <Component /> }`,
      'pages/index.jsx':
        'export default function Page() { return <p className="z-1"><style jsx>{`p { @apply bg-brand; }`}</style></p> }',
    })
    expect(await build(app, bundler)).not.toContain('apply-in-script')
    expect(cssIn(path.join(app, '.next/static')).match(/\.z-\d/g)).toEqual(['.z-1'])
    expect(fs.readFileSync(path.join(app, '.next/server/pages/index.html'), 'utf8')).toMatch(
      /background-color:var\(--color-brand, ?#123\)/,
    )
  },
)
