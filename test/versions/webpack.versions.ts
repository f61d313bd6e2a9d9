// The oldest webpack that works, and what an older one is told.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folderWith, removeFolder, REPOSITORY, temporaryFolder, writeFiles } from '../next-plugin/support/workspace'

const TOOLS = ['css-loader@6.11.0', 'style-loader@3.3.4', 'mini-css-extract-plugin@2.10.2', 'html-webpack-plugin@5.6.8']

const BUILD = `
const Html = require('html-webpack-plugin')
const Extract = require('mini-css-extract-plugin')
const { UtilitiesPlugin } = require(${JSON.stringify(path.join(REPOSITORY, 'dist/webpack.js'))})
const ours = ${JSON.stringify(path.join(REPOSITORY, 'dist/loader.js'))}
const kind = process.argv[2]
const compiler = require('webpack')({
  mode: 'development',
  devtool: false,
  ...(kind !== 'loader' && { cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' } }),
  module: { rules: [{ test: /\\.css$/, use: kind === 'loader' ? ours : [kind === 'extract' ? Extract.loader : 'style-loader', 'css-loader', ours] }] },
  plugins: kind === 'loader' ? [] : [new Extract(), new Html({ template: 'src/page.html' }), new UtilitiesPlugin()],
})
compiler.run((thrown, stats) => {
  if (thrown) throw thrown
  console.log(stats.toString('errors-warnings'))
  compiler.close?.(() => {})
})`

function createApp(release: string) {
  const app = temporaryFolder()
  onTestFinished(() => removeFolder(app))
  writeFiles(app, {
    node_modules: { link: path.join(folderWith([`webpack@${release}`, ...TOOLS]), 'node_modules') },
    'build.js': BUILD,
    'src/index.js': `import './root.css'\nimport './card.module.css'\nconsole.log('z-1')\nimport('./lazy')`,
    'src/lazy.js': `console.log('z-2')`,
    'src/root.css': '@import "tailwindcss";',
    'src/card.module.css': '.card { @apply z-3; }',
    'src/page.html': '<p class="z-4">',
  })
  const build = (kind: string) => {
    // Before 5.61, webpack needs MD4 from OpenSSL.
    const { stdout, stderr } = spawnSync(process.execPath, ['--openssl-legacy-provider', 'build.js', kind], {
      cwd: app,
    })
    return `${stdout}${stderr}`.trim()
  }
  return { app, build }
}

test.each([
  ['extract', 'main.css'],
  ['style', 'main.js'],
])('webpack 5.49 builds (%s), and follows an edit on a warm cache', (kind, output) => {
  const { app, build } = createApp('5.49.0')
  const indexes = () =>
    fs
      .readFileSync(path.join(app, 'dist', output), 'utf8')
      .match(/(?<=z-index: )\d/g)
      .sort()
      .join('')
  expect(build(kind)).toBe('webpack compiled successfully')
  expect(indexes()).toBe('1234')
  writeFiles(app, { 'src/lazy.js': `console.log('z-5')` })
  expect(build(kind)).toBe('webpack compiled successfully')
  expect(indexes()).toBe('1345')
})

test('webpack 5.48 is told what it lacks', () =>
  expect(createApp('5.48.0').build('style')).toContain('needs webpack 5.49 or later, and this is webpack 5.48.0'))

test('so is webpack 4, by the loader too', () =>
  expect(createApp('4.47.0').build('loader')).toContain('needs webpack 5.49 or later, and this is webpack 4'))
