import { describe, expect, test } from 'vitest'
import { CLASSIC, configWith, manifest, MODERN, POSTCSS_4, TAILWIND_3, TAILWIND_4 } from './files'
import { plan } from './plan'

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
