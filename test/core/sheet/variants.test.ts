import { __unstable__loadDesignSystem as loadDesignSystem } from '@tailwindcss/node'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compile } from '../../../entries'
import { expectSameAsTailwind4, ROOT, weft } from '../../support/engines'
import { flatten } from '../../support/flatten'

const TAILWIND = '@import "tailwindcss/theme"; @import "tailwindcss/utilities";'
const words = (text) => text.trim().split(/\s+/)

const WRITTEN = words(`
  data-open data-[state=open] data-[size="lg"] data-[a=b_i] data-[a^=b] data-[a~='b_c'] aria-[sort=ascending] aria-foo
  nth-3 nth-[2n+1] nth-last-2 nth-of-type-[odd] nth-last-of-type-4 nth-[2n_of_.a] supports-grid supports-[display:grid]
  supports-[not(display:grid)] supports-[(a:b)_or_(c:d)] supports-[selector(a>b)] supports-[--x] min-[400px] min-[30rem]
  max-[900px] max-[50em] min-[calc(1px+2rem)] @[17rem] @min-[300px] @max-[40rem] @md/main @max-lg/side @[20rem]/main
  group-hover/card peer-checked/[ab] group-[.open] group-[.a_&] group-[&:hover,&:focus]/x peer-[:nth-of-type(3)_&]
  group-data-[a=b]/x group-has-[img] group-has-checked peer-has-[>a] has-[>img] has-[+a] has-[a,b] has-[&>a] in-[.a]
  in-data-[a] in-focus not-[.a] not-[a,b] not-[@media(width>3px)] not-[@supports(a:b)] not-supports-grid not-data-[a]
  not-group-hover group-not-hover not-has-checked has-not-focus not-not-focus not-@md not-@md/x not-max-md not-in-focus
  in-group-focus group-peer-focus group-group-focus peer-not-first has-has-focus not-nth-2 group-nth-[3n] group-aria-busy
  [&>a] [&_p] [.dark_&] [&:nth-child(3)] [&.a,&.b] [p] [.a] [:hover] [@media(width>=3px)]
  [@media_print] [@supports(display:grid)] [@container(width>3px)] [@starting-style] [&[open]] [&_[data-a="b_c"]]
  [&_.a\\_b] [html:has(&)] [&+&] [&~*] [&>*:not(:first-child)] [:where(&)] [div&] [@layer_x]
`)
const INVALID = words(`
  hvoer hover/x md/x data aria data-[] data-a/b nth-a nth-1.5 nth supports min max min-nope @ @nope @-md min-[var(--x)]
  group peer not has in group-md group-before not-before has-after in-placeholder group-* not-* not-starting group-print
  not-hover/x has-focus/x in-focus/x group-hover/ [] [>a] [+a] group-[>a] not-[>a] [@media(a){&:hover}] data-(--x) not-[::before]
`)
const PSEUDO_ELEMENTS = words(
  'before after first-letter first-line marker selection file placeholder backdrop details-content',
)
const UTILITIES = words(
  `flex p-2 px-2 p-10 underline! bg-red-500/50 space-x-2 shadow-md [color:red] container content-['a']`,
)

async function knownVariants() {
  const design = await loadDesignSystem(TAILWIND, { base: ROOT })
  const variants = design.getVariants()
  expect(variants).toHaveLength(88)
  return variants.flatMap(({ name, values, hasDash }) =>
    values.length > 0 ? values.map((value) => `${name}${hasDash ? '-' : ''}${value}`) : name,
  )
}

describe('the same CSS as Tailwind 4', () => {
  test('every variant, and every compound of one', async () => {
    const known = await knownVariants()
    const compounds = words('group peer not has in').flatMap((root) => known.map((name) => `${root}-${name}`))
    await expectSameAsTailwind4(
      TAILWIND,
      [...known, ...compounds].map((variant) => `${variant}:flex`),
    )
  })

  test('variants with values and names, and invalid ones', async () => {
    await expectSameAsTailwind4(
      TAILWIND,
      [...WRITTEN, '[&::-webkit-thumb]', ...INVALID].map((variant) => `${variant}:flex`),
    )
  })

  test('seeded stacks', async () => {
    const known = await knownVariants()
    const simple = known.filter((name) => !/^(?:group|peer|not|has|in)-/.test(name))
    const stackOf = (...lists) =>
      fc.array(fc.oneof(...lists.map((list) => fc.constantFrom(...list))), { minLength: 1, maxLength: 4 })
    // A pseudo-element under an odd arbitrary variant is invalid CSS, which has no canonical spelling to compare.
    const onElements = simple.filter((name) => !PSEUDO_ELEMENTS.includes(name))
    const stack = fc.oneof(stackOf(simple, simple, known), stackOf(onElements, WRITTEN))
    const classes = fc
      .sample(fc.tuple(stack, fc.constantFrom(...UTILITIES)), { seed: 4, numRuns: 3000 })
      .map((parts) => parts.flat().join(':'))
    await expectSameAsTailwind4(TAILWIND, classes)
  })

  test('breakpoints in mixed units', async () => {
    const theme =
      '@theme { --breakpoint-xs: 400px; --breakpoint-3xl: 120rem; --breakpoint-md: 50rem; --container-tiny: 4em }'
    const variants = words(
      'xs sm md 3xl max-xs max-md max-3xl min-xs min-[500px] min-[45rem] @tiny @sm @max-tiny @max-md',
    )
    await expectSameAsTailwind4(
      TAILWIND + theme,
      variants.map((variant) => `${variant}:flex`),
    )
  })

  test('custom variants, alone, stacked and compounded', async () => {
    const css = `${TAILWIND}
      @custom-variant dark (&:where(.dark, .dark *));
      @custom-variant hocus (&:hover, &:focus);
      @custom-variant coarse (@media (pointer: coarse));
      @custom-variant either (@media print, &.print);
      @custom-variant thumb (&::-webkit-slider-thumb);
      @custom-variant themed ([data-theme] &);
      @custom-variant any-hover { @media (any-hover: hover) { &:hover { @slot; } } }
      @custom-variant twice { &:focus { @slot; } @media print { @slot; } }
      @custom-variant deep { .a & { &:focus { @slot; } } }
      @custom-variant hover (&:hover);`
    const names = words('dark hocus coarse either thumb themed any-hover twice deep hover')
    const compounds = words('group peer not has in').flatMap((root) => names.map((name) => `${root}-${name}`))
    const stacks = names.flatMap((outer) => [...names, 'md', 'before'].map((inner) => `${outer}:${inner}`))
    await expectSameAsTailwind4(
      css,
      [...names, ...compounds, ...stacks].map((variant) => `${variant}:flex`),
    )
  })
})

test.each([
  ['&:checked { --on: 1; @slot }', ['--on:1', 'display:flex']],
  ['@variant checked { @slot }', ['display:flex']],
])('a variant written `%s` compounds, where Tailwind loses the utility', async (body, declarations) => {
  const css = await weft(`${TAILWIND} @custom-variant on { ${body} }`, 'has-on:flex')
  expect(flatten(css)).toEqual(declarations.map((text) => ` | .has-on\\:flex:has(:checked) | ${text}`))
})

test('the output depends on the set of classes alone', async () => {
  const classes = WRITTEN.flatMap((variant) => UTILITIES.map((utility) => `md:${variant}:${utility}`))
  const sheet = await compile(TAILWIND)
  const edit = fc.tuple(fc.subarray(classes, { maxLength: 3 }), fc.boolean())
  const property = fc.asyncProperty(
    fc.shuffledSubarray(classes, { minLength: 300 }),
    fc.array(edit),
    async (start, edits) => {
      const names = new Set(start)
      let css = sheet.build(names)
      for (const [changed, isAdded] of edits) {
        for (const name of changed) names[isAdded ? 'add' : 'delete'](name)
        css = sheet.build(names)
      }
      expect(flatten(css).length).toBeGreaterThan(names.size / 2)
      expect(css).toBe(await weft(TAILWIND, [...names].sort()))
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 12 })
})
