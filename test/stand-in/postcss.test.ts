import postcss from 'postcss'
import { expect, onTestFinished, test, vi } from 'vitest'
import { classesIn, require } from '../loader/harness'
import { createLinked } from './linked'

const postcss7 = require(require.resolve('postcss', { paths: [require.resolve('tailwindcss-custom-native')] }))

function setUp(html = '"mt-x ring"') {
  const project = createLinked(3, { 'a.html': html })
  const config = { content: [project.path('a.html')], theme: { extend: { margin: { x: '3px' } } } }
  project.write({ 'own.js': `module.exports = ${JSON.stringify(config)}` })
  const process = (plugins, css, host = postcss) => host(plugins).process(css, { from: project.path('app.css') })
  return { project, config, process, tailwindcss: project.require('tailwindcss') }
}

test("version 3's plugin finds its config when it is given what is none", async () => {
  const { project, config, process, tailwindcss } = setUp()
  project.write({ 'tailwind.config.js': `module.exports = ${JSON.stringify(config)}` })
  const cwd = vi.spyOn(globalThis.process, 'cwd').mockReturnValue(project.dir)
  onTestFinished(() => cwd.mockRestore())
  for (const given of [tailwindcss, true, null, []])
    expect((await process([tailwindcss(given)], '@tailwind utilities;')).css).toContain('margin-top: 3px')
})

test("version 3's face is the PostCSS plugin, and takes a config in each of Tailwind's ways", async () => {
  const { project, config, process, tailwindcss } = setUp()
  for (const given of [project.path('own.js'), { config: project.path('own.js') }, config, { config }])
    expect(classesIn((await process([tailwindcss(given)], '@tailwind utilities;')).css)).toEqual(['mt-x', 'ring'])
  expect((await process([tailwindcss], '@tailwind components; .a { @apply ring }')).css).toContain('calc(3px + ')
})

test('it runs under PostCSS 7', async () => {
  const { project, config, process, tailwindcss } = setUp()
  const nesting = project.require('tailwindcss/nesting')
  const result = await process(
    [nesting, tailwindcss(config)],
    '@tailwind utilities; .a { &-b { @apply mt-x } }',
    postcss7,
  )
  expect(result.processor.version).toMatch(/^7\./)
  expect(result.root.nodes.map((node) => node.selector)).toEqual(['.mt-x', '.ring', '.a-b'])
})

test('it prints warnings, as Create React App would fail on them', async () => {
  const { config, process, tailwindcss } = setUp('<p class="flex itmes-center mt-1">')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (let build = 0; build < 2; build++)
    expect((await process([tailwindcss(config)], '@tailwind utilities;')).warnings()).toEqual([])
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a\.html:1:16[^]*items-center/)]])
  warn.mockRestore()
})

test("shadcn's `@theme` does not turn the stylesheet into one of version 4", async () => {
  const { config, process, tailwindcss } = setUp()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { css } = await process([tailwindcss(config)], '@tailwind utilities; @theme inline { --color-a: red }')
  expect(css).toContain('calc(3px + ')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('`@theme` does nothing in a Tailwind 3 stylesheet'))
  warn.mockRestore()
})

test.each([
  ['its `@tailwind` lines', '@tailwind base;\n@tailwind components;\n@tailwind utilities;'],
  ['only its config', '@tailwind utilities;'],
])('a project that links version 4 stays one, though it has kept %s', async (_, css) => {
  const project = createLinked(4, {
    'package.json': '{}',
    'tailwind.config.js': "module.exports = { theme: { margin: { x: '3px' } } }",
    'a.html': '"flex mt-x"',
  })
  const plugin = require('../../dist/postcss.js')({ base: project.dir })
  const built = await postcss([plugin]).process(css, { from: project.path('app.css') })
  expect(built.css.replace(/\s+/g, '')).toBe('.flex{display:flex;}')
})

test("`nesting` gives what Tailwind's gives", async () => {
  const { project, process } = setUp()
  const css = '.a { color: red; @apply flex; &:hover { @apply p-1 !important } @screen md { .b & { top: 0 } } }'
  const squeezed = async (plugin) => (await process([plugin], css)).css.replace(/[\s;]+/g, '')
  for (const inner of [undefined, {}, require('postcss-nested')])
    expect(await squeezed(project.require('tailwindcss/nesting')(inner))).toBe(
      await squeezed(require('tailwindcss3/nesting')(inner)),
    )
})

test('nor does it in another adapter, while the face of version 3 is linked', async () => {
  const css = '@tailwind base;\n@tailwind utilities;\n@theme inline { --color-a: red }'
  const [linked, other] = await Promise.all(
    [3, 4].map((major) => {
      const project = createLinked(major, { 'a.html': '"ring"' })
      return postcss([require('../../dist/postcss.js')({ base: project.dir })]).process(css, {
        from: project.path('app.css'),
      })
    }),
  )
  expect(linked.css).toContain('calc(3px + ')
  expect(linked.warnings()).toMatchObject([{ line: 3, text: expect.stringContaining('`@theme` does nothing') }])
  expect(other.css).toContain('calc(1px + ')
})
