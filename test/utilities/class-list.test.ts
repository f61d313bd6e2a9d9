import { expect, test } from 'vitest'
import { Theme } from '../../core/theme/theme'
import { builtInUtilities } from '../../core/utilities/index'
import { UtilityRegistry } from '../../core/utilities/registry'
import { expectSameAsTailwind4 } from '../support/engines'
import { reference, UTILITIES } from './support'

const classList = reference.getClassList()
const names = classList.map(([name]) => name)

function knownNames() {
  const theme = new Theme()
  for (const [key, { value }] of reference.theme.entries()) theme.set(key, value)
  const registry = new UtilityRegistry()
  for (const utility of builtInUtilities) registry.add(utility)
  return new Set(registry.classNames(theme))
}

test("every class of Tailwind's list, and the older names that it leaves out", async () => {
  expect(names).toHaveLength(23_286)
  await expectSameAsTailwind4(UTILITIES, [...names, ...reference.utilities.keys('static'), ...knownNames()])
})

test('every class that takes modifiers, each with the next one of its list', async () => {
  const classes = classList
    .filter(([, { modifiers }]) => modifiers.length > 0)
    .map(([name, { modifiers }], index) => `${name}/${modifiers[index % modifiers.length]}`)
  await expectSameAsTailwind4(UTILITIES, classes)
})

test('static classes refuse a modifier, a value and a sign', async () => {
  const classes = reference.utilities.keys('static').flatMap((name) => [`${name}/50`, `${name}-1`, `-${name}`])
  await expectSameAsTailwind4(UTILITIES, classes)
})

test("the known names hold all of Tailwind's, and none that gives no CSS", () => {
  const known = knownNames()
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
