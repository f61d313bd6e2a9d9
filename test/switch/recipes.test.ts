// The edits that a switch plans, for each form of each config. builds.test.ts builds the result.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { planSwitch } from '../../cli/switch/plan'
import { CLASSIC, configWith, json, manifest, MODERN, POSTCSS_3, POSTCSS_4, TAILWIND_3, TAILWIND_4 } from './files'
import { createFolder } from './folder'

async function plan(files, start = '.') {
  const { dir } = createFolder(files)
  const show = (file) => path.relative(dir, file).replaceAll(path.sep, '/')
  const { draft, notes, findings, manager } = await planSwitch(path.join(dir, start), show)
  const read = (name) => draft.read(path.join(dir, name))
  return {
    dir,
    draft,
    read,
    manager,
    json: (name = 'package.json') => JSON.parse(read(name)!.trimStart()),
    changed: draft.changes.map(({ file }) => show(file)).filter((name) => !name.includes('.weftcss/')),
    said: [...findings, ...notes].join('\n'),
  }
}

describe('Next.js', () => {
  const next = (files, version = '16.0.0') => ({
    'package.json': manifest({ next: version, ...TAILWIND_4 }),
    'postcss.config.js': POSTCSS_4,
    'app/layout.js': "import './app.css'",
    'app/app.css': MODERN,
    ...files,
  })
  const REQUIRE = "const { withUtilities } = require('weftcss/next')\n"
  const IMPORT = "import { withUtilities } from 'weftcss/next'\n"

  test.each([
    ['js', 'module.exports = {}\n', `${REQUIRE}\nmodule.exports = withUtilities({})\n`],
    [
      'js',
      "// @ts-check\n/** @type {import('next').NextConfig} */\nconst config = {}\nmodule.exports = config // ours\n",
      `// @ts-check\n${REQUIRE}\n/** @type {import('next').NextConfig} */\nconst config = {}\nmodule.exports = withUtilities(config) // ours\n`,
    ],
    [
      'js',
      'const mdx = require("mdx")();\r\n\r\nmodule.exports = mdx({\r\n\ta: "b",\r\n});\r\n',
      'const mdx = require("mdx")();\r\nconst { withUtilities } = require("weftcss/next");\r\n\r\n' +
        'const nextConfig = mdx({\r\n\ta: "b",\r\n});\r\n\r\nmodule.exports = withUtilities(nextConfig);\r\n',
    ],
    [
      'js',
      'module.exports = {}\nmodule.exports = sentry(module.exports)\n',
      `${REQUIRE}\nmodule.exports = {}\nmodule.exports = withUtilities(sentry(module.exports))\n`,
    ],
    [
      'js',
      'if (a) module.exports = b\nelse module.exports = c\n',
      `${REQUIRE}\nif (a) module.exports = b\nelse module.exports = c\n\nmodule.exports = withUtilities(module.exports)\n`,
    ],
    [
      'js',
      'module.exports = {}\nmodule.exports.webpack = hook\n',
      `${REQUIRE}\nmodule.exports = {}\nmodule.exports.webpack = hook\n\nmodule.exports = withUtilities(module.exports)\n`,
    ],
    [
      'mjs',
      'export default async function config(phase) {}\n',
      `${IMPORT}\nasync function config(phase) {}\n\nexport default withUtilities(config)\n`,
    ],
    ['mjs', 'export default function () {}\n', `${IMPORT}\nexport default withUtilities(function () {});\n`],
    ['mjs', 'const a = {}\nexport { a as default }\n', `${IMPORT}\nconst a = {}\nexport default withUtilities(a)\n`],
    [
      'mjs',
      "export { default } from 'shared'\n",
      `${IMPORT}\nimport nextConfig from 'shared'\n\nexport default withUtilities(nextConfig)\n`,
    ],
    [
      'ts',
      "import type { NextConfig } from 'next'\nexport default {} satisfies NextConfig\n",
      `import type { NextConfig } from 'next'\n${IMPORT}export default withUtilities({} satisfies NextConfig)\n`,
    ],
    [
      'ts',
      "const a = { output: 'export' }\nexport default a\n",
      `${IMPORT}\nconst a = { output: 'export' }\nexport default withUtilities(a as import('next').NextConfig)\n`,
    ],
    ['js', '\ufeffmodule.exports = {}', `\ufeff${REQUIRE}\nmodule.exports = withUtilities({})`],
  ])('next.config.%s: %j', async (extension, before, after) => {
    const name = `next.config.${extension}`
    expect((await plan(next({ [name]: before }))).read(name)).toBe(after)
  })

  test('with no config it gets one, loses its PostCSS config, and has weftcss at run time', async () => {
    const result = await plan(next({}))
    expect(result.read('next.config.mjs')).toBe(`${IMPORT}\nexport default withUtilities({})\n`)
    expect(result.read('postcss.config.js')).toBeUndefined()
    expect(result.json().dependencies).toEqual({ weftcss: 'file:weftcss.tgz' })
    expect(result.json().devDependencies).toEqual({ next: '16.0.0', tailwindcss: 'file:.weftcss/tailwindcss' })
  })

  test.each([
    ['15.0.0', 'next build'],
    ['16.0.0', 'next build --webpack'],
  ])(
    'with webpack (%s, %s), weftcss optimises as Tailwind did, and Next.js adds no plugins',
    async (version, build) => {
      const { read } = await plan(
        next({
          'package.json': manifest({ next: version, ...TAILWIND_4 }, { scripts: { build } }),
          'next.config.ts': 'export default { a: 1 }\n',
        }),
      )
      expect(read('postcss.config.js')).toBe('module.exports = { plugins: {} }\n')
      expect(read('next.config.ts')).toBe(
        `${IMPORT}\nconst nextConfig = { a: 1 }\n\nexport default withUtilities(nextConfig as import('next').NextConfig, {\n` +
          "  optimize: process.env.NODE_ENV === 'production',\n})\n",
      )
    },
  )

  test('a PostCSS config that Vitest reads too stays', async () => {
    const result = await plan(next({ 'package.json': manifest({ next: '15.0.0', vitest: '3', ...TAILWIND_4 }) }))
    expect(result.read('postcss.config.js')).toBe("module.exports = { plugins: { 'weftcss/postcss': {} } }\n")
    expect(result.changed).toContain('next.config.mjs')
  })

  test.each([
    ['{\n  // first\n  tailwindcss: {},\n  a: {}, // last\n}', '{\n  // first\n  a: {}, // last\n}'],
    ['{ autoprefixer: {}, tailwindcss: {} }', '{ autoprefixer: {} }'],
    ["[\n  'postcss-import',\n  ['tailwindcss', {}] // ours\n]", "[\n  'postcss-import'\n  // ours\n]"],
    ["['tailwindcss' /* a, b */, 'a']", "['a']"],
  ])('other plugins stay: %j', async (before, after) => {
    const files = {
      'package.json': manifest({ next: '14.0.0', ...TAILWIND_3 }),
      'postcss.config.js': `module.exports = { plugins: ${before} }`,
    }
    expect((await plan(next(files))).read('postcss.config.js')).toBe(`module.exports = { plugins: ${after} }`)
  })

  test.each([
    [{}, '13.4.0', /needs Next\.js 13\.5/, false],
    [{ 'next.config.js': 'exports.a = 1' }, '15.0.0', /no default export/, true],
    [{ 'next.config.js': 'module.exports = {' }, '15.0.0', /cannot be parsed/, true],
    [
      { 'postcss.config.js': "module.exports = { plugins: { 'postcss-mixins': {}, '@tailwindcss/postcss': {} } }" },
      '15.0.0',
      /`postcss-mixins` must run before/,
      true,
    ],
  ])('PostCSS serves where the graph cannot: %j on %s', async (files, version, reason, hasLines) => {
    const { changed, said, read } = await plan(next(files, version))
    expect(changed).toEqual(['package.json', 'postcss.config.js'])
    expect(read('postcss.config.js')).toContain("'weftcss/postcss': {}")
    expect(said).toMatch(reason)
    expect(said.includes('withUtilities(')).toBe(hasLines)
  })

  test('a config that only PostCSS named moves into the stylesheet', async () => {
    const { read } = await plan(
      next({
        'package.json': manifest({ next: '14.0.0', ...TAILWIND_3 }),
        'postcss.config.js': "module.exports = { plugins: { tailwindcss: { config: join(__dirname, 'tw.js') } } }",
        'tw.js': configWith('./app/*.js'),
        'app/app.css': `@import 'a;b.css';\n${CLASSIC}\n.a {}\n`,
      }),
    )
    expect(read('app/app.css')).toBe(`@import 'a;b.css';\n${CLASSIC}\n@config '../tw.js';\n\n.a {}\n`)
  })
})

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

describe('Vite', () => {
  const IMPORT = "import tailwindcss from '@tailwindcss/vite'\n"
  const vite = (name, config, files = {}) => ({
    'package.json': manifest({ vite: '7', '@tailwindcss/vite': '4.3.5', tailwindcss: '4.3.5' }),
    [name]: config,
    ...files,
  })

  test.each([
    ['vite.config.ts', '{ plugins: [tailwindcss(), vue()] }', '{ plugins: [vue()] }'],
    ['vite.config.ts', '{ plugins: [vue(), (tailwindcss() as any)] }', '{ plugins: [vue()] }'],
    ['astro.config.mjs', '{\n  site: 1,\n  vite: {\n    plugins: [tailwindcss()],\n  },\n}', '{\n  site: 1,\n}'],
    ['vite.config.js', '{ plugins: base.concat(tailwindcss()) }', '{ plugins: base.concat([]) }'],
  ])('%s: %j', async (name, before, after) => {
    const { read } = await plan(vite(name, `${IMPORT}\nexport default define(${before})\n`))
    expect(read(name)).toBe(`export default define(${after})\n`)
    expect(read('postcss.config.mjs')).toContain("'weftcss/postcss': {}")
  })

  test('a PostCSS config that is there gets the plugin first', async () => {
    const files = { 'postcss.config.cjs': 'module.exports = {\n  plugins: {\n    a: {},\n  },\n}\n' }
    const { read, changed } = await plan(
      vite('vite.config.js', `${IMPORT}export default { plugins: [tailwindcss()] }`, files),
    )
    expect(read('postcss.config.cjs')).toBe(
      "module.exports = {\n  plugins: {\n    'weftcss/postcss': {},\n    a: {},\n  },\n}\n",
    )
    expect(changed).not.toContain('postcss.config.mjs')
  })

  test.each([
    [
      'vite.config.js',
      '{ css: { postcss: { plugins: [a] } }, plugins: [tailwindcss()] }',
      "import weftcss from 'weftcss/postcss'\nexport default { css: { postcss: { plugins: [weftcss(), a] } } }",
    ],
    [
      'nuxt.config.ts',
      'define({ a: 1, vite: { plugins: [tailwindcss()] } })',
      "export default define({ a: 1, postcss: { plugins: { 'weftcss/postcss': {} } } })",
    ],
  ])('%s reads no PostCSS config: %s', async (name, before, after) => {
    const { read, changed } = await plan(vite(name, `${IMPORT}export default ${before}`))
    expect(read(name)).toBe(after)
    expect(changed).not.toContain('postcss.config.mjs')
  })

  test('it refuses where Vite would run no PostCSS', async () => {
    const config = `${IMPORT}export default { css: { transformer: 'lightningcss' }, plugins: [tailwindcss()] }`
    await expect(plan(vite('vite.config.js', config))).rejects.toThrow(
      /Cannot edit vite\.config\.js: Vite runs no PostCSS/,
    )
  })
})

describe('other hosts', () => {
  test.each([
    ['.postcssrc.json', '{ "plugins": { "NAME": {} } }'],
    ['.postcssrc', '{ "plugins": ["NAME"] }'],
    ['.postcssrc.yml', 'plugins:\r\n  "NAME": {}\r\n'],
    ['gatsby-config.js', 'module.exports = { postCssPlugins: [require(`NAME`)] }'],
    ['plugins/css.ts', "export default (options) => options.plugins.push(require('NAME'))"],
    ['rollup.config.mjs', "import tw from 'NAME'\nexport default [tw()]"],
  ])('%s', async (name, text) => {
    const { read } = await plan({
      'package.json': manifest(TAILWIND_4),
      [name]: text.replace('NAME', '@tailwindcss/postcss'),
    })
    expect(read(name)).toBe(text.replace('NAME', 'weftcss/postcss'))
  })

  test("the name in a page, or in ESLint's plugins, stays", async () => {
    const { changed } = await plan({
      'package.json': manifest({ 'twin.macro': '3', ...TAILWIND_3 }),
      'docs.js': "export const steps = ['@tailwindcss/postcss', 'tailwindcss']",
      '.eslintrc.js': "module.exports = { plugins: ['tailwindcss'] }",
    })
    expect(changed).toEqual([])
  })

  test.each([
    ['npx @tailwindcss/cli@latest -i a.css -o b.css', 'tailwindcss -i a.css -o b.css'],
    ['rm b.css && pnpm dlx @tailwindcss/cli -i "a b.css"', 'rm b.css && tailwindcss -i "a b.css"'],
    ['npx --yes tailwindcss@3 build a.css', 'tailwindcss build a.css'],
    ['node ./node_modules/@tailwindcss/cli/dist/index.mjs -m', 'tailwindcss -m'],
    ['npx tailwindcss -m && npm run tailwind -- -w', 'npx tailwindcss -m && npm run tailwind -- -w'],
  ])('the script %s', async (before, after) => {
    const { json } = await plan({
      'package.json': manifest({ '@tailwindcss/cli': '4.3.5' }, { scripts: { css: before } }),
    })
    expect(json().scripts.css).toBe(after)
  })

  test('a Makefile', async () => {
    const { read } = await plan({
      'package.json': manifest({ '@tailwindcss/cli': '4.3.5' }),
      Makefile: 'a:\n\tnpx @tailwindcss/cli -m\n',
    })
    expect(read('Makefile')).toBe('a:\n\tnpx tailwindcss -m\n')
  })
})

describe('older projects', () => {
  test.each([
    [
      '^1.9.0',
      'module.exports = {\n    purge: [],\n}',
      'module.exports = {\n    tailwindVersion: 1,\n    purge: [],\n}',
    ],
    [
      'npm:@tailwindcss/postcss7-compat@^2.2.17',
      'const a = {}\nmodule.exports = a',
      'const a = { tailwindVersion: 2 }\nmodule.exports = a',
    ],
    ['0.7.4', 'module.exports = kit({});\n', 'module.exports = kit({});\n\nmodule.exports.tailwindVersion = 0;\n'],
  ])('%s', async (range, before, after) => {
    const { read } = await plan({ 'package.json': manifest({ tailwindcss: range }), 'tailwind.config.js': before })
    expect(read('tailwind.config.js')).toBe(after)
  })

  test('a config under another name, and none at all', async () => {
    const files = { 'package.json': manifest({ tailwindcss: '^1.0.0' }), 'app.css': CLASSIC }
    const named = await plan({
      ...files,
      'gulpfile.js': "tailwindcss('./design.js')",
      'design.js': 'module.exports = {}',
    })
    expect(named.changed).toEqual(['design.js', 'package.json'])
    expect((await plan(files)).read('tailwind.config.js')).toContain('tailwindVersion: 1')
  })
})

describe('manifests', () => {
  test('its tabs and line ends stay', async () => {
    const text = (...lines) =>
      `\ufeff{\r\n\t"dependencies": {\r\n${lines.map((line) => `\t\t${line}`).join(',\r\n')}\r\n\t}\r\n}`
    const { read } = await plan({ 'package.json': text('"@tailwindcss/cli": "4"', '"a": "1"', '"weftcss": "1"') })
    expect(read('package.json')).toBe(text('"a": "1"', '"tailwindcss": "file:.weftcss/tailwindcss"', '"weftcss": "1"'))
  })

  test.each([
    ['package-lock.json', '', (manifest) => manifest.overrides],
    ['pnpm-lock.yaml', '', (manifest) => manifest.pnpm.overrides],
    ['yarn.lock', '', (manifest) => manifest.resolutions],
  ])('a dependency that brings Tailwind is overridden, with %s', async (lockFile, text, overridesOf) => {
    const files = {
      'package.json': manifest({ 'react-scripts': '5' }),
      'tailwind.config.js': configWith(),
      [lockFile]: text,
    }
    expect(Object.keys(overridesOf((await plan(files)).json()))).toEqual(['tailwindcss'])
  })

  test('an override that pins Tailwind gives way, in the YAML of pnpm too', async () => {
    const yaml = (spec) => `overrides: # pins\n    tailwindcss: ${spec}\n    a: 1\n\ncatalog:\n    tailwindcss: 3\n`
    const files = { 'package.json': manifest(TAILWIND_3), 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': yaml('3.4.1') }
    expect((await plan(files)).read('pnpm-workspace.yaml')).toBe(yaml('file:.weftcss/tailwindcss'))
  })

  test('a project that was switched by hand gets the stand-in of its dialect, whatever npm has installed', async () => {
    const { changed, json: read } = await plan({
      'package.json': manifest({}),
      'node_modules/tailwindcss/package.json': json({ version: '4.3.5' }),
      'app.css': CLASSIC,
    })
    expect([changed, read('.weftcss/tailwindcss/package.json').version]).toEqual([['package.json'], '3.4.19'])
  })

  test('a plugin that only Tailwind had installed is listed', async () => {
    const { json } = await plan({
      'package.json': manifest(TAILWIND_3),
      'postcss.config.js': "module.exports = { plugins: { 'postcss-import': {}, tailwindcss: {} } }",
    })
    expect(Object.keys(json().devDependencies)).toEqual(['postcss-import', 'tailwindcss', 'weftcss'])
  })
})

describe('workspaces', () => {
  const workspace = {
    'package.json': manifest({}),
    'pnpm-workspace.yaml': "packages:\n  - 'apps/*' # sites\n  - packages/ui\n  - '!apps/old'\n",
    'pnpm-lock.yaml': '',
    'apps/web/package.json': json({ dependencies: { next: '15.0.0' } }),
    'apps/web/postcss.config.mjs': "export { default } from '@acme/ui/postcss'",
    'apps/web/app/page.js': '',
    'apps/api/package.json': json({ dependencies: { a: '1' } }),
    'apps/old/package.json': json({ dependencies: TAILWIND_3 }),
    'packages/ui/package.json': json({ name: '@acme/ui', devDependencies: TAILWIND_4 }),
    'packages/ui/postcss.js': POSTCSS_4,
  }

  test('each package that uses Tailwind is switched, from wherever it is run', async () => {
    const { changed, json, said, manager } = await plan(workspace, 'apps/web/app')
    expect(changed).toEqual([
      'apps/web/next.config.mjs',
      'apps/web/package.json',
      'package.json',
      'packages/ui/package.json',
      'packages/ui/postcss.js',
    ])
    expect(json('packages/ui/package.json').devDependencies).toEqual({
      tailwindcss: 'file:../../.weftcss/tailwindcss',
      weftcss: 'file:../../weftcss.tgz',
    })
    expect(said).toMatch(/run the switch in each: apps\/old/)
    expect(manager).toBe('pnpm')
  })

  test('packages of different versions get a stand-in each', async () => {
    const { json } = await plan({ ...workspace, 'apps/api/package.json': workspace['apps/old/package.json'] })
    expect(json('apps/api/.weftcss/tailwindcss/package.json').version).toMatch(/^3/)
    expect(json('packages/ui/.weftcss/tailwindcss/package.json').version).toMatch(/^4/)
  })

  test('once its edits are made, there are no more', async () => {
    const { dir, draft } = await plan(workspace)
    for (const { file, after } of draft.changes) {
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(file, after!)
    }
    expect((await planSwitch(dir, String)).draft.changes).toEqual([])
  })
})

describe('what it cannot keep', () => {
  test('twin.macro keeps Tailwind, and the stylesheets are switched', async () => {
    const { changed, read, said } = await plan({
      'package.json': manifest({ 'twin.macro': '3', ...TAILWIND_3 }),
      'postcss.config.js': POSTCSS_3,
    })
    expect(changed).toEqual(['postcss.config.js'])
    expect(read('postcss.config.js')).toContain("'weftcss/postcss': {}")
    expect(said).toMatch(/twin\.macro .* cannot run without the real Tailwind/)
  })

  test("a package that runs Tailwind's adapter itself stops the switch", async () => {
    const files = {
      'package.json': manifest({ kit: '1', tailwindcss: '4' }),
      'node_modules/kit/package.json': json({ dependencies: { '@tailwindcss/vite': '4' } }),
    }
    await expect(plan(files)).rejects.toThrow(/^kit in package\.json cannot run without the real Tailwind/)
  })

  test.each([
    ['COPY package*.json ./\nRUN npm ci\nCOPY . .', true],
    ['COPY ["package.json", "./"]\nRUN corepack enable \\\n && yarn --frozen-lockfile', true],
    ['RUN npm i -g pnpm\nCOPY . .\nRUN pnpm install', false],
    ['COPY .weftcss .weftcss\nRUN yarn', false],
    ['COPY dist dist\nRUN yarn build', false],
    ['COPY . .\nFROM node AS b\nRUN npm ci', true],
  ])('the Dockerfile %j', async (steps, isNamed) => {
    const { said } = await plan({ 'package.json': manifest(TAILWIND_3), Dockerfile: `FROM node\n${steps}\n` })
    expect(/Dockerfile:[34] installs before it copies the stand-in/.test(said)).toBe(isNamed)
  })

  test('the defaults of an earlier release', async () => {
    const files = (version) => ({
      'package.json': manifest({ tailwindcss: '^3.0.0' }),
      'node_modules/tailwindcss/package.json': json({ version }),
    })
    expect((await plan(files('3.2.7'))).said).toMatch(/had Tailwind 3\.2\.7.*defaults of 3\.4\.19/)
    expect((await plan(files('3.4.19'))).said).not.toMatch(/defaults/)
  })

  test.each([
    [{ 'package.json': '{}' }, /No package in .* uses Tailwind/],
    [{ 'package.json': '{' }, /package\.json is not valid JSON/],
    [{ '.git/HEAD': '' }, /There is no package\.json/],
  ])('%j is refused', (files, message) => expect(plan(files)).rejects.toThrow(message))
})
