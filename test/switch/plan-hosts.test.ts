import { describe, expect, test } from 'vitest'
import { CLASSIC, manifest, TAILWIND_3, TAILWIND_4 } from './files'
import { plan } from './plan'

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

  test.each([
    ['src/a.scss', '.a { @apply flex }', true],
    ['src/a.pcss', '.a { top: theme(spacing.1) }', true],
    ['src/A.vue', '<style scoped lang="postcss">.a { @apply flex }</style>', true],
    ['src/A.vue', '<style lang="scss">.a { top: 0 }</style><style lang="css">.a { @apply flex }</style>', false],
    ['src/A.svelte', '<style lang="scss">.a { @apply flex }</style>', false],
  ])('directives that Tailwind never compiled stay without effect: %s with %s', async (name, text, isDormant) => {
    const config = `${IMPORT}export default { plugins: [tailwindcss()] }`
    const unused = { 'package.json': manifest({ '@tailwindcss/vite': '4.3.5', ...TAILWIND_4 }) }
    const { read, said } = await plan(vite('vite.config.js', config, { [name]: text, ...unused }))
    expect(read('postcss.config.mjs').includes('{ asVitePlugin: true }')).toBe(isDormant || name.endsWith('.svelte'))
    expect(said.includes(`directives in ${name} had no effect`)).toBe(isDormant)
  })

  test.each([
    ["'web'", "{ base: 'web' }"],
    ["path.resolve(import.meta.dirname, 'client', 'app')", "{ base: 'client/app' }"],
    ['__dirname', '{}'],
    ['process.env.ROOT', '{}'],
  ])("the search starts at Vite's root: %s", async (root, options) => {
    const { read } = await plan(
      vite('vite.config.js', `${IMPORT}export default { root: ${root}, plugins: [tailwindcss()] }`),
    )
    expect(read('postcss.config.mjs')).toContain(`'weftcss/postcss': ${options},`)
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
    ['0.7.4', true],
    ['1.9.6', false],
    ['3.4.19', false],
  ])('`@tailwind preflight` stays under Tailwind %s: %s', async (range, stays) => {
    const { read } = await plan({
      'package.json': manifest({ tailwindcss: range }),
      'app.css': '@tailwind preflight;\r\n@tailwind utilities;\r\n',
    })
    expect(read('app.css')).toBe(`${stays ? '@tailwind preflight;\r\n' : ''}@tailwind utilities;\r\n`)
  })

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
