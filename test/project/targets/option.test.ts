import { spawnSync } from 'node:child_process'
import postcss from 'postcss'
import { expect, test } from 'vitest'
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
