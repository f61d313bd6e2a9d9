import fs from 'node:fs'
import fc from 'fast-check'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { namesOnlyTypes } from '../../project/walk/import-kinds'
import { findImports } from '../../project/walk/imports'
import { matcherOf } from '../../project/walk/patterns'
import { libraryFiles } from '../support/libraries.mjs'

const importsOf = (code, file = 'a.tsx') => findImports(file, Buffer.from(code)) as any[]
const requestsOf = (code, file?) =>
  importsOf(code, file).flatMap((each) => (each.request && !namesOnlyTypes(each) ? each.request : []))

describe('scripts', () => {
  test.each([
    `import a from './x'`,
    `import './x'`,
    `import * as a from "./x"`,
    `import a, {\n  b, // it's b\n  c as d,\n} from './x'`,
    `import a, * as é from './x' with { type: 'json' }`,
    `import{a}from"./x";`,
    `import /* why */ a from /* there */ './x'`,
    `import from from './x'`,
    `require(/** @type {string} */ ('./x'))`,
    `import(// why\r\n'./x')`,
    `import type from './x'`,
    `import { type } from './x'`,
    `import { type A, b } from './x'`,
    `import a, { type B } from './x'`,
    `import a = require('./x')`,
    `export * from './x'`,
    `export * as a from './x'`,
    `export { default } from './x'`,
    `export { a }\nexport { b } from './x'`,
    `export default A\nimport b from './x'`,
    `import type { A } from './y'\nimport b from './x'`,
    `const A = dynamic(() => import(/* webpackChunkName: "a" */ './x'), { ssr: false })`,
    'import(`./x`)',
    `import(\n  './x'\n)`,
    `const a = { ...require('./x') }`,
    `new Worker(new URL('./x', import.meta.url))`,
    '`a ${b({ c: `d` })} ${require("./x")}`',
    `const a = <p>Don't <b onClick={() => import('./x')}>it's</b></p>`,
    `const a = <p>See https://a.b <b onClick={() => import('./x')} /></p>`,
    `const a = <p>src/*</p>\nimport('./x')\n/* note */`,
    `const a = <p>a /* b</p>\nimport('./x')`,
    "const a = <p>one ` tick</p>\nimport('./x')",
    "const a = s.replace(/`/g, '')\nimport('./x')\nconst b = `c`",
    `const a = /["']/; import('./x')`,
    `const a = b / c; import('./x'); d / e`,
    `const a = [<b />, import('./x'), <i></i>]`,
    `\ufeff'use client'\r\nimport a from './x'\r\n`,
    `import a /* , { b } */ from './x'`,
    `const a = <p>Matches /* and all below</p>\nimport('./x')\n/** doc */`,
    `const a = <p>a // b <i onClick={() => import('./x')} /></p>`,
    `const path = './x' as const\nimport(path)`,
    `const paths = { a: './x' }\nimport(paths.a)`,
    `import('./'.concat('x'))`,
    `require(path.join(__dirname, 'x'))`,
    `const load = createRequire(import.meta.url)\nload('./x')`,
    `a()\nvar _x = _interopRequireDefault(require("./x"));`,
    `a()\nexport {\n  a, // b\n} /* c */ from './x'`,
    `import a from './\\x78'`,
    `a()\nimport b, {\n  c,\n} from './x'`,
    `a()\nimport\n'./x'`,
    `a(); require\n  .resolve('./x')`,
    `a(); require?.('./x')`,
    `a(); require /* why */ ('./x')`,
  ])('finds %j', (code) => expect(requestsOf(code)).toEqual(['./x']))

  test.each([
    `// import a from './x'`,
    `a() // import('./x')`,
    `/*\nimport a from './x'\n*/`,
    `const a = <p>{/* import('./x') */}</p>`,
    `const a = "import a from './x'"`,
    "const sample = `\nimport a from './x'\n`",
    `import type A from './x'`,
    `import type { A } from './x'`,
    `import type * as A from './x'`,
    `import { type A, type B as C } from './x'`,
    `export type { A } from './x'`,
    `export type * from './x'`,
    `export default './x'`,
    `type A = typeof import('./x')`,
    `a.require('./x'); b.import('./x')`,
    `import(/* webpackIgnore: true */ './x')`,
    `new URL('./x', location.href)`,
  ])('leaves out %j', (code) => expect(importsOf(code).filter((each) => !namesOnlyTypes(each))).toEqual([]))

  test('follows both sides of a condition', () =>
    expect(requestsOf(`require(a ? './x' : b && './y')`)).toEqual(['./x', './y']))

  test.each([`import(name)`, `const a = './x'\nconst b = (a) => import(a)`, `import('./x'`])(
    '%j may mean anything',
    (code) => expect(importsOf(code)).toContainEqual({ kind: 'pattern', pattern: '\0' }),
  )

  test("finds all that TypeScript's parser does, in published libraries", () => {
    const files = libraryFiles().filter((file) => /(?<!\.d)\.[cm]?js$/.test(file) && fs.statSync(file).size < 50_000)
    let count = 0
    for (const file of files) {
      const text = fs.readFileSync(file, 'utf8')
      const expected = []
      const visit = (node) => {
        const isCall = ts.isCallExpression(node) && /^(?:import|require)$/.test(node.expression.getText(tree))
        const request = isCall ? node.arguments[0] : node.moduleSpecifier
        if (request && ts.isStringLiteralLike(request)) expected.push(request.text)
        ts.forEachChild(node, visit)
      }
      const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
      visit(tree)
      const found = requestsOf(text, file)
      expect(
        expected.filter((request) => !found.includes(request)),
        file,
      ).toEqual([])
      count += expected.length
    }
    expect(count).toBeGreaterThan(5000)
  })

  test.each([
    ['import(`./ui/${name}.js`)', './ui/', ['./a.js', './deep/b.js'], ['./a.css']],
    ['import(`@/ui/card-${kinds[a]}`)', '@/ui/', ['./card-a.tsx'], ['./row.tsx']],
    ['import(`./${name}/view`)', './', ['./a/view.tsx', './a/view/index.ts'], ['./a/other.tsx']],
    [`require('./ui/' + name.trim() + '.js')`, './ui/', ['./a.js'], ['./a.json']],
    [`require.context('./ui', false, /\\.js$/)`, './ui/', ['./a.js'], ['./deep/b.js', './a.ts']],
  ])('reads %s as a pattern', (code, folder, taken, left) => {
    const [{ pattern, accepts = () => true }] = importsOf(code)
    const matches = (file) => matcherOf(pattern).test(folder + file.slice(2)) && accepts(file)
    expect([...taken, ...left].filter(matches)).toEqual(taken)
  })

  test('reads the patterns of import.meta.glob()', () => {
    const found = importsOf(`import.meta.glob(['./a/*.js', '!./a/b.js', "./c/**"], { eager: true })`)
    expect(found.map(({ pattern }) => pattern)).toEqual(['./a/*.js', './c/**'])
  })

  test('never throws, and no text after an import hides it', () => {
    const pieces = ['import', 'export', 'require', 'from', '.context', ...'(){}`"\'/*\\\n $+,a', '${', '/*', '//']
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 60 }), (text) => {
        expect(requestsOf(`import a from './x'\n${text.join('')}`)[0]).toBe('./x')
      }),
      { seed: 1, numRuns: 2000 },
    )
  })

  test.each([
    'import ',
    'import {',
    '`${',
    '(/',
    '/* ',
    'import(/* ',
    'a',
    ' ',
    "(' ",
    '\\`',
    'import(a+',
    "\\'",
    'import/* ',
  ])('reads a megabyte of %j to its end', (piece) => {
    const code = `import ${piece.repeat(1_000_000 / piece.length)}\n;import a from './x'`
    expect(requestsOf(code)).toContain('./x')
  })
})

test('MDX: its own imports, but not its prose or samples', () => {
  const mdx = [
    `import A from './a'`,
    `It's time to import b from './prose' and \`import c from './inline'\`.`,
    "````md\n```js\nimport d from './sample'\n```\nimport e from './sample'\n````",
    `import {\n  F,\n} from './f'`,
    `export function G() {\n  const a = 1\n\n  return import('./g')\n}`,
  ]
  expect(requestsOf(mdx.join('\n\n'), 'a.mdx')).toEqual(['./a', './f', './g'])
})

test('MDX: a fence in a list hides nothing after it, and expressions count', () => {
  const mdx = "- ```js\n  a\n  ```\n\nimport C from './c'\n\n<img src={require('./d')} />"
  expect(requestsOf(mdx, 'a.mdx')).toEqual(['./c', './d'])
})

test('stylesheets: imports, Sass modules and composes', () => {
  const css = `@import "tailwindcss"; @import url('./a.css') layer(x); /* @import './no.css'; */ @reference './no.css';
    @use '~kit/b' as b; // @use './no';
    .c { composes: d from './d.module.css'; content: "@import './no.css'" }`
  expect(requestsOf(css, 'a.scss')).toEqual(['./a.css', 'kit/b', './d.module.css'])
})
