import { expect, it } from 'vitest'
import { classesOf, expectSameLines, linesOf, ourCss, releaseCss } from './releases'

const words = (text) => text.split(/\s+/).filter(Boolean)
const NO_BASE = '@tailwind components; @tailwind utilities;'

async function build(config, classes, css) {
  const content = `purge: { content: [{ raw: ${JSON.stringify(classes.join('\n'))} }], extract: (line) => [line] }`
  return [
    await ourCss(2, `mode: 'jit', ${config}`, classes, css),
    await releaseCss(2, `mode: 'jit', ${content}, ${config}`, css),
  ]
}

/** The release prints a rule again for each of its classes that is used. */
const withoutRepeats = (lines) => [...new Set(lines)]
/** It leaves the classes of one utility in the order in which it met them. */
const inAnyOrder = (lines) => withoutRepeats(lines).sort()

const SMALL = `theme: { spacing: { 0: '0px', 1: '0.25rem' }, colors: { ink: '#112', gray: { 200: '#ccc' } } }`

it('gives the classes of the other mode', async () => {
  const classes = classesOf(await releaseCss(2, `variants: [], ${SMALL}`))
  const more = words('caret-ink content-none border-t-ink border-x-ink transform-cpu -z-10 grow [top:0]')
  expectSameLines(...(await build(SMALL, [...classes, ...more])), withoutRepeats)
})

it('gives each variant, and stacks of them in their order', async () => {
  const variants =
    words(`* first-letter first-line marker selection file placeholder before after first last only odd even
    first-of-type last-of-type only-of-type visited target open default checked indeterminate placeholder-shown autofill
    optional required valid invalid in-range out-of-range read-only empty focus-within hover focus focus-visible active
    enabled disabled group-first group-hover group-open peer-checked ltr rtl motion-safe motion-reduce dark print sm 2xl
    max-sm aria-checked [&>p] hover:focus sm:hover dark:hover dark:group-hover group-hover:group-focus
    peer-hover:peer-focus hover:before md:dark lg:sm sm:marker active:before:hover`)
  const classes = variants.flatMap((variant) => words('block space-x-1 container').map((name) => `${variant}:${name}`))
  const others = words('!flex hover:!p-1 !container before:content-none hover:animate-spin focus:ordinal')
  expectSameLines(...(await build(`darkMode: 'class'`, [...classes, ...others], NO_BASE)), withoutRepeats)
})

it('takes the same values in brackets, and opacities', async () => {
  const roots = words(`inset top z order col col-start row m mx h max-h min-w w flex flex-grow origin translate-x rotate
    scale animate cursor list auto-cols grid-cols gap space-x divide-x divide divide-opacity rounded rounded-tl border
    border-t border-opacity bg bg-opacity from via to fill stroke object p font text leading tracking text-opacity
    placeholder caret opacity shadow outline ring ring-opacity ring-offset blur hue-rotate drop-shadow backdrop-blur
    transition delay duration ease content -m`)
  const values = words(`[2px] [50%] [3] [0] [#123] [red] [rgba(1,2,3,.5)] [hsl(1,2%,3%)] [var(--x)] [color:var(--x)]
    [length:var(--x)] [calc(1px+2px)] [1fr,2fr] [a_b] [url(a.png)] [-1px] black/50 black/[.3] black/33 current/50 [#123]/50`)
  const classes = roots.flatMap((root) => values.map((value) => `${root}-${value}`))
  const [ours, theirs] = (await build('', classes, NO_BASE)).map(
    (css) => new Set(linesOf(css).map((line) => line.replace(/\\2c ?/g, '\\,'))),
  )
  expect([...ours].filter((line) => !theirs.has(line))).toEqual([])
  expect([...theirs].filter((line) => !ours.has(line))).toEqual([])
})

it.each([
  'flex',
  'border-2 divide-black',
  'divide-x',
  'shadow',
  'ring-2',
  'ring-inset ring-black',
  'rotate-1 blur',
  'sr-only transform-gpu',
])('prints the defaults that `%s` needs', async (classes) =>
  expectSameLines(...(await build('corePlugins: { preflight: false }', words(classes))), withoutRepeats),
)

it('reads layers, blocks, plugins and @apply', async () => {
  const config = `prefix: 't-', important: '#app', darkMode: 'class', corePlugins: { preflight: false }, plugins: [({ addVariant, matchUtilities, e }) => {
    addVariant('x', ({ modifySelectors }) => modifySelectors(({ className }) => \`.X .\${e('x:' + className)}\`))
    matchUtilities({ q: (top) => ({ top }) }, { values: { a: '1px', DEFAULT: '2px' } })
  }]`
  const css = `@tailwind base; ${NO_BASE} @layer utilities { .lu { top: 0 } .unused { top: 0 } } @layer base { .lb { top: 0 } a { top: 0 } }
    @layer components { .lc i { @apply t-p-1; } } @variants hover { .v { top: 0 } .v2 { top: 0 } } @responsive { .r { top: 0 } }
    .own { @apply hover:t-block t-border lu t-pt-1 t-p-2; top: 1px }`
  const classes =
    words(`t-block block hover:t-block t--m-1 -t-m-1 group-hover:t-block dark:t-block x:t-block sm:x:t-block lu hover:lu
    v focus:v sm:r lb lc hover:lc t-q-a t-q t-q-[3px] t-w-[1px] t-bg-black/50`)
  expectSameLines(...(await build(config, classes, css)), withoutRepeats)
})

it('runs the plugins of its time', async () => {
  const plugins = `corePlugins: { preflight: false }, plugins: ['typography', 'forms', 'aspect-ratio', 'line-clamp'].map((name) => require('@tailwindcss/' + name))`
  const classes = words('prose md:prose-lg prose-red aspect-w-16 aspect-h-9 hover:line-clamp-2 dark:prose')
  expectSameLines(...(await build(plugins, classes)), inAnyOrder)
})
