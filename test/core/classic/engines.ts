import { createRequire } from 'node:module'
import postcss from 'postcss'
import nested from 'postcss-nested'
import { vi } from 'vitest'
import { compile } from '../../../entries'
import { expectSameCss, ROOT } from '../../support/engines'

const require = createRequire(import.meta.url)
const tailwind = require('tailwindcss3')
const { createContext } = require('tailwindcss3/lib/lib/setupContextUtils')
const resolveConfig = require('tailwindcss3/resolveConfig')

export const ALL = '@tailwind base; @tailwind components; @tailwind utilities;'
export const NO_BASE = '@tailwind components; @tailwind utilities;'

const listOf = (classes) => (typeof classes === 'string' ? classes.split(/\s+/).filter(Boolean) : [...classes])

export function compileClassic(css, config = {}) {
  const loadModule = async () => ({ path: `${ROOT}/tailwind.config.js`, base: ROOT, module: config })
  return compile(`${css}\n@config "./tailwind.config.js";`, { from: `${ROOT}/app.css`, dialect: 'classic', loadModule })
}

export async function classic(css, classes = [], config = {}) {
  return (await compileClassic(css, config)).build(listOf(classes))
}

let builds = 0

/** Tailwind 3 with exactly these candidates, after the plugin that its users run for nested CSS. */
export async function tailwind3(css, classes = [], config = {}) {
  const content = { files: [{ raw: listOf(classes).join('\n') }], extract: (line) => [line] }
  // Tailwind keeps the classes of earlier builds for a config that looks the same.
  const plugin = tailwind({ ...config, content, build: builds++ })
  const flat = postcss([nested({ bubble: ['screen'] })]).process(css, { from: undefined }).css
  const quiet = vi.spyOn(console, 'warn').mockImplementation(() => {})
  try {
    return (await postcss([plugin]).process(flat, { from: undefined })).css
  } finally {
    quiet.mockRestore()
  }
}

export async function expectSameAsTailwind3(css, classes = [], config = {}) {
  expectSameCss(await classic(css, classes, config), await tailwind3(css, classes, config))
}

/** What Tailwind 3 tells editors: its classes, and its variants with their named values. */
export function tailwind3Names(config = {}) {
  const context = createContext(resolveConfig({ content: [], ...config }))
  const variants = context.getVariants().flatMap(({ name, isArbitrary, values, hasDash }) => {
    return isArbitrary ? values.map((value) => name + (hasDash ? '-' : '') + value) : name
  })
  return { classes: context.getClassList(), variants }
}

/** A seeded choice from a list. */
export function picker(seed) {
  return (list) => list[(seed = (seed * 48271) % 2147483647) % list.length]
}
