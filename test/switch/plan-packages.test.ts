import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { planSwitch } from '../../cli/switch/plan'
import { CLASSIC, configWith, json, manifest, POSTCSS_3, POSTCSS_4, TAILWIND_3, TAILWIND_4 } from './files'
import { plan } from './plan'

describe('manifests', () => {
  test('its tabs and line ends stay', async () => {
    const text = (...lines) =>
      `\ufeff{\r\n\t"dependencies": {\r\n${lines.map((line) => `\t\t${line}`).join(',\r\n')}\r\n\t}\r\n}`
    const { read } = await plan({ 'package.json': text('"@tailwindcss/cli": "4"', '"a": "1"', '"weftcss": "1"') })
    expect(read('package.json')).toBe(text('"a": "1"', '"tailwindcss": "file:.weftcss/tailwindcss"', '"weftcss": "1"'))
  })

  test.each([
    ['package-lock.json', '', (manifest) => manifest.overrides],
    ['pnpm-lock.yaml', '', (manifest) => manifest.pnpm.overrides],
    ['yarn.lock', '', (manifest) => manifest.resolutions],
  ])('a dependency that brings Tailwind is overridden, with %s', async (lockFile, text, overridesOf) => {
    const files = {
      'package.json': manifest({ 'react-scripts': '5' }),
      'tailwind.config.js': configWith(),
      [lockFile]: text,
    }
    expect(Object.keys(overridesOf((await plan(files)).json()))).toEqual(['tailwindcss'])
  })

  test('an override that pins Tailwind gives way, in the YAML of pnpm too', async () => {
    const yaml = (spec) => `overrides: # pins\n    tailwindcss: ${spec}\n    a: 1\n\ncatalog:\n    tailwindcss: 3\n`
    const files = { 'package.json': manifest(TAILWIND_3), 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': yaml('3.4.1') }
    expect((await plan(files)).read('pnpm-workspace.yaml')).toBe(yaml('file:.weftcss/tailwindcss'))
  })

  test('a project that was switched by hand gets the stand-in of its dialect, whatever npm has installed', async () => {
    const { changed, json: read } = await plan({
      'package.json': manifest({}),
      'node_modules/tailwindcss/package.json': json({ version: '4.3.5' }),
      'app.css': CLASSIC,
    })
    expect([changed, read('.weftcss/tailwindcss/package.json').version]).toEqual([['package.json'], '3.4.19'])
  })

  test('a plugin that only Tailwind had installed is listed', async () => {
    const { json } = await plan({
      'package.json': manifest(TAILWIND_3),
      'postcss.config.js': "module.exports = { plugins: { 'postcss-import': {}, tailwindcss: {} } }",
    })
    expect(Object.keys(json().devDependencies)).toEqual(['postcss-import', 'tailwindcss', 'weftcss'])
  })

  test.each([
    [{ 'vite.config.js': "import { glob } from 'glob'" }, {}, '^10.4.5'],
    [{ 'src/pages.ts': "const { sync } = require('glob/sync')" }, {}, '^10.4.5'],
    [{}, { pages: 'a && NODE_ENV=x npx glob "*.html"' }, '^10.4.5'],
    [{ 'src/pages.ts': "const kind = 'glob'" }, { pages: 'a --by glob' }, undefined],
  ])('a package from deep below Tailwind is listed if it is used: %j %j', async (files, scripts, range) => {
    const installed = (name, entries) => ({ [`node_modules/${name}/package.json`]: json(entries) })
    const result = await plan({
      'package.json': manifest(TAILWIND_3, { scripts }),
      ...installed('tailwindcss', { version: '3.4.19', dependencies: { sucrase: '^3' } }),
      ...installed('sucrase', { version: '3.35.0', dependencies: { glob: '^10' } }),
      ...installed('glob', { version: '10.4.5', bin: { glob: 'bin.js' } }),
      ...files,
    })
    expect(result.json().devDependencies.glob).toBe(range)
  })
})

describe('workspaces', () => {
  const workspace = {
    'package.json': manifest({}),
    'pnpm-workspace.yaml': "packages:\n  - 'apps/*' # sites\n  - packages/ui\n  - '!apps/old'\n",
    'pnpm-lock.yaml': '',
    'apps/web/package.json': json({ dependencies: { next: '15.0.0' } }),
    'apps/web/postcss.config.mjs': "export { default } from '@acme/ui/postcss'",
    'apps/web/app/page.js': '',
    'apps/api/package.json': json({ dependencies: { a: '1' } }),
    'apps/old/package.json': json({ dependencies: TAILWIND_3 }),
    'packages/ui/package.json': json({ name: '@acme/ui', devDependencies: TAILWIND_4 }),
    'packages/ui/postcss.js': POSTCSS_4,
  }

  test('each package that uses Tailwind is switched, from wherever it is run', async () => {
    const { changed, json, said, manager } = await plan(workspace, 'apps/web/app')
    expect(changed).toEqual([
      'apps/web/next.config.mjs',
      'apps/web/package.json',
      'package.json',
      'packages/ui/package.json',
      'packages/ui/postcss.js',
    ])
    expect(json('packages/ui/package.json').devDependencies).toEqual({
      tailwindcss: 'file:../../.weftcss/tailwindcss',
      weftcss: 'file:../../weftcss.tgz',
    })
    expect(said).toMatch(/run the switch in each: apps\/old/)
    expect(manager).toBe('pnpm')
  })

  test('packages of different versions get a stand-in each', async () => {
    const { json } = await plan({ ...workspace, 'apps/api/package.json': workspace['apps/old/package.json'] })
    expect(json('apps/api/.weftcss/tailwindcss/package.json').version).toMatch(/^3/)
    expect(json('packages/ui/.weftcss/tailwindcss/package.json').version).toMatch(/^4/)
  })

  test('once its edits are made, there are no more', async () => {
    const { dir, draft } = await plan(workspace)
    for (const { file, after } of draft.changes) {
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(file, after!)
    }
    expect((await planSwitch(dir, String)).draft.changes).toEqual([])
  })
})

describe('what it cannot keep', () => {
  test('twin.macro keeps Tailwind, and the stylesheets are switched', async () => {
    const { changed, read, said } = await plan({
      'package.json': manifest({ 'twin.macro': '3', ...TAILWIND_3 }),
      'postcss.config.js': POSTCSS_3,
    })
    expect(changed).toEqual(['postcss.config.js'])
    expect(read('postcss.config.js')).toContain("'weftcss/postcss': {}")
    expect(said).toMatch(/twin\.macro .* cannot run without the real Tailwind/)
  })

  test("it names a script that loads Tailwind's insides", async () => {
    const { said } = await plan({
      'package.json': manifest(TAILWIND_3),
      'build.mts': "import { build } from 'tailwindcss/lib/cli/build'",
      'tailwind.config.js': "require('tailwindcss/lib/util/flattenColorPalette')",
    })
    expect(said).toContain('build.mts loads tailwindcss/lib/cli/build')
    expect(said).not.toContain('flattenColorPalette')
  })

  test("a package that runs Tailwind's adapter itself stops the switch", async () => {
    const files = {
      'package.json': manifest({ kit: '1', tailwindcss: '4' }),
      'node_modules/kit/package.json': json({ dependencies: { '@tailwindcss/vite': '4' } }),
    }
    await expect(plan(files)).rejects.toThrow(/^kit in package\.json cannot run without the real Tailwind/)
  })

  test.each([
    ['COPY package*.json ./\nRUN npm ci\nCOPY . .', true],
    ['COPY ["package.json", "./"]\nRUN corepack enable \\\n && yarn --frozen-lockfile', true],
    ['RUN npm i -g pnpm\nCOPY . .\nRUN pnpm install', false],
    ['COPY .weftcss .weftcss\nRUN yarn', false],
    ['COPY dist dist\nRUN yarn build', false],
    ['COPY . .\nFROM node AS b\nRUN npm ci', true],
  ])('the Dockerfile %j', async (steps, isNamed) => {
    const { said } = await plan({ 'package.json': manifest(TAILWIND_3), Dockerfile: `FROM node\n${steps}\n` })
    expect(/Dockerfile:[34] installs before it copies the stand-in/.test(said)).toBe(isNamed)
  })

  test('the defaults of an earlier release', async () => {
    const files = (version) => ({
      'package.json': manifest({ tailwindcss: '^3.0.0' }),
      'node_modules/tailwindcss/package.json': json({ version }),
    })
    expect((await plan(files('3.2.7'))).said).toMatch(/had Tailwind 3\.2\.7.*defaults of 3\.4\.19/)
    expect((await plan(files('3.4.19'))).said).not.toMatch(/defaults/)
  })

  test.each([
    [{ 'package.json': '{}' }, /No package in .* uses Tailwind/],
    [{ 'package.json': '{' }, /package\.json is not valid JSON/],
    [{ '.git/HEAD': '' }, /There is no package\.json/],
  ])('%j is refused', (files, message) => expect(plan(files)).rejects.toThrow(message))
})
