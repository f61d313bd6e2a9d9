import { __unstable__loadDesignSystem } from '@tailwindcss/node'
import { expect, test } from 'vitest'
import { expectSameAsTailwind4, ROOT } from '../../support/engines'
import { libraryCandidates } from '../../support/libraries.mjs'
import { combine, reference, ROOTS, words } from './support'

test('every candidate in the published component libraries', async () => {
  const candidates = await libraryCandidates()
  expect(candidates.length).toBeGreaterThan(10_000)
  await expectSameAsTailwind4('@import "tailwindcss";', candidates)
})

test('tw-animate-css', async () => {
  const css = '@import "tailwindcss"; @import "tw-animate-css";'
  const design = await __unstable__loadDesignSystem(css, { base: ROOT })
  const builtIn = new Set(reference.getClassList().map(([name]) => name))
  const names = design
    .getClassList()
    .map(([name]) => name)
    .filter((name) => !builtIn.has(name))
  const roots = design.utilities.keys('functional').filter((root) => root === 'delay' || !ROOTS.includes(root))
  const values = ['', ...words('0 4 50 1.5 1/2 50% full nonsense [3px] [0.3] [30deg] [2s] (--v) (length:--v)')]
  await expectSameAsTailwind4(css, [...names, ...combine(roots, values, ['', '/50'])])
})
