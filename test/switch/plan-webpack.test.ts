import { describe, expect, test } from 'vitest'
import { CLASSIC, configWith, manifest, POSTCSS_3, TAILWIND_3 } from './files'
import { plan } from './plan'

describe('webpack', () => {
  const webpack = (config, files = {}) => ({
    'package.json': manifest({ webpack: '^5.90.0', ...TAILWIND_3 }),
    'postcss.config.js': POSTCSS_3,
    'src/app.css': CLASSIC,
    'webpack.config.js': config,
    ...files,
  })
  const REQUIRE = "const { UtilitiesPlugin } = require('weftcss/webpack')\n\n"
  const rule = (use) => `module: { rules: [{ test: /a/, use: ${use} }] }`

  test.each([
    [
      `module.exports = { ${rule("['css-loader', 'postcss-loader', 'sass-loader']")} }`,
      `module.exports = { ${rule("['css-loader', 'postcss-loader', 'weftcss/loader', 'sass-loader']")}, plugins: [new UtilitiesPlugin()] }`,
    ],
    [
      `module.exports = () => ({ ${rule("[{ loader: 'css-loader', options: { importLoaders: 1 } }, { loader: require.resolve('postcss-loader') }]")}, plugins: [a && b].filter(Boolean) })`,
      `module.exports = () => ({ ${rule("[{ loader: 'css-loader', options: { importLoaders: 2 } }, { loader: require.resolve('postcss-loader') }, 'weftcss/loader']")}, plugins: [a && b, new UtilitiesPlugin()].filter(Boolean) })`,
    ],
    [
      `const post = { loader: 'postcss-loader' }\nconst plugins = []\nmodule.exports = { ${rule('[post]')}, plugins }`,
      `const post = { loader: 'postcss-loader' }\nconst plugins = [new UtilitiesPlugin()]\nmodule.exports = { ${rule("[post, 'weftcss/loader']")}, plugins }`,
    ],
    [
      `module.exports = {\n    ${rule("'postcss-loader'")},\n    plugins: [\n        a // why\n    ]\n}`,
      `module.exports = {\n    ${rule("['postcss-loader', 'weftcss/loader']")},\n    plugins: [\n        a, // why\n        new UtilitiesPlugin()\n    ]\n}`,
    ],
    [
      `const client = { ${rule("['postcss-loader']")} }\nmodule.exports = [client, { target: 'node' }]`,
      `const utilitiesPlugin = new UtilitiesPlugin()\n\nconst client = { ${rule("['postcss-loader', 'weftcss/loader']")}, plugins: [utilitiesPlugin] }\nmodule.exports = [client, { target: 'node', plugins: [utilitiesPlugin] }]`,
    ],
  ])('%j', async (before, after) => {
    expect((await plan(webpack(before))).read('webpack.config.js')).toBe(
      REQUIRE + after.replace('Plugin()', 'Plugin({ optimize: false })'),
    )
  })

  test.each([
    ["config.module.rules.push({ use: ['postcss-loader'] })", /not written inside a config/],
    [`module.exports = { ...base, ${rule("['postcss-loader']")} }`, /`plugins` may come from a spread/],
    [`module.exports = { ${rule("['postcss-loader']")}, plugins: make() }`, /`plugins` is computed/],
    [`module.exports = { ${rule("['thread-loader', 'postcss-loader']")} }`, /thread-loader/],
  ])('too unusual: %s', async (config, reason) => {
    const { changed, said } = await plan(webpack(config))
    expect(changed).toEqual(['package.json'])
    expect(said).toMatch(reason)
    expect(said).toContain('plugins: [new UtilitiesPlugin({ optimize: false })]')
  })

  test('classic roots with configs of their own keep their own classes', async () => {
    const config = `module.exports = { ${rule("['postcss-loader']")} }`
    const { read } = await plan(webpack(config, { 'src/admin.css': `@config "../admin.js";\n${CLASSIC}` }))
    expect(read('webpack.config.js')).toContain("new UtilitiesPlugin({ optimize: false, scope: 'entry' })")
  })

  test('a PostCSS config beside a stylesheet names the config of that one alone', async () => {
    const { read } = await plan(
      webpack(`module.exports = { ${rule("['postcss-loader']")} }`, {
        'admin/app.css': CLASSIC,
        'admin/postcss.config.js': "module.exports = { plugins: [require('tailwindcss')('./admin.js')] }",
        'admin.js': configWith('./admin/*.js'),
      }),
    )
    expect([read('src/app.css'), read('admin/app.css')]).toEqual([CLASSIC, `${CLASSIC}\n@config "../admin.js";\n`])
    expect(read('webpack.config.js')).toContain("scope: 'entry'")
  })

  test.each([
    [{ 'webpack.prod.js': "module.exports = { ...require('./webpack.config'), plugins: [] }" }, /may replace its list/],
    [{ 'webpack.server.js': "module.exports = { target: 'node' }" }, /compiles pages too/],
    [
      { 'b.css': `@config "./b.js";\n${CLASSIC}`, 'card.module.css': '.a { @apply p-2 }' },
      /card\.module\.css does not say/,
    ],
    [
      {
        'postcss.config.js': "module.exports = { plugins: a ? [require('tailwindcss')('./b.js')] : ['tailwindcss'] }",
        'b.js': '',
      },
      /several configs/,
    ],
  ])('other files make the graph unsafe: %j', async (files, reason) => {
    const { changed, said } = await plan(webpack(`module.exports = { ${rule("['postcss-loader']")} }`, files))
    expect([changed, said]).toEqual([['package.json'], expect.stringMatching(reason)])
  })

  test("Tailwind's own loader gives way", async () => {
    const config = `module.exports = { ${rule("[{ loader: '@tailwindcss/webpack', options: {} }]")} }`
    const { read, json } = await plan({
      'package.json': manifest({ webpack: '5.90.0', '@tailwindcss/webpack': '4.3.3' }),
      'webpack.config.js': config,
    })
    expect(read('webpack.config.js')).toContain("use: [{ loader: 'weftcss/loader' }]")
    expect(Object.keys(json().devDependencies).sort()).toEqual(['tailwindcss', 'webpack', 'weftcss'])
  })

  test.each([
    ['laravel-mix', '^6.0.0', 'webpack.mix.js', "let m = require('laravel-mix')\n", '\nm.override(addWeftcss)\n'],
    [
      '@symfony/webpack-encore',
      '^5.0.0',
      'webpack.config.js',
      'module.exports = Encore.getWebpackConfig();\n',
      'module.exports = addWeftcss(Encore.getWebpackConfig());\n',
    ],
    [
      'shakapacker',
      '8.0.0',
      'config/webpack/webpack.config.js',
      'module.exports = merge(a, b)',
      'addWeftcss(merge(a, b))',
    ],
  ])('%s gets a hook', async (name, range, file, before, call) => {
    const files = { 'package.json': manifest({ [name]: range, ...TAILWIND_3 }), 'postcss.config.js': POSTCSS_3 }
    const after = (await plan({ ...files, [file]: before })).read(file)!
    expect(after).toContain(call)
    expect(after).toContain(`\n  return config${before.includes(';') ? ';' : ''}\n}`)
  })
})
