import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { parseFilePattern } from '../../project/disk/file-pattern'
import { ModuleFilter } from '../../project/sources/module-filter'
import { fileOfResource, isInside, packageOf, relativePath } from '../../project/disk/paths'

const { win32 } = path
const r = String.raw

describe('on Windows', () => {
  test.each([
    [r`C:\app`, r`C:\app\src\a.js`, true],
    [r`c:\APP`, r`C:\app\a.js`, true],
    [r`C:\app`, r`C:\app\..hidden\a.js`, true],
    [r`C:\app`, r`C:\app2\a.js`, false],
    [r`C:\app`, r`D:\app\a.js`, false],
    [r`\\host\share\app`, r`\\host\share\app\a.js`, true],
  ])('%s holds %s: %s', (directory, file, expected) => {
    expect(isInside(directory, file, win32)).toBe(expected)
  })

  test('paths are shown with forward slashes', () => {
    expect(relativePath(r`C:\app`, r`C:\app\src\a b.css`, win32)).toBe('src/a b.css')
  })

  test('a file belongs to the last package in its path', () => {
    const directory = r`C:\app\node_modules\.pnpm\@acme+ui@1.0.0\node_modules\@acme\ui`
    expect(packageOf(r`${directory}\dist\a.js`)).toEqual({ name: '@acme/ui', directory })
    expect(packageOf(r`C:\app\my_node_modules\a.js`)).toBeUndefined()
  })

  test.each([
    ['./src/**/*.html', r`C:\my (app)\src`, r`C:\my (app)\src\[id]\a.html`, r`C:\my (app)\src\a.js`],
    [r`.\src\*.html`, r`C:\my (app)\src`, r`C:\my (app)\src\a.html`, r`C:\my (app)\src\deep\a.html`],
    [r`D:\views\**\*.html`, r`D:\views`, r`D:\views\a.html`, r`C:\views\a.html`],
    ['D:/views/[id]', r`D:\views\[id]`, r`D:\views\[id]\a.html`, r`D:\views\i\a.html`],
    ['../shared', r`C:\shared`, r`C:\shared\a.html`, r`C:\shared2\a.html`],
  ])('the pattern %s', (text, base, matching, other) => {
    const pattern = parseFilePattern(r`C:\my (app)`, text, (file) => file.endsWith('[id]'), win32)
    expect([pattern.base, pattern.matches(matching), pattern.matches(other)]).toEqual([base, true, false])
  })

  test('modules are counted by their manifests and the options', () => {
    const manifests = { [r`C:\app\node_modules\kit\package.json`]: '{ "devDependencies": { "tailwindcss": "4" } }' }
    const fs: any = { readFileSync: (file) => Buffer.from(manifests[file]), statSync: () => undefined }
    const filter = new ModuleFilter(r`C:\app`, { include: '@acme/*', exclude: ['./src/old', /\/stories\//] }, fs, win32)
    const expected = {
      [r`C:\app\src\a.js`]: true,
      [r`C:\app\src\old\a.js`]: false,
      [r`C:\app\src\stories\a.js`]: false,
      [r`C:\app\node_modules\kit\a.js`]: true,
      [r`C:\app\node_modules\other\a.js`]: false,
      [r`C:\app\node_modules\@acme\ui\dist\a.js`]: true,
    }
    expect(Object.fromEntries(Object.keys(expected).map((file) => [file, filter.counts(file)]))).toEqual(expected)
  })
})

test("a resolver's result loses its query and keeps its `#`", () => {
  expect(fileOfResource('/c\0#/a.css?inline#top')).toBe('/c#/a.css')
})
