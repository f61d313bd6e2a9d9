// What a committed folder must keep doing. These tests run on the frozen copy of each format.
import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import postcss from 'postcss'
import { describe, expect, onTestFinished, test } from 'vitest'
import { STAND_IN_FORMAT, standInFiles } from '../../stand-in/folder'
import { classesIn, require, webpack } from '../loader/harness'
import { createToolProject } from '../support/tailwind-tools.mjs'
import { createLinked, FOLDER } from './linked'

const frozen = (format, major) =>
  JSON.parse(fs.readFileSync(path.join(import.meta.dirname, `formats/${format}/tailwindcss-${major}.json`), 'utf8'))

const FOLDERS = Array.from({ length: STAND_IN_FORMAT }, (_, index) => [3, 4].map((major) => [index + 1, major])).flat()

test.each([3, 4])('the folder of version %i has changed only with its format number', (major) => {
  // A corrected value in a stylesheet needs no new format.
  const codeOf = (files) => Object.entries(files).map(([name, text]) => (name.endsWith('.css') ? name : [name, text]))
  expect(codeOf(standInFiles(major))).toEqual(codeOf(frozen(STAND_IN_FORMAT, major)))
})

describe.each(FOLDERS)('a folder of format %i and version %i', (format, major) => {
  const folder = frozen(format, major)
  const real = major === 3 ? 'tailwindcss3' : 'tailwindcss'

  test('has modules that load, with the values of that Tailwind', () => {
    const project = createLinked(major, {}, folder)
    const modules = Object.keys(folder).filter((name) => name.endsWith('.js') && !name.endsWith('cli.js'))
    expect(modules.filter((name) => !project.require(`tailwindcss/${name}`))).toEqual([])
    const dataOf = (value) => JSON.parse(JSON.stringify(value.default ?? value))
    const { lightBlue, warmGray, trueGray, coolGray, blueGray } = project.require('tailwindcss/colors')
    expect([lightBlue, warmGray, trueGray, coolGray, blueGray].filter(Boolean)).toHaveLength(major === 3 ? 5 : 0)
    for (const name of ['colors', 'defaultTheme'])
      expect(dataOf(project.require(`tailwindcss/${name}`))).toEqual(dataOf(require(`${real}/${name}`)))
    if (major === 4) return
    const config = { content: ['a'], theme: { extend: { spacing: { big: '9rem' } } } }
    expect(dataOf(project.require('tailwindcss/resolveConfig')(config))).toEqual(
      dataOf(require(`${real}/resolveConfig`)(config)),
    )
  })

  test('can be imported after a tool has cleared `require.cache`', () => {
    const script = `require('tailwindcss')
      for (const file in require.cache) delete require.cache[file]
      import('tailwindcss').then((module) => console.log(typeof module.${major === 3 ? 'default' : '__unstable__loadDesignSystem'}))`
    expect(createLinked(major, {}, folder).node(['-e', script]).stdout).toBe('function\n')
  })

  test('has a command that builds, and takes no class from the folder', () => {
    const project = createLinked(major, { 'app.css': '@import "tailwindcss/utilities";', 'a.html': '"flex"' }, folder)
    expect(classesIn(project.node([`${FOLDER}/lib/cli.js`, '-i', 'app.css']).stdout)).toEqual(['flex'])
  })

  const APP = {
    'tailwind.config.js': `import colors, { red } from 'tailwindcss/colors'
      import { fontFamily } from 'tailwindcss/defaultTheme'
      import flatten from 'tailwindcss/lib/util/flattenColorPalette'
      import older from './plugin.cjs'
      export default { theme: { extend: { colors: { a: red[500], b: flatten(colors)['red-500'], c: fontFamily.mono[0] } } }, plugins: [older] }`,
    'plugin.cjs': `module.exports = require('tailwindcss/plugin').withOptions(() => () => {})`,
    'main.js':
      major === 3
        ? `import resolveConfig from 'tailwindcss/resolveConfig'; import config from './tailwind.config.js'; show(resolveConfig(config).theme.colors)`
        : `import config from './tailwind.config.js'; show(config.theme.extend.colors)`,
  }
  const red = major === 3 ? '#ef4444' : 'oklch(63.7% 0.237 25.331)'

  /** Runs a bundle with nothing of Node's. */
  function expectColors(code) {
    const shown = []
    vm.runInNewContext(code, { show: (colors) => shown.push(colors) })
    expect(shown).toMatchObject([{ a: red, b: red, c: 'ui-monospace' }])
  }

  test('lets application code import its config, under webpack and Vite', async () => {
    const project = createLinked(major, APP, folder)
    const options = { context: project.dir, entry: './main.js', mode: 'none', output: { path: project.path('dist') } }
    const stats: any = await new Promise((resolve) => webpack(options, (_, result) => resolve(result)))
    expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([])
    expectColors(project.read('dist/main.js'))

    const { build } = await import('vite')
    const lib = { entry: 'main.js', formats: ['iife'], name: 'app' } as any
    const [{ output }]: any = await build({ root: project.dir, logLevel: 'error', build: { write: false, lib } })
    expectColors(output[0].code)
  })

  test('has the stylesheets that Sass reads', async () => {
    const sass = require('sass')
    const project = createLinked(major, { 'a.html': '"rounded-sm"' }, folder)
    const source =
      major === 3 ? '@use "pkg:tailwindcss/base"; @use "pkg:tailwindcss/utilities";' : '@use "pkg:tailwindcss";'
    const { css } = sass.compileString(source, { importers: [new sass.NodePackageImporter(project.dir)] })
    const plugin = require('../../dist/postcss.js')({ base: project.dir })
    const built = (await postcss([plugin]).process(css, { from: project.path('app.scss') })).css
    expect(built).toContain('box-sizing: border-box')
    expect(built).toContain(major === 3 ? 'border-radius: 0.125rem' : '--radius-sm: 0.25rem')
  })
})

test('tailwindcss-scoped-preflight reads the preflight, and gives what it gives with Tailwind', async () => {
  const css =
    '@import "tailwindcss/theme" prefix(tw); @plugin "tailwindcss-scoped-preflight" { isolationStrategy: inside; selector: .app }'
  const { compile } = require('../../dist/index.js')
  const [ours, theirs] = await Promise.all(
    [standInFiles(4), 4].map(async (tailwindcss) => {
      const project = createToolProject(tailwindcss, {})
      onTestFinished(project.remove)
      return (await compile(css, { base: project.dir }))
        .build([])
        .replace(/\s+|\/\*[^]*?\*\//g, '')
        .replaceAll("'", '"')
    }),
  )
  expect(ours).toContain('.app')
  expect(ours).toBe(theirs)
})

test("Tailwind 4's own build tools are told what takes their place", async () => {
  const project = createLinked(4)
  const message = /stand-in.*Put `weftcss\/postcss` in their place/
  expect(() => project.require('tailwindcss')()).toThrow(message)
  // Two are copies, since each finds `tailwindcss` from its own files.
  const installed = (name) => path.join(import.meta.dirname, '../../node_modules', name)
  const names = fs.readdirSync(installed('.')).filter((name) => !/^(?:@?tailwindcss|weftcss|\..*)$/.test(name))
  for (const name of [...names, '@tailwindcss/oxide'])
    project.write({ [`node_modules/${name}`]: { linkTo: path.relative(project.dir, installed(name)) } })
  for (const name of ['@tailwindcss/postcss', '@tailwindcss/node'])
    fs.cpSync(installed(name), project.path(`node_modules/${name}`), { recursive: true })
  const script = `require('postcss')([require('@tailwindcss/postcss')]).process('@import "tailwindcss";', { from: 'app.css' }).then(() => {})`
  expect(project.node(['-e', script]).stderr).toMatch(message)
})
