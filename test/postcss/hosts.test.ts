// The plugin inside the tools that run it, with no Tailwind installed.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { build, createServer } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { require, uses } from '../loader/harness'
import { createInstalled } from '../support/installed'

const FILES = {
  'postcss.config.js': `module.exports = { plugins: { 'weftcss/postcss': { base: __dirname } } }`,
  '.gitignore': 'dist\nignored',
  'app.css': '',
  'index.html': '<p class="mt-1"><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import './app.css'\nimport s from './card.module.css'\nconsole.log(s)\n${uses('mt-2')}`,
  'src/app.css': '@import "./styles/base.css";\n@import "./styles/parts.css";\n@theme { --color-brand: #123 }',
  'src/styles/base.css': '@import "tailwindcss";',
  'src/styles/parts.css': '@source "../../ignored/a.txt";\n.logo { @apply z-10; background: url(./logo.svg) }',
  'src/styles/logo.svg': '<svg id="logo"/>',
  'src/card.module.css': '.card { @apply bg-brand }',
  'ignored/a.txt': '"mt-3"',
}

test('Vite builds', async () => {
  const project = createInstalled(FILES)
  const { output } = (await build({ root: project.dir, logLevel: 'error', build: { write: false } })) as any
  const css = output.find(({ fileName }) => fileName.endsWith('.css')).source
  expect(css.match(/\.mt-\d/g)).toEqual(['.mt-1', '.mt-2', '.mt-3'])
  expect(css).toMatch(/\.logo\{z-index:10;background:url\("?data:image\/svg/)
  expect(css).toMatch(/\._card_\w+\{background-color:var\(--color-brand,#123\)/)
})

async function cssOfVite(files) {
  const { dir } = createInstalled({ ...FILES, 'src/main.js': `import './app.css'`, ...files })
  const { output } = (await build({ root: dir, logLevel: 'silent', build: { write: false } })) as any
  return output.find(({ fileName }) => fileName.endsWith('.css')).source
}

test.each([
  ['a directive', { 'src/app.css': '@import "tailwindcss";\n@theme { --a: 1 }\n@import "./late.css";' }],
  [
    'a list of layers',
    { 'src/app.css': '@import "tailwindcss"; @import "./a.css"; @layer a; @import url(./late.css);' },
  ],
  ['a source with a star', { 'src/app.css': '@import "tailwindcss"; @source "./*/a"; @import "./late.css"; /* a */' }],
  ['a reference', { 'src/app.css': '@reference "tailwindcss";\n@import "./late.css";' }],
  [
    'a rule of an imported file',
    { 'src/app.css': '@import "tailwindcss";\n@import "./a.css";', 'src/a.css': 'a { top: 0 }\n@import "./late.css";' },
  ],
])('under Vite, an import that follows %s is kept, as Tailwind 4 keeps it', async (_, files) => {
  const late = { 'src/a.css': '', 'src/late.css': '.late { @apply z-20 }' }
  expect(await cssOfVite({ ...late, ...files })).toContain('.late{z-index:20}')
})

test.each([
  "{ '@': fileURLToPath(new URL('./src', import.meta.url)) }",
  "{ '@kit': '/kit', '@': `${import.meta.dirname}/src` }",
  "[{ find: /^~/, replacement: '' }, { find: '@/', replacement: path.resolve(import.meta.dirname, 'src') + '/' }]",
])("Vite's alias %s leads a reference, and the imports of the root, to their files", async (alias) => {
  const files = {
    'vite.config.mjs': `import path from 'node:path'; import { fileURLToPath } from 'node:url'
      export default { resolve: { alias: ${alias} } }`,
    'src/main.js': `import './app.css'\nimport './card.css'`,
    'src/app.css': '@import "tailwindcss";\n@custom-variant wide (&.wide);\n@import "@/styles/theme.css";',
    'src/styles/theme.css': '@theme { --color-brand: #123 }',
    'src/card.css': '@reference "@/app.css";\n.card { @apply wide:bg-brand }',
  }
  expect(await cssOfVite(files)).toContain('.card.wide{background-color:var(--color-brand,#123)}')
  await expect(cssOfVite({ ...files, 'src/card.css': '@reference "@/none.css";' })).rejects.toThrow('import-not-found')
})

test('under Vite, an import that follows the rules of a classic root stays dead, as with Tailwind 3', async () => {
  const css = await cssOfVite({
    'tailwind.config.js': `module.exports = { content: [__dirname + '/index.html'] }`,
    'src/app.css': '@tailwind base;\n@tailwind utilities;\n@import "./late.css";',
    'src/late.css': '.late { top: 0 }',
  })
  expect([css.includes('.mt-1'), css.includes('.late')]).toEqual([true, false])
})

test('Vite follows an edit in dev', async () => {
  const project = createInstalled(FILES)
  const server = await createServer({ root: project.dir, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  await server.listen()
  const css = async () => (await fetch(`${server.resolvedUrls.local[0]}src/app.css`)).text()
  expect(await css()).toContain('.mt-2')
  await vi.waitFor(
    async () => {
      project.write({ 'src/main.js': uses('mt-7') })
      expect(await css()).toContain('.mt-7')
    },
    { timeout: 20_000, interval: 300 },
  )
  expect(await css()).not.toContain('.mt-2')
})

test('Vitest imports CSS', () => {
  const project = createInstalled({
    ...FILES,
    'vitest.config.mjs': 'export default { test: { css: true, globals: true } }',
    'a.test.js': `import css from './src/app.css?inline'\nimport s from './src/card.module.css'
      test('css', () => { expect(css).toContain('.mt-2 {'); expect(s.card).toContain('card') })`,
  })
  const vitest = path.join(path.dirname(require.resolve('vitest/package.json')), 'vitest.mjs')
  const env = { PATH: process.env.PATH, NO_COLOR: '1' }
  expect(execFileSync(process.execPath, [vitest, 'run'], { cwd: project.dir, env, encoding: 'utf8' })).toMatch(
    /Tests +1 passed/,
  )
})

test('styled-jsx applies the classes of the root', () => {
  const plugins = [[require.resolve('styled-jsx/babel'), { plugins: [require.resolve('styled-jsx-plugin-postcss')] }]]
  const project = createInstalled({
    ...FILES,
    'a.jsx':
      'export default ({ top, more }) => <p><style jsx>{`p { top: ${top}px; ${more}; @apply bg-brand md:px-3 }`}</style></p>',
    'run.js': `console.log(require(${JSON.stringify(require.resolve('@babel/core'))})
      .transformFileSync('a.jsx', { plugins: ${JSON.stringify(plugins)}, parserOpts: { plugins: ['jsx'] } }).code)`,
  })
  const code = execFileSync(process.execPath, ['run.js'], { cwd: project.dir, encoding: 'utf8' })
  expect(code).toMatch(/top:\$\{top\}px;\$\{more\};background-color:var\(--color-brand, ?#123\).*padding-inline/)
  expect(code).not.toContain('@apply')
})
