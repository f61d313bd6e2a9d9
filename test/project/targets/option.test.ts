import { spawnSync } from 'node:child_process'
import postcss from 'postcss'
import { expect, onTestFinished, test, vi } from 'vitest'
import { build as buildWithVite } from 'vite'
import { build, createProject, cssOf, entry, require, UtilitiesPlugin } from '../../loader/harness'

const lowered = (classes, targets, files = {}) =>
  cssOf(createProject({ 'index.js': entry(classes), ...files }), { options: { targets } })

test('only what the browsers lack is lowered', async () => {
  const classes = 'px-2 h-dvh translate-x-2 md:flex rounded-full'
  const recent = await lowered(classes, 'chrome 130')
  const layered = await lowered(classes, 'chrome 100')
  const old = await lowered(classes, 'chrome 86, safari 14')
  expect(recent).toMatch(/@layer utilities[^]*height: 100dvh;[^]* translate: [^]*padding-inline: [^]*width >= 48rem/)
  expect(layered).toMatch(/@layer utilities[^]*height: 100vh;[^]* transform: [^]*padding-inline: [^]*min-width: 48rem/)
  expect(old).toMatch(/\.px-2:not\(#_\)(?::not\(#_\))+ \{\s*padding-inline-start: /)
  expect(old).not.toMatch(/@layer|infinity| translate: |oklch/)
  // Either pseudo-element would void the list.
  expect(old).toMatch(/^\*, :after, :before \{\s*box-sizing: border-box/m)
})

test('a colour that cannot be known shows opaque', async () => {
  expect(await lowered('text-current/50 bg-(--given)/50', 'firefox 91')).toMatch(
    /background-color: var\(--tw-mixed-background-color, var\(--given\)\)[^]*color: currentColor/,
  )
})

test('a feature that cannot be lowered gives one warning, which names the browser', async () => {
  const project = createProject({
    'index.js': entry('has-checked:flex group-has-focus:flex @md:flex supports-[a]:has-focus:flex flex'),
  })
  const { errors, warnings } = await build(project, {
    options: { targets: 'chrome 120, firefox 91', diagnostics: 'error' },
  })
  expect(errors).toEqual([])
  expect(warnings).toEqual([
    expect.stringMatching(
      /^index\.js:2:\d+ +`group-has-focus:flex` and 1 more cannot work in Firefox 91, which lacks `:has\(\)`/,
    ),
    expect.stringMatching(/`@md:flex` cannot work in Firefox 91, which lacks container queries/),
  ])
})

test("`browserslist` takes the project's own, and a bad query is an error", async () => {
  expect(await lowered('flex', 'browserslist', { '.browserslistrc': 'firefox 91' })).not.toContain('@layer')
  const { errors } = await build(createProject({ 'index.js': entry('') }), { options: { targets: 'browserslist' } })
  expect(errors).toEqual([expect.stringMatching(/no `browserslist` key.*\[invalid-option\]/)])
  expect(() => new UtilitiesPlugin({ targets: 'netscape 4' })).toThrow(/netscape.*\[invalid-option\]/)
})

test('the PostCSS plugin lowers too, but not what is lowered already', async () => {
  const project = createProject({ 'a.html': '"flex"' })
  const processor = postcss([require('../../dist/postcss.js')({ base: project.dir, targets: 'firefox 91' })])
  const { css } = await processor.process('@import "tailwindcss";', { from: project.path('app.css') })
  expect(css).toMatch(/\.flex:not\(#_/)
  expect((await processor.process(css, { from: project.path('app.css') })).css).toBe(css)
  expect((await processor.process('.a { top: 0 }', { from: project.path('plain.css') })).css).toMatch(/\.a:not\(#_/)
})

test('without Lightning CSS the build fails and names it', () => {
  const project = createProject({
    'hide.js': `const Module = require('module'), load = Module._load
      Module._load = (id, ...rest) => id === 'lightningcss' ? load('not-installed', ...rest) : load(id, ...rest)`,
  })
  const args = ['-r', './hide.js', require.resolve('../../dist/cli.js'), '-i', 'app.css', '--targets', 'firefox 91']
  expect(spawnSync(process.execPath, args, { cwd: project.dir, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/`lightningcss`.*\[missing-library\]/),
  })
})

const plainly = (css, targets = 'chrome 88') => {
  const project = createProject({})
  return postcss([require('../../dist/postcss.js')({ base: project.dir, targets, diagnostics: 'error' })]).process(
    css,
    { from: project.path('plain.css') },
  )
}

test.each([
  ['@layer a { .a { color: revert-layer } }', /`\.a` .* Chrome 88 lacks `revert-layer`.*\[unsupported-in-target\]/],
  ['.a { user-select: none; *zoom: 1 }', /cannot read a rule of .*plain.css.*\[not-lowered\]/],
  ['.a { user-select: none } .b { color: red } @media (min-width: 1px) { color: red; }', /\[not-lowered\]/],
])('%s gives a warning, and no error', async (css, message) => {
  expect((await plainly(css)).warnings().map(({ text }) => text)).toEqual([expect.stringMatching(message)])
})

test('`gap` gives a warning where flex containers lack it, and logical scroll margins get physical ones', async () => {
  const project = createProject({ 'index.js': entry('gap-2 scroll-mx-2 scroll-ps-1') })
  const { css, warnings } = await build(project, { options: { targets: 'safari 14' } })
  expect(warnings).toEqual([expect.stringMatching(/`gap-2` cannot work in Safari 14, which lacks `gap` in a flex/)])
  expect(css).toMatch(/scroll-margin-left: [^]*scroll-margin-right: [^]*scroll-padding-left: /)
})

test.each([
  ['rules', `${'.a {'.repeat(5000)} top: 0 ${'}'.repeat(5000)}`],
  ['conditions', `${'@media print {'.repeat(5000)} .a { top: 0 } ${'}'.repeat(5000)}`],
  ['selectors', `${':is('.repeat(5000)} .a ${')'.repeat(5000)} { top: 0 }`],
  ['values', `.a { top: ${'calc('.repeat(5000)} 1px ${')'.repeat(5000)} }`],
  ['lists', `${'.a, .b { & + & {'.repeat(40)} top: 0 ${'}}'.repeat(40)}`],
])('%s that are nested too far give `limit-exceeded`', async (_, css) => {
  for (const targets of ['chrome 88', 'chrome 110']) {
    const project = createProject({ 'index.js': `import './deep.css'`, 'deep.css': css })
    expect((await build(project, { options: { targets } })).errors).toEqual([
      expect.stringContaining('[limit-exceeded]'),
    ])
  }
})

test('under Vite a warning gives the `cssTarget` that keeps the CSS lowered', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
  const project = createProject({ 'index.html': '<link rel="stylesheet" href="app.css"><p class="md:flex">' })
  const buildWith = async (setting) => {
    project.write({ 'vite.config.mjs': `export default { build: { write: false, ${setting} } }` })
    const plugin = require('../../dist/postcss.js')({ base: project.dir, targets: 'chrome 88-90, ios 14.5' })
    const warn = vi.fn()
    const customLogger = { info() {}, warn, warnOnce: warn, error: warn } as any
    const { output }: any = await buildWithVite({
      root: project.dir,
      logLevel: 'warn',
      customLogger,
      css: { postcss: { plugins: [plugin] } },
    })
    return { css: output.find(({ fileName }) => fileName.endsWith('.css')).source, warnings: warn.mock.calls.join() }
  }
  const unset = await buildWith('')
  expect(unset.css).toContain('width>=48rem')
  const [line] = /cssTarget: \[.*?\]/.exec(unset.warnings)
  expect(line).toBe(`cssTarget: ['chrome88', 'ios14.5']`)
  expect(await buildWith(line)).toEqual({ css: expect.stringContaining('min-width:48rem'), warnings: '' })
})

test('CSS that is too large for the heap gives `limit-exceeded`', () => {
  const project = createProject({ 'large.css': '.a { top: 0; left: 0 }\n'.repeat(60_000) })
  const args = [
    '--max-old-space-size=128',
    require.resolve('../../dist/cli.js'),
    '-i',
    'large.css',
    '--targets',
    'chrome 88',
  ]
  expect(spawnSync(process.execPath, args, { cwd: project.dir, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/max-old-space-size.*\[limit-exceeded\]/),
  })
})
