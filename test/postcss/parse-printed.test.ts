import fc from 'fast-check'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import { parsePrinted } from '../../postcss/parse-printed'
import { compile } from '../../project/compile'

const OPTIONS = { from: '/app.css', map: { prev: false } }
const parse = (css) => parsePrinted(css, OPTIONS, postcss)
const treeOf = (root) => JSON.parse(JSON.stringify(root))

const CLASSES = String.raw`flex p-1.5! md:hover:bg-red-500/50 2xl:grid before:content-['a;b{'] shadow-lg animate-spin
  space-x-2 [&>p]:underline data-[a="b"]:w-1/2 bg-[url(a:b.png)] supports-[display:grid]:grid starting:opacity-0`.split(
  /\s+/,
)

test.each([
  ['modern', '@import "tailwindcss";\n.grid-areas { grid-template-areas:\n  "a b"\n  "c d"; }'],
  ['classic', '@tailwind base;\n@tailwind components;\n@tailwind utilities;'],
])("gives PostCSS's own tree, with its raws and positions, for the output of a %s stylesheet", async (_, css) => {
  const output = (await compile(css)).build(CLASSES)
  const root = parse(output)
  expect(root?.toString()).toBe(output)
  expect(treeOf(root)).toEqual(treeOf(postcss.parse(output, OPTIONS)))
})

test('gives that tree or nothing, whatever a line holds', () => {
  const pieces = [
    ...' \n\t:,@!/*;{}"\'\\',
    'a',
    '--',
    '(a)',
    '(a:b)',
    '[a]',
    '"b;"',
    '/* c */',
    'important',
    ' !important',
  ]
  const text = fc.array(fc.constantFrom('a', ...pieces), { maxLength: 4 }).map((parts) => parts.join(''))
  const shapes = ['a {\n  b: #;\n}\n', 'a {\n  --b: #;\n}\n', '# {\n  b: c;\n}\n', '@a #;\n', '@a# {\n  b {\n  }\n}\n']
  let accepted = 0
  const property = fc.property(fc.constantFrom(...shapes), text, (shape, filling) => {
    const css = shape.replace('#', () => filling)
    const root = parse(css)
    if (!root) return
    accepted++
    expect(treeOf(root)).toEqual(treeOf(postcss.parse(css, OPTIONS)))
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
  expect(accepted).toBeGreaterThan(500)
})
