// Slow: it builds many random stylesheets.
import { tokenize } from '@csstools/css-tokenizer'
import fc from 'fast-check'
import { transform } from 'lightningcss'
import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import { parseCss } from '../../../core/css/parse'
import { printCss } from '../../../core/css/print'
import { compile, extractCandidates } from '../../../entries'
import { compileFiles, linesOf, THEME } from './project'

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500)
const SEED = Number(process.env.FUZZ_SEED ?? 7)
const joined = (tokens, maxLength) =>
  fc.array(fc.constantFrom(...tokens), { maxLength, size: 'max' }).map((list) => list.join(''))

const PUNCTUATION = [
  ...'{}()[];:,\'"\\/*!&@#.-_>+~%=',
  '/*',
  '*/',
  'url(',
  'URL(',
  '\\75rl(',
  'u\\rl(',
  'é',
  '\0',
  '\ud800',
]
const DIRECTIVES =
  `apply theme utility variant custom-variant source import reference tailwind layer media screen variants
  responsive slot keyframes property scope`.split(/\s+/)
const WORDS =
  `a .a .b flex hover md --a --a-* a-* 1 initial inline( theme( --theme( --spacing( --alpha( --value( --modifier(
  screen( config( color-mix( var( calc( "tailwindcss/utilities" utilities !important constructor __proto__`.split(/\s+/)
const cssText = joined([...PUNCTUATION, ...WORDS, ...DIRECTIVES.map((name) => `@${name} `), ' ', ' ', '\n'], 24)

/** Balanced blocks, which get past the parser to the directives. */
const { sheet: wellFormed } = fc.letrec((tie) => {
  const params = joined(
    [...WORDS.map((word) => word.replace(/\($/, '(--a)')), ' ', ' ', ',', ':', '&', '(&)', '"{a,b}"', '*'],
    4,
  )
  const header = fc.oneof(
    params,
    fc.tuple(fc.constantFrom(...DIRECTIVES), params).map(([name, text]) => `@${name} ${text}`),
  )
  const statement = fc.tuple(fc.constantFrom('top: ', '--a: ', ...DIRECTIVES.map((name) => `@${name} `)), params)
  const node = fc.oneof(
    { maxDepth: 3 },
    statement.map((parts) => `${parts.join('')};`),
    fc.tuple(header, tie('sheet')).map(([text, body]) => `${text} { ${body} }`),
  )
  return { sheet: fc.array(node, { maxLength: 2 }).map((nodes) => nodes.join(' ')) }
})

/** The brackets that are left open, and the braces that close nothing, by a tokenizer that follows the standard. */
function unclosedIn(css) {
  const closers = { '(-token': ')-token', 'function-token': ')-token', '[-token': ']-token', '{-token': '}-token' }
  const expected = []
  for (const [type] of tokenize({ css })) {
    if (closers[type]) expected.push(closers[type])
    else if (type === expected.at(-1)) expected.pop()
    else if (type === '}-token') return ['}']
  }
  return expected
}

function unlessDiagnostic(thrown) {
  if (!thrown.diagnostic?.id) throw thrown
}

test('the parser throws only diagnostics, and reads its own output as the same tree', () => {
  const property = fc.property(fc.oneof(cssText, wellFormed), (text) => {
    let printed
    try {
      printed = printCss(parseCss(text))
    } catch (thrown) {
      return unlessDiagnostic(thrown)
    }
    if (!/\\|@[\s{;("']|@$/.test(text))
      expect(printCss(parseCss(printed)).replace(/\s+/g, '')).toBe(printed.replace(/\s+/g, ''))
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS * 2 })
})

describe.each([
  ['modern', '@theme { --spacing: 1px; --breakpoint-md: 9px; --color-red: red } @tailwind utilities;'],
  ['classic', '@tailwind components; @tailwind utilities;'],
])('%s', (dialect, root) => {
  test('compiling throws only diagnostics', async () => {
    const property = fc.asyncProperty(fc.oneof(cssText, wellFormed, wellFormed), async (text) => {
      await compile(root + text, { dialect }).then(
        (sheet) => sheet.build(['a', 'a-1', 'a:flex', 'md:b']),
        unlessDiagnostic,
      )
    })
    await fc.assert(property, { seed: SEED, numRuns: RUNS })
  })

  test('for any source text, the output parses and holds the rules of the valid classes', async () => {
    const sheet = await compile(root, { dialect })
    const inner = joined([...PUNCTUATION, 'a', '1px', 'top', 'var(', '--a', '&', '@media', '</style>'], 7)
    const shapes =
      `w-[#] bg-[#] bg-(#) content-[#] [#] [top:#] [--a:#] [--a#:1] text-red/[#] shadow-[#] font-[#] [#]:flex
      [&#]:flex [@media#]:flex data-[#]:flex group-[#]:flex has-[#]:flex not-[#]:flex supports-[#]:flex min-[#]:flex
      @[#]:flex @[1px]/[#]:flex group-hover/[#]:flex nth-[#]:flex aria-[#]:flex bg-[url(#)] bg-[my-url(#)]
      bg-[a,url(#)] bg-[f(url(#))] bg-[\\75rl(#)] w-[[#]] #`.split(/\s+/)
    const name = fc.tuple(fc.constantFrom(...shapes), inner).map(([shape, text]) => shape.replace('#', () => text))
    const property = fc.property(fc.array(name, { maxLength: 8 }), (names) => {
      const source = `<p class="${names.join(' ')}">\n<p class="collapse print:italic">`
      const css = sheet.build([...names, ...extractCandidates(source, { extension: 'html' })])
      const outermost = postcss.parse(css).nodes.map((node) => node.selector ?? `@${node.name} ${node.params}`)
      expect(outermost).toEqual(expect.arrayContaining(['.collapse', '@media print']))
      expect(unclosedIn(css)).toEqual([])
      // Lightning CSS recovers from a bad rule as a browser does, so it shows what a browser would keep.
      const kept = transform({ filename: 'x.css', code: Buffer.from(css), errorRecovery: true }).code.toString()
      expect(kept).toMatch(/^\.collapse \{$/m)
      expect(kept).toMatch(/^ {2}\.print\\:italic \{$/m)
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS })
  })
})

test.each([
  'h-[1px/*]',
  'w-[\\/*]',
  '[--a\\/*:1]',
  'w-[1px;}a{top:0]',
  'w-[\\]',
  '[&/*]:flex',
  "content-['a]",
  'w-[[a:b]]',
  'bg-[my-url(a/*b)]',
  "bg-[\\75rl(a'b)}body{color:red}i{b:c(')]",
])('`%s` gives nothing', async (name) => expect(await linesOf(THEME, name)).toEqual([]))

test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('`%s` is an ordinary name', async (name) => {
  const forms = [
    '#',
    '#:flex',
    'bg-#',
    '#-1',
    'text-lg/#',
    'group-#:flex',
    '--#',
    '@#:flex',
    'bg-linear-to-#',
    'font-#',
  ]
  expect((await compileFiles(THEME)).build(forms.map((form) => form.replace('#', name)))).toBe('')
  const css = `@theme inline { --color-${name}: red } @tailwind utilities; .${name} { top: 0 } .a { @apply ${name} }`
  expect(await linesOf(css, `text-${name}`)).toEqual([`.text-${name} | color:red`, `.${name} | top:0`, '.a | top:0'])
})
