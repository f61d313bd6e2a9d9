import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'

const ROOT = path.resolve(__dirname, '../..')
const INSTALL_TIME = 600_000
const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-package-')))
const checkout = path.join(work, 'checkout')
const tarball = path.join(work, `weftcss-${manifest.version}.tgz`)
const tool = (name) => path.join(ROOT, 'node_modules/.bin', name)

async function run(cwd, command, ...args) {
  // Vitest's NODE_PATH would let the consumer find this project's packages.
  const options = { cwd, env: { ...process.env, NODE_PATH: '' }, maxBuffer: 1 << 26 }
  const { stdout } = await promisify(execFile)(command, args, options).catch((failure) => {
    throw new Error(`${failure.message}\n${failure.stdout}`)
  })
  return stdout
}

// Packing builds, so it is done in a copy: other tests are reading `dist`.
beforeAll(async () => {
  const listed = await run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\n').filter((name) => name && fs.existsSync(path.join(ROOT, name))))
    fs.cpSync(path.join(ROOT, file), path.join(checkout, file))
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
    await run(checkout, 'git', ...identity, ...args)
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(checkout, 'node_modules'), 'junction')
  await run(checkout, 'npm', 'pack', '--pack-destination', work)
}, INSTALL_TIME)
afterAll(() => fs.rmSync(work, { recursive: true }), INSTALL_TIME)

test('publint and attw find nothing wrong', async () => {
  expect(await run(work, tool('publint'), 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/)
  expect(await run(work, tool('attw'), tarball)).toContain('No problems found')
})

describe.each([
  ['the tarball', 'packed', [tarball]],
  ['a git URL, without optional packages', 'cloned', [`git+${pathToFileURL(checkout)}`, '--omit=optional']],
])('installed from %s', (_, folder, installArgs) => {
  const app = path.join(work, folder)
  const node = (...args) => run(app, process.execPath, ...args)

  beforeAll(async () => {
    fs.cpSync(path.join(__dirname, 'consumer'), app, { recursive: true })
    const bundler = ['webpack', 'css-loader', 'mini-css-extract-plugin'].map(
      (name) => `${name}@${manifest.devDependencies[name]}`,
    )
    await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...bundler, ...installArgs)
  }, INSTALL_TIME)

  test('it brings no Tailwind, and Lightning CSS only as an option', () => {
    const installed = fs.readdirSync(path.join(app, 'node_modules'))
    expect(installed.filter((name) => name.includes('tailwind'))).toEqual([])
    expect(installed.includes('lightningcss')).toBe(!installArgs.includes('--omit=optional'))
  })

  test('`require` and `import` give the same exports', async () => {
    expect(JSON.parse(await node('exports.mjs'))).toEqual({
      weftcss: ['compile', 'extractCandidates'],
      'weftcss/webpack': ['UtilitiesPlugin'],
      'weftcss/next': ['withUtilities'],
      'weftcss/loader': 'function',
      'weftcss/postcss': 'function',
      'weftcss/plugin': 'function',
      'weftcss/resolveConfig': 'function',
      'weftcss/custom-utilities': expect.stringMatching(/function|object/),
      'weftcss/colors': 'object',
      'weftcss/defaultTheme': 'object',
      'weftcss/defaultConfig': 'object',
    })
  })

  test('the command runs', async () => {
    expect(await run(app, path.join(app, 'node_modules/.bin/weftcss'), '-i', 'app.css')).toContain('.underline {')
  })

  test('the engine runs alone', async () => {
    expect(await node('engine.mjs')).toMatch(/\.p-4 \{\s+padding: calc\(var\(--spacing\) \* 4\);[^]*\.lacquer \{/)
  })

  test('webpack builds for production, with a TypeScript plugin that imports `tailwindcss/plugin`', async () => {
    await node('build.cjs')
    const css = fs.readFileSync(path.join(app, 'dist/main.css'), 'utf8')
    expect(css).toMatch(/\.underline\s*\{\s*text-decoration-line:\s*underline/)
    expect(css).toMatch(/\.lacquer\s*\{/)
  })

  test('the types serve a strict project', async () => {
    const options = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', '--types', 'node']
    expect(await run(app, tool('tsc'), ...options, 'types.mts')).toBe('')
  })
})
