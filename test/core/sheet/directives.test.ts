import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, describe, test } from 'vitest'
import { expectSameAsTailwind4, ROOT } from '../../support/engines'

const FILES = {
  'plain.css': '.plain { color: red } @media print { .plain { color: black } }',
  'tokens.css':
    '@theme { --color-brand: #123; --animate-wiggle: wiggle 1s; @keyframes wiggle { to { rotate: 3deg } } }',
  'parts/card.css': '@import "./button.css"; .card { @apply p-4 rounded-lg; }',
  'parts/button.css': '.button { color: --theme(--color-red-500); &:hover { @apply underline } }',
  'root.css': `@import "tailwindcss"; @import "./tokens.css"; @custom-variant dark (&:is(.dark *));
    @utility tidy { margin: 0; @apply p-1 } .own { color: red } @layer base { a { color: blue } }`,
  'node_modules/kit/package.json': '{ "name": "kit", "exports": { ".": { "style": "./kit.css" }, "./x": "./x.css" } }',
  'node_modules/kit/kit.css': '@utility kit { color: teal } .kit-plain { top: 0 }',
  'node_modules/kit/x.css': '.x { left: 0 }',
  'node_modules/old/package.json': '{ "name": "old", "style": "old.css" }',
  'node_modules/old/old.css': '.old { right: 0 }',
}

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-directives-')))
for (const [file, text] of Object.entries(FILES)) {
  fs.mkdirSync(path.dirname(path.join(base, file)), { recursive: true })
  fs.writeFileSync(path.join(base, file), text)
}
fs.symlinkSync(path.join(ROOT, 'node_modules/tailwindcss'), path.join(base, 'node_modules/tailwindcss'), 'junction')
afterAll(() => fs.rmSync(base, { recursive: true }))

const T = '@import "tailwindcss";'
const CLASSES = 'flex p-4 md:hover:bg-red-500/50 shadow-md animate-spin text-lg font-mono bg-brand animate-wiggle'
const PREFIXED = `${CLASSES.replace(/\S+/g, 'tw:$&')} flex tw:group-hover:flex hover:tw:flex tw:-mt-2 tw:[color:red] tw:p-2!`

/** Each case is a stylesheet and, unless the usual ones serve, its classes. */
function compare(group, cases) {
  describe(group, () => {
    for (const [css, classes = CLASSES] of cases.map((entry) => [entry].flat()))
      test(css.replace(T, '').replace(/\s+/g, ' ').trim() || classes || 'no classes', () =>
        expectSameAsTailwind4(css, classes, { base }),
      )
  })
}

compare('@import', [
  T,
  [T, ''],
  '@import "tailwindcss" important;',
  '@import "tailwindcss" source(none);',
  '@import "tailwindcss" source("./parts");',
  '@import "tailwindcss" theme(static);',
  '@import "tailwindcss/theme" theme(inline); @import "tailwindcss/preflight"; @tailwind utilities;',
  '@import "tailwindcss" layer(vendor);',
  '@import "tailwindcss" reference; .a { @apply p-4 text-red-500 }',
  ['@import "tailwindcss" prefix(tw);', PREFIXED],
  ['@import "tailwindcss" prefix(tw) important; @import "./tokens.css"; .a { @apply tw:p-2 tw:bg-brand/20 }', PREFIXED],
  ['@import "tailwindcss" prefix(tw); .a { color: var(--tw-color-red-200); top: --spacing(2) }', '--tw-color-sky-100'],
  '@import "tailwindcss/theme"; @import "tailwindcss/utilities";',
  '@import "tailwindcss/utilities";',
  '@import "tailwindcss/preflight";',
  '@import "tailwindcss/theme.css" theme(reference); @tailwind utilities;',
  `@layer theme, base, components, utilities; @import "tailwindcss/theme.css" layer(theme);
    @import "tailwindcss/preflight.css" layer(base); @import "tailwindcss/utilities.css" layer(utilities) important;`,
  ['@import "tailwindcss/theme" prefix(tw); @import "tailwindcss/utilities" prefix(tw);', PREFIXED],
  '@import "tailwindcss/theme"; #app { @tailwind utilities; }',
  '@import "tailwindcss/theme"; @media print { @tailwind utilities; }',
  `${T} @tailwind base; @tailwind components; @tailwind utilities;`,
  `${T} @import "./plain.css" layer(components);`,
  `${T} @import "./plain.css" print;`,
  `${T} @import "./plain.css" supports(display: grid);`,
  `${T} @import "./plain.css" layer(a.b) supports((a: b) or (c: d)) screen and (width > 3px);`,
  `${T} @import "./plain"; @import './plain.css';`,
  `${T} @import "./parts/card.css";`,
  `${T} @import "./tokens.css" theme(reference);`,
  `${T} @import "./tokens.css" theme(static);`,
  [`${T} @import "kit"; @import "kit/x"; @import "old";`, 'kit hover:kit'],
  `@import url("https://fonts.example/css?family=A:wght@400;700"); @import "https://example.com/a.css" print; ${T}`,
  `@charset "utf-8"; ${T}`,
  `${T} .scope { @import "./plain.css"; }`,
])

compare('@theme', [
  `${T} @theme { --color-brand: #123; --spacing: 3px; --font-mono: Menlo; --color-unused: red }`,
  `${T} @theme inline { --color-brand: var(--brand); --font-mono: var(--font-geist); --spacing: 2px }`,
  `${T} @theme static { --color-unused: red; --x: var(--color-sky-200) }`,
  `${T} @theme reference { --color-brand: #123; --animate-wiggle: wiggle 1s; @keyframes wiggle { to { top: 0 } } }`,
  `${T} @theme inline reference { --color-brand: #123 }`,
  `${T} @theme { --color-brand: red } @theme default { --color-brand: blue; --color-red-500: pink }`,
  `${T} @theme { --color-*: initial; --color-brand: red }`,
  `${T} @theme { --*: initial; --spacing: 4px; --breakpoint-md: 3px }`,
  [`${T} @theme { --font-*: initial; --text-*: initial }`, 'font-bold font-sans text-lg text-shadow-md'],
  [`${T} @theme { --color-red-*: initial; --breakpoint-md: initial }`, 'bg-red-500 bg-sky-500 md:flex lg:flex'],
  `${T} @theme { --color-brand: var(--color-a); --color-a: var(--color-b); --color-b: red }`,
  [`${T} @theme { --color-brand: var(--color-a); --color-a: red }`, 'bg-brand/50 text-a/[.3] border-brand/(--o)'],
  `${T} @import "./tokens.css";`,
  [`${T} @theme { @keyframes lone { to { top: 0 } } } .a { animation: 1s lone, spin 2s }`, ''],
  [`${T} @theme { @keyframes lone { to { top: 0 } } }`, 'animate-[lone_1s]'],
  [`${T} @theme { --animate-two: spin 1s, ping 2s; }`, 'animate-two'],
  [`${T} @theme { --animate-a: a 1s; @keyframes a { to { color: var(--color-red-100) } } }`, 'animate-a'],
  [`${T} @theme static { --animate-a: a 1s; @keyframes a { to { top: 0 } } }`, ''],
  [`${T} @theme inline { --animate-a: a 1s; @keyframes a { to { top: 0 } } }`, 'animate-a'],
  [`${T} @theme { @keyframes spin { to { top: 0 } } }`, 'animate-spin'],
  [`${T} .a { color: var(--color-red-200); margin: var( --spacing, 1px) }`, '--color-sky-100 --nope'],
  [`${T} @theme { --spacing-1\\.5: 7px; --spacing-2_5: 9px; --width-1\\/2: 49% }`, 'p-1.5 p-2.5 w-1/2'],
  [`${T} @theme { --text-huge: 9rem; --text-huge--line-height: 1; --text-huge--font-weight: 900 }`, 'text-huge'],
  [`${T} @theme { --color-a: --alpha(var(--color-red-500) / 20%); --radius-a: --spacing(3) }`, 'bg-a rounded-a'],
  [`${T} @theme { --font-sans: Inter; --font-sans--font-feature-settings: "cv11" }`, 'font-sans'],
  [`${T} @layer base { @theme { --color-a: red } }`, 'bg-a'],
  [`@theme { --color-a: red } .a { top: 0 } @theme { --color-b: blue } @tailwind utilities;`, 'bg-a bg-b'],
])

compare('@source', [
  [`${T} @source inline("underline p-{1,2}"); @source "./parts"; @source not "./old";`, ''],
  [`${T} @source inline("{hover:,focus:,}bg-red-{50,{100..900..200}}");`, ''],
  [`${T} @source inline("z-{5..1} {-,}m-{1..7..3}");`, ''],
  [`${T} @source not inline("{md:,}flex container");`, 'flex md:flex lg:flex container'],
  [`${T} @source inline("flex"); @source not inline("flex");`, ''],
])

compare('@variant', [
  `${T} .a { color: red; @variant dark { color: blue } @variant hover { @variant md { top: 0 } } }`,
  `${T} .a, .b > i { @variant group-hover { top: 0 } @variant before { left: 0 } }`,
  `${T} .a { @variant hover:focus { top: 0 } @variant md, print { left: 0 } }`,
  `${T} .a { @variant data-[open] { @apply flex } @variant [&>p] { top: 0 } @variant @md { left: 0 } }`,
  `${T} @variant md { .a { top: 0 } }`,
  `${T} @custom-variant dark (&:where(.dark, .dark *)); @layer base { :root { --a: 1; @variant dark { --a: 2 } } }`,
  [`${T} @variant hocus (&:hover, &:focus); @variant big { @media (width > 3px) { @slot } }`, 'hocus:flex big:flex'],
  [`${T} @utility card { top: 0; @variant dark { top: 1px } }`, 'card md:card card!'],
  [`${T} @custom-variant b { @variant a { @slot } } @custom-variant a (&.a);`, 'a:flex b:flex'],
  [`${T} @custom-variant spun { @keyframes k { to { top: 0 } } &.s { @slot } }`, 'spun:flex'],
])

compare('@reference', [
  '@reference "tailwindcss"; .a { @apply p-4 text-red-500 shadow-md md:flex bg-sky-500/50 }',
  '@reference "./root.css"; .a { @apply tidy dark:bg-brand; color: --theme(--color-brand) }',
  '@reference "./root.css"; .a { @apply animate-wiggle; margin: --spacing(2); @variant dark { top: 0 } }',
  '@reference "./root.css"; @tailwind utilities;',
  '@reference "./tokens.css"; @reference "tailwindcss"; .a { @apply bg-brand p-1 }',
  '@import "./root.css" reference; .a { @apply tidy }',
])

compare('functions', [
  `${T} .a { margin: --spacing(4) --spacing(-1.5) --spacing(0) --spacing(1); top: calc(--spacing(2) + 1px) }`,
  `${T} .a { color: --alpha(red / 50%); fill: --alpha(var(--color-red-500) / 0.3); stroke: --alpha(var(--x)/var(--y)) }`,
  `${T} .a { color: --theme(--color-red-500); fill: --theme(--color-red-500 inline); top: --theme(--nope, 1px) }`,
  `${T} .a { color: --theme(--color-red-500, blue); fill: --theme(--color-red-500/50%); font: --theme(--no, a, b) }`,
  `${T} .a { color: theme(--color-red-500); fill: theme(--color-red-500 / 50%); top: theme(--nope, 1px) }`,
  `${T} .a { color: theme(colors.red.500); fill: theme('colors.red.500 / 25%'); top: theme("spacing.4") }`,
  `${T} .a { top: theme(spacing[2.5]); font-family: theme(fontFamily.sans); font-size: theme(fontSize.lg) }`,
  `${T} .a { border-radius: theme(borderRadius.lg); box-shadow: theme(boxShadow.md); width: theme(screens.md) }`,
  `${T} @media (width >= theme(--breakpoint-md)) and (width < --theme(--breakpoint-lg)) { .a { top: 0 } }`,
  `${T} @container (width > theme(--container-md)) { .a { top: 0 } } @supports (top: --spacing(1)) { .b { top: 0 } }`,
  `${T} .a { content: "theme(nope)"; top: my-theme(a) }`,
  [T, 'w-[theme(spacing.4)] p-[--spacing(3)] bg-[--alpha(red/10%)] [--a:theme(--color-red-500)] w-[theme(nope)]'],
  [T, 'min-[theme(--breakpoint-md)]:flex [@media(width>theme(screens.lg))]:flex w-[calc(100%-theme(spacing.2))]'],
  `${T} .a { color: color-mix(in oklab, var(--color-red-500) 50%, transparent); top: 0 }`,
  `${T} .a { color: color-mix(in oklab, var(--x) 50%, white); fill: color-mix(in lab, currentColor 5%, red) }`,
  `${T} .a { color: color-mix(in oklab, red, blue); --b: 0 0 color-mix(in oklch, var(--a), var(--b)), 1px 1px red }`,
  `${T} @keyframes k { to { color: color-mix(in oklab, var(--x) 50%, white) } }`,
])

compare('@apply', [
  `${T} .a { @apply p-4 px-2 flex hover:underline md:p-1 md:hover:bg-red-500/50 }`,
  `${T} .a { top: 0; @apply px-2; left: 0; @apply p-4; right: 0 }`,
  `${T} .a { @apply flex! } .b { @apply flex } .c { @apply !block underline }`,
  `${T} .a, .b:hover { @apply before:block space-x-2 group-hover:flex *:p-1 }`,
  `${T} .a::before { @apply hover:flex content-['a_b'] dark:block }`,
  `${T} .a { @apply shadow-md ring-2 translate-x-1 animate-spin [mask-type:alpha] container }`,
  `${T} .a { @media print { @apply hidden; & > b { @apply md:flex } } }`,
  `${T} @layer base { * { @apply border-red-500 outline-sky-500/50 } body { @apply antialiased } }`,
  `@import "tailwindcss" important; .a { @apply flex }`,
  [
    `${T} .a { @apply one } @utility one { @apply two p-1 } @utility two { @apply hover:flex; top: 0 }`,
    'one two! md:one',
  ],
  [`${T} @utility rank-* { order: --value(integer); @apply flex } .a { @apply rank-4 }`, 'rank-2'],
  `${T} .a { @apply --mixin; }`,
  `${T} @page { @apply m-4 }`,
  `${T} .a { @apply
      flex
      p-2; }`,
])

compare('ordinary CSS', [
  `${T} .a { color: red; & .b, > .c { top: 0; &:hover { left: 0 } } .d & { right: 0 } }`,
  `${T} .a::before { & > b, &:hover { top: 0 } :where(& b) { left: 0 } } .c::v-deep { b { top: 0 } }`,
  `${T} .a .b { &, & > i { &:hover { top: 0 } } }`,
  `${T} .a, .b { & + & { top: 0 } .c { .d { left: 0 } } }`,
  `${T} .a { @media print { top: 0; @supports (a: b) { left: 0 } } @starting-style { opacity: 0 } }`,
  `${T} @font-face { font-family: A; src: url(a.woff2) format("woff2") } @page :first { margin: 1in }`,
  `${T} @property --a { syntax: "<length>"; inherits: true; initial-value: 0px } .a { --a: 1px }`,
  `${T} .a { --empty: ; --json: { "a": 1 }; background: url(data:image/png;base64,AA==); content: "}" }`,
  `${T} @layer components { .a { top: 0 } } @layer utilities { .b { top: 0 } } @layer x, y; .empty { }`,
  `${T} .a { top: 0; top: 1px; top: 0; left: 0 !important }`,
  `${T} .a { grid-template-areas: "a b"
      "c d"; } @custom-media --small (width < 3px); @view-transition { navigation: auto }`,
])
