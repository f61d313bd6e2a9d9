// The last releases of Tailwind 0, 1 and 2, with the plugins of their time. They are fetched on first use.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import postcss from 'postcss'
import { expect, vi } from 'vitest'
import { compile } from '../../../entries'
import { installedOnce } from '../../support/fetched.mjs'

const PACKAGES = [
  'tailwindcss@0.7.4 postcss@7.0.39',
  `tailwindcss@1.9.6 postcss@7.0.39 @tailwindcss/typography@0.2.0 @tailwindcss/custom-forms@0.2.1 @tailwindcss/ui@0.7.2
   tailwindcss-dark-mode@1.1.7`,
  `tailwindcss@2.2.19 postcss@8.4.49 @tailwindcss/typography@0.4.1 @tailwindcss/forms@0.3.4
   @tailwindcss/aspect-ratio@0.2.1 @tailwindcss/line-clamp@0.2.1 daisyui@1.25.4`,
]
const CACHE = path.join(os.tmpdir(), 'weftcss-releases-1')

const folderOf = (version) => installedOnce(path.join(CACHE, String(version)), PACKAGES[version].split(/\s+/))

export const requireOf = (version) => createRequire(path.join(folderOf(version), 'index.js'))

export const slotsOf = (version) =>
  `@tailwind ${version ? 'base' : 'preflight'}; @tailwind components; @tailwind utilities;`

/** The releases and their plugins print advice. */
export async function quietly(work) {
  const spies = ['log', 'warn'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
  try {
    return await work()
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/** `config` is the text of an object's entries. Both engines load the same file, beside the release's packages. */
async function withConfig(version, config, work) {
  const folder = fs.mkdtempSync(path.join(folderOf(version), 'project-'))
  try {
    const file = path.join(folder, 'tailwind.config.js')
    fs.writeFileSync(file, `module.exports = { tailwindVersion: ${version}, ${config} }`)
    return await quietly(() => work(file))
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

/** The releases are slow, so what they gave is kept beside them. */
export async function releaseCss(version, config, css = slotsOf(version)) {
  const kept = path.join(folderOf(version), `${createHash('sha1').update(`${config}\0${css}`).digest('hex')}.css`)
  if (fs.existsSync(kept)) return fs.readFileSync(kept, 'utf8')
  const require = requireOf(version)
  return withConfig(version, config, async (file) => {
    const { css: output } = await require('postcss')([require('tailwindcss')(file)]).process(css, { from: undefined })
    fs.writeFileSync(`${file}.css`, output)
    fs.renameSync(`${file}.css`, kept)
    return output
  })
}

export function ourCss(version, config, classes, css = slotsOf(version)) {
  return withConfig(version, config, async (file) => {
    return (await compile(css, { from: path.join(path.dirname(file), 'app.css') })).build([...classes])
  })
}

/** The classes in the selectors of a stylesheet, in the order of their first rules. */
export function classesOf(css) {
  const selectors = css.replace(/\/\*[^]*?\*\//g, '').match(/[^{};]+(?=\{)/g) ?? []
  const escaped = selectors.flatMap((text) =>
    text.includes('@') ? [] : (text.match(/\.(?:\\[\da-f]{2} ?|\\.|[\w-])+/g) ?? []),
  )
  const unescape = (name) =>
    name.replace(/\\(?:([\da-f]{2}) ?|(.))/g, (_, code, char) => char ?? String.fromCharCode(parseInt(code, 16)))
  return [...new Set(escaped)].map((name) => unescape(name.slice(1)))
}

/** One line for each declaration, in order, with the spellings that mean the same made one. */
export function linesOf(css) {
  const tidy = (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/(\\3\d) /g, '$1')
      .replace(/ ?([,>~]) ?/g, '$1')
      .replace(/(?<![\w\\])0\.(?=\d)/g, '.')
      .trim()
  // Tailwind 0 runs its output through a formatter.
  const tidyValue = (value) =>
    tidy(value)
      .replace(/\d+\.\d{12,}/g, (number) => String(Number(Number(number).toFixed(10))))
      .replace(/(\.\d*[1-9])0+\b/g, '$1')
      .replace(/#(\w)\1(\w)\2(\w)\3\b/g, '#$1$2$3')
  const lines = []
  postcss.parse(css).walkDecls(({ parent, prop, value, important }) => {
    const headers = []
    for (let up = parent; up.type !== 'root'; up = up.parent)
      headers.unshift(tidy(up.selector ?? `@${up.name} ${up.params}`))
    lines.push(`${headers.join(' | ')} | ${prop}: ${tidyValue(value)}${important ? ' !important' : ''}`)
  })
  return lines
}

/** It shows the lines from the first difference on, as the whole lists are too long to read. */
export function expectSameLines(actualCss, expectedCss, arrange = (lines) => lines) {
  const [actual, expected] = [actualCss, expectedCss].map((css) => arrange(linesOf(css)))
  const start = Math.max(
    0,
    [...expected, undefined].findIndex((line, index) => line !== actual[index]),
  )
  expect(actual.slice(start, start + 6)).toEqual(expected.slice(start, start + 6))
}
