// One app under Turbopack, with imports that are hard to follow, and some that only a loader's output has.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { build, cssIn, LONG } from './support/next'
import { createWorkspace, removeFolder } from './support/workspace'

const view = (classes: string, head = '') => `${head}\nexport default () => <p className="${classes}" />\n`
const route = (code: string) =>
  `${code}\nexport default async function Page() { const View = await load(); return <View /> }`
const loading = (request: string) =>
  route(`const load = async (name = process.env.NAME ?? 'c') => (await import(${request})).default`)

const HIDDEN = {
  'hidden/[a] (b)/server.jsx': view('z-21 flex'),
  'hidden/client.jsx': view('z-22', `'use client'`),
  'hidden/plain-word.jsx': view('italic'),
  'hidden/note.card': 'z-23',
  'hidden/many/a.jsx': view('z-24'),
  'hidden/many/b.jsx': view('z-25'),
  'hidden/many/c.jsx': view('z-26'),
  'hidden/harmless.jsx': view('z-1', '// z-91, and a table'),
  'hidden/unwanted.jsx': view('z-92'),
}

const FILES = {
  'package.json': '{}',
  'next.config.js': `module.exports = require('weftcss/next').withUtilities({
    compiler: { runAfterProductionCompile: async ({ distDir }) => console.log('Own hook:', require('path').basename(distDir)) },
    experimental: { cpus: 1 },
    turbopack: {
      resolveAlias: { 'docs-content/*': './content/*' },
      rules: {
        '*.list': { loaders: [__dirname + '/list-loader.js'], as: '*.js' },
        '*.pcss': { type: 'css' },
        '*.card': { loaders: [__dirname + '/card-loader.js'], as: '*.js' },
      },
    },
  }, { diagnostics: 'error' })`,
  'list-loader.js': `module.exports = (text) => 'export default [' + text.split('\\n').map((name) => 'require("./' + name + '").default') + ']'`,
  'card-loader.js': `module.exports = (text) => 'export default () => ' + JSON.stringify(text)`,
  'app/root.css': '@import "tailwindcss";\n@source not "../hidden/unwanted.jsx";\n',
  'app/layout.jsx': `import './root.css'\nexport default ({ children }) => <html><body className="z-1">{children}</body></html>`,
  'app/page.jsx': `import views from '../all.list'\nexport default () => views.map((View, key) => <View key={key} />)`,
  'all.list': Object.keys(HIDDEN).join('\n'),
  ...HIDDEN,

  'app/raw/page.jsx': view('', `'use client'\nimport './print.pcss'`),
  'app/raw/print.pcss': 'p {\n  @apply underline;\n}',

  'app/docs/page.jsx': route(`import { load } from 'docs'`),
  'node_modules/docs/package.json': '{ "name": "docs" }',
  'node_modules/docs/index.js': `export * from './pages'`,
  'node_modules/docs/pages.js':
    'export const load = (name = process.env.NAME ?? "c") => require(`docs-content/${name}.jsx`).default',
  'content/c.jsx': `export { default } from '../parts/note'`,
  'parts/note.jsx': view('z-2'),
  'app/query/page.jsx': loading('`./d/${name}.jsx?plain`'),
  'app/query/d/c.jsx': view('z-3'),
  'app/bang/page.jsx': loading(`'./new!/c'`),
  'app/bang/new!/c.jsx': view('z-4'),
  'app/glob/page.jsx': route(
    `const load = () => Object.values(import.meta.glob('./D/c*.jsx', { caseSensitive: false, eager: true }))[0].default`,
  ),
  'app/glob/d/Card.jsx': view('z-5'),
  'app/pragma/page.jsx': view('', '/** @jsxImportSource ./runtime */'),
  'app/pragma/runtime/jsx-runtime.js': `export const jsx = () => 'z-6'`,
}

let workspace, app, output
const numbers = () => [...cssIn(path.join(app, '.next/static')).matchAll(/\.z-(\d+)/g)].map(([, z]) => Number(z))
const sourceLines = () => output.match(/@source ".*";/g)

beforeAll(async () => {
  workspace = createWorkspace(
    16,
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`apps/a/${name}`, text])),
  )
  app = path.join(workspace, 'apps/a')
  output = await build(app, 'turbopack')
}, LONG)
afterAll(() => removeFolder(workspace))

test('the walk follows what Turbopack does', () => expect(numbers()).toEqual([1, 2, 3, 4, 5, 6]))

test('what it cannot follow gives one warning, with the lines that are needed', () => {
  expect(output.match(/^.*\[missed-module\]/gm)).toEqual([
    expect.stringMatching(/^hidden\/\[a\] \(b\)\/server\.jsx:2:36 .* and 6 more.* 8 classes .*`z-21`.*app\/root\.css/),
  ])
  expect(sourceLines()).toEqual(
    ['[a] (b)/server.jsx', 'client.jsx', 'many/*.jsx', 'note.card', 'plain-word.jsx'].map(
      (name) => `@source "../hidden/${name}";`,
    ),
  )
})

test('a stylesheet that went round the loader gives a warning', () =>
  expect(output).toMatch(/app\/raw\/print\.pcss:2:3 .*`@apply`.*\[uncompiled-directive\]/))

test("the user's hook still runs", () => expect(output).toContain('Own hook: .next'))

test('once the lines are pasted, nothing is lost', { timeout: LONG }, async () => {
  fs.appendFileSync(path.join(app, 'app/root.css'), sourceLines().join('\n'))
  expect(await build(app, 'turbopack')).not.toContain('missed-module')
  expect(numbers()).toEqual([1, 2, 3, 4, 5, 6, 21, 22, 23, 24, 25, 26])
})
