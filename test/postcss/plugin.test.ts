import fs from 'node:fs'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import postcss from 'postcss'
import { expect, test, vi } from 'vitest'
import { classesIn, createProject, require, ROOT_CSS } from '../loader/harness'
import { expectSameCss } from '../support/engines'

const weftcss = require('../../dist/postcss.js')
const CLASSIC = '@tailwind components;\n@tailwind utilities;\n'

function run(project, name = 'app.css', options = {}, settings = {}) {
  const from = project.path(name)
  return postcss([weftcss({ base: project.dir, ...options })]).process(fs.readFileSync(from, 'utf8'), {
    from,
    ...settings,
  })
}

test('a modern root searches the disk, and gives what @tailwindcss/postcss does', async () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@source "./cache/kept.html";\n@source not "./drafts";\n.a { @apply p-3 }`,
    '.gitignore': 'cache\nlogs\nnode_modules',
    'index.html': '<p class="mt-1 md:flex">',
    'src/deep/a.php': '<p class="mt-2">',
    'cache/kept.html': '"mt-3"',
    'logs/other.html': '"mt-9"',
    'drafts/a.html': '"mt-9"',
    'node_modules/kit/index.js': '"mt-9"',
  })
  const { css, messages } = await run(project)
  expect(classesIn(css)).toEqual(['a', 'md:flex', 'mt-1', 'mt-2', 'mt-3'])
  expect(messages).toContainEqual(expect.objectContaining({ type: 'dependency', file: project.path('src/deep/a.php') }))
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dir-dependency', dir: project.path('src'), glob: '**/*' }),
  )

  fs.symlinkSync(
    require.resolve('tailwindcss/package.json').replace(/.package.json$/, ''),
    project.path('node_modules/tailwindcss'),
    'junction',
  )
  const from = project.path('app.css')
  const tailwind = require('@tailwindcss/postcss')({ base: project.dir })
  expectSameCss(css, (await postcss([tailwind]).process(fs.readFileSync(from, 'utf8'), { from })).css)
})

test('between runs it reads only what changed, and compiled CSS passes with no search', async () => {
  const project = createProject({ 'a.html': '"mt-1"', 'b.html': '"mt-2"' })
  await run(project)
  project.write({ 'a.html': '"mt-3"', 'c.html': '"mt-4"' })
  const [read, list] = [vi.spyOn(fs, 'readFileSync'), vi.spyOn(fs, 'readdirSync')]
  const { css } = await run(project)
  expect(classesIn(css)).toEqual(['mt-2', 'mt-3', 'mt-4'])
  expect(read.mock.calls.map(([file]) => file).filter((file) => `${file}`.endsWith('.html'))).toEqual([
    project.path('a.html'),
    project.path('c.html'),
  ])

  project.write({ 'done.css': css })
  list.mockClear()
  const again = await run(project, 'done.css')
  expect([again.css, again.messages, list.mock.calls]).toEqual([css, [], []])
  vi.restoreAllMocks()
})

test("a classic root reads `content`, from a config in any of Tailwind 3's forms", async () => {
  const project = createProject({
    'app.css': CLASSIC,
    'tailwind.config.js': `module.exports = { content: ['./a/*.html'] }`,
    'other.config.js': `module.exports = { content: ['./b/*.html'] }`,
    'a/x.html': '"mt-1"',
    'b/x.html': '"mt-2"',
  })
  const { css, messages } = await run(project)
  expect(classesIn(css)).toEqual(['mt-1'])
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dir-dependency', dir: project.path('a'), glob: '*.html' }),
  )
  const config = { content: [project.path('b/*.html')] }
  for (const plugin of [weftcss(project.path('other.config.js')), weftcss({ config }), weftcss(config)])
    expect(classesIn((await postcss([plugin]).process(CLASSIC, { from: project.path('app.css') })).css)).toEqual([
      'mt-2',
    ])
})

test('a CSS Module follows the root, which keeps its keyframes', async () => {
  const project = createProject({
    'base.css': ROOT_CSS,
    'app.css': '@import "./base.css";\n@theme { --color-brand: #123 }',
    'card.module.css': '.card { @apply bg-brand animate-spin }',
  })
  expect((await run(project, 'card.module.css')).css).toContain('background-color: var(--color-brand, #123)')
  expect((await run(project)).css).toContain('@keyframes spin')
})

test('errors, warnings and source maps lead to the written line', async () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@import "./parts/a.css";`,
    'parts/a.css': '\n.a {\n  top: 1px;\n}',
    'a.html': '\n<p class="items-centre">',
  })
  const result = await run(project, 'app.css', {}, { map: { inline: false } })
  const lines = result.css.split('\n')
  const line = lines.findIndex((text) => text.includes('top: 1px'))
  expect(originalPositionFor(new TraceMap(result.map.toString()), { line: line + 1, column: 2 })).toMatchObject({
    source: expect.stringMatching(/parts\/a\.css$/),
    line: 3,
  })
  expect(result.warnings().map(({ text }) => text)).toEqual([expect.stringMatching(/^a\.html:2:11 .*items-center/)])

  project.write({ 'parts/a.css': '\n.a { @apply z-ten }' })
  await expect(run(project)).rejects.toMatchObject({
    name: 'CssSyntaxError',
    file: project.path('parts/a.css'),
    line: 2,
    column: 13,
  })
})

test('options that need a module graph, and unknown ones, are refused', () => {
  expect(() => weftcss({ scope: 'entry' })).toThrow(/no module graph.*`scope`/)
  expect(() => weftcss({ target: 'firefox 91' })).toThrow('Did you mean `targets`?')
})
