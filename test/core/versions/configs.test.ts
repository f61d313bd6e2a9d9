// Slow: each case loads a config from the disk, and lists the classes of a release.
import { describe, expect, it } from 'vitest'
import resolveConfig from '../../../entries/resolveConfig'
import { createProject, failureOf, ROOTS } from '../config/support'

const CSS = ROOTS.classic
const projectWith = (config, files = {}) =>
  createProject({ 'package.json': '{}', 'tailwind.config.js': config, ...files })
const project = (entries, files) => projectWith(`module.exports = { ${entries} }`, files)
const failure = async (entries, css = CSS) => (await failureOf(project(entries).compile(css))).diagnostic

describe('the modules that a config imports', () => {
  const THEME = 'theme: { colors: { ink: colors.gray[500] } }'
  const CJS = `const colors = require('tailwindcss/colors');`

  it.each([
    ['CommonJS', { 'tailwind.config.js': `${CJS} module.exports = { tailwindVersion: 2, ${THEME} }` }],
    [
      'an ES module',
      {
        'tailwind.config.mjs': `import colors from 'tailwindcss/colors'; export default { 'tailwindVersion': 2, ${THEME} }`,
      },
    ],
    [
      'TypeScript',
      {
        'tailwind.config.ts': `import * as colors from 'tailwindcss/colors'; const version: number = 2; export default { tailwindVersion: version, ${THEME} }`,
      },
    ],
    ['a function', { 'tailwind.config.js': `${CJS} module.exports = () => ({ tailwindVersion: 1 + 1, ${THEME} })` }],
    [
      'a preset',
      {
        'tailwind.config.js': `${CJS} module.exports = { presets: [require('./base')], ${THEME} }`,
        'base.js': 'exports.tailwindVersion = 2',
      },
    ],
    [
      'a comment that misleads',
      { 'tailwind.config.js': `/* tailwindVersion: 1 */ ${CJS} module.exports = { tailwindVersion: 2, ${THEME} }` },
    ],
    [
      'a file that fails under Tailwind 3',
      {
        'tailwind.config.js': `module.exports = require('./base')`,
        'base.js': `${CJS} const [first] = require('tailwindcss/defaultConfig').variantOrder; module.exports = { tailwindVersion: 2, ${THEME} }`,
      },
    ],
  ])('are those of its version, from %s', async (_, files) => {
    const { lines } = createProject({ 'package.json': '{}', ...files })
    expect(await lines(CSS, 'to-ink')).toContain('.to-ink | --tw-gradient-to:#71717a')
  })

  it('follow an edit of the version', async () => {
    const config = (version) => `${CJS} module.exports = { tailwindVersion: ${version}, ${THEME} }`
    const { lines, write } = projectWith(config(2))
    const css = `${CSS} .a { color: theme('colors.ink') }`
    expect(await lines(css, '')).toContain('.a | color:#71717a')
    write({ 'tailwind.config.js': config(3) })
    expect(await lines(css, '')).toContain('.a | color:#6b7280')
  })

  it('have the config run once where its version is written out', async () => {
    await projectWith(
      'globalThis.configRuns = (globalThis.configRuns ?? 0) + 1; module.exports = { tailwindVersion: 1 }',
    ).compile(CSS)
    expect(globalThis.configRuns).toBe(1)
  })

  it('give an app the theme of the version', () => {
    const greens = [1, 2, 3].map((tailwindVersion) => resolveConfig({ tailwindVersion }).theme.colors.green[500])
    expect(greens).toEqual(['#48bb78', '#10b981', '#22c55e'])
  })
})

describe('a mistake', () => {
  it.each([`'2'`, '4', '1.9', 'null', 'true'])(
    'such as `tailwindVersion: %s` is an error at the key',
    async (value) => {
      expect(await failure(`\n  tailwindVersion: ${value}`)).toMatchObject({
        id: 'invalid-config',
        location: { line: 2 },
      })
    },
  )

  it('such as an older version for a modern stylesheet is told', async () => {
    const { warnings } = await project('tailwindVersion: 2').compile(`${ROOTS.modern} @config './tailwind.config.js';`)
    expect(warnings).toMatchObject([{ id: 'older-config', message: expect.stringContaining('is ignored') }])
  })

  it('in a list of variants names the variant', async () => {
    const { message } = await failure(`tailwindVersion: 1, variants: { display: ['hovre'] }`)
    expect(message).toBe('Unknown variant `hovre` for `display`. Did you mean `hover`?')
    expect(await failure('tailwindVersion: 2', `${CSS}\n@variants hovre { .a { top: 0 } }`)).toMatchObject({
      location: { line: 2 },
    })
  })

  it('in @apply says that the variant is off', async () => {
    expect((await failure('tailwindVersion: 2', '.a { @apply hover:flex }')).message).toContain('does not turn on')
  })

  it('such as a variant of Tailwind 3 says what to write', async () => {
    const { message } = await failure(`tailwindVersion: 2, plugins: [({ addVariant }) => addVariant('a', '&:hover')]`)
    expect(message).toContain('modifySelectors')
  })
})

describe('a config with no version', () => {
  const warningsOf = async (entries) =>
    (await project(entries).compile(CSS)).warnings.filter(({ id }) => id === 'older-config')

  it.each([
    [0, 'textSizes: {}'],
    [1, 'purge: []'],
    [1, 'theme: {}, variants: {}'],
    [2, 'purge: [], darkMode: false'],
    [2, 'variants: { extend: {} }'],
    [2, "mode: 'jit'"],
  ])('is told once to add version %i for `%s`', async (version, entries) => {
    expect((await warningsOf(entries)).map(({ message }) => message)).toEqual([
      expect.stringContaining(`add \`tailwindVersion: ${version},\``),
    ])
  })

  it.each([
    '',
    'theme: {}',
    "darkMode: 'class'",
    'content: [], variants: {}',
    'tailwindVersion: 3, purge: []',
    'tailwindVersion: 1, purge: []',
  ])('is not warned of `%s`', async (entries) => expect(await warningsOf(entries)).toEqual([]))

  it("keeps a plugin's `dark`, if it is older", async () => {
    const plugin = `plugins: [({ addVariant }) => addVariant('dark', '.night &')]`
    expect(await project(`variants: {}, ${plugin}`).lines(CSS, 'dark:flex')).toEqual([
      '.night .dark\\:flex | display:flex',
    ])
    expect((await project(`content: [], ${plugin}`).lines(CSS, 'dark:flex'))[0]).toContain('prefers-color-scheme')
  })

  it('has `fill-current` whatever its colours, if it is older', async () => {
    const lines = (entries, theme = '') =>
      project(`${entries}, theme: { colors: {}, ${theme} }`).lines(CSS, 'fill-current stroke-current')
    expect(await lines('purge: [], darkMode: false')).toEqual([
      '.fill-current | fill:currentColor',
      '.stroke-current | stroke:currentColor',
    ])
    expect(await lines('purge: []', 'fill: {}, stroke: {}')).toEqual([])
    expect(await lines('content: []')).toEqual([])
  })
})

describe('unused rules', () => {
  const css = `@tailwind base; ${CSS} @layer base { .b { top: 0 } } @layer components { .c { top: 0 } } @layer utilities { .u { top: 0 } }`
  const kept = async (entries, more = '') =>
    (await project(`corePlugins: [], ${entries}`).lines(css + more, '')).map((line) => line[1]).join('')

  it.each([
    ['tailwindVersion: 1', 'bcu'],
    [`tailwindVersion: 1, purge: ['a.html']`, 'bc'],
    [`tailwindVersion: 1, purge: ['a.html'], future: { purgeLayersByDefault: true }`, ''],
    [`tailwindVersion: 2, purge: ['a.html']`, ''],
    [`tailwindVersion: 2, purge: { content: ['a.html'], layers: ['components'] }`, 'bu'],
    [`tailwindVersion: 2, purge: { content: ['a.html'], enabled: false }`, 'bcu'],
    [`tailwindVersion: 2, purge: { content: ['a.html'], safelist: ['c'] }`, 'c'],
  ])('stay in the layers that `%s` did not purge', async (entries, expected) =>
    expect(await kept(entries)).toBe(expected),
  )

  it("stay among a plugin's components, where only utilities were purged", async () => {
    const plugin = `plugins: [({ addComponents }) => addComponents({ '.p': { top: 0 } })]`
    expect(await kept(`tailwindVersion: 1, purge: ['a.html'], ${plugin}`)).toBe('bpc')
    expect(await kept(`tailwindVersion: 2, purge: ['a.html'], ${plugin}`)).toBe('')
  })

  it('go, though the class that their variant looks for is used', async () => {
    const plugin = `({ addVariant }) => addVariant('x', ({ modifySelectors }) => modifySelectors(({ className }) => '.night .x-' + className))`
    const { lines } = project(`tailwindVersion: 1, corePlugins: ['display'], variants: ['x'], plugins: [${plugin}]`)
    expect(await lines(CSS, 'night x-flex')).toEqual(['.night .x-flex | display:flex'])
  })

  it('stay in a file that tells PurgeCSS to leave them', async () => {
    expect(await kept(`tailwindVersion: 2, purge: ['a.html']`, '/*! purgecss start ignore */')).toBe('bcu')
  })

  it('stay if a pattern finds them, with their variants', async () => {
    const { lines } = project(
      `tailwindVersion: 1, corePlugins: ['zIndex'], purge: { options: { whitelistPatterns: [/^(md:)?z-1/] } }`,
    )
    expect(await lines(CSS, '')).toEqual(['.z-10 | z-index:10', '@media (width>=768px) | .md\\:z-10 | z-index:10'])
  })
})

it.each([
  ['tailwindVersion: 0', 'text-5xl', ['.text-5xl | font-size:3rem']],
  [
    "tailwindVersion: 1, corePlugins: ['fontWeight'], future: { standardFontWeights: true }",
    'font-thin',
    ['.font-thin | font-weight:100'],
  ],
])('reads `%s` from a config that is a function', async (entries, classes, expected) => {
  expect(await projectWith(`module.exports = () => ({ ${entries} })`).lines(CSS, classes)).toEqual(expected)
})

it('serves a stylesheet that refers to the root', async () => {
  const { lines } = project('tailwindVersion: 1', { 'root.css': `${CSS} .own { top: 0 }` })
  expect(
    await lines(`@reference './root.css'; .a { @apply .text-5xl .own } @variants hover { .b { top: 0 } }`, ''),
  ).toEqual(['.a | font-size:3rem', '.a | top:0', '.b | top:0', '.hover\\:b:hover | top:0'])
})
