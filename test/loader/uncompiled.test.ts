import { expect, test } from 'vitest'
import * as h from './harness'

const { build, createProject, entry, LOADER, require } = h
const CSS_LOADER = require.resolve('css-loader')

const placesIn = (warnings) => warnings.map((text) => /[\w./]+:\d+:\d+/.exec(text)?.[0]).sort()

/** The project's own rules for CSS, and a rule for Sass and for `.pcss` that lacks the loader. */
function configWithGaps(project, settings) {
  const config = h.configFor(project, { ...settings, options: { diagnostics: 'error' } })
  const [css] = config.module.rules
  const use = css.use.slice(0, -1)
  config.module.rules = [
    css,
    { test: /\.scss$/, type: css.type, use: [...use, require.resolve('sass-loader')] },
    { test: /\.pcss$/, type: css.type, use },
  ]
  return config
}

test.each([
  ['webpack', 'extract'],
  ['webpack', 'style'],
  ['webpack', 'native'],
  ['rspack', 'extract'],
  ['rspack1', 'style'],
])(
  'a rule without the loader gives the source file and the rule, and fails no build: %s, %s',
  async (bundler, pipeline) => {
    const project = createProject({
      'index.js': entry('', './compiled.css', './theme.scss', './print.pcss'),
      'compiled.css': '.same { @apply p-4 }\n.a::after { content: "@apply flex" } /* @tailwind base */',
      'theme.scss': '@use "parts/buttons";\n.b { color: theme("colors.red.500") }',
      'parts/_buttons.scss':
        "// It's a button.\n.btn {\n  @apply flex #{!important};\n  &:hover { @apply underline }\n}",
      'print.pcss': '.c { background: url(./dot.svg) }\n.d { @apply p-4 }',
      'dot.svg': '<svg/>',
    })
    const config = configWithGaps(project, { bundler, pipeline, devtool: 'source-map' })
    const { errors, warnings } = await h.run((bundler === 'webpack' ? h.webpack : h.rspack(bundler))(config))
    expect(errors).toEqual([])
    expect(placesIn(warnings)).toEqual(['parts/_buttons.scss:3:3', 'print.pcss:2:6'])
    const text = warnings.join('\n')
    expect(text).toMatch(/This `@apply` and 2 more, also in theme\.scss, reach the browser/)
    expect(text).toMatch(/\{ test: \/\\\.scss\$\/, use: \[.*'weftcss\/loader', 'sass-loader'\] \}/)
    expect(text).toMatch(/\{ test: \/\\\.pcss\$\/, use: \[.*'weftcss\/loader'\] \}/)
  },
)

test('each other way round the loader gets its own fix, in a production build and again from the cache', async () => {
  const project = createProject({
    'index.js': `${entry('', `!!${h.Extract.loader}!${CSS_LOADER}!./inline.css`, './root.pcss')}
      import A from './a.vue'
      import shown from './shown.txt.css?raw'
      import html from './part.html'
      console.log(A, shown, html)`,
    'inline.css': '.a { @apply p-1 }',
    'root.pcss': '\n@import "tailwindcss";',
    'node_modules/tailwindcss/package.json': '{ "style": "index.css" }',
    'node_modules/tailwindcss/index.css': '@theme { --a: 1 } @tailwind utilities;',
    'a.vue': '<template><p /></template>\n<style lang="less">\np { @apply p-2; }\n</style>',
    'shown.txt.css': '.a { @apply p-3 }',
    'part.html':
      '<pre>@apply p-5;</pre><style type="text/tailwindcss">a { @apply p-6 }</style>\n<style>a { @apply p-7 }</style>',
    'static/copied.css': '@tailwind base;',
  })
  const copy = (compiler) =>
    compiler.hooks.thisCompilation.tap('copy', (compilation) =>
      compilation.hooks.additionalAssets.tap('copy', () => {
        const source = new h.webpack.sources.RawSource('@tailwind base;')
        compilation.emitAsset('copied.css', source, { sourceFilename: 'static/copied.css' })
      }),
    )
  const configure = () => {
    const plugins = [new (require('vue-loader').VueLoaderPlugin)(), copy]
    const config = h.configFor(project, {
      mode: 'production',
      plugins,
      externals: { vue: 'Vue' },
      cache: h.diskCache(project),
    })
    const plain = [h.Extract.loader, CSS_LOADER]
    config.module.rules = [
      { test: /\.css$/, resourceQuery: { not: /raw/ }, use: [...plain, LOADER] },
      { test: /\.pcss$/, use: plain },
      { test: /\.less$/, use: [...plain, require.resolve('less-loader')] },
      { test: /\.vue$/, loader: require.resolve('vue-loader') },
      { test: /\.(?:html|txt\.css)$/, type: 'asset/source' },
    ]
    return config
  }
  const { errors, warnings } = await h.run(h.webpack(configure()))
  expect(errors).toEqual([])
  expect(warnings.toSorted()).toEqual([
    expect.stringMatching(/^a\.vue:3:5 [^]*'weftcss\/loader', 'less-loader'/),
    expect.stringMatching(/^inline\.css:1:6 .*Its import names its own loaders/),
    expect.stringMatching(/^part\.html:2:12 {2}This `@apply` reaches .*Move these rules to a stylesheet/),
    expect.stringMatching(/^root\.pcss:2:1 {2}This `@import "tailwindcss"` reaches .*`\.pcss` files/),
    expect.stringMatching(/^static\/copied\.css:1:1 .*does not pass through weftcss/),
  ])
  expect((await h.run(h.webpack(configure()))).warnings.toSorted()).toEqual(warnings.toSorted())
})

test('`exclude` accepts a file that is emitted uncompiled on purpose', async () => {
  const project = createProject({
    'index.js': `new URL('./theme.pcss', import.meta.url)`,
    'theme.pcss': '@theme { --a: 1 }',
  })
  const output = { assetModuleFilename: '[name].css' }
  expect(placesIn((await build(project, { output })).warnings)).toEqual(['theme.pcss:1:1'])
  expect((await build(project, { output, options: { exclude: './theme.pcss' } })).warnings).toEqual([])
})

test("a function of Tailwind 4 in a classic stylesheet's class is not blamed on a rule", async () => {
  const project = createProject({
    'index.js': entry('w-[--spacing(4)]'),
    'app.css': '@tailwind base; @tailwind utilities;',
  })
  expect((await build(project)).warnings).toEqual([expect.stringMatching(/`--spacing\(\)`.*Only a modern stylesheet/)])
})

test('compiled CSS is no cause, though its source map and its class names hold directives', async () => {
  const project = createProject({
    'index.js': entry('w-[theme(spacing.4)] @container @md:flex', './a.scss'),
    'a.scss': '.a { @apply flex; background: url(//example.com/@apply) }',
  })
  expect((await build(project, { pipeline: 'style', devtool: 'source-map' })).warnings).toEqual([])
})
