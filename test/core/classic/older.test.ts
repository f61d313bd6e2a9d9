import { describe, expect, it } from 'vitest'
import { createProject, failureOf, ROOTS } from '../config/support'

const projectWith = (config) => createProject({ 'package.json': '{}', 'tailwind.config.js': config })
const linesOf = (config, classes, css = '') => projectWith(config).lines(ROOTS.classic + css, classes)

describe('a config of Tailwind 0', () => {
  it('has its sections and options read', async () => {
    const config = `const defaults = require('tailwindcss/defaultConfig')()
      module.exports = {
        colors: { wine: '#700' },
        screens: { tab: '600px' },
        textSizes: { ...defaults.textSizes, huge: '5rem' },
        borderWidths: { default: '3px' },
        negativeMargin: { gap: '7px' },
        plugins: [require('tailwindcss/plugins/container')({ padding: '1px' })],
        options: { prefix: 'x-', separator: '_' },
      }`
    const classes = 'x-container x-caret-wine tab_x-text-huge x-border -x-mt-gap x-pin-t md_x-flex'
    expect(await linesOf(config, classes, '.a { color: config("colors.wine") }')).toEqual([
      '.x-container | width:100%',
      '.x-container | padding-right:1px',
      '.x-container | padding-left:1px',
      '@media (width>=600px) | .x-container | max-width:600px',
      '.-x-mt-gap | margin-top:-7px',
      '.x-border | border-width:3px',
      '.x-caret-wine | caret-color:#700',
      '.x-pin-t | top:0',
      '.a | color:#700',
      '@media (width>=600px) | .tab_x-text-huge | font-size:5rem',
    ])
  })

  it('is not mistaken for a later one with a stray key', async () => {
    expect(await linesOf(`module.exports = { content: [], colors: { wine: '#700' } }`, 'caret-wine pin')).toEqual([])
  })
})

describe('a config of Tailwind 1', () => {
  const theme = `theme: { borderRadius: { default: '3px' }, extend: { colors: { wine: { default: '#700' } } } }`

  it('keeps its `default` keys, its dark mode and the classes that were dropped since', async () => {
    const config = `module.exports = { purge: [], dark: 'class', ${theme} }`
    expect(await linesOf(config, 'rounded caret-wine whitespace-no-wrap dark:flex pin')).toEqual([
      '.rounded | border-radius:3px',
      '.caret-wine | caret-color:#700',
      '.whitespace-no-wrap | white-space:nowrap',
      '.dark\\:flex:is(.dark *) | display:flex',
    ])
  })

  it('gets the dropped theme values, unless it has its own', async () => {
    const config = (theme) => `module.exports = { variants: {}, theme: ${theme} }`
    expect(await linesOf(config('{}'), 'font-hairline')).toEqual(['.font-hairline | font-weight:100'])
    expect(await linesOf(config('{ fontWeight: { hairline: 50 } }'), 'font-hairline')).toEqual([
      '.font-hairline | font-weight:50',
    ])
  })

  it.each(['classic', 'modern'])('reads the default theme as objects, in a %s stylesheet', async (dialect) => {
    const project = projectWith(`const { colors, minHeight } = require('tailwindcss/defaultTheme')
      module.exports = { theme: { colors: { ink: colors.black }, minHeight: { ...minHeight } } }`)
    expect(await project.lines(`${ROOTS[dialect]} @config './tailwind.config.js';`, 'min-h-4 caret-ink')).toEqual([
      '.min-h-4 | min-height:1rem',
      '.caret-ink | caret-color:#000',
    ])
  })

  it('reads the default theme by its old names, which make no classes', async () => {
    const config = `const { borderWidth } = require('tailwindcss/defaultTheme')
      const { fontWeight } = require('tailwindcss/resolveConfig')({}).theme
      module.exports = { variants: {}, theme: { borderWidth, extend: { order: { a: fontWeight.hairline }, inset: { a: borderWidth.default } } } }`
    expect(await linesOf(config, 'top-a order-a border-default')).toEqual(['.top-a | top:1px', '.order-a | order:100'])
  })

  it('is not mistaken for one of Tailwind 2', async () => {
    const config = `module.exports = { purge: [], darkMode: false, ${theme} }`
    expect(await linesOf(config, 'rounded caret-wine whitespace-no-wrap')).toEqual([])
  })

  it.each(['prefix', 'important'])('may not have a function as its %s', async (key) => {
    const compilation = projectWith(`module.exports = { ${key}: () => 'a' }`).compile(ROOTS.classic)
    expect((await failureOf(compilation)).diagnostic.id).toBe('invalid-config')
  })
})

it.each([`whitelist: ['z-0'], whitelistPatterns: [/^z-1/]`, `safelist: { standard: ['z-0'], greedy: [/^z-1/] }`])(
  "reads PurgeCSS's %s",
  async (options) => {
    const lines = await linesOf(`module.exports = { purge: { options: { ${options} } } }`, '')
    expect(lines).toEqual(['.z-0 | z-index:0', '.z-10 | z-index:10'])
  },
)

describe('a plugin of Tailwind 2', () => {
  it('replaces a section of the default theme from `@plugin`, unless the config has its own', async () => {
    const plugin = `module.exports = { handler() {}, config: { theme: { zIndex: { a: '1' }, order: { a: '1' } } } }`
    const project = projectWith(`module.exports = { theme: { order: { a: '2' } } }`)
    project.write({ 'plugin.js': plugin })
    expect(await project.lines(`${ROOTS.classic} @plugin './plugin.js';`, 'z-a z-10 order-a')).toEqual([
      '.z-a | z-index:1',
      '.order-a | order:2',
    ])
  })

  it("finds the default theme's `outline`", async () => {
    const config = `const [, outlineOffset] = require('tailwindcss/defaultTheme').outline.none
      module.exports = { plugins: [({ addUtilities }) => addUtilities({ '.a': { outlineOffset } })] }`
    expect(await linesOf(config, 'a')).toEqual(['.a | outline-offset:2px'])
  })
})
