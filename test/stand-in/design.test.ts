// Slow: it asks Tailwind and the stand-in about every class.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import { require } from '../loader/harness'
import { createLinked } from './linked'

const STYLESHEET = `@import "tailwindcss";
@plugin "${require.resolve('@tailwindcss/typography')}";
@plugin "${require.resolve('tailwindcss-animate')}";
@source not inline("mt-7");
@theme { --color-brand: #123456; --breakpoint-3xl: 120rem; --leading-airy: 3 }
@custom-variant hocus { &:hover { @slot } @media print { @slot } }
@utility ink-* { color: --value(--color-*); opacity: --modifier('a', 'b') }
@utility card { @apply p-4 rounded-lg; &:hover { color: red } }`

const TOOL = {
  base: import.meta.dirname,
  loadStylesheet: async () => ({
    base: '',
    content: fs.readFileSync(require.resolve('tailwindcss/index.css'), 'utf8'),
  }),
  loadModule: async (id) => ({ base: path.dirname(id), module: require(id) }),
}

const load = (tailwindcss, css) => tailwindcss.__unstable__loadDesignSystem(css, TOOL)
const loadBoth = (css) =>
  Promise.all([load(createLinked(4).require('tailwindcss'), css), load(require('tailwindcss'), css)])

function contextOf(requireFrom, name, config) {
  const { createContext } = requireFrom(`${name}/lib/lib/setupContextUtils`)
  const context = createContext(requireFrom(`${name}/resolveConfig`)({ content: ['none'], ...config }))
  const { generateRules } = requireFrom(`${name}/lib/lib/generateRules`)
  return Object.assign(context, { rulesOf: (name) => generateRules(new Set([name]), context).map(([, node]) => node) })
}

const contextsOf = (config) => [
  contextOf(createLinked(3).require, 'tailwindcss', config),
  contextOf(require, 'tailwindcss3', config),
]

/** As Prettier sorts. */
const sorted = (design, names) =>
  design
    .getClassOrder(names)
    .sort(([, a], [, b]) => (a === b ? 0 : a === null ? -1 : b === null ? 1 : Number(a - b)))
    .map(([name]) => name)

const variantNames = (design) =>
  design
    .getVariants()
    .flatMap(({ name, values, hasDash, isArbitrary }) => [
      ...(isArbitrary ? [] : [name]),
      ...values.map((value) => name + (hasDash ? '-' : '') + value),
    ])

function expectSameOrder(ours, theirs, classes, variants, prefix = '') {
  const oneOf = (list) => fc.nat(list.length - 1).map((index) => list[index])
  const extras = ['group', 'peer', 'dark', 'no-such', 'w-[3px]', '[color:red]', 'bg-red-500/50', 'container', 'prose']
  const common = ['md', 'lg', 'max-md', 'hover', 'dark', '[&>a]', 'data-[a]', 'group-hover']
  // Tailwind 3 orders a class under two least widths, as in `md:lg:flex`, by the classes beside it.
  const stack = fc
    .array(fc.oneof(oneOf(variants), oneOf(common)), { maxLength: 2 })
    .filter((names) => names.filter((name) => /^(?:sm|md|lg|2?xl)$/.test(name)).length < 2)
  const name = fc
    .tuple(stack, fc.oneof({ arbitrary: oneOf(classes), weight: 4 }, oneOf(extras)))
    .map(([names, base]) => prefix + [...names, base].join(':'))
  const lists = fc.sample(fc.array(name, { minLength: 2, maxLength: 12 }), {
    seed: 1,
    numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  })
  const differing = lists
    .map((list) => [sorted(ours, list).join(' '), sorted(theirs, list).join(' ')])
    .filter(([a, b]) => a !== b)
  expect(differing.slice(0, 8)).toEqual([])
}

test('version 4 lists the classes of Tailwind, with their modifiers', async () => {
  const [ours, theirs] = await loadBoth(STYLESHEET)
  const own = new Map<string, any>(ours.getClassList())
  const listed = new Map<string, any>(theirs.getClassList())
  const works = (name) => theirs.candidatesToCss([name])[0] !== null
  const differing = [...listed].filter(
    ([name, { modifiers }]) =>
      `${own.get(name)?.modifiers}` !== `${modifiers}` && works(modifiers[0] ? `${name}/${modifiers[0]}` : name),
  )
  // Tailwind takes an opacity on these too, and does not offer it.
  expect(differing.map(([name]) => name).filter((name) => !/^drop-shadow-\w{2,3}$/.test(name))).toEqual([])
  expect([...own.keys()].filter((name) => !listed.has(name) && !works(name))).toEqual([])
  const shared = (list) => [...list.keys()].filter((name) => own.has(name) && listed.has(name) && !name.includes('/'))
  expect(shared(own)).toEqual(shared(listed))
  expect(ours.invalidCandidates).toEqual(new Set(['mt-7']))
})

test('version 4 has the variants of Tailwind, and its order', async () => {
  const [ours, theirs] = await loadBoth(STYLESHEET)
  const shapeOf = ({ name, isArbitrary, hasDash, selectors }) =>
    `${name} ${isArbitrary} ${hasDash} ${
      /^(?:before|after)$/.test(name)
        ? ''
        : selectors()
            .join()
            .replace(/ |\*(?=::)/g, '')
    }`
  expect(ours.getVariants().map(shapeOf)).toEqual(theirs.getVariants().map(shapeOf))
  const works = (name) => theirs.candidatesToCss([`${name}:flex`])[0] !== null
  expect(variantNames(ours)).toEqual(expect.arrayContaining(variantNames(theirs).filter(works)))
  expect(variantNames(ours).filter((name) => !works(name))).toEqual([])
  expectSameOrder(
    ours,
    theirs,
    theirs.getClassList().map(([name]) => name),
    variantNames(ours),
  )
})

test('version 4 gives the CSS and the theme of Tailwind, also under a prefix', async () => {
  const [ours, theirs] = await loadBoth('@import "tailwindcss" prefix(tw);')
  const names = 'p-4 md:hover:bg-red-500/50 space-x-2 before:flex! *:mt-[3px] animate-spin group nope w-[a}b]'.split(
    ' ',
  )
  const classes = ['flex', ...names.map((name) => `tw:${name}`)]
  expect(ours.candidatesToCss(classes)).toEqual(theirs.candidatesToCss(classes))
  expect(ours.candidatesToAst(classes)).toEqual(JSON.parse(JSON.stringify(theirs.candidatesToAst(classes))))
  expect(ours.theme.entries().map(([key]) => key)).toEqual([...theirs.theme.entries()].map(([key]) => key))
  for (const key of ['--color-red-500', 'colors.red.500', 'spacing.4', '--nope'])
    for (const inline of [undefined, true, false])
      expect(ours.resolveThemeValue(key, inline)).toBe(theirs.resolveThemeValue(key, inline))
  expect(structuredClone(ours.theme).values.get('--spacing').value).toBe('0.25rem')
  expectSameOrder(ours, theirs, ['flex', 'p-1', 'mt-2'], ['focus'], 'tw:')
})

test('a mistake costs the classes that depend on it, and no others', async () => {
  const design = await load(
    createLinked(4).require('tailwindcss'),
    `@import "weftcss"; .btn { @apply itmes-center } .big { @apply p-4 } @utility bad-* { @apply nope; top: --value(integer) }
    @utility chip { @apply big } @utility halo-* { outline-width: calc(* * 1px) } @custom-variant odd-one { @variant nope { @slot } }`,
  )
  expect(design.candidatesToCss(['btn', 'chip', 'bad-1', 'hover:big', 'odd-one:flex'])).toEqual([
    expect.stringContaining('@apply itmes-center'),
    expect.stringContaining('padding'),
    null,
    null,
    null,
  ])
  expect(design.getClassList().map(([name]) => name)).toEqual(expect.arrayContaining(['flex', 'btn', 'chip', 'halo-8']))
  expect(design.getVariants().flatMap(({ selectors }) => selectors())).toContain('&:focus')
  expect(design.getClassOrder(['halo-8', 'big', 'chip']).map(([, order]) => order)).toEqual([1n, null, 0n])
})

const CONFIG = {
  darkMode: 'class',
  theme: { extend: { colors: { brand: '#123456' }, data: { open: 'state="open"' } } },
  plugins: [require('@tailwindcss/typography'), require('@tailwindcss/forms'), require('tailwindcss-animate')],
}

test.each(['', 'tw-'])('version 3 has the classes, variants and order of Tailwind, with the prefix "%s"', (prefix) => {
  const [ours, theirs] = contextsOf({ ...CONFIG, prefix })
  const listOf = (context) =>
    [
      ...new Set(
        context
          .getClassList({ includeMetadata: true })
          .map((entry) => (entry[1]?.modifiers ? `${entry[0]} ${entry[1].modifiers}` : entry)),
      ),
    ].filter((name) => `${name}` !== '*')
  expect(listOf(ours)).toEqual(listOf(theirs))
  const shapeOf = ({ name, isArbitrary, hasDash, values, selectors }) =>
    `${name} ${isArbitrary} ${hasDash} ${values} ${(isArbitrary && !values[0]) || /^(?:before|after|dark)$/.test(name) ? '' : selectors({ value: values[0] }).join().replaceAll(', ', ',')}`
  expect(ours.getVariants().map(shapeOf)).toEqual(theirs.getVariants().map(shapeOf))
  expectSameOrder(ours, theirs, ours.getClassList(), variantNames(ours))
})

test('version 3 gives the rules of Tailwind', () => {
  const [ours, theirs] = contextsOf({ important: '#app' })
  const textOf = (context, name) =>
    postcss
      .root({ nodes: context.rulesOf(name) })
      .toString()
      .replace(/ *@defaults.*\n/g, '')
  for (const name of 'md:hover:bg-red-500 transform animate-spin container before:p-1 !-mt-[3px] group nope'.split(' '))
    expect(textOf(ours, name)).toBe(textOf(theirs, name))
})
