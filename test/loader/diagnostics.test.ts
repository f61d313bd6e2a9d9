import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, createProject, entry, ROOT_CSS, UtilitiesPlugin } = h

const withClasses = (classes) => `import './app.css'\ndocument.body.className = '${classes}'`

describe.each(h.PIPELINES)('%s', (pipeline) => {
  test('an error is given once, at its place, with no stack, and again from a warm cache', async () => {
    const project = createProject({
      'index.js': `${entry('')}\nimport styles from './card.module.css'\nconsole.log(styles.card)`.replace(
        'styles from',
        pipeline === 'native' ? '* as styles from' : '$&',
      ),
      'app.css': `${ROOT_CSS}@import "./src/parts.css";`,
      'src/parts.css': '\n\n.toolbar {\n  @apply flex itmes-center;\n}',
      'card.module.css': '.card { @apply italic }',
    })
    for (const cache of ['cold', 'warm']) {
      const { errors, warnings, stats } = await build(project, { pipeline, cache: h.diskCache(project) })
      expect(errors, cache).toEqual([expect.stringMatching(/^src\/parts\.css:4:15 .*`items-center`[^]*\^{12}$/)])
      expect(warnings).toEqual([])
      expect(stats.toString({ errorDetails: true, errorStack: true })).not.toMatch(/^\s+at /m)
    }
  })

  test('warnings come back from a warm cache', async () => {
    const project = createProject({
      'index.js': withClasses('flex itmes-center'),
      'app.css': `${ROOT_CSS}@config "./old.js";`,
      'old.js': `module.exports = { separator: '_' }`,
    })
    const settings = { pipeline, cache: h.diskCache(project) }
    const { warnings } = await build(project, settings)
    expect(warnings.toSorted()).toEqual([
      expect.stringMatching(/^app\.css:2:1 .*separator/),
      expect.stringMatching(/^index\.js:2:33 .*`items-center`/),
    ])
    expect(await build(project, settings)).toMatchObject({ warnings, built: [] })
  })
})

test('an error is traced through Sass, though the build makes no source maps', async () => {
  const project = createProject({
    'index.js': entry('', './card.scss'),
    'card.scss': `@use 'parts/title';`,
    'parts/_title.scss': '$n: 3;\n\n.card {\n  &-title {\n    @apply z-#{$n} itmes-center;\n  }\n}',
  })
  expect((await build(project)).errors).toEqual([
    expect.stringMatching(/^parts\/_title\.scss:5:20 [^]*@apply z-#\{\$n\} itmes-center/),
  ])
})

test('a missing import is named, and making the file mends the build', async () => {
  const project = createProject({ 'index.js': entry('text-moss'), 'app.css': `${ROOT_CSS}@import "./theme.css";` })
  const watcher = await h.watch(h.configFor(project))
  expect(watcher.results[0].errors).toEqual([expect.stringMatching(/^app\.css:2:\d+ .*theme\.css/)])
  const [mended] = await watcher.after(() => project.write({ 'theme.css': '@theme { --color-moss: #4a6b2f }' }))
  expect([mended.errors, h.classesIn(mended.css)]).toEqual([[], ['text-moss']])
})

test('the `diagnostics` and `ignoreNames` options', async () => {
  const project = createProject({ 'index.js': withClasses('flex itmes-center hvoer:flex') })
  const counts = async (options) => {
    const { errors, warnings } = await build(project, { options, cache: h.diskCache(project) })
    return [errors.length, warnings.length]
  }
  expect(await counts({ diagnostics: 'off' })).toEqual([0, 0])
  expect(await counts({})).toEqual([0, 2])
  expect(await counts({ diagnostics: 'error' })).toEqual([2, 0])
  expect(await counts({ ignoreNames: 'itmes-center' })).toEqual([0, 1])
  expect(await counts({ ignoreNames: ['itmes-center', /^hvoer:/] })).toEqual([0, 0])
})

test('no warning for a class that another stylesheet defines, or in a dependency', async () => {
  const project = createProject({
    'index.js': `${withClasses('flex itmes-center')}\nimport './own.scss'\nimport 'kit'`,
    'own.scss': '.itmes { &-center { top: 0 } }',
    'node_modules/kit/package.json': '{ "peerDependencies": { "tailwindcss": "*" } }',
    'node_modules/kit/index.js': `document.body.className = 'flex hvoer:flex'`,
  })
  expect((await build(project)).warnings).toEqual([])
})

test('classes in a build with no root stylesheet are warned about', async () => {
  const project = createProject({
    'index.js': `document.body.className = 'flex items-center gap-2 px-4 hover:bg-red-500'`,
  })
  expect((await build(project)).warnings).toEqual([expect.stringMatching(/^index\.js:1:/)])
})

test('without the plugin, the error shows the line to add', async () => {
  const { errors } = await build(createProject({ 'index.js': entry('mt-1') }), { plugin: null, pipeline: 'style' })
  expect(errors).toEqual([expect.stringMatching(/app\.css:1:1 [^]*plugins: \[new UtilitiesPlugin\(\)\]/)])
  expect(errors[0]).not.toMatch(/^\s+at /m)
})

describe('bad options', () => {
  test.each([
    [{ optimise: false }, /no option `optimise`\. Did you mean `optimize`\?/],
    [{ content: [] }, /no option `content`.*`@source`/],
    [{ diagnostics: 'loud' }, /options\.diagnostics should be one of these:\s+"warn" \| "error" \| "off"/],
    [{ include: [1] }, /options\.include/],
    [null, /options should be an object/],
  ])('%j', (options, message) => {
    expect(() => new UtilitiesPlugin(options)).toThrow(message)
  })

  test("the plugin's options are refused on the loader, and a `stylesheet` must exist", async () => {
    const project = createProject({ 'index.js': entry('', './a.css'), 'a.css': '.a { @apply italic }' })
    const { errors } = await build(project, { pipeline: 'style', loaderOptions: { include: 'kit' } })
    expect(errors[0]).toContain('Give `include` to `UtilitiesPlugin`')
    expect((await build(project, { options: { stylesheet: 'gone.css' } })).errors).toEqual([
      expect.stringContaining('The `stylesheet` option names gone.css'),
    ])
  })
})
