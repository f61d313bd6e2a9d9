// Slow: it builds every class that Tailwind lists.
import { expect, test } from 'vitest'
import { expectSameAsTailwind4 } from '../../support/engines'
import { knownNames, reference, UTILITIES } from './support'

const classList = reference.getClassList()
const names = classList.map(([name]) => name)
const known = new Set(await knownNames(UTILITIES))

test("every class of Tailwind's list, and the older names that it leaves out", async () => {
  expect(names).toHaveLength(23_286)
  await expectSameAsTailwind4(UTILITIES, [...names, ...reference.utilities.keys('static'), ...known])
})

test('every class with each of its modifiers, but a shade of the palette with just one', async () => {
  const isShade = (name) => /[a-z]-\d+0$/.test(name) && !name.endsWith('-red-500')
  const classes = classList.flatMap(([name, { modifiers }], index) =>
    modifiers
      .filter((_, position) => !isShade(name) || position === index % modifiers.length)
      .map((modifier) => `${name}/${modifier}`),
  )
  await expectSameAsTailwind4(UTILITIES, classes)
})

test('static classes refuse a modifier, a value and a sign', async () => {
  const classes = reference.utilities.keys('static').flatMap((name) => [`${name}/50`, `${name}-1`, `-${name}`])
  await expectSameAsTailwind4(UTILITIES, classes)
})

test("the known names hold all of Tailwind's, and none that gives no CSS", () => {
  expect(names.filter((name) => !known.has(name))).toEqual([])
  const listed = new Set(names)
  const others = [...known].filter((name) => !listed.has(name))
  expect(others.filter((name) => !reference.candidatesToCss([name])[0])).toEqual([])
})

test('the default theme and preflight', async () => {
  await expectSameAsTailwind4('@import "tailwindcss" theme(static);')
  await expectSameAsTailwind4('@import "tailwindcss/preflight";')
})

test('every property sorts where it does in Tailwind', async () => {
  const css = reference.candidatesToCss(names.filter((name) => !/-\d\d+0$/.test(name))).join('')
  const properties = new Set(Array.from(css.matchAll(/^ +([a-z-]+):/gm), (match) => match[1]))
  await expectSameAsTailwind4(
    UTILITIES,
    Array.from(properties, (property) => `[${property}:inherit]`),
  )
})
