// The tests that need only the source. A new test file is sorted by what it uses, so there is no list to keep.
import fs from 'node:fs'
import path from 'node:path'
import { defineConfig } from 'vitest/config'
import base from './vitest.config.mjs'

const TESTS = path.join(import.meta.dirname, 'test')
/** The built package, another process (npm too, and so the network), a browser, or a comment that gives a reason. */
const NOT_QUICK = /\.\.\/dist\b|'node:child_process'|'playwright-core'|^\/\/ Slow: /m
const RELATIVE_IMPORT = /(?:\bfrom |\bimport ?\(?)'(\.[^']*)'/g

/** Looks at the test file, and at the helpers under `test/` that it leads to. */
function isQuick(testFile: string): boolean {
  const files = new Set([testFile])
  for (const file of files) {
    const text = fs.readFileSync(file, 'utf8')
    if (NOT_QUICK.test(text)) return false
    for (const [, request] of text.matchAll(RELATIVE_IMPORT)) {
      const stem = path.resolve(path.dirname(file), request)
      const helper = [`${stem}.ts`, path.join(stem, 'index.ts'), stem].find((each) => fs.existsSync(each))
      if (helper?.startsWith(TESTS + path.sep) && fs.statSync(helper).isFile()) files.add(helper)
    }
  }
  return true
}

const slowFiles = fs
  .readdirSync(TESTS, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.test\.m?[jt]s$/.test(name) && !isQuick(path.join(TESTS, name)))
  .map((name) => `test/${name.replaceAll(path.sep, '/')}`)

export default defineConfig({ test: { ...base.test, exclude: [...(base.test?.exclude ?? []), ...slowFiles] } })
