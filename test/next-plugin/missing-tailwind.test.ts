import { afterEach, expect, test } from 'vitest'
import { checkConfigTypes, checkPostcssConfig } from '../../next-plugin/missing-tailwind'
import { type Files, removeFolder, temporaryFolder, writeFiles } from './support/workspace'

let folder
afterEach(() => removeFolder(folder))

function places(check, files: Files) {
  writeFiles((folder = temporaryFolder()), files)
  return check(folder).map(({ location }) => `${location.line}:${location.column}`)
}

const INSTALLED = { 'node_modules/tailwindcss/index.js': '' }

test.each([
  [
    { 'postcss.config.js': `module.exports = { plugins: {\n  'tailwindcss/nesting': {},\n  tailwindcss: {} } }` },
    ['2:4', '3:3'],
  ],
  [{ '.postcssrc.json': `{ "plugins": ["@tailwindcss/postcss"] }` }, ['1:16']],
  [{ 'postcss.config.js': `module.exports = { plugins: ['tailwindcss'] }`, ...INSTALLED }, []],
  [{ 'postcss.config.js': `module.exports = { plugins: [/* 'tailwindcss', */ 'my-tailwindcss'] }` }, []],
])('a PostCSS config is faulted only for a plugin that is gone: %j', (files, expected) => {
  expect(places(checkPostcssConfig, files)).toEqual(expected)
})

const CONFIG = { 'tailwind.config.ts': `import type { Config } from "tailwindcss"\nimport p from "tailwindcss/plugin"` }
const CHECKED = { 'tsconfig.json': '{ "include": ["**/*.ts"] }' }

test.each([
  [CHECKED, ['1:30']],
  [{ ...CHECKED, ...INSTALLED }, []],
  [{ 'tsconfig.json': '{ "include": ["**/*.ts"], "exclude": ["tailwind.config.ts"] }' }, []],
  [{ 'tsconfig.json': '{ "include": ["src/**/*.ts"] }' }, []],
])('tailwind.config.ts is faulted only where TypeScript will fail on it: %j', (files, expected) => {
  expect(places(checkConfigTypes, { ...CONFIG, ...files })).toEqual(expected)
})
