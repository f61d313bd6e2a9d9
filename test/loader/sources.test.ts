import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, classesIn, createProject, cssOf, entry, ROOT_CSS, uses } = h

const packageAt = (folder, manifest, classes) => ({
  [`${folder}/package.json`]: JSON.stringify({ version: '1.0.0', ...manifest }),
  [`${folder}/index.js`]: uses(classes),
})
const peer = { peerDependencies: { tailwindcss: '*' } }

describe('which modules count', () => {
  const layouts = {
    npm: {
      ...packageAt('node_modules/kit', { name: 'kit', ...peer }, 'mt-2'),
      ...packageAt('node_modules/@acme/grid', { name: '@acme/grid' }, 'mt-3'),
      ...packageAt('node_modules/tailwind-merge', { name: 'tailwind-merge', ...peer }, 'mt-4'),
    },
    pnpm: {
      ...packageAt('node_modules/.pnpm/kit@1.0.0/node_modules/kit', { name: 'kit', ...peer }, 'mt-2'),
      ...packageAt('node_modules/.pnpm/@acme+grid@1.0.0/node_modules/@acme/grid', { name: '@acme/grid' }, 'mt-3'),
      ...packageAt('node_modules/.pnpm/tailwind-merge@1.0.0/node_modules/tailwind-merge', peer, 'mt-4'),
      'node_modules/kit': { linkTo: 'node_modules/.pnpm/kit@1.0.0/node_modules/kit' },
      'node_modules/@acme/grid': { linkTo: 'node_modules/.pnpm/@acme+grid@1.0.0/node_modules/@acme/grid' },
      'node_modules/tailwind-merge': { linkTo: 'node_modules/.pnpm/tailwind-merge@1.0.0/node_modules/tailwind-merge' },
    },
  }

  test.each(Object.keys(layouts))('in a workspace laid out by %s', async (layout) => {
    const project = createProject({
      'index.js': entry('mt-1', 'kit', '@acme/grid', 'tailwind-merge', 'ui', './made/row.js'),
      '.gitignore': 'made/',
      'made/row.js': uses('mt-6'),
      ...layouts[layout],
      ...packageAt('../packages/ui', { name: 'ui' }, 'mt-5'),
      '../packages/ui/dead.js': uses('mt-9'),
      'node_modules/ui': { linkTo: '../packages/ui' },
    })
    const cache = h.diskCache(project)
    const numbers = async (settings) =>
      classesIn(await cssOf(project, { cache, ...settings }))
        .join('')
        .replaceAll('mt-', '')
    expect(await numbers({})).toBe('1256')
    expect(await numbers({ options: { include: '@acme/grid' } })).toBe('12356')
    expect(await numbers({ options: { include: ['@acme/*', /tailwind-merge/g], exclude: ['kit', './made'] } })).toBe(
      '1345',
    )
    expect(await numbers({ options: { include: 'node_modules/@acme/grid/*.js', exclude: ['ui', '**/row.js'] } })).toBe(
      '123',
    )
    expect(await numbers({ cache: false, resolve: { symlinks: false } })).toBe('1256')
  })

  test('the original file is read, comments and escapes too, and not what loaders made of it', async () => {
    const project = createProject({
      'index.js': entry('', './a.view'),
      'a.view': String.raw`// mt-1
        "before:content-['é'] after:content-['\\2192']"`,
      'view-loader.js': `module.exports = () => 'document.title = "mt-9"'`,
    })
    const css = await cssOf(project, { rules: [{ test: /\.view$/, loader: project.path('view-loader.js') }] })
    expect(classesIn(css)).toEqual(['mt-1'])
    expect(css).toContain(String.raw`.before\:content-\[\'é\'\]`)
    expect(css).toContain(String.raw`.after\:content-\[\'\\2192\'\]`)
  })

  test('a module with no file is read as it is', async () => {
    const project = createProject({ 'index.js': entry('', `data:text/javascript;base64,${btoa(uses('mt-8'))}`) })
    expect(classesIn(await cssOf(project))).toEqual(['mt-8'])
  })

  test.each(['extract', 'style'])('other stylesheets count for their variables only (%s)', async (pipeline) => {
    const project = createProject({
      'index.js': entry('', './plain.css'),
      'plain.css': '@import "./deep.css";\n.a { display: flex; color: var(--color-rose-700) }',
      'deep.css': '.b { color: var(--color-teal-300) }',
    })
    const cache = h.diskCache(project)
    await build(project, { pipeline, cache })
    project.write({ 'index.js': entry('mt-1', './plain.css') })
    const css = await cssOf(project, { pipeline, cache })
    expect(css.match(/--color-\w+-\d+(?=:)/g).sort()).toEqual(['--color-rose-700', '--color-teal-300'])
    expect(classesIn(css)).toEqual(['a', 'b', 'mt-1'])
  })
})

describe('`@source`', () => {
  const files = {
    'index.js': entry('mt-1', './legacy/old.js'),
    'legacy/old.js': uses('mt-2'),
    'views/(shop)/[id]/a.html': '<p class="mt-3">',
    'views/b.txt': 'mt-4',
    'views/made/c.html': '<p class="mt-5">',
    'views/node_modules/x/d.html': '<p class="mt-6">',
    'views/e.css': '.x { @apply mt-7 }',
    'views/loop': { linkTo: 'views' },
    '.gitignore': 'made/\n',
  }
  test.each([
    ['@source "./views";', '1234'],
    ['@source "./views/**/*.html";', '1235'],
    ['@source "./views/*.{html,txt}";', '124'],
    ['@source "./{views,nowhere}/b.txt";', '124'],
    ['@source "./views/(shop)/[id]/*.html";', '123'],
    ['@source "./views/made";', '125'],
    ['@source "./views/node_modules/x";', '126'],
    ['@source "./gone.html"; @source "./gone/**/*.html";', '12'],
    ['@source not "./legacy";', '1'],
    ['@source "./views"; @source not "./**/*.{txt,js}";', '3'],
    ['@source not "./legacy"; @source "./legacy/old.js";', '12'],
    ['@import "tailwindcss" source(none); @source "./views/b.txt";', '4'],
    ['@import "tailwindcss" source("./views");', '34'],
  ])('%s', async (rules, expected) => {
    const { 'views/loop': loop, ...plain } = files
    const project = createProject({ ...plain, 'app.css': rules.startsWith('@import') ? rules : ROOT_CSS + rules })
    project.write({ 'views/loop': loop })
    expect(
      classesIn(await cssOf(project))
        .join('')
        .replaceAll('mt-', ''),
    ).toBe(expected)
  })

  test("a config's `content` adds files, with `raw`, `transform` and `extract`", async () => {
    const project = createProject({
      'index.js': entry('mt-1'),
      'app.css': '@tailwind utilities;',
      'tailwind.config.js': `module.exports = { content: {
        files: ['!./views/skip.*', './views/*', './gone.html', { raw: '<p class="mt-2">' }],
        transform: { up: (text) => text.toLowerCase() },
        extract: { csv: (line) => line.split('+').map((number) => 'mt-' + number) },
      } }`,
      'views/a.up': 'MT-3',
      'views/b.csv': '4+5\n6',
      'views/skip.html': 'mt-7',
    })
    expect(classesIn(await cssOf(project))).toEqual(['mt-1', 'mt-2', 'mt-3', 'mt-4', 'mt-5', 'mt-6'])
  })

  test('a new file causes one compilation; other files and the output cause none', async () => {
    const project = createProject({
      'index.js': entry('mt-1'),
      'app.css': `${ROOT_CSS}@source "./**/*.html";`,
      'a.html': 'mt-2',
    })
    const watcher = await h.watch(h.configFor(project))
    const classesAfter = async (files) =>
      (await watcher.after(() => project.write(files))).map(({ css }) => classesIn(css).join(' '))
    expect(await classesAfter({ 'new/deep/b.html': 'mt-3' })).toEqual(['mt-1 mt-2 mt-3'])
    expect(await classesAfter({ 'new/deep/c.html': 'mt-4', 'a.html': null })).toEqual(['mt-1 mt-3 mt-4'])
    expect((await watcher.after(() => project.write({ 'new/deep/c.html': 'mt-4 word' })))[0].built).toEqual([])

    const count = watcher.results.length
    project.write({ 'notes.txt': 'mt-8', 'new/notes.txt': 'mt-8', 'dist/page.0a1b2c3d.html': 'mt-9' })
    await h.pause(500)
    expect(watcher.results).toHaveLength(count)
  })

  test('a folder that `source()` names must exist, and a watcher sees it go and come', async () => {
    const css = '@import "tailwindcss" source("./views");'
    const project = createProject({ 'index.js': entry(''), 'app.css': css, 'views/a.html': 'mt-2' })
    const watcher = await h.watch(h.configFor(project))
    project.write({ views: null })
    await watcher.until(({ errors }) => expect(errors).toEqual([expect.stringContaining('[source-not-found]')]))
    project.write({ 'views/a.html': 'mt-3' })
    await watcher.until(({ css, errors }) => expect([classesIn(css), errors]).toEqual([['mt-3'], []]))
  })

  test('a new file is found by polling too, in a folder that did not exist', async () => {
    const project = createProject({ 'index.js': entry('mt-1'), 'app.css': `${ROOT_CSS}@source "./views";` })
    const watcher = await h.watch(h.configFor(project), { poll: 50 })
    project.write({ 'views/a.html': 'mt-2' })
    await watcher.until(({ css }) => expect(classesIn(css)).toEqual(['mt-1', 'mt-2']))
    project.write({ 'views/b.html': 'mt-3' })
    await watcher.until(({ css }) => expect(classesIn(css)).toEqual(['mt-1', 'mt-2', 'mt-3']))
  })
})

test('a class whose `url()` does not resolve is dropped with a warning, until the file is there', async () => {
  const project = createProject({ 'index.js': entry('mt-1', './a.js'), 'a.js': '\n// was bg-[url(./dot.svg)]' })
  const watcher = await h.watch(h.configFor(project, { options: { diagnostics: 'error' } }))
  const [first] = watcher.results
  expect([classesIn(first.css), first.errors]).toEqual([['mt-1'], []])
  expect(first.warnings).toEqual([
    expect.stringMatching(/^a\.js:2:8 .*`\.\/dot\.svg` was not found.*\[unresolved-url\]/),
  ])
  const [second] = await watcher.after(() => project.write({ 'dot.svg': '<svg/>' }))
  expect([classesIn(second.css), second.warnings]).toEqual([['bg-[url(./dot.svg)]', 'mt-1'], []])
})
