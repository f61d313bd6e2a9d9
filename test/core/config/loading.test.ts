import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, ROOTS } from './support'

const THEME = "{ theme: { extend: { zIndex: { top: '77' } } } }"
const FOUND = ['.z-top | z-index:77']
const configure = (file, root = ROOTS.modern) => `${root} @config "./${file}";`

/** The values that a plugin gives for an expression, as a project with these files evaluates it. */
async function evaluate(expression, root = ROOTS.modern) {
  const project = createProject({
    'probe.js': `module.exports = ({ addUtilities }) => addUtilities({ '.probe': { '--value': String(${expression}) } })`,
  })
  return /--value: (.*);/.exec((await project.compile(`${root} @plugin "./probe.js";`)).build(['probe']))[1]
}

describe('a config loads as', () => {
  test.each([
    ['CommonJS', { 'c.js': `module.exports = ${THEME}` }],
    [
      'CommonJS in a package of ES modules',
      { 'c.js': `module.exports = ${THEME}`, 'package.json': '{"type":"module"}' },
    ],
    ['compiled CommonJS', { 'c.cjs': `exports.__esModule = true; exports.default = ${THEME}` }],
    ['an ES module named .js', { 'c.js': `export default ${THEME}` }],
    ['an ES module with named exports alone', { 'c.mjs': `export const { theme } = ${THEME}` }],
    [
      'an ES module that awaits',
      { 'c.mjs': "export default (await import('./t.mjs')).default", 't.mjs': `export default ${THEME}` },
    ],
    [
      'an ES module that requires',
      {
        'c.mjs':
          "import d from 'tailwindcss/defaultTheme'\nexport default { presets: [require('./t.cjs')], d, e: __dirname }",
        't.cjs': `module.exports = ${THEME}`,
      },
    ],
    [
      'an ES module that makes its own require',
      {
        'c.mjs': `import { createRequire } from 'node:module'
          const require = createRequire(import.meta.url)
          export default { presets: [require('./t.cjs')], colors: require('tailwindcss/colors') }`,
        't.cjs': `require('tailwindcss/plugin'); module.exports = ${THEME}`,
      },
    ],
    [
      'an ES module that reads a file beside it',
      {
        'c.mjs': `import fs from 'node:fs'
          import json from './t.json' with { type: 'json' }
          export default { ...json, ...JSON.parse(fs.readFileSync(new URL('./u.json', import.meta.url))), d: import.meta.dirname }`,
        't.json': '{}',
        'u.json': '{"theme":{"zIndex":{"top":"77"}}}',
      },
    ],
    [
      'TypeScript',
      {
        'c.ts': `import type { Config } from 'tailwindcss'
          import { type PluginAPI, CSSRuleObject } from 'tailwindcss/types/config'
          import { fontFamily } from 'tailwindcss/defaultTheme'
          import * as colors from 'tailwindcss/colors'
          import { Level } from './tokens.js'
          const rules: CSSRuleObject = { font: fontFamily.sans[0], color: colors.red[500] }
          export default { theme: { zIndex: { top: String(Level.Top) } }, plugins: [(_: PluginAPI) => rules] } satisfies Config`,
        'tokens.ts': 'export enum Level { Top = 77 }',
      },
    ],
    [
      'TypeScript with module.exports',
      { 'c.ts': `import { Config } from 'tailwindcss'\nconst c: Config = ${THEME}\nmodule.exports = c` },
    ],
    [
      'TypeScript with export =',
      {
        'c.cts': `import preset = require('./t')\nexport = { presets: [preset] }`,
        't.js': `module.exports = ${THEME}`,
      },
    ],
    [
      'TypeScript with path aliases',
      {
        'c.ts': "export { default } from '@/tokens'",
        'tsconfig.json': '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
        'src/tokens/index.ts': `export default ${THEME}`,
      },
    ],
    [
      'CommonJS that requires TypeScript',
      { 'c.js': "module.exports = { presets: [require('./t')] }", 't.ts': `export default ${THEME}` },
    ],
    ['a file with a BOM and a shebang', { 'c.js': `\ufeff#!/usr/bin/env node\r\nmodule.exports = ${THEME}` }],
    [
      'an ES module that takes compiled CommonJS apart, as Node lets it',
      {
        'c.mjs': "import kit from './kit.cjs'\nexport default { ...kit.default, theme: kit.named.theme }",
        'kit.cjs': `exports.__esModule = true; exports.default = {}; exports.named = ${THEME}`,
      },
    ],
    [
      'a required preset whose named export is also its key',
      {
        'c.js': "module.exports = { presets: [require('./t.mjs')] }",
        't.mjs': "export const theme = { top: '77' }\nexport default Object.freeze({ theme: { zIndex: theme } })",
      },
    ],
    [
      'ES modules that import each other',
      {
        'c.mjs': "import zIndex from './t.mjs'\nexport default { top: '77', theme: { zIndex } }",
        't.mjs': "import config from './c.mjs'\nexport default () => ({ top: config.top })",
      },
    ],
    ['a function', { 'c.js': `module.exports = () => (${THEME})` }],
    [
      'a preset from a package that serves import alone',
      {
        'c.js': "module.exports = { presets: [require('kit/preset')] }",
        'node_modules/kit/package.json': '{ "type": "module", "exports": { "./preset": { "import": "./preset.js" } } }',
        'node_modules/kit/preset.js': `import plugin from 'tailwindcss/plugin.js'\nexport default { plugins: [plugin(() => {}, ${THEME})] }`,
      },
    ],
  ])('%s', async (_name, files) => {
    expect(await createProject(files).lines(configure(Object.keys(files)[0]), 'z-top')).toEqual(FOUND)
  })
})

test.each([
  ['imports JSON with no attribute', "import { top } from './package.json'"],
  ['leaves out an extension', "import { top } from './values'"],
  ['imports a folder', "import { top } from './more'"],
  ['uses `require`', "const { top } = require('./package.json')"],
])('a package loads whose ES module %s, as bundlers allow', async (_, start) => {
  const project = createProject({
    'node_modules/kit/package.json': '{ "type": "module", "main": "index.js", "top": "77" }',
    'node_modules/kit/index.js': `${start}\nexport default { theme: { extend: { zIndex: { top } } } }`,
    'node_modules/kit/values.js': "export const top = '77'",
    'node_modules/kit/more/index.js': "export const top = '77'",
    'c.js': "module.exports = { presets: [require('kit')] }",
  })
  expect(await project.lines(`${ROOTS.modern} @config "kit";`, 'z-top')).toEqual(FOUND)
  expect(await project.lines(configure('c.js'), 'z-top')).toEqual(FOUND)
})

describe('the modules of Tailwind', () => {
  test.each([
    ["require('tailwindcss/colors').red[500]", 'oklch(63.7% 0.237 25.331)', '#ef4444'],
    ["require('tailwindcss/defaultTheme').screens.md", '48rem', '768px'],
    ["require('tailwindcss/defaultConfig').theme.screens.sm", '40rem', '640px'],
    ["require('tailwindcss/package.json').version[0]", '4', '3'],
  ])('%s follows the dialect', async (expression, modern, classic) => {
    expect([await evaluate(expression), await evaluate(expression, ROOTS.classic)]).toEqual([modern, classic])
  })

  const util = (name) => `require('tailwindcss/lib/util/${name}')`
  test.each([
    ["require('tailwindcss/resolveConfig')({ theme: { extend: { spacing: { a: '1px' } } } }).theme.padding.a", '1px'],
    [`Object.keys(${util('flattenColorPalette')}({ a: { DEFAULT: 1, b: 2 } }))`, 'a,a-b'],
    [`Object.keys(${util('flattenColorPalette')}.default({ a: { b: 2 } }))`, 'a-b'],
    [
      `${util('withAlphaVariable')}.default({ color: '#f00', property: 'fill', variable: '--a' }).fill`,
      'rgb(255 0 0 / var(--a, 1))',
    ],
    [`${util('withAlphaVariable')}.withAlphaValue('#f00', 0.5)`, 'rgb(255 0 0 / 0.5)'],
    [`${util('color')}.formatColor({ ...${util('color')}.parseColor('#00f'), alpha: 0 })`, 'rgb(0 0 255 / 0)'],
    [`${util('nameClass')}.default('m', '-1/2')`, '.-m-1\\/2'],
    [`${util('transformThemeValue')}.default('fontSize')(['1rem', '2'])`, '1rem'],
  ])('%s', async (expression, value) => expect(await evaluate(expression)).toBe(value))

  test('createUtilityPlugin makes utilities for a section', async () => {
    const project = createProject({
      'c.js': `module.exports = { theme: { gutter: { a: '1px' } }, plugins: [${util('createUtilityPlugin')}.default('gutter', [['g', ['top', ['left', '0']]]])] }`,
    })
    expect(await project.lines(configure('c.js'), 'g-a')).toEqual(['.g-a | top:1px', '.g-a | left:0'])
  })

  test('are ours though Tailwind is installed, and only inside configs', async () => {
    const project = createProject({
      'c.js': "module.exports = { plugins: [require('tailwindcss/plugin')(() => {}, " + THEME + ')] }',
      'node_modules/tailwindcss/plugin.js': "module.exports = 'installed'",
    })
    expect(await project.lines(configure('c.js'), 'z-top')).toEqual(FOUND)
    expect(createRequire(path.join(project.base, 'c.js'))('tailwindcss/plugin')).toBe('installed')
  })
})

test.each([
  [
    'CommonJS',
    'c.js',
    "module.exports = { theme: { zIndex: require('./a') } }",
    "module.exports = require('./z.json')",
  ],
  [
    'ES modules',
    'c.mjs',
    "import zIndex from './a.js'\nexport default { theme: { zIndex } }",
    "export { default } from './z.json'",
  ],
])('the imports of %s are tracked, and reload', async (_name, file, config, middle) => {
  const project = createProject({ [file]: config, 'a.js': middle, 'z.json': '{"top":"11"}' })
  const { dependencies } = await project.compile(configure(file))
  expect(dependencies.map((found) => path.relative(project.base, found))).toEqual([file, 'a.js', 'z.json'])
  project.write({ 'z.json': '{"top":"77"}' })
  expect(await project.lines(configure(file), 'z-top')).toEqual(FOUND)
})

test('the options of @plugin are read as values', async () => {
  const project = createProject({
    'p.js': `module.exports = require('tailwindcss/plugin').withOptions((options) => ({ addBase }) =>
      addBase({ a: { '--options': JSON.stringify(options) } }))`,
  })
  const sheet = await project.compile('@plugin "./p.js" { a: 1.5; b: true; c: null; d: "7"; e: x, 2; camelCase: 1px }')
  expect(sheet.build([])).toContain('{"a":1.5,"b":true,"c":null,"d":"7","e":["x",2],"camelCase":"1px"}')
})

test('a plugin in an imported stylesheet resolves from there, and prints nothing through @reference', async () => {
  const project = createProject({
    'styles/root.css': `${ROOTS.modern} @plugin "./p.js";`,
    'styles/p.js':
      "module.exports = (api) => { api.addBase({ h1: { top: 0 } }); api.addUtilities({ '.u': { left: 0 } }) }",
  })
  expect(await project.lines('@import "./styles/root.css";', 'u')).toEqual(['.u | left:0', 'h1 | top:0'])
  expect(await project.lines('@reference "./styles/root.css"; a { @apply u }', '')).toEqual(['a | left:0'])
})
