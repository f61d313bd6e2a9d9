import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import fc from 'fast-check'
import postcss from 'postcss'
import { describe, expect, it, onTestFinished } from 'vitest'
import { compileStylesheet } from '../../../core/compile'
import { compile } from '../../../entries'
import { loadModule } from '../../../project/modules/load-module'
import { loadStylesheet } from '../../../project/on-disk/load-stylesheet'
import { flatten } from '../../support/flatten'
import { ALL, classic, compileClassic, NO_BASE } from './engines'
import { ARBITRARY_VALUES, ARBITRARY_VARIANTS, VARIED_UTILITIES, words } from './samples'

const r = String.raw
const twoScreens = { theme: { screens: { tab: '600px', desk: '900px' } } }

async function expectCss(css, classes, expected, config = {}) {
  expect(flatten(await classic(css, classes, config))).toEqual(flatten(expected))
}

function project(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-classic-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
  return folder
}

describe('the directives of Tailwind 0 to 2', () => {
  it('prints the listed variants in their order, once, and others on demand', () =>
    expectCss(
      `${NO_BASE} @variants active, focus { .a { top: 0 } } .z { top: 1px }`,
      'a focus:a first:a',
      r`.a, .active\:a:active, .focus\:a:focus { top: 0 } .z { top: 1px } .first\:a:first-child { top: 0 }`,
    ))

  it('puts a listed state before a pseudo-element', () =>
    expectCss(
      `${NO_BASE} @variants hover { .a::before { top: 0 } }`,
      '',
      r`.a::before, .hover\:a:hover::before { top: 0 }`,
    ))

  it("lists a plugin's variants", () =>
    expectCss(`${NO_BASE} @variants eldest { .a { top: 0 } }`, '', r`.a, .eldest\:a:first-child { top: 0 }`, {
      plugins: [
        ({ addVariant }) =>
          addVariant('eldest', ({ modifySelectors }) =>
            modifySelectors(({ className }) => r`.eldest\:${className}:first-child`),
          ),
      ],
    }))

  it('lets a listed variant choose the name of its class', () =>
    expectCss(`${NO_BASE} @variants loud { .a { top: 0 } }`, '', r`.a { top: 0 } .\!a { top: 0 !important }`, {
      plugins: [
        ({ addVariant }) =>
          addVariant('loud', ({ container }) =>
            container.walkRules((rule) => {
              rule.selector = r`.\!${rule.selector.slice(1)}`
              rule.walkDecls((declaration) => void (declaration.important = true))
            }),
          ),
      ],
    }))

  it('prints responsive copies at `@tailwind screens`, once', () =>
    expectCss(
      `${NO_BASE} @responsive { @variants hover { .a { top: 0 } } } .b { @apply a } @tailwind screens; .z { top: 1px }`,
      'tab:a tab:hover:a',
      r`.a, .hover\:a:hover, .b { top: 0 }
        @media (min-width: 600px) { .tab\:a, .tab\:hover\:a:hover { top: 0 } }
        @media (min-width: 900px) { .desk\:a, .desk\:hover\:a:hover { top: 0 } } .z { top: 1px }`,
      twoScreens,
    ))

  it("reads `@variants` and `@responsive` in a plugin's styles", () =>
    expectCss(NO_BASE, 'tab:a', r`@media (min-width: 600px) { .tab\:a { top: 0 } }`, {
      ...twoScreens,
      plugins: [({ addUtilities }) => addUtilities({ '@variants responsive': { '.a': { top: 0 }, '.b': { top: 0 } } })],
    }))

  it('reads `config()` from the config, then from its theme', () =>
    expectCss(
      `${NO_BASE} .a { --a: config('prefix'); top: config('spacing.4'); left: config('no.such', 3px) }`,
      '',
      '.a { --a: x-; top: 1rem; left: 3px }',
      { prefix: 'x-' },
    ))

  it('puts a listed state before a pseudo-element in a modern stylesheet too', async () => {
    const sheet = await compile('@import "tailwindcss/utilities"; @variants focus { .a::before { top: 0 } }', {
      dialect: 'modern',
    })
    expect(flatten(sheet.build([]))).toEqual(flatten(r`.a::before, .focus\:a:focus::before { top: 0 }`))
  })

  it('prints preflight at `@tailwind preflight`', async () => {
    expect(await classic('@tailwind preflight;')).toBe(await classic('@tailwind base;'))
    expect(await classic('@tailwind preflight;')).toContain('box-sizing: border-box')
  })
})

describe('beyond Tailwind 3', () => {
  it('takes the last of repeated `@tailwind` lines, and prints none', () =>
    expectCss(`${NO_BASE} .a { top: 0 } ${NO_BASE}`, 'flex', '.a { top: 0 } .flex { display: flex }'))

  it('keeps the element name of a selector whole under a variant', () =>
    expectCss(`${NO_BASE} @layer components { p.a { top: 0 } }`, 'hover:a', r`p.hover\:a:hover { top: 0 }`))

  it('applies a class without its prefix', () =>
    expectCss(
      `${NO_BASE} .a { @apply italic hover:!-mt-1 }`,
      '',
      '.a { font-style: italic } .a:hover { margin-top: -.25rem !important }',
      { prefix: 'tw-' },
    ))

  it("applies the stylesheet's own class under a variant", () =>
    expectCss(`${NO_BASE} .a { top: 0 } .b { @apply hover:a }`, '', '.a, .b:hover { top: 0 }'))

  it('prints a layer in its place when its `@tailwind` line is missing', () =>
    expectCss(
      '@tailwind utilities; @layer components { .a { top: 0 } } @layer mine { .b { top: 0 } }',
      '',
      '.a { top: 0 } @layer mine { .b { top: 0 } }',
    ))
})

describe('mistakes', () => {
  it('fails on a mistake in a layer only when its class is used, and names the place', async () => {
    const sheet = await compileClassic(`${NO_BASE}\n@layer components {\n  .a { @apply itmes-center }\n}`)
    expect(sheet.build(['flex'])).toContain('.flex')
    expect(() => sheet.build(['md:a'])).toThrow(/app\.css:3:15 .*Did you mean `items-center`/)
  })

  it.each([
    ['@tailwind utilites;', {}, /Did you mean `utilities`/],
    ['@screen huge { .a { top: 0 } }', {}, /Unknown screen `huge`/],
    ['.a { top: theme(colors.red.505) }', {}, /Did you mean `colors.red.50/],
    ['@layer components { .a { @apply b } .b { @apply a } } .c { @apply a }', {}, /circular/],

    ['', { plugins: [({ addVariant }) => addVariant('x', ':hover')] }, /The variant `x`/],
  ])('refuses %s %j', (css, config, message) => expect(classic(NO_BASE + css, '', config)).rejects.toThrow(message))

  it('warns of directives and classes that give no CSS', async () => {
    const sheet = await compileClassic(`${NO_BASE} @utility a { top: 0 } @tailwind forms;`, {
      darkMode: ['variant', '.dark'],
      plugins: [({ matchUtilities }) => matchUtilities({ z: (top) => ({ top }) })],
    })
    expect(sheet.build(['min-[30rem]:flex', 'z-[1]', 'dark:flex'])).toBe('')
    expect(sheet.warnings.map(({ id }) => id)).toEqual([
      'ignored-directive',
      'ignored-directive',
      'invalid-dark-mode',
      'unsortable-screen',
      'ambiguous-class',
    ])
  })

  it('bounds variants that multiply', async () => {
    const sheet = await compileClassic(NO_BASE)
    expect(sheet.build(['[&+&]:', 'selection:', 'md:'].map((variant) => `${variant.repeat(300)}flex`))).toBe('')
    expect(sheet.warnings.map(({ id }) => id)).toEqual(Array(3).fill('limit-exceeded'))
  })

  it('keeps the stylesheet whole for any class, and depends on the set alone', async () => {
    const [sheet, other] = await Promise.all([compileClassic(NO_BASE), compileClassic(NO_BASE)])
    const junk = fc.string({
      unit: fc.constantFrom(...r`ab1-_:;,&@!/*\'"()[]{}`, 'url(', 'theme(', 'constructor'),
      maxLength: 8,
    })
    const value = fc.oneof(junk, fc.constantFrom(...ARBITRARY_VALUES))
    const shapes = words(
      '# bg-# bg-[#] [a:#] bg-black/[#] bg-[#]/50 text-sm/[#] animate-[#] [#]:flex data-[#]:flex group-[#]:flex supports-[#]:flex min-[#]:flex group-hover/#:flex',
    )
    const candidate = fc.oneof(
      fc.tuple(fc.constantFrom(...shapes), value).map(([shape, text]) => shape.replace('#', () => text)),
      fc
        .tuple(fc.constantFrom(...ARBITRARY_VARIANTS), fc.constantFrom(...VARIED_UTILITIES))
        .map((parts) => parts.join(':')),
    )
    const holds = (candidates) => {
      const css = sheet.build([...candidates, 'italic', '[~&]:italic'])
      const selectors = postcss.parse(css).nodes.map((node) => node.selector)
      expect(selectors).toEqual(expect.arrayContaining(['.italic', r`~.\[\~\&\]\:italic`]))
      expect(other.build(['[~&]:italic', 'italic', ...candidates.toReversed()])).toBe(css)
    }
    fc.assert(fc.property(fc.array(candidate, { minLength: 20, maxLength: 40 }), holds), { seed: 1, numRuns: 200 })
  })
})

describe('a project on disk', () => {
  it.each([
    ['js', "module.exports = { theme: { colors: { sky: require('tailwindcss/colors').sky } } }"],
    ['mjs', "import colors from 'tailwindcss/colors'\nexport default { theme: { colors: { sky: colors.sky } } }"],
    ['ts', "const sky: object = { 500: '#0ea5e9' }\nexport default { theme: { colors: { sky } } }"],
  ])('finds tailwind.config.%s', async (extension, text) => {
    const folder = project({ [`tailwind.config.${extension}`]: text })
    const sheet = await compile('@tailwind utilities;', { base: path.join(folder, 'src') })
    expect(flatten(sheet.build(['fill-sky-500', 'fill-red-500']))).toEqual(flatten('.fill-sky-500 { fill: #0ea5e9 }'))
    expect(sheet.dependencies).toContain(path.join(folder, `tailwind.config.${extension}`))
  })

  it('builds the classes of raw content', () =>
    expectCss(NO_BASE, 'flex', '.block { display: block } .flex { display: flex } .grid { display: grid }', {
      content: {
        files: [{ raw: '<p class="block">' }, { raw: 'GRID,x', extension: 'csv' }],
        transform: { csv: (text) => text.toLowerCase() },
        extract: { csv: (line) => line.split(',') },
      },
    }))

  it('reads imports of the old parts', async () => {
    const sheet = await compile(
      '@import "tailwindcss/base"; @import "tailwindcss/components"; @import "tailwindcss/utilities";',
      { base: project({}) },
    )
    expect(sheet.build(['container', 'ring'])).toBe(await classic(ALL, 'container ring'))
  })

  it("starts `content` in the project's folder, or with `relative` in the config's", async () => {
    const folder = project({
      'config/plain.js': "module.exports = { purge: ['./views/*.html'] }",
      'config/relative.js': "module.exports = { content: { relative: true, files: ['./views/*.html'] } }",
    })
    const host = { loadModule, loadStylesheet, projectFolder: folder }
    const sourcesOf = async (name) =>
      (await compileStylesheet(`${ALL} @config "./config/${name}.js";`, { host, base: folder })).sources
    expect(await sourcesOf('plain')).toEqual([{ base: folder, pattern: './views/*.html', negated: false }])
    expect(await sourcesOf('relative')).toMatchObject([{ base: path.join(folder, 'config') }])
  })

  it.each([true, false])('gives a CSS Module the classes of the root (design system shared: %s)', async (isShared) => {
    const folder = project({
      'tailwind.config.js': "module.exports = { darkMode: 'class' }",
      'root.css': `${ALL} @layer components { .card { top: 0 } }`,
    })
    const host = {
      loadModule,
      loadStylesheet,
      findConfig: async () => path.join(folder, 'tailwind.config.js'),
      findRoot: async () => path.join(folder, 'root.css'),
      compileReferenced: isShared ? ({ content, base }) => compileStylesheet(content, { host, base }) : undefined,
    }
    const css = '@layer components { .a { @apply card dark:flex } } .b::before { @apply dark:flex }'
    const sheet = await compileStylesheet(css, { host, base: folder, cssModule: true })
    expect(sheet.render(['flex']).css.replace(/\s+/g, ' ').trim()).toBe(
      '.a { top: 0; } .a:is(:global(.dark) *) { display: flex; } .b:is(:global(.dark) *)::before { display: flex; }',
    )
  })
})
