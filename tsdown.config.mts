import fs from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig } from 'tsdown'
import buildKernel from './scripts/build-kernel.mjs'
import { chunks } from './scripts/chunks.mjs'

const require = createRequire(import.meta.url)

/** Node finds the names for `import { red } from 'weftcss/colors'` by reading the file, so they must be spelt out. */
function spellOutExports(): void {
  const { exports } = require('./package.json') as { exports: Record<string, string | { default: string }> }
  for (const target of Object.values(exports)) {
    if (typeof target === 'string') continue
    const file = require.resolve(target.default)
    if (!/^module\.exports = /m.test(fs.readFileSync(file, 'utf8'))) continue
    const assignments = Object.keys(require(file)).map((name) => `exports[${JSON.stringify(name)}] = `)
    fs.appendFileSync(file, `0 && (${assignments.join('')}0);\n`)
  }
}

// One CommonJS build serves `require` and `import`. With two builds, a plugin that was imported
// and a loader that webpack required would not share their state.
export default defineConfig({
  entry: ['entries/**/*.ts'],
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  copy: [{ from: 'loader/preprocessors/stubs', to: 'dist', rename: 'sass' }],
  checks: { legacyCjs: false, pluginTimings: false },
  plugins: [chunks()],
  hooks: { 'build:prepare': buildKernel, 'build:done': spellOutExports },
})
