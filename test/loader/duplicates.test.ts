import { describe, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser'
import * as h from './harness'

const { build, createProject, ROOT_CSS } = h
const CLASSIC = '@tailwind base; @tailwind components; @tailwind utilities;'
const KIT = 'node_modules/kit/kit.css'
const HIDDEN = '.kit-card{top:0}.flex{display:flex}.hidden{display:none}'
const AFTER = ['./app.css', 'kit/kit.css']
const BEFORE = AFTER.toReversed()

const page = (imports, classes = 'hidden md:block') =>
  `${imports.map((name) => `import '${name}'\n`).join('')}document.body.className = '${classes}'`
const projectWith = (css, kit, imports, classes?) =>
  createProject({ 'app.css': css, [KIT]: kit, 'index.js': page(imports, classes) })

describeInBrowser('duplicate-utilities warns exactly where Chromium shows another winner', () => {
  const MD_BLOCK = String.raw`@media (min-width:768px){.md\:block{display:block}}`
  const cases = [
    ['after a classic root', CLASSIC, HIDDEN, AFTER, true],
    ['before a classic root', CLASSIC, HIDDEN, BEFORE, false],
    ['before a classic root, important', CLASSIC, '.hidden{display:none!important}', BEFORE, true],
    ['after a classic root, in a layer', CLASSIC, `@layer kit{${HIDDEN}}`, AFTER, false],
    ['after a classic root, with the variant too', CLASSIC, HIDDEN + MD_BLOCK, AFTER, false],
    ['in no layer, before a modern root', ROOT_CSS, HIDDEN, BEFORE, true],
    ['in the same layer, after', ROOT_CSS, `@layer utilities{${HIDDEN}}`, AFTER, true],
    [
      'in the same layer, before',
      ROOT_CSS,
      `@layer theme,base,components,utilities;@layer utilities{${HIDDEN}}`,
      BEFORE,
      false,
    ],
    ['in a later layer', ROOT_CSS, `@layer kit{${HIDDEN}}`, AFTER, true],
    ['in a sublayer', ROOT_CSS, `@layer utilities.kit{${HIDDEN}}`, AFTER, false],
    ['for its own elements only', ROOT_CSS, '.kit .hidden{display:none}', AFTER, false],
    ['imported by the root', `${ROOT_CSS}@import "kit/kit.css";`, HIDDEN, ['./app.css'], true],
    [
      'imported as the warning says',
      `${ROOT_CSS}@import "kit/kit.css" layer(components);`,
      HIDDEN,
      ['./app.css'],
      false,
    ],
  ]

  test('for a library that has `.hidden`', async ({ onTestFinished }) => {
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const tab = await browser.newPage({ viewport: { width: 1000, height: 100 } })
    for (const [name, css, kit, imports, isLost] of cases) {
      const result = await build(projectWith(css, kit, imports), { options: { diagnostics: 'error' } })
      await tab.setContent(`<style>${result.css}</style><p class="hidden md:block">`)
      const display = await tab.evaluate(() => getComputedStyle(document.querySelector('p')).display)
      expect({ name, isLost: display === 'none', errors: result.errors, warnings: result.warnings }).toEqual({
        name,
        isLost,
        errors: [],
        warnings: isLost
          ? [expect.stringMatching(/^node_modules\/kit\/kit\.css:1:.*`hidden` beats `md:block` in index\.js/)]
          : [],
      })
    }
  })
})

describe('duplicate-utilities', () => {
  test.each([
    ['webpack', 'extract'],
    ['webpack', 'style'],
    ['rspack', 'extract'],
    ['rspack1', 'style'],
  ])('follows the order of the imports, and names the fix: %s, %s', async (bundler, pipeline) => {
    const project = createProject({ 'app.css': CLASSIC, [KIT]: HIDDEN, 'part.js': "import 'kit/kit.css'" })
    const warningsFor = async (script) => {
      project.write({ 'index.js': script })
      return (await build(project, { bundler, pipeline })).warnings
    }
    const fix = [expect.stringContaining('Import it before app.css. [duplicate-utilities]')]
    expect(await warningsFor(page(['./app.css', './part.js']))).toEqual(fix)
    expect(await warningsFor(page(['./part.js', './app.css']))).toEqual([])
    expect(await warningsFor(`import('./part.js')\n${page(['./app.css'])}`)).toEqual(fix)
  })

  test('gives the line for a modern root, also where another stylesheet imports the library', async () => {
    const project = projectWith(ROOT_CSS, HIDDEN, AFTER)
    expect((await build(project)).warnings).toEqual([
      expect.stringContaining('@import "kit/kit.css" layer(components);'),
    ])
    project.write({ 'index.js': page(['./app.css', './vendor.css']), 'vendor.css': '@import "kit/kit.css";' })
    expect((await build(project)).warnings).toEqual([
      expect.stringContaining('@import "./vendor.css" layer(components);'),
    ])
  })

  test.each([
    ['.p-4{padding:1rem}', 'p-4 px-2', '`p-4` beats `px-2`'],
    [
      '.underline{text-decoration-line:underline}',
      'underline hover:no-underline',
      '`underline` beats `hover:no-underline`',
    ],
    ['.mt-3{margin-top:1rem!important}', 'mt-3', '`mt-3` gives `margin-top` another value'],
    ['.bg-white{--tw-bg-opacity:1;background-color:rgb(250 250 0/var(--tw-bg-opacity))}', 'bg-white', 'another value'],
  ])('%s changes `%s`', async (kit, classes, words) =>
    expect((await build(projectWith(ROOT_CSS, kit, AFTER, classes))).warnings).toEqual([
      expect.stringContaining(words),
    ]),
  )

  test('is quiet where the classes agree, set other things, or meet on no element', async () => {
    const kit = `${HIDDEN}.p-4{padding:1rem}.block{display:block}.rounded-full{border-radius:9999px}
      .bg-white{--tw-bg-opacity:1;background-color:rgb(255 255 255/var(--tw-bg-opacity))}`
    const project = projectWith(
      ROOT_CSS,
      kit,
      [...AFTER, './more.js'],
      'flex p-4 md:m-2 bg-white rounded-full *:p-1 before:hidden',
    )
    project.write({ 'more.js': "a.className = open ? 'block' : 'hidden'; b.className = 'md:grid md:p-1'" })
    expect((await build(project)).warnings).toEqual([])
  })

  test("is quiet about the project's own rules, and about another page's library", async () => {
    const project = createProject({
      'index.js': page(['./app.css', './own.css'], 'container md:w-1/2 hidden md:block'),
      'own.css': '.container { width: 90% }',
      'old.js': "import 'kit/kit.css'",
      [KIT]: HIDDEN,
    })
    expect((await build(project, { entry: { main: './index.js', old: './old.js' } })).warnings).toEqual([])
  })

  test('follows the classes in a watcher', async () => {
    const project = projectWith(ROOT_CSS, HIDDEN, AFTER, 'hidden')
    const watcher = await h.watch(h.configFor(project))
    expect(watcher.results.at(-1).warnings).toEqual([])
    project.write({ 'index.js': page(AFTER) })
    await watcher.until(({ warnings }) => expect(warnings).toEqual([expect.stringContaining('duplicate-utilities')]))
  })
})

describe.each(['webpack', 'rspack', 'rspack1'])('unstyled-remote under %s', (bundler) => {
  const FILES = {
    'index.js': "import './app.css'",
    'src/Button.js': "export { default } from './label.js'",
    'src/label.js': `export default '<b class="px-4 font-bold">'`,
    'src/Card.js': `import '../app.css'\nexport { default } from './label.js'`,
    'src/Own.js': `import './own.css'\nexport default '<b class="container">'`,
    'src/own.css': '.container { margin: 0 }',
    'src/store.js': "export default { display: 'inline-block', state: 'hidden' }",
  }
  const buildWith = (exposes) => {
    const { ModuleFederationPluginV1, ModuleFederationPlugin } = (bundler === 'webpack' ? h.webpack : h.rspack(bundler))
      .container
    const plugins = [new (ModuleFederationPluginV1 ?? ModuleFederationPlugin)({ name: 'remote', exposes })]
    return build(createProject(FILES), { bundler, plugins, options: { diagnostics: 'error' } })
  }
  const EXPOSES = {
    './Button': './src/Button.js',
    './Card': './src/Card.js',
    './Own': './src/Own.js',
    './store': './src/store.js',
  }

  test('names the module that loads no root, and the import', async () => {
    const { errors, warnings } = await buildWith(EXPOSES)
    expect([errors, warnings.length]).toEqual([[], 1])
    expect(warnings[0]).toMatch(/src\/label\.js:1:27 .*exposes src\/Button\.js[^]*import '\.\.\/app\.css'/)
  })

  test('is quiet where the root is exposed with the module, or by itself', async () => {
    expect((await buildWith({ './Button': { import: ['./app.css', './src/Button.js'] } })).warnings).toEqual([])
    expect((await buildWith({ ...EXPOSES, './styles': './app.css' })).warnings).toEqual([])
  })
})
