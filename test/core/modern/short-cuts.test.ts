// Each quick way through the first build, beside the plain way that it must agree with.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { endOfVariants, splitClassName } from '../../../core/candidate/split'
import { compileAlways } from '../../../core/compile'
import { compareNames } from '../../../core/modern/order'

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 10, size: 'max' }).map((parts) => parts.join(''))
const designOf = async (css) => (await compileAlways(css, { host: {} as any, base: '/' })).design

test('the variants end where the last part of the split class starts', () => {
  const property = fc.property(joined(...'a::[]()\'"\\{}', '-[', '[a:b]'), (name) => {
    expect(name.slice(endOfVariants(name))).toBe(splitClassName(name, ':').at(-1))
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('names sort by their numbers', () => {
  const names = ['p', 'p-01', 'p-1', 'p-1.5', 'p-1/2', 'p-1a', 'p-2', 'p-10', 'p-12', 'p-100', 'p-a', 'q']
  for (const [index, name] of names.entries())
    expect(names.map((other) => Math.sign(compareNames(name, other)))).toEqual(
      names.map((_, place) => Math.sign(index - place)),
    )
})

test('no class is refused by its first word', async () => {
  const design = await designOf(
    '@import "tailwindcss"; @utility a-b/c { top: 0 } @utility tab-* { top: --value(integer) }',
  )
  const odd = ['!flex', 'flex!', '-mt-1', 'shadow/50', '@container/card', '[top:0]', 'md:flex', 'a-b/c', 'tab-4']
  expect(odd.filter((name) => design.generate(name).length === 0)).toEqual([])
  expect([...odd, ...design.classNames(), '--spacing'].filter((name) => !design.mayBeClass(name))).toEqual([])
  expect(['useState', 'aria-label', 'react/jsx-runtime', '[index]'].filter((name) => design.mayBeClass(name))).toEqual(
    [],
  )
})

test('many rules sort as they do pair by pair', async () => {
  const design = await designOf('@import "tailwindcss";')
  const stacks = ['', 'md:', 'min-md:', 'md:hover:', 'hover:md:', 'before:', '[&_p]:', 'group-focus:']
  const names = stacks.flatMap((stack) => ['p-10', 'p-2', 'px-1', '[--a:b]', 'sr-only'].map((name) => stack + name))
  const rules = names.flatMap((name) => design.generate(name))
  expect(rules.length).toBe(names.length)
  expect(design.sort(rules)).toEqual(rules.toSorted((a, b) => design.compare(a.order, b.order)))
})
