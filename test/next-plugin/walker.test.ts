import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { layoutOf, Site } from '../../next-plugin/site'
import { rootsOf } from '../../project/pipeline/roots-on-disk'
import { type Files, removeFolder, temporaryFolder, writeFiles } from './support/workspace'

let folder
afterEach(() => removeFolder(folder))

const newSite = (config = {}, options = {}) => new Site(folder, layoutOf(config), options)
const relative = (file) => path.relative(folder, file).replaceAll(path.sep, '/')
const scanned = (walk) => walk.scans.map(({ file }) => relative(file)).sort()

function create(files: Files) {
  folder = temporaryFolder()
  writeFiles(folder, files)
}

/** What a page with this code leads to. Files that are named in `empty` are made, with nothing in them. */
async function reached(code: string, files: Files, empty: string[], config = {}, options = {}) {
  create({ 'app/page.js': code, ...Object.fromEntries(empty.map((name) => [name, ''])), ...files })
  return scanned(await newSite(config, options).walk()).filter((file) => file !== 'app/page.js')
}

const imports = (...requests) => requests.map((request) => `import '${request}'\n`).join('')
const manifest = (name, fields) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...fields }) })
const KIT = { peerDependencies: { tailwindcss: '*' } }

describe('routes', () => {
  test('are the special files of app/, all of pages/, and the files beside them', async () => {
    const routes = ['app/(a)/@b/[c]/default.tsx', 'app/.well-known/x/route.ts', 'app/icon1.tsx', 'app/not-found.js']
    routes.push('instrumentation-client.ts', 'pages/_document.jsx', 'pages/api/a.ts', 'proxy.ts')
    const others = [
      'app/_a/page.js',
      'app/card.js',
      'app/page.test.js',
      'pages/a.d.ts',
      'pages/a.md',
      'src/app/page.js',
    ]
    expect(await reached('', {}, [...routes, ...others])).toEqual(routes)
  })

  test('follow pageExtensions', async () => {
    const files = ['app/a/page.page.tsx', 'app/b/page.tsx', 'pages/c.page.tsx', 'pages/d.tsx', 'pages/e.md']
    expect(await reached('', {}, files, { pageExtensions: ['page.tsx', 'md'] })).toEqual([files[0], files[2], files[4]])
  })
})

describe('requests', () => {
  test('relative: extensions, folders, queries, cycles, and .js for .tsx', async () => {
    const found = ['a.tsx', 'b/index.js', 'c.tsx', 'd.e.ts', 'f #1 (x).json', 'g.txt']
    const code = imports('../a', '../b', '../c.js', '../d.e', '../f #1 (x).json', '../g.txt?raw', '../gone', 'node:fs')
    expect(await reached(code, { 'a.tsx': imports('./app/page') }, [...found, 'a.js', 'b/other.js'])).toEqual(found)
  })

  test('tsconfig paths and baseUrl, through extends', async () => {
    const files = {
      'tsconfig.json': '\ufeff{ /* c */ "extends": ["presets/base", "./paths"], }',
      ...manifest('presets', {}),
      'node_modules/presets/base.json': '{ "compilerOptions": { "baseUrl": "${configDir}/src" } }',
      'paths.json': `{ "compilerOptions": { "paths": { "@/*": ["none/*", "*"], "@/ui/*": ["kit/*"], "x": ["x/y.ts"] } } }`,
    }
    const found = ['src/a.ts', 'src/constants.ts', 'src/kit/b.ts', 'src/x/y.ts']
    expect(await reached(imports('@/a', '@/ui/b', 'x', 'constants'), files, [...found, 'src/ui/b.ts'])).toEqual(found)
  })

  test('a path of tsconfig.json that looks like a URL', async () => {
    const files = { 'tsconfig.json': '{ "compilerOptions": { "paths": { "docs:pages/*": [".source/*"] } } }' }
    expect(await reached(imports('docs:pages/a'), files, ['.source/a.ts'])).toEqual(['.source/a.ts'])
  })

  test('resolveAlias and resolveExtensions', async () => {
    const resolveAlias = { a: './one', 'b/*': './two/*', c: { browser: './three' }, d: false }
    const found = ['four.web.js', 'node_modules/c/index.js', 'one.js', 'three.js', 'two/x.js']
    const turbopack = { resolveAlias, resolveExtensions: ['.web.js', '.js'] }
    const code = imports('a', 'b/x', 'c', 'd', '../four')
    expect(await reached(code, manifest('c', KIT), [...found, 'four.js'], { turbopack })).toEqual(found)
  })

  test('exports and imports, under the conditions of each environment', async () => {
    const exports = {
      '.': { types: './t.js', 'react-server': './rsc.js', browser: { import: './web.js' }, default: './node.js' },
      './parts/*': { development: './dev/*.js', import: './esm/*.js', require: './cjs/*.js' },
    }
    const files = {
      ...manifest('kit', { ...KIT, exports }),
      'package.json': '{ "imports": { "#own/*": "./own/*.js" } }',
    }
    const inKit = (names) => names.map((name) => `node_modules/kit/${name}.js`)
    const found = [...inKit(['cjs/b', 'esm/a', 'node', 'rsc', 'web']), 'own/c.js']
    const code = `${imports('kit', 'kit/parts/a', '#own/c')} require('kit/parts/b')`
    expect(await reached(code, files, [...found, ...inKit(['t', 'cjs/a', 'dev/a', 'esm/b'])])).toEqual(found)
  })

  test('patterns, from an alias too', async () => {
    const files = { 'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }' }
    const found = ['icons/a.js', 'posts/2020/b.mdx', 'posts/a.mdx']
    const code = "import(`@/posts/${slug}.mdx`); import.meta.glob('../icons/*.js')"
    expect(await reached(code, files, [...found, 'posts/c.js', 'icons/deep/b.js'])).toEqual(found)
  })

  test('patterns through exports, and over the names of packages', async () => {
    const exports = { './blocks/*': { import: './dist/*.js' }, './blocks/one': './one.js', './other': './other.js' }
    const files = { ...manifest('kit', { ...KIT, exports }), ...manifest('@skins/dark', KIT) }
    const found = ['@skins/dark/index.js', 'kit/dist/a.js', 'kit/one.js'].map((name) => `node_modules/${name}`)
    const code = 'import(`kit/blocks/${a}`); import(`@skins/${b}`)'
    expect(await reached(code, files, [...found, 'node_modules/kit/other.js'])).toEqual(found)
  })

  test('globs from the root, from a base, and through a route group', async () => {
    const found = ['a/x.js', 'app/d/(g)/x.js', 'b/deep/x.js']
    const code = `import.meta.glob(['/a/*.js', './*/(g)/*.js']); import.meta.glob('**/*.js', { base: '../b' })`
    expect(await reached(code, {}, [...found, 'c/x.js'])).toEqual(found)
  })

  test('modularizeImports', async () => {
    const modularizeImports = { 'kit/?(\\w*)': { transform: 'kit/lib/{{ matches.[1] }}/{{ kebabCase member }}' } }
    const found = ['node_modules/kit/lib/forms/text-field.js', 'node_modules/kit/lib/tile.js']
    const code = `import { Tile as T } from 'kit'\nimport { /* a */ TextField } from 'kit/forms'`
    const empty = [...found, 'node_modules/kit/lib/row.js']
    expect(await reached(code, manifest('kit', KIT), empty, { modularizeImports })).toEqual(found)
  })

  test('a browser map, an unknown extension, and an alias that only a package asks for', async () => {
    const files = manifest('kit', { ...KIT, main: 'n.js', browser: { './n.js': './b.js', fs: false } })
    const found = ['a.custom', 'config.js', 'node_modules/kit/b.js', 'node_modules/kit/n.js']
    const turbopack = { resolveAlias: { 'kit-config': './config.js' } }
    expect(await reached(imports('kit', '../a'), files, found, { turbopack })).toEqual(found)
  })

  test('one with no known start brings in all scripts, but no root and no warning', async () => {
    const files = {
      'dead.jsx': `import './dead.css'\nexport default <p className="flex" />`,
      'dead.css': '@import "tailwindcss";',
    }
    const others = ['a.test.js', 'next.config.js', 'data.json', 'node_modules/kit/index.js']
    expect(await reached('export default (name) => import(name)', files, others)).toEqual(['dead.css', 'dead.jsx'])
    const walk = await newSite().walk()
    expect([rootsOf(walk), walk.scans.filter(({ usage }) => usage)]).toEqual([[], []])
  })

  test("one that it does not know goes to the bundler's resolver", async () => {
    const harmful = imports('/gone', 'damaged', '../node_modules/damaged', 'https://a.b/c')
    const files = { 'a.js': imports('./b'), 'b.js': '', 'node_modules/damaged/package.json': '{' }
    create({ 'app/page.js': imports('virtual', 'fs') + harmful, ...files })
    const asked = []
    const walk = await newSite().walk(async (_, request) => asked.push(request) && path.join(folder, 'a.js'))
    expect([asked, scanned(walk)]).toEqual([['virtual'], ['a.js', 'app/page.js', 'b.js']])
  })
})

describe('what is meant for loaders', () => {
  test.each([
    ['import(`../d/${a}.js?raw`)', 'd/c.js'],
    ['import(`../d/${a}?kind=${b}/c`)', 'd/c.js'],
    ['import(`../d/c.js?kind=${a}`)', 'd/c.js'],
    ['import(`../d/${a}.js#part`)', 'd/c.js'],
    ['import(`../d/${a}#1.js`)', 'd/c#1.js'],
    ['require(`!!raw-loader?a=1!../d/${a}.js`)', 'd/c.js'],
    [`import '!!raw-loader?a=1!../d/c.js?b'`, 'd/c.js'],
    [`import '../new!/c'`, 'new!/c.js'],
    [`import '../!new/c.js?a!b'`, '!new/c.js'],
    [`import 'raw-loader!../d/c'; import '../a!b/c'`, 'a!b/c.js', 'd/c.js'],
    ['import(`/d/${a}.js`); import(`/${a}`)', 'd/c.js'],
    ['import(`unknown/${a}`)'],
    ['import(`../new!/${a}`)', 'new!/c.js'],
    [`require.context('../new!')`, 'new!/c.js'],
    [`import.meta.glob('../new!/*.js')`, 'new!/c.js'],
    [`import.meta.glob('../d/!*.js')`, 'd/!c.js'],
  ])('%s', async (code, ...found) => expect(await reached(code, {}, [...found, 'other/c.js'])).toEqual(found))
})

test.each([
  [`'../Parts/c*.JS', { caseSensitive: false }`, ['PARTS/c.js', 'parts/Card.js']],
  [`'../parts/card.js', { caseSensitive: false }`, ['parts/Card.js']],
  [`'**/C.js', { caseSensitive: flag, base: '../PARTS' }`, ['PARTS/c.js']],
  [`'../parts/c*.js', { caseSensitive: true }`, []],
])('import.meta.glob(%s)', async (call, found) => {
  const files = ['PARTS/c.js', 'parts/Card.js', 'parts/row.js']
  expect(await reached(`import.meta.glob(${call})`, {}, files)).toEqual(found)
})

test.each([
  ['a comment', { 'a.jsx': '/** @jsxImportSource kit */' }],
  ['a comment with no space', { 'a.jsx': '"use client"\n/*@jsxImportSource ./node_modules/kit*/' }],
  ['MDX', { 'a.jsx': imports('./node_modules/kit/a.mdx'), 'node_modules/kit/a.mdx': '{/* @jsxImportSource kit */}' }],
  ['tsconfig.json', { 'a.jsx': '', 'tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "kit" } }' }],
])('the JSX runtime is followed from %s', async (_, files) => {
  const runtime = 'node_modules/kit/jsx-runtime.js'
  expect(await reached(imports('../a'), { ...manifest('kit', KIT), ...files }, [runtime])).toContain(runtime)
})

describe('a package that loads files of the project', () => {
  const files = {
    ...manifest('docs', {}),
    'node_modules/docs/index.js': imports('./pages'),
    'node_modules/docs/pages.js': 'export const load = (name) => require(`docs-content/${name}`)',
    'content/a.mdx': imports('../parts/note'),
  }
  const content = ['content/_meta.jsx', 'content/a.mdx', 'content/deep/b.md', 'parts/note.jsx']
  const others = ['README.md', 'a.test.js', 'data/a.json', 'out/a.js', 'public/a.js', 'dist/a.js', '.next/a.js']
  const find = (resolveAlias, more = {}) =>
    reached(imports('docs'), { ...files, '.gitignore': 'dist', ...more }, [...content, 'app/_meta.js', ...others], {
      turbopack: { resolveAlias },
    })

  test.each(['./content/*', { browser: './none/*', default: './content/*' }, '@/content/*', '/content/*'])(
    'by an alias for %j',
    async (target) => {
      const paths = { 'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }' }
      expect(await find({ 'docs-content/*': target }, paths)).toEqual(content)
    },
  )

  test('by an alias for the whole project, which a loader may use for any page or script', async () => {
    expect(await find({ 'docs-root/*': './*' })).toEqual(['app/_meta.js', ...content])
  })

  test('by an alias of a wrapper outside ours', async () => {
    const config = {
      'next.config.js': `const withDocs = require('docs/plugin')\nmodule.exports = withDocs(withUtilities())`,
    }
    expect(await find(undefined, config)).toEqual(['app/_meta.js', ...content])
  })

  test.each([`require('../../content/a.mdx')`, 'require(`../../content/${name}.mdx`)', `import '/content/a.mdx'`])(
    'by a path in its entry file: %s',
    async (code) => expect(await find({}, { 'node_modules/docs/index.js': code })).toEqual([content[1], content[3]]),
  )

  test('but not by an alias that is only a shorthand, or that leads to a package', async () => {
    const more = {
      'jsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
      ...manifest('kit', KIT),
      'node_modules/kit/a.js': '',
    }
    expect(await find({ '~/*': './*', 'old-kit/*': 'kit/*', one: 'kit/a' }, more)).toEqual([])
  })
})

describe('dependencies that do not count', () => {
  const files = {
    ...manifest('kit', KIT),
    ...manifest('outer', { dependencies: { middle: '*' } }),
    ...manifest('middle', { dependencies: { outer: '*', kit: '*' } }),
    ...manifest('icons', {}),
    ...manifest('next', KIT),
    'node_modules/outer/index.js': imports('./a'),
    'node_modules/outer/a.js': imports('middle'),
    'node_modules/middle/index.js': imports('kit/a'),
    'node_modules/icons/index.js': imports('./deep/a', 'kit/b'),
    'node_modules/next/index.js': imports('kit/c'),
  }
  const empty = ['kit/a', 'kit/b', 'kit/c', 'icons/deep/a'].map((name) => `node_modules/${name}.js`)
  const code = imports('outer', 'icons', 'next')

  test('are passed through on the way to one that does, and are otherwise left unread', async () => {
    expect(await reached(code, files, empty)).toEqual(empty.slice(0, 2))
    expect([...(await newSite().walk()).files].map(relative)).not.toContain(empty[3])
  })

  test.each([[/icons.deep/], ['icons/deep']])('are entered when `include` is %s', async (include) => {
    expect(await reached(code, files, empty, {}, { include })).toContain(empty[3])
  })
})

test('the root is the stylesheet that a script imports, and a layout is enough to find it', async () => {
  create({
    'app/layout.js': imports('./globals.css', './plain.css', '../big'),
    'app/page.js': imports('./card.module.scss'),
    'app/globals.css': '@import "./base.css";',
    'app/base.css': '@import "tailwindcss";',
    'app/plain.css': '/* @import "tailwindcss"; */',
    'app/card.module.scss': '@use "globals.css";',
    'app/dead.css': '@import "tailwindcss";',
    'big.js': '',
  })
  const short = await newSite().walkToRoots()
  for (const walk of [short, await newSite().walk()]) expect(rootsOf(walk).map(relative)).toEqual(['app/globals.css'])
  expect(scanned(short)).toEqual(['app/layout.js'])
})

test('a later process reads only the files that changed, and all of them if the store is damaged', async () => {
  create({ 'app/page.js': imports('../a', '../b'), 'a.js': '"z-1"', 'b.js': '"z-2"' })
  const store = path.join(folder, '.next/cache/weftcss/modules')
  const walkAnew = async () => {
    // A file that was saved this very moment is always read again.
    await new Promise((resolve) => setTimeout(resolve, 30))
    const read = vi.spyOn(fs, 'readFileSync')
    const { scans } = await newSite().walk(undefined, true)
    const files = read.mock.calls.map(([file]) => relative(`${file}`)).filter((file) => /^\w\.js$/.test(file))
    read.mockRestore()
    await new Promise((resolve) => setTimeout(resolve))
    return [files, scans.flatMap(({ candidates }) => candidates).filter((name) => name.startsWith('z-'))]
  }
  await walkAnew()
  writeFiles(folder, { 'b.js': '"z-30"' })
  expect(await walkAnew()).toEqual([['b.js'], ['z-1', 'z-30']])
  fs.writeFileSync(store, fs.readFileSync(store, 'utf8').replace('z-1', 'z-9'))
  expect(await walkAnew()).toEqual([
    ['a.js', 'b.js'],
    ['z-1', 'z-30'],
  ])
})

test('after any edits, a walk finds what a first walk does, and it had named each path that mattered', async () => {
  const names = ['app/page.js', 'pages/p.js', 'a.js', 'a.tsx', 'b.js', 'b/index.ts', 'x/c.js', 'y/c.js', 'proxy.js']
  const code = fc.subarray(['@/c', '~/a', '~/b', '~/x/c']).map((requests) => imports(...requests))
  const tsconfig = fc
    .constantFrom('x', 'y')
    .map((to) => `{"compilerOptions":{"paths":{"~/*":["*"],"@/*":["${to}/*"]}}}`)
  const edit = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom(...names), fc.option(code, { freq: 4 })) },
    fc.tuple(fc.constant('tsconfig.json'), tsconfig),
  )
  const summary = (walk) => walk.scans.map(({ file, candidates }) => `${file} ${[...candidates].sort()}`).sort()
  const property = fc.asyncProperty(fc.array(edit, { minLength: 30, maxLength: 40 }), async (edits) => {
    removeFolder(folder)
    create({})
    const site = newSite()
    let before = await site.walk()
    for (const [index, [name, text]] of edits.entries()) {
      const file = path.join(folder, name)
      if (text === null) fs.rmSync(file, { force: true })
      else writeFiles(folder, { [name]: `${text}\n// z-${index} ${' '.repeat(index * 100)}` })
      const after = await site.walk()
      expect(summary(after)).toEqual(summary(await newSite().walk()))
      const wasWatched = [...before.files, ...before.folders].some((each) =>
        `${file}${path.sep}`.startsWith(each + path.sep),
      )
      if (!wasWatched) expect(summary(after), name).toEqual(summary(before))
      before = after
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 15 })
})
