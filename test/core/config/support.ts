import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { __unstable__loadDesignSystem, compile as compileTailwind } from 'tailwindcss'
import { afterAll } from 'vitest'
import { compile } from '../../../entries'
import { expectSameCss, ROOT } from '../../support/engines'
import { flatten } from '../../support/flatten'

/** Roots that print the classes and nothing else. */
export const ROOTS = {
  modern: '@import "tailwindcss/theme" theme(reference); @tailwind utilities;',
  classic: '@tailwind components; @tailwind utilities;',
}

export const words = (text) => text.split(/\s+/).filter(Boolean)

export const withPlugins = (...plugins) => ({ plugins })

/** The output as `conditions | selector | declaration` lines, with no bar before a selector that has no condition. */
export const toLines = (css) => flatten(css, { layers: false }).map((line) => line.replace(/^ \| /, ''))

/** Options under which both engines take `config` for any module. */
function inMemory(config) {
  const content = fs.readFileSync(path.join(ROOT, 'node_modules/tailwindcss/index.css'), 'utf8')
  return {
    base: ROOT,
    loadModule: async () => ({ path: 'config.js', base: ROOT, module: config }),
    loadStylesheet: async () => ({ path: 'index.css', base: ROOT, content }),
  }
}

export function compileConfig(config, css = ROOTS.modern) {
  return compile(`${css} @config "./config.js";`, inMemory(config))
}

export async function linesOf(config, classes, css = ROOTS.modern) {
  return toLines((await compileConfig(config, css)).build(words(classes)))
}

export async function classListOf(config) {
  const design = await __unstable__loadDesignSystem('@import "tailwindcss"; @config "./config.js";', inMemory(config))
  return design.getClassList().map(([name]) => name)
}

export async function expectSameConfig(config, classes, { css = '', options = '' } = {}) {
  const source = `@import "tailwindcss" ${options}; @config "./config.js"; ${css}`
  const candidates = typeof classes === 'string' ? words(classes) : classes
  const expected = (await compileTailwind(source, inMemory(config))).build(candidates)
  expectSameCss((await compile(source, inMemory(config))).build(candidates), expected)
}

const folders = []
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })))

/** Files in a temporary folder, from which Tailwind cannot be resolved. */
export function createProject(files) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss config (#1) ')))
  folders.push(base)
  const write = (changes) => {
    for (const [name, text] of Object.entries(changes)) {
      fs.mkdirSync(path.dirname(path.join(base, name)), { recursive: true })
      fs.writeFileSync(path.join(base, name), text)
    }
  }
  write(files)
  const compileCss = (css) => compile(css, { from: path.join(base, 'main.css') })
  return {
    base,
    write,
    compile: compileCss,
    lines: async (css, classes) => toLines((await compileCss(css)).build(words(classes))),
  }
}

export async function failureOf(compilation) {
  const thrown = await compilation.then(
    () => new Error('The stylesheet compiled.'),
    (reason) => reason,
  )
  if (!thrown.diagnostic) throw thrown
  return thrown
}
