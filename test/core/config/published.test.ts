// Slow: it builds every class of several published plugins with both engines.
import { __unstable__loadDesignSystem } from '@tailwindcss/node'
import { expect, test } from 'vitest'
import { expectSameCss, expectSameAsTailwind4, ROOT, tailwind4, weft } from '../../support/engines'
import { createProject, ROOTS, toLines, words } from './support'

async function classListOf(css) {
  const design = await __unstable__loadDesignSystem(`@import "tailwindcss"; ${css}`, { base: ROOT })
  return design.getClassList().map(([name]) => name)
}

const builtIn = new Set(await classListOf(''))
const STARTS = ['md:', 'hover:', 'dark:focus:', 'group-hover:', '*:']

/** Every class that the plugins add, and some of them under variants. */
async function classesOf(css) {
  const added = (await classListOf(css)).filter((name) => !builtIn.has(name))
  expect(added.length).toBeGreaterThan(5)
  const varied = added.filter((_, index) => index % 5 === 0).map((name, index) => STARTS[index % STARTS.length] + name)
  return [...added, ...varied, ...words('prose-a:underline duration-123 delay-[3s] table is-drawer-open:flex')]
}

test.each([
  '@plugin "@tailwindcss/typography";',
  '@plugin "@tailwindcss/typography" { className: text }',
  '@plugin "@tailwindcss/forms";',
  '@plugin "@tailwindcss/forms" { strategy: "class" }',
  '@plugin "tailwindcss-animate";',
])('%s gives the CSS of Tailwind 4', async (css) => {
  const classes = await classesOf(css)
  await expectSameAsTailwind4(`@import "tailwindcss"; ${css}`, classes)
  await expectSameAsTailwind4(
    `@import "tailwindcss" prefix(tw) important; ${css}`,
    classes.map((name) => `tw:${name}`),
  )
})

test.each([
  '@plugin "daisyui" { logs: false }',
  `@plugin "daisyui" { logs: false; themes: nord --default, dracula --prefersdark; prefix: "d-"; include: button, card }
   @plugin "daisyui/theme" { name: "own"; color-scheme: dark; --color-primary: oklch(50% 0.1 20); --depth: 1 }`,
])('%s gives the CSS of Tailwind 4', async (css) => {
  const args = [`@import "tailwindcss"; ${css}`, await classesOf(css)]
  expectSameCss(await weft(...args), await tailwind4(...args))
})

test('a plugin reads the feature flags of Tailwind 3, as tailwind-scrollbar does', async () => {
  const project = createProject({
    'tailwind.config.js': `const { flagEnabled } = require('tailwindcss/lib/featureFlags')
      const flags = ['hoverOnlyWhenSupported', 'optimizeUniversalDefaults', 'generalizedModifiers']
      module.exports = { future: { hoverOnlyWhenSupported: true }, plugins: [({ addUtilities, config }) =>
        addUtilities({ '.a': { content: flags.map((flag) => flagEnabled(config(), flag)).join() } })] }`,
  })
  const css = await weft('@tailwind utilities; @config "./tailwind.config.js";', 'a', {
    base: project.base,
    dialect: 'classic',
  })
  expect(css).toContain('content: true,false,true')
})

test("a config's function sees the line height that `@theme` sets", async () => {
  const module = {
    theme: {
      extend: {
        fontSize: { lg: ['20px', { lineHeight: '26px' }] },
        height: ({ theme }) => ({ row: theme('fontSize.lg[1].lineHeight') }),
      },
    },
  }
  const css = '@import "tailwindcss"; @theme { --text-lg--line-height: 3rem } @config "./a.js";'
  expect(await weft(css, 'h-row', { loadModule: async () => ({ path: '', base: ROOT, module }) })).toContain(
    'height: 3rem',
  )
})

test.each(Object.entries(ROOTS))('tailwindcss-multi runs in a %s stylesheet', async (_dialect, root) => {
  const lines = toLines(await weft(`${root} @plugin "tailwindcss-multi";`, ["focus:multi-['flex;italic']"]))
  const selector = ".focus\\:multi-\\[\\'flex\\;italic\\'\\]:focus"
  expect(lines).toEqual([`${selector} | display:flex`, `${selector} | font-style:italic`])
})

test.each(Object.entries(ROOTS))('tailwindcss-custom-native runs in a %s stylesheet', async (_dialect, root) => {
  const project = createProject({
    'config.js': `module.exports = {
      theme: { touchCallout: { off: 'none' }, customUtilities: { touchCallout: {} } },
      plugins: [require(${JSON.stringify(`${ROOT}/node_modules/tailwindcss-custom-native`)})],
    }`,
  })
  expect(await project.lines(`${root} @config "./config.js";`, 'focus:touch-callout-off')).toEqual([
    '.focus\\:touch-callout-off:focus | touch-callout:none',
  ])
})
