import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { compareBuilds, readBuild } from '../../project/compare'
import { createProject, require } from '../loader/harness'

const COMMAND = require.resolve('../../dist/cli.js')
const run = (project, args) =>
  spawnSync(process.execPath, [COMMAND, ...args.split(' ')], { cwd: project.dir, encoding: 'utf8' })
const rules = (names) =>
  names
    .split(' ')
    .map((name) => `.${name.replace(/[^\w-]/g, '\\$&')}{order:${name.length}}`)
    .join('')

/** Compares the folders `old` and `new` of a project with these files. */
function verdictOf(files) {
  const project = createProject({
    'src/index.js': '"mt-1"',
    'old/a.css': rules('mt-1'),
    'new/a.css': rules('mt-1'),
    ...files,
  })
  return compareBuilds(readBuild(project.path('old')), readBuild(project.path('new')), { project: project.dir }).verdict
}

describe('the command', () => {
  test('names what is lost, changed and new, and its `@source` line brings the class back', () => {
    const project = createProject({
      'src/app.css': '@import "tailwindcss/utilities" source(none); @source "./a.html";',
      'app.css': null,
      'src/a.html': '<p class="z-1 z-3">',
      'views/admin/b.php': '<p class="z-2">',
      'old.css': '.z-1{z-index:1}.z-2{z-index:2}.z-9{z-index:9}p{top:0}',
      'new.css': '.z-1{z-index:7}.z-3{z-index:3}',
    })
    const { stdout, status } = run(project, 'diff old.css new.css')
    expect(status).toBe(1)
    expect(stdout.replace(/\d+ B gzipped/g, '…'))
      .toBe(`The page is not the same: 1 class lost, 1 class changed, 1 class new, 1 other rule changed.
CSS: 53 B (…) → 30 B (…)
Saved 1 class that no page uses: z-9

Lost:
  z-2                      in views/admin/b.php

To bring them back, add to src/app.css:
  @source "../views/**/*.php";

Changed:
  z-1
    z-index: 1 → z-index: 7

New:
  z-3                      in src/a.html

Other rules:
  p
    top: 0 is gone
`)
    const { sources } = JSON.parse(run(project, 'diff old.css new.css --json').stdout)
    project.write({ 'src/app.css': `@import "tailwindcss/utilities" source(none); ${sources.lines}` })
    expect(run(project, '-i src/app.css').stdout).toContain('.z-2')
    expect(run(project, 'diff new.css new.css')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^The page is the same\.\nCSS: /),
    })
  })

  test.each([
    ['diff a.css', /Name two/],
    ['diff a.css missing.css', /no file or folder `missing.css`/],
    ['diff a.css empty', /`empty` holds no stylesheet/],
    ['diff a.css broken.css', /broken\.css:2:1[^]*Unclosed block/],
    ['diff a.css a.css --jsno', /--jsno/],
  ])('`%s` ends with 2', (args, message) => {
    const project = createProject({ 'a.css': '.a{top:0}', 'broken.css': '\n.a{top:0', 'empty/a.txt': '' })
    expect(run(project, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
  })

  test('stays short with thousands of differences', () => {
    const many = (prefix, value) =>
      Array.from({ length: 2000 }, (_, n) => `.${prefix}-${n},.c-${n},#i${n}{top:${value}px}`).join('')
    const { stdout } = run(createProject({ 'a.css': many('a', 1), 'b.css': many('b', 2) }), 'diff a.css b.css')
    expect(stdout).toMatch(/^.*2,000 classes lost, 2,000 classes changed, 2,000 classes new, \d+ other rules/)
    expect(stdout.split('\n').length).toBeLessThan(100)
  })
})

describe('a class that only the old build has', () => {
  const BUILT = { 'new/main.js': '"mt-1"' }
  const fateOf = (name, files) => {
    const { lost, savings, same } = verdictOf({ 'old/a.css': rules(`mt-1 ${name}`), ...files })
    expect([...lost.map((each) => each.name), ...savings]).toEqual([name])
    return same ? 'saved' : 'lost'
  }

  test.each([
    ['no file holds it', 'mt-2', {}],
    ['only a longer name holds it', 'mt-2', { 'a.html': '<p class="mt-20 xmt-2">' }],
    ['only a script that is not in the build holds it', 'mt-2', { 'src/dead.tsx': '"mt-2"', ...BUILT }],
    ['only the README names it', 'mt-2', { 'README.md': 'Use `mt-2`.' }],
    [
      'only a stylesheet that is inlined in a page names it',
      'mt-2',
      { 'new/a.html': '<style type="text/less">.mt-2{}</style>' },
    ],
    ['only a fraction with no CSS holds it', 'w-1', { 'a.html': '<p class="w-1/7 w-1.25">' }],
    ['it is a step of an SVG path', 'h-2', { 'a.html': '<path d="M8,18 h-2.672v-8\n h-2 z"/>' }],
    ['it is a step of a relative path', 'm-1', { 'a.vue': "<path d='m-1 4 h-2'/>" }],
    [
      'it is a step of a path in a script',
      'h-2',
      { 'src/a.js': "icon(['M4 4 h-2'])", 'new/main.js': '"mt-1";i("M4 4 h-2")' },
    ],
    ['it is a word of prose', 'table', { 'docs/a.md': 'See the table below.', 'a.html': '<table>' }],
    ['it is a word of code', 'filter', { 'src/a.js': 'list.filter(Boolean)', 'new/main.js': '"mt-1";a="filter"' }],
    ['it is a key beside `class`', 'filter', { 'new/main.js': '"mt-1";e.attr({class:"a",filter:"none"})' }],
    ['it is a key of data', 'table', { 'config/a.php': "['table' => 'users']" }],
    ['it is the value of another attribute', 'hidden', { 'a.html': '<input type="hidden">' }],
  ])('is saved if %s', (_, name, files) => expect(fateOf(name, files)).toBe('saved'))

  test.each([
    ['a template holds it', 'mt-2', { 'a.twig': '<p class="{{ a }}mt-2">', ...BUILT }],
    ['an ignored template holds it', 'mt-2', { '.gitignore': 'vendor', 'vendor/a/b.php': '"mt-2"', ...BUILT }],
    ['a script holds it, and the build has no scripts', 'mt-2', { 'src/a.js': '"mt-2"' }],
    ['its list reads like an SVG path', 'h-2', { 'a.html': '<p id="m-1" class="m-1 h-2">' }],
    ['a script that is served as it is holds it', 'mt-2', { 'public/a.js': '"mt-2"', ...BUILT }],
    ["only the build's script holds it", 'mt-2', { 'new/main.js': '"mt-1";"a\\nmt-2"' }],
    [
      "only the build's page holds it, with escapes",
      "[&>p]:content-['a']",
      { 'new/a.html': '<p class="[&amp;&gt;p]:content-[&#x27;a&#x27;]">' },
    ],
    [
      'a package that the stylesheet names holds it',
      'mt-2',
      { 'app.css': '@source "./node_modules/kit";', 'node_modules/kit/a.html': '"mt-2"' },
    ],
    ['a template may put it together', 'bg-red-500', { 'a.erb': '<p class="bg-<%= color %>-500">' }],
    [
      'a built script may put it together',
      'bg-red',
      { 'src/a.js': '`bg-${color}`', 'new/main.js': '"mt-1";"bg-".concat(c)' },
    ],
    ['it is a word in a class attribute', 'table', { 'a.html': '<p class="own table">' }],
    ['it is a word after a template tag', 'table', { 'a.php': '<p class="<?= $a["b"] ?> table own">' }],
    ['it is a key in a class attribute', 'hidden', { 'a.html': '<p :class="{ hidden: shut }">' }],
    ['it is a word in a Pug template', 'table', { 'a.pug': 'div\n  p.own.table text' }],
    ['it is a word in a list', 'table', { 'safelist.txt': 'own\ntable\n' }],
    [
      'it is a word in a string that was built',
      'hidden',
      { 'src/a.js': "const shut = 'hidden'", 'new/main.js': '"mt-1";const s="hidden"' },
    ],
    ['it is a key that was built', 'hidden', { 'src/a.js': 'clsx({ hidden })', 'new/main.js': '"mt-1";c({hidden:h})' }],
    [
      'it is a key that lost its quotes in the build',
      'hidden',
      { 'src/a.js': "x = { 'hidden': a }", 'new/main.js': '"mt-1";x={hidden:a}' },
    ],
    ['a built script adds it', 'hidden', { 'new/main.js': '"mt-1";e.classList.add("hidden")' }],
    ['the project is not there', 'mt-2', { 'src/index.js': null }],
    ['CSS Modules named it, and the build has no scripts', 'card_title__a1B2c', {}],
  ])('is lost if %s', (_, name, files) => expect(fateOf(name, files)).toBe('lost'))

  test.each([
    ['dark:mt-2', '.dark .dark\\:mt-2{top:0}'],
    ['[&.is-open]:mt-2', '.\\[\\&\\.is-open\\]\\:mt-2.is-open{top:0}'],
    ['card', '.dark .card{top:0}'],
  ])('`%s` is not saved for want of a class that scripts add', (name, css) => {
    expect(verdictOf({ 'old/a.css': rules('mt-1') + css, 'a.html': `<p class="${name}">` }).same).toBe(false)
  })

  test('is lost in doubt if the folder is another project, or the build lacks most scripts', () => {
    const names = Array.from({ length: 20 }, (_, index) => `p-${index}`).join(' ')
    const files = { 'old/a.css': rules(`${names} mt-2`), 'new/a.css': rules(names) }
    expect(verdictOf(files).lost).toEqual([{ name: 'mt-2', files: [], doubt: "the project's files were not found" }])
    const sources = { ...files, 'src/a.js': `"${names} mt-2"` }
    expect(verdictOf({ ...sources, 'new/main.js': '"p-1"' }).same).toBe(false)
    expect(verdictOf({ ...sources, 'new/main.js': `"${names}"` }).same).toBe(true)
  })

  test('may be a word that the rule of another class still names', () => {
    const kept = `${rules('mt-1')}.join .mt-1{top:0}`
    const files = { 'old/a.css': `${kept}.join{top:1px}`, 'new/a.css': kept, 'src/a.js': 'list.join()' }
    expect(verdictOf(files).same).toBe(true)
    expect(verdictOf({ ...files, 'a.html': '<p class="join">' }).same).toBe(false)
    expect(verdictOf({ ...files, 'old/a.css': `${kept}.join>.mt-1{left:0}` }).same).toBe(false)
  })

  test('may stay in a list that another class needs', () => {
    const files = { 'old/a.css': '.mt-1,.mt-2{top:0}.mt-2{top:1px}', 'new/a.css': '.mt-1,.mt-2{top:0}' }
    expect(verdictOf(files).same).toBe(true)
    expect(verdictOf({ ...files, 'a.html': '"mt-2"' }).same).toBe(false)
  })

  test('takes its variables and keyframes along, unless a file uses them', () => {
    const old = `:root{--brand:red;--play:spin 1s}@keyframes spin{to{top:0}}.mt-2{color:var(--brand);animation:var(--play)}${rules('mt-1')}`
    expect(verdictOf({ 'old/a.css': old }).same).toBe(true)
    expect(verdictOf({ 'old/a.css': old, 'public/extra.css': 'p{color:var(--brand)}' }).same).toBe(false)
    const { rules: others } = verdictOf({ 'old/a.css': old, 'a.html': '<p style="animation: var(--play)">' })
    expect(others.map(({ rule }) => rule)).toEqual([':root', '@keyframes spin'])
  })
})

test('a new class counts only if a page may use it', () => {
  const files = { 'new/a.css': rules('mt-1 mt-2') }
  expect(verdictOf(files).same).toBe(true)
  expect(verdictOf({ ...files, 'a.html': '"mt-2"' }).new).toEqual([{ name: 'mt-2', files: ['a.html'] }])
})

test.each([
  ['[type=search]', {}, true],
  ['[type=search]', { 'a.html': '<a href="/search">Now search</a>', 'new/main.js': '"mt-1";"search"===e.type' }, true],
  ['[type=search]', { 'a.html': '<input type=search>' }, false],
  ['[type=search]', { 'a.vue': `<input :type="wide ? 'search' : 'text'">` }, false],
  ['[role=button]', { 'new/main.js': '"mt-1";h("a",{role:"button"})' }, false],
  ['select[multiple]', {}, true],
  ['select[multiple]', { 'a.html': '<select multiple>' }, false],
  [':not([hidden])', {}, false],
  ['[open]', {}, false],
  ['[data-state]', {}, false],
])('a new rule for %s with the files %j leaves the page the same: %s', (selector, files, same) => {
  expect(verdictOf({ 'new/a.css': `${rules('mt-1')}${selector}{top:0}`, ...files }).same).toBe(same)
  expect(verdictOf({ 'old/a.css': `${rules('mt-1')}${selector}{top:0}`, ...files }).same).toBe(false)
})

test("the order of a plugin's components counts where a file writes them together", () => {
  const [card, alert] = ['card', 'alert'].map((name) => `@layer utilities.kit{.${name}{content:"${name}"}}`)
  const files = { 'old/a.css': card + alert, 'new/a.css': alert + card }
  expect(verdictOf({ ...files, 'a.html': '<p class="card"><p class="alert">' }).same).toBe(true)
  expect(verdictOf({ ...files, 'a.html': '<p class="card alert">' }).same).toBe(false)
})

describe('folders', () => {
  const [A, B] = ['p{top:0}', 'p{top:1px}a{top:0}']
  const page = (...names) => names.map((name) => `<link href="/base/css/${name}" rel="stylesheet">`).join('')

  test.each([
    [
      'hashes change',
      {
        'old/main.1a2b3c4d.css': A,
        'old/admin.1a2b3c4d.css': B,
        'new/main.9f8e7d6c.css': A,
        'new/admin.9f8e7d6c.css': B,
      },
    ],
    ['names are hashes', { 'old/0a.css': A, 'old/1b.css': B, 'new/3c.css': A, 'new/2d.css': B }],
    [
      'a page loads one file in place of two',
      {
        'old/css/x.css': A,
        'old/css/y.css': B,
        'old/i.html': page('x.css', 'y.css'),
        'new/css/z.css': A + B,
        'new/i.html': page('z.css'),
      },
    ],
    ['a file is inlined', { 'old/css/x.css': A, 'old/i.html': page('x.css'), 'new/i.html': `<style>${A}</style>` }],
    ['a file that is not CSS is in both', { 'old/x.css': '.a{', 'new/x.css': '.a{' }],
    ["Next.js's cache differs", { 'old/BUILD_ID': '', 'old/cache/x.css': A }],
  ])('are the same if %s', (_, files) => expect(verdictOf(files).same).toBe(true))

  test.each([
    ['two files swap their rules', { 'old/x.css': A, 'old/y.css': B, 'new/x.css': B, 'new/y.css': A }],
    [
      'a page loads its files in another order',
      {
        'old/css/x.css': A,
        'old/css/y.css': B,
        'old/i.html': page('x.css', 'y.css'),
        'new/css/x.css': A,
        'new/css/y.css': B,
        'new/i.html': page('y.css', 'x.css'),
      },
    ],
    [
      'a page no longer loads a file',
      { 'old/css/x.css': A, 'old/i.html': page('x.css'), 'new/css/x.css': A, 'new/i.html': '' },
    ],
    ['a file of classes that no file names is gone', { 'old/x.css': '.hljs-keyword{top:0}' }],
    [
      'an image changes',
      {
        'old/x.css': 'p{background:url(i.1a2b3c4d.png)}',
        'old/i.1a2b3c4d.png': 'a',
        'new/x.css': 'p{background:url(i.9f8e7d6c.png)}',
        'new/i.9f8e7d6c.png': 'b',
      },
    ],
  ])('differ if %s', (_, files) => expect(verdictOf(files).same).toBe(false))
})
