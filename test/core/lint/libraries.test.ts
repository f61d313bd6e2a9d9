import fs from 'node:fs'
import { expect, test } from 'vitest'
import { LIBRARIES, libraryFiles } from '../../support/libraries.mjs'
import { lint, rootOf } from './lint'

// The default theme alone is the hard case: the libraries' own colours and classes are unknown to it.
const root = await rootOf()

/** Each is a real slip in the published package. */
const MISSPELT = {
  'flowbite-svelte': ['auto-col-max', 'auto-row-max', 'dark:hover:bg-bray-800', 'decoratio-solid', 'divider-gray-200'],
}
/** Nuxt UI does assemble classes: it runs these templates before the build, and has their results scanned. */
const ASSEMBLED = { '@nuxt/ui': 24 }

test.each(LIBRARIES)('warns of nothing but real mistakes in %s', (name) => {
  const sources = Object.fromEntries(libraryFiles([name]).map((file) => [file, fs.readFileSync(file)]))
  const warnings = lint(sources, [root])
  const namesOf = (kind) => warnings.filter(({ id }) => id === kind).map(({ message }) => message.split('`')[1])
  expect(namesOf('misspelt-class').sort()).toEqual(MISSPELT[name] ?? [])
  expect(namesOf('assembled-class').filter((written) => !written.includes('-${color}'))).toEqual([])
  expect(namesOf('assembled-class')).toHaveLength(ASSEMBLED[name] ?? 0)
})
