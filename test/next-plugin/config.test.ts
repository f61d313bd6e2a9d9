import { execFileSync, spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { decodeSettings } from '../../next-plugin/turbopack/settings'
import { addToCssRules } from '../../next-plugin/webpack/css-rules'
import { removeFolder, temporaryFolder, writeFiles } from './support/workspace'

const require = createRequire(import.meta.url)
const DIST = require.resolve('../../dist/next.js')
const { withUtilities } = require(DIST)
const RULE = '{*,weftcss}.css'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('withUtilities()', () => {
  test('returns the kind of config that it is given', async () => {
    const extended = { basePath: '/a', webpack: expect.any(Function) }
    expect(withUtilities().turbopack.rules).toHaveProperty([RULE])
    expect(withUtilities(Object.freeze({ basePath: '/a' }))).toMatchObject(extended)
    await expect(withUtilities(Promise.resolve({ basePath: '/a' }))).resolves.toMatchObject(extended)
    expect(withUtilities((phase, { to }) => ({ basePath: phase + to }))('/', { to: 'a' })).toMatchObject(extended)
    await expect(withUtilities(async () => ({ basePath: '/a' }))()).resolves.toMatchObject(extended)
  })

  test('on Next.js 15.1, names Turbopack among the experiments only where it runs', () => {
    const folder = temporaryFolder()
    onTestFinished(() => removeFolder(folder))
    const code = `console.log(Object.keys(require(${JSON.stringify(DIST)}).withUtilities({}).experimental ?? {}).join())`
    writeFiles(folder, { 'node_modules/next/package.json': '{ "version": "15.1.0" }', 'run.js': code })
    const keysWith = (env) => execFileSync(process.execPath, ['run.js'], { cwd: folder, env, encoding: 'utf8' })
    expect(keysWith({})).not.toContain('turbo')
    expect(keysWith({ TURBOPACK: '1' })).toContain('turbo')
  })

  test.each([
    ['13.4.19', 'sassOptions,webpack', /needs Next\.js 13\.5 or later, and this is 13\.4\.19/],
    ['13.5.11', 'sassOptions,webpack', /^$/],
    ['14.2.35', 'sassOptions,webpack,experimental', /^$/],
  ])('on Next.js %s, adds only the keys that it knows', (version, keys, message) => {
    const folder = temporaryFolder()
    onTestFinished(() => removeFolder(folder))
    writeFiles(folder, {
      'node_modules/next/package.json': JSON.stringify({ version }),
      'next.config.js': `console.log(Object.keys(require(${JSON.stringify(DIST)}).withUtilities({})).join())`,
    })
    const run = spawnSync(process.execPath, ['next.config.js', 'build'], { cwd: folder, env: {}, encoding: 'utf8' })
    expect(run.stdout.trim().split(',').sort()).toEqual(keys.split(',').sort())
    expect(run.stderr).toMatch(message)
  })

  test('names a bad option at once', () => {
    expect(() => withUtilities(() => ({}), { exclud: 'a' })).toThrow(/withUtilities\(\).*`exclud`.*`exclude`/)
  })

  test("keeps the user's Turbopack settings, and adds strict JSON", () => {
    const turbopack = { root: '/a', rules: { '*.css': ['mine'] } }
    const extended = withUtilities({ turbopack }, { include: [/a/i, 'b'], dialect: undefined }).turbopack
    expect(extended).toMatchObject(turbopack)
    expect(extended).toStrictEqual(JSON.parse(JSON.stringify(extended)))
    expect(decodeSettings(extended.rules[RULE].loaders[0].options.settings).options.include).toEqual([/a/i, 'b'])
  })

  test("takes Tailwind's own loader out of the rules", () => {
    const theirs = '@tailwindcss/turbopack'
    const rules = {
      '*.css': { loaders: [theirs], as: '*.css' },
      'a.css': [{ loader: theirs, options: {} }, 'mine'],
      'b.css': [{ condition: 'browser', loaders: [`/a/node_modules/${theirs}/dist/index.js`] }, { loaders: ['mine'] }],
      '*.svg': { type: 'asset' },
    }
    expect(withUtilities({ turbopack: { rules } }).turbopack.rules).toEqual({
      'a.css': ['mine'],
      'b.css': [{ loaders: ['mine'] }],
      '*.svg': { type: 'asset' },
      [RULE]: expect.anything(),
    })

    const given = { module: { rules: [{ loader: '@tailwindcss/webpack' }, { use: ['mine', '@tailwindcss/webpack'] }] } }
    const { module } = withUtilities().webpack(given, { dir: import.meta.dirname, config: {} })
    expect(module.rules).toEqual([{ use: ['mine'] }])
  })

  test.each([
    [{}, true],
    [{ experimental: { webpackBuildWorker: false } }, false],
    [{ webpack: (config) => config }, undefined],
  ])('leaves build workers as they would have been for %j', (config, workers) => {
    expect(withUtilities(config).experimental?.webpackBuildWorker).toBe(workers)
  })

  test('says so, in place of Next.js, when Turbopack would ignore a `webpack` function', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    vi.stubEnv('TURBOPACK', 'auto')
    withUtilities({})
    withUtilities({ webpack() {}, turbopack: {} })
    expect(warn).not.toHaveBeenCalled()
    withUtilities({ webpack() {} })
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('--webpack'))
  })
})

test('the loader joins each CSS chain once, between Sass and PostCSS', () => {
  const css = (importLoaders) => ({
    loader: 'C:\\next\\loaders\\css-loader\\src\\index.js',
    options: { importLoaders },
  })
  const font = () => ({ use: [css(1), { loader: 'next-font-loader' }] })
  const flight = { loader: '/next/loaders/next-flight-css-loader.js' }
  const rules = [
    false,
    { oneOf: [font(), { use: [flight] }, { use: [flight, css(2), 'postcss-loader', 'sass-loader'] }] },
    { use: ['/next/loaders/lightningcss-loader/src/index.js'] },
  ]
  addToCssRules(rules, 'ours')
  addToCssRules(rules, 'ours')
  expect(rules).toEqual([
    false,
    {
      oneOf: [
        font(),
        { use: [flight] },
        { use: [flight, css(3), 'postcss-loader', { loader: 'ours' }, 'sass-loader'] },
      ],
    },
    { use: ['/next/loaders/lightningcss-loader/src/index.js', { loader: 'ours' }] },
  ])
})
