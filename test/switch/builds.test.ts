// Each recipe with its real tool: the build runs with Tailwind, and again after the switch.
import { expect, test } from 'vitest'
import { CLASSES, CLASSIC, configWith, manifest, MODERN, POSTCSS_4, TAILWIND_3, TAILWIND_4 } from './files'
import { createOffline } from './repository'

const SCRIPT = `import './app.css'\ndocument.body.className = '${CLASSES}'\n`
const LOADERS = { 'css-loader': '*', 'postcss-loader': '*' }
/** postcss-loader is linked, and would look for a bare name in this repository. */
const loading = (name) => `module.exports = { plugins: [require('${name}')] }\n`
const runBundler = (bundler) => `
const compiler = ${bundler}(require('./webpack.config.js'))
compiler.run((error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
  compiler.close(() => {})
})`

const WEBPACK = {
  'package.json': manifest({ webpack: '*', 'mini-css-extract-plugin': '*', ...LOADERS, ...TAILWIND_4 }),
  'postcss.config.js': loading('@tailwindcss/postcss'),
  'webpack.config.js': `const Extract = require('mini-css-extract-plugin')
module.exports = {
  mode: 'development',
  entry: './src/index.js',
  module: { rules: [{ test: /\\.css$/, use: [Extract.loader, 'css-loader', 'postcss-loader'] }] },
  plugins: [new Extract({ filename: '[contenthash].css' })],
}`,
  'build.js': runBundler("require('webpack')"),
  'src/index.js': SCRIPT,
  'src/app.css': MODERN,
}

async function expectSame(project, command) {
  const { code, output } = await project.switch('--check', command)
  expect(output).toContain('The page is the same.')
  expect(output).not.toContain("Tailwind's own banner")
  expect(code).toBe(0)
  return output
}

test('webpack, with a template that nothing imports, and with old and current output in the way', async () => {
  const project = createOffline({
    ...WEBPACK,
    'views/page.twig': '<nav class="sticky top-0 z-30 w-full border-b">',
    'dist/stale.css': '.old { --tw-shadow: 0 }',
  })
  project.shell('node build.js')
  const output = await expectSame(project, 'node build.js')
  expect(output).toContain('the module graph of webpack')
  expect(output).not.toContain('Building again')
  expect(project.read('src/app.css')).toBe(`${MODERN}\n@source "../views/**/*.twig";\n`)
  expect(project.read('dist/stale.css')).toBe('.old { --tw-shadow: 0 }')
})

test('a config that is merged from two, and a class that only the check finds lost, in two roots', async () => {
  const merged = `const part = { module: { rules: [{ test: /pcss$/, use: ['postcss-loader'] }] }, plugins: [] }
${WEBPACK['webpack.config.js']}
module.exports.plugins.push(...part.plugins)`
  const project = createOffline({
    ...WEBPACK,
    'webpack.config.js': merged,
    'src/index.js': `import './editor.css'\n${SCRIPT}`,
    'src/editor.css': MODERN,
    'tests/page.html': '<nav class="sticky top-0 z-30 w-full border-b">',
  })
  expect(await expectSame(project, 'node build.js')).toContain('Building again')
  for (const root of ['src/app.css', 'src/editor.css'])
    expect(project.read(root)).toContain('@source "../tests/**/*.html";')
})

test('Rspack and Sass with Tailwind 3, whose CSS ends up in a script', async () => {
  const project = createOffline({
    'package.json': manifest({
      '@rspack/core': '*',
      'style-loader': '*',
      'sass-loader': '*',
      ...LOADERS,
      ...TAILWIND_3,
    }),
    'postcss.config.js': loading('tailwindcss'),
    'tailwind.config.js': configWith('./src/*.js'),
    'webpack.config.js': `module.exports = {
      mode: 'production',
      module: { rules: [{ test: /\\.css$/, use: ['style-loader', 'css-loader', 'postcss-loader', 'sass-loader'] }] },
    }`,
    'build.js': runBundler("require('@rspack/core').rspack"),
    'src/index.js': SCRIPT,
    'src/app.css': `${CLASSIC}.card { @apply p-2; }`,
  })
  expect(await expectSame(project, 'node build.js')).toContain('the module graph of Rspack')
})

test('Vite', async () => {
  const project = createOffline({
    'package.json': manifest({ vite: '*', ...TAILWIND_4 }),
    'postcss.config.js': POSTCSS_4,
    'index.html': '<p class="pb-9"></p><script type="module" src="./index.js"></script>',
    'index.js': SCRIPT,
    'app.css': MODERN,
  })
  expect(await expectSame(project, 'vite build')).toContain('weftcss/postcss')
})

test.each([
  [4, { '@tailwindcss/cli': '4.3.5', tailwindcss: '4.3.5' }, { 'app.css': MODERN }],
  [3, TAILWIND_3, { 'app.css': CLASSIC, 'tailwind.config.js': configWith('./*.html') }],
])("Tailwind %i's command, with its output committed", async (_, packages, files) => {
  const command = 'tailwindcss -i app.css -o public/app.css'
  const project = createOffline({
    'package.json': manifest(packages),
    'index.html': `<p class="${CLASSES}">`,
    ...files,
  })
  project.shell(`node_modules/.bin/${command}`)
  project.commit()
  expect(await expectSame(project, command)).toMatch(/public\/app\.css +by the build/)
})
