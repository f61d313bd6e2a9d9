import { expect, test } from 'vitest'
import { findUncompiled } from '../../../core/directives/detect'
import { DIRECTIVES } from '../../../core/directives/table'

const foundIn = (css) => findUncompiled(css).map(({ start, end }) => css.slice(start, end))

test.each([
  ['.a{@apply flex p-4}', '@apply flex p-4'],
  ['@import"tailwindcss";', '@import"tailwindcss"'],
  ["@import url('~tailwindcss/base.css');", "@import url('~tailwindcss/base.css')"],
  ['.a{color:theme("colors.red")}', 'theme("colors.red")'],
  ['@media screen(md){.a{top:0}}', 'screen(md)'],
  ['.a{margin:--spacing(4)}', '--spacing(4)'],
  ...[...DIRECTIVES.keys()].map((name) => [`@${name} a;`, `@${name} a`]),
])('%s is uncompiled', (css, text) => expect(foundIn(css)).toEqual([text]))

test.each([
  '/* @apply flex */ .a::after { content: "@apply flex" }',
  String.raw`.\@apply, .w-\[theme\(a\)\] { background: url(a/@apply) }`,
  '.a { @apply --mixin; @apply(--older); }',
  '@function --spacing(--n) { result: 1px } .a { margin: --spacing(2) }',
  '@import "tailwindcss-animate"; @import "./tailwindcss.css"; @import "https://example.com/tailwindcss";',
  '@media screen and (min-width: 1px) { a::theme(b) { color: my-theme(a) } }',
])('%s is plain CSS', (css) => expect(foundIn(css)).toEqual([]))
