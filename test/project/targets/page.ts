// One page with a probe for each thing that lowering must keep.

/** The classes of each probe, and of its parent after a `<`. */
const PROBES = `
  p-4 m-2 | px-3 py-5 | mx-auto w-24 | md:p-8 p-1 | max-md:p-8 p-1 | max-[2000px]:p-6 | min-[100px]:max-[3000px]:p-7 | not-print:p-3
  absolute inset-x-2 inset-y-3 | absolute start-4 | h-dvh | min-h-[calc(50svh+2px)] | w-[10lvw] | size-8 rounded-full | rounded-ss-lg
  border | border-x-4 border-dashed | border-2 border-red-500/40 | outline-2 outline-sky-600 | select-none
  bg-sky-700 text-slate-200 | bg-green-500 text-amber-400/80 | bg-slate-500/50 | text-black/25 | bg-[#123456]/30 | bg-brand/20 | bg-brand/20 < dark
  bg-accent/50 | bg-accent/50 < dark | border border-veil/50 < dark | bg-(--accent)/25 | bg-old/40 | bg-old/40 < dark | bg-far/60 | bg-accent/(--share)
  shadow-md | shadow-lg shadow-slate-500/50 | shadow-md/30 | shadow-sm shadow-accent/50 | ring-2 ring-accent/50 | shadow-sm < ring-4 | blur-xs
  bg-linear-to-r from-slate-500 to-sky-700 | bg-linear-45 from-accent/50 via-white to-black | bg-radial from-white to-black | bg-radial-[at_25%_25%] from-white | bg-conic from-white to-black
  size-8 translate-x-4 | size-8 -translate-y-1/2 scale-150 | size-8 rotate-45 translate-x-2 -scale-x-50 | size-8 skew-x-12 translate-y-3 rotate-90 | size-8 < translate-x-8
  size-8 translate-x-4 turned | size-8 translate-x-4 held | size-8 scale-50 md:scale-none
  veiled | tinted | tinted < dark
  with-id p-2 | long long-too p-2 < long | unlayered p-2 | p-2! unlayered | p-2! strong | layered-strong p-2! | inner p-1 | inner | late p-2 | plain p-2
  m_card p-2 | m_layered p-2 | m_layered with-id | m_applied | m_composed m_card | before:p-3 pseudo | space-x-4 | flex gap-3`
  .trim()
  .split(/\s*[|\n]\s*/)

const probes = PROBES.map((probe) => {
  const [own, parent = ''] = probe.split(' < ')
  return `<section class="${parent}"><div title="${probe}" class="${own}"><i></i><i></i></div></section>`
})

export const BODY = `<main id="app">${probes.join('\n')}</main>`

export const FILES = {
  'index.js': `import './app.css'\nimport './plain.css'\nimport './card.module.css'\nimport './body.html'`,
  'body.html': BODY,
  'app.css': `@import "tailwindcss";
    @theme { --color-brand: oklch(60% 0.1 200) }
    @theme inline { --color-accent: var(--accent); --color-veil: var(--veil); --color-old: hsl(var(--old)); --color-far: var(--far) }
    :root { --accent: oklch(70% 0.1 40); --veil: #000; --old: 200 50% 40%; --share: 30% }
    .dark { --accent: rgb(10 120 200); --veil: oklch(1 0 0 / 40%); --old: 20 50% 40%; --color-brand: teal }
    section { position: relative; width: 300px; height: 60px }
    i { display: block; float: left; width: 5px; height: 5px }
    .veiled { background-color: oklch(50% 0.1 140 / calc(var(--share) * 2)) }
    .tinted { color: color-mix(in oklab, var(--veil) 0.2%, var(--accent)) }
    .unlayered { padding: 11px }
    .strong { padding: 12px !important }
    .turned { transform: rotate(90deg) }
    .held { animation: held 1s paused }
    @keyframes held { from, to { transform: scale(2) } }
    @layer base { .layered-strong { padding: 13px !important; margin: 1px } }
    @layer components {
      #app .with-id { padding: 14px; margin: 2px }
      main#app > section.long > div.long.long-too:not(#a):not(#b) { padding: 15px; margin: 3px }
      .inner { margin: 4px }
      @layer deep { #app .inner { margin: 5px; padding: 16px } }
      .pseudo::before { padding: 17px; margin: 6px }
    }
    @layer late { .late { padding: 18px } }`,
  'plain.css': ':root { --far: oklch(50% 0.1 140) } .plain { padding: 19px; color: oklch(50% 0.1 240) }',
  'card.module.css': `.card { padding: 20px }
    @layer components { .layered { padding: 21px; margin: 7px } }
    .applied { @apply bg-accent/30 inset-ring-2 size-8 scale-75 }
    .composed { composes: card; color: oklch(40% 0.1 300) }`,
}

/** Runs in the page, in Firefox 91 too. */
export function measure() {
  const NAMES =
    `padding-top padding-left margin-top margin-left border-left-width border-left-style border-top-color color
    background-color background-image box-shadow filter border-top-left-radius outline-width user-select`.split(/\s+/)
  const entries = [...document.querySelectorAll('div')].map((element) => {
    const style = getComputedStyle(element)
    const [box, outer] = [element, element.parentElement].map((each) => each.getBoundingClientRect())
    const values = Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(name)]))
    if (style.outlineStyle === 'none') delete values['outline-width']
    // The windows differ in size.
    const height = /vh/.test(element.title) ? (box.height / innerHeight) * 20 : box.height
    const width = /vw/.test(element.title) ? (box.width / innerWidth) * 100 : box.width
    const before = getComputedStyle(element, '::before')
    const inner = element.firstElementChild.getBoundingClientRect()
    return [
      element.title,
      {
        ...values,
        box: `${box.left - outer.left} ${box.top - outer.top} ${width} ${height}`,
        inner: `${inner.left - box.left} ${element.lastElementChild.getBoundingClientRect().left - box.left}`,
        before: before.content === 'none' ? '' : `${before.paddingTop} ${before.marginTop}`,
      },
    ]
  })
  return Object.fromEntries(entries)
}
