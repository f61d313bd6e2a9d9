import path from 'node:path'
import { expect, test } from 'vitest'
import { parseCss } from '../../../core/css/parse'
import { printCss } from '../../../core/css/print'
import { rebaseUrls } from '../../../core/css/urls'
import { compileFiles, linesOf } from './project'

const MAIN = `@import "tailwindcss";
@import "./parts.css" layer(components);
@source inline("mt-7");
@custom-variant hocus (&:hover,
  &:focus);
@media print {
  .a {
    @apply flex
      hocus:text-moss;
    content: "é";
  }
}
`
const PARTS = `@theme {
  --color-moss: #4a6b2f;
  --font-odd: "Café",
    serif;
}
/*! Licence
  text */
@utility tab-* {
  tab-size: --value(
    integer
  );
}
`
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

async function build(save) {
  const sheet = await compileFiles(save(MAIN), { 'parts.css': save(PARTS) })
  return sheet.build(['font-odd', 'tab-3', "before:content-['→日本']"])
}

test.each([
  ['a BOM', (text) => `\ufeff${text}`],
  ['a BOM, as bytes', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replace(/(?<!Licence\n) {2}/g, '\t')],
  ['UTF-16 LE', utf16],
  ['UTF-16 BE', (text) => utf16(text).swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['upper-case at-rules', (text) => text.replace(/@[a-z-]+|layer\(/g, (name) => name.toUpperCase())],
  ['comments between words', (text) => text.replace(/@\w+(?= )/g, '$& /* note */')],
  ['single quotes', (text) => text.replace(/(?<=@import |inline\()"(.*?)"/g, "'$1'")],
])('%s gives the same CSS', async (_, save) => {
  const clean = await build((text) => text)
  expect(clean).toMatch(/Café[^]*mt-7[^]*→日本[^]*"é"/)
  expect(await build(save)).toBe(clean)
})

test.each([
  ['Windows-1252', Buffer.from('a{content:"\xe9 \x80 \x93"}', 'latin1')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('/*\xa9*/', 'latin1'), Buffer.from('a{content:"é € “"}')])],
])('%s keeps its characters', async (_, bytes) => {
  expect(await linesOf(bytes)).toEqual(['a | content:"é € “"'])
})

test('a minified stylesheet compiles', async () => {
  const css = '@import"tailwindcss/theme"theme(reference);@media(width>1px){.a{@apply flex;top:0}}'
  expect(await linesOf(css)).toEqual(['@media (width>1px) | .a | display:flex', '@media (width>1px) | .a | top:0'])
})

test.each([
  ['/p/ui', '/p', 'url(a.png)', 'url(./ui/a.png)'],
  ['/p', '/p/ui', 'url("./a.png?v=1#x")', 'url("../a.png?v=1#x")'],
  ['/p/a b (1)', '/p', 'url(a.png)', 'url("./a b (1)/a.png")'],
  ['/p/c#', '/p', 'url(a.png)', 'url(./c%23/a.png)'],
  ['/p/ui', '/p', `image-set('a.png' 1x, url(b.png) 2x)`, `image-set('./ui/a.png' 1x, url(./ui/b.png) 2x)`],
  ...['/a.png', '#id', 'data:a/b,c', '//host/a', '~kit/a.png', '@/a.png'].map((url) => ['/p/ui', '/p', `url(${url})`]),
  ['C:\\p\\ui\\deep', 'C:\\p', 'url(../a.png)', 'url(./ui/a.png)'],
  ['c:\\p', 'C:\\p\\ui', 'url(a.png)', 'url(../a.png)'],
])('from %s to %s, %s', (from, to, value, expected = value) => {
  const nodes = parseCss(`background: ${value}`)
  rebaseUrls(nodes, from, to, { path: from[0] === '/' ? path.posix : path.win32 })
  expect(printCss(nodes)).toBe(`background: ${expected};\n`)
})
