import path from 'node:path'
import { compile as compileTailwind } from '@tailwindcss/node'
import { expect } from 'vitest'
import { compile } from '../../entries/index'
import { buildOf, compareBuilds } from '../../project/compare'
import { flatten } from './flatten'

export const ROOT = path.resolve(__dirname, '../..')

const listOf = (classes) => (typeof classes === 'string' ? classes.split(/\s+/).filter(Boolean) : [...classes])

export async function weft(css, classes = [], options = {}) {
  return (await compile(css, { base: ROOT, ...options })).build(listOf(classes))
}

export async function tailwind4(css, classes = [], { base = ROOT } = {}) {
  return (await compileTailwind(css, { base, onDependency() {} })).build(listOf(classes))
}

/** Fails with the first few lines that differ, since a diff of a whole large stylesheet takes minutes. */
export function expectSameCss(actualCss, expectedCss) {
  const [actual, expected] = [flatten(actualCss), flatten(expectedCss)]
  const first = expected.findIndex((line, index) => line !== actual[index])
  const from = Math.max(0, (first < 0 ? expected.length : first) - 2)
  expect(actual.slice(from, from + 10)).toEqual(expected.slice(from, from + 10))
  // The lines spell nesting as the engine does. The comparison of effects has a reading of its own.
  if (/[;{]\s*[^{};@]*&[^{};]*\{/.test(expectedCss)) expectSameEffect(actualCss, expectedCss)
}

export function expectSameEffect(actualCss, expectedCss) {
  expect(compareBuilds(buildOf(expectedCss), buildOf(actualCss)).text).toMatch(/^The page is the same/)
}

export async function expectSameAsTailwind4(css, classes = [], options = {}) {
  expectSameCss(await weft(css, classes, options), await tailwind4(css, classes, options))
}
