// Tailwind's CSS against ours, with each tool that a production build runs on one side only.
import { createRequire } from 'node:module'
import { optimize } from '@tailwindcss/node'
import postcss from 'postcss'
import { beforeAll, describe, expect, test } from 'vitest'
import { ALL, classic, tailwind3 } from '../../core/classic/engines'
import { tailwind4, weft } from '../../support/engines'
import { libraryCandidates } from '../../support/libraries.mjs'
import { compare } from './support'

const require = createRequire(import.meta.url)
const run = async (plugin, css) => (await postcss([plugin]).process(css, { from: undefined })).css

const TOOLS = {
  'Lightning CSS': (css) => optimize(css, { minify: true }).code,
  cssnano: (css) => run(require('cssnano')(), css),
  esbuild: (css) =>
    require('esbuild').transformSync(css, { loader: 'css', minify: true, target: ['chrome107', 'safari16'] }).code,
  'Next.js': (css) => run(require('next/dist/compiled/cssnano-simple')({}, postcss), css),
  Autoprefixer: (css) =>
    run(require('autoprefixer')({ overrideBrowserslist: ['last 8 versions', 'chrome 30', 'ie 10'] }), css),
}
const RARER =
  `animate-spin container space-x-4 divide-y line-clamp-2 select-none backdrop-blur w-1/3 w-fit file:px-2 marker:text-red-500
  selection:bg-red-100 placeholder-shown:flex max-md:flex supports-[display:grid]:grid rtl:ml-2 break-after-page hyphens-auto
  box-decoration-clone bg-clip-text columns-2 aspect-video print:hidden form-checkbox form-select stroke-1`.split(/\s+/)
const MODERN = '@import "tailwindcss"; @plugin "@tailwindcss/forms"; @plugin "@tailwindcss/typography";'

describe.each([
  ['Tailwind 4', (classes) => Promise.all([tailwind4, weft].map((engine) => engine(MODERN, [...classes, 'prose'])))],
  ['Tailwind 3', (classes) => Promise.all([tailwind3, classic].map((engine) => engine(ALL, classes)))],
])('%s', (_, build) => {
  let theirs
  let ours
  beforeAll(async () => {
    ;[theirs, ours] = await build([...(await libraryCandidates(['flowbite-react'])), ...RARER])
  })

  test.each(Object.keys(TOOLS))('is the same as ours after %s, and not after an edit', async (tool) => {
    const minified = await TOOLS[tool](ours)
    expect(compare(theirs, minified).text).toMatch(/^The page is the same/)
    expect(compare(theirs, `${minified}.flex{display:flex}`).text).toMatch(/now loses display to \.flex|is new/)
  })
})
