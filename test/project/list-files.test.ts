import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { isTemplate } from '../../project/disk/file-kinds'
import { parseFilePattern } from '../../project/disk/file-pattern'
import { relativePath } from '../../project/disk/paths'
import { listFiles } from '../../project/sources/list-files'

function createTree(files) {
  const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-listing-')))
  onTestFinished(() => fs.rmSync(top, { recursive: true }))
  for (const [name, content] of Object.entries<any>(files)) {
    fs.mkdirSync(path.dirname(path.join(top, name)), { recursive: true })
    if (content.linkTo) fs.symlinkSync(content.linkTo, path.join(top, name))
    else fs.writeFileSync(path.join(top, name), content)
  }
  return top
}

const pages = (...names) => Object.fromEntries(names.map((name) => [name, '']))
const listed = (top, pattern = '.') =>
  listFiles(fs, parseFilePattern(top, pattern, fs.existsSync), [])
    .files.filter(isTemplate)
    .map((file) => relativePath(top, file))
    .sort()

test('seeded trees are listed as `git check-ignore` has them', () => {
  const name = fc.constantFrom('lib', 'Lib', 'logs', 'a b', '[id]', '#x', '!y')
  const folder = fc.array(name, { maxLength: 3 }).map((names) => names.map((each) => `${each}/`).join(''))
  const file = fc.tuple(folder, fc.constantFrom('a.html', 'A.html', 'b.js', 'é.js')).map((parts) => parts.join(''))
  const words = [
    'lib',
    'Lib',
    'logs',
    'a b',
    '[id]',
    '\\[id]',
    '\\#x',
    '\\!y',
    '*',
    '**',
    '*.html',
    '?.js',
    '[ab].*',
    'l*',
  ]
  const rule = fc
    .tuple(
      fc.constantFrom('', '', '!', '!', '# '),
      fc.constantFrom('', '', '/'),
      fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('/')),
      fc.constantFrom('', '', '/', ' ', '\r'),
    )
    .map((parts) => parts.join(''))
  const rules = fc.array(rule, { minLength: 1, maxLength: 4 }).map((lines) => `${lines.join('\n')}\n`)
  const ignoreFiles = fc.array(
    fc.tuple(
      fc.oneof(
        folder,
        name.map((each) => `${each}/`),
      ),
      rules,
    ),
    { maxLength: 5 },
  )

  let ignoredCount = 0
  const property = fc.property(
    fc.uniqueArray(file, { minLength: 20, maxLength: 40 }),
    ignoreFiles,
    rules,
    (files, ignores, exclude) => {
      const top = createTree({
        ...pages(...files),
        ...Object.fromEntries(ignores.map(([holder, text]) => [`${holder}.gitignore`, text])),
      })
      execFileSync('git', ['init', '-q'], { cwd: top })
      fs.mkdirSync(path.join(top, '.git/info'), { recursive: true })
      fs.writeFileSync(path.join(top, '.git/info/exclude'), exclude)
      const args = ['-c', 'core.ignorecase=false', '-c', 'core.excludesFile=', 'check-ignore', '-z', '--stdin']
      const ignored = spawnSync('git', args, { cwd: top, input: files.join('\0'), encoding: 'utf8' }).stdout.split('\0')
      const kept = files.filter((each) => !ignored.includes(each)).sort()
      // A folder with nothing left is listed whole, on purpose.
      fc.pre(kept.length > 0)
      ignoredCount += files.length - kept.length
      expect(listed(top)).toEqual(kept)
    },
  )
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns: Number(process.env.FUZZ_RUNS ?? 60) })
  expect(ignoredCount).toBeGreaterThan(100)
})

test('a nested repository has its own rules, also where `.git` is a file', () => {
  const top = createTree({
    '.git/modules/theme/info/exclude': 'b.html',
    '.gitignore': 'out',
    'theme/.git': 'gitdir: ../.git/modules/theme\n',
    ...pages('out/a.html', 'theme/out/a.html', 'theme/b.html', 'b.html'),
  })
  expect(listed(top)).toEqual(['b.html', 'theme/out/a.html'])
  expect(listed(top, 'theme')).toEqual(['theme/out/a.html'])
})

test.each([
  ['is ignored', { '.gitignore': 'made' }],
  ['lies in an ignored folder', { '.gitignore': '/src' }],
  ['has its contents ignored', { '.gitignore': 'src/made/*\n!src/made/.gitkeep', 'src/made/.gitkeep': '' }],
  ['has its contents ignored at any depth', { '.gitignore': '**/made/**' }],
  ['ignores its own contents', { 'src/made/.gitignore': '*\n!.gitignore' }],
])('a named folder that %s is read whole, and a search passes over it', (_, rules) => {
  const top = createTree({ '.git/HEAD': '', ...rules, ...pages('index.html', 'src/made/a.html', 'src/made/in/b.html') })
  const isPage = (file) => file.endsWith('.html')
  expect(listed(top, 'src/made').filter(isPage)).toEqual(['src/made/a.html', 'src/made/in/b.html'])
  expect(listed(top).filter(isPage)).toEqual(['index.html'])
})

test('rules that list what is kept still hold', () => {
  const top = createTree({ '.git/HEAD': '', '.gitignore': '/*\n!/src', ...pages('out/a.html', 'src/a.html') })
  expect(listed(top)).toEqual(['src/a.html'])
})

test("a search skips tools' folders, binary kinds and half-written files, and a glob gets what it names", () => {
  const skipped = ['venv/a.html', '.svelte-kit/a.html', 'app/__pycache__/a.html', 'a.pyc', 'a.docx', 'a.css.41.tmp']
  const top = createTree(pages('a.html', ...skipped))
  expect(listed(top)).toEqual(['a.html'])
  expect(listed(top, '**/a.html')).toEqual(['.svelte-kit/a.html', 'a.html', 'app/__pycache__/a.html', 'venv/a.html'])
})

test('folders that link to one another are followed once for each link', () => {
  const names = [...'abcdefghijk']
  const links = names.flatMap((from) => names.map((to) => [`kit/${from}/${to}`, { linkTo: `../${to}` }]))
  const top = createTree({ ...pages(...names.map((each) => `kit/${each}/page.html`)), ...Object.fromEntries(links) })
  expect(listed(top)).toHaveLength(11 * 11)
  expect(listed(top, 'kit/a/**/k/*.html')).toContain('kit/a/k/page.html')
})
