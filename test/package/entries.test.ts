// The files in entries/ are the one list of entries. The build follows it, and this holds package.json to it.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import manifest from '../../package.json'

const ENTRIES = path.resolve(import.meta.dirname, '../../entries')
/** An entry is public unless its first line says otherwise, or makes it a command. */
const NOT_EXPORTED = /^(?:#!|\/\/ (?:Not exported|Internal))/

const names = fs
  .readdirSync(ENTRIES)
  .filter((file) => file.endsWith('.ts') && !NOT_EXPORTED.test(fs.readFileSync(path.join(ENTRIES, file), 'utf8')))
  .map((file) => path.basename(file, '.ts'))

test('`exports` has each public entry, and no other', () => {
  const targets = names.map((name) => [
    name === 'index' ? '.' : `./${name}`,
    // Editors resolve `@import "weftcss"` themselves.
    {
      types: `./dist/${name}.d.ts`,
      ...(name === 'index' && { style: './dist/sass/tailwindcss.css' }),
      default: `./dist/${name}.js`,
    },
  ])
  expect(manifest.exports).toEqual({
    ...Object.fromEntries(targets),
    './dist/stand-in/*': './dist/stand-in/*',
    './package.json': './package.json',
  })
})

test('`typesVersions` has them too, for projects that resolve types without `exports`', () => {
  const targets = names.filter((name) => name !== 'index').map((name) => [name, [`./dist/${name}.d.ts`]])
  expect(manifest.typesVersions).toEqual({ '*': Object.fromEntries(targets) })
})
