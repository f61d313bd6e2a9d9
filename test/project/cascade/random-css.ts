// Seeded stylesheets whose rules compete for the same few properties of the same few elements.

export const MARKUP = `<div class="widget">
  <div class="a" id="one"><p class="b c"><span class="a">x</span></p><p class="c order-7">x</p></div>
  <section class="b" id="two"><div class="a b mt-px"><p class="c order-8!">x</p></div><span data-on>x</span></section>
</div>`
export const CLASSES = ['order-7', 'order-8!', '!order-8', 'mt-px']

/** `margin-top` and `color` are set by preflight too. `left` comes from keyframes. */
export const PROBES = ['order', 'margin-top', 'color', '--v', 'left']

const SIMPLE = ['.a', '.b', '.c', 'div', 'p', 'span', '*', '#one', '#two', '.a.b', 'p.c', '[data-on]', ':where(.a, .c)']
const NESTED = ['& > *', '& p', '.b &', '&.c', '&:not(#two)', 'span', '&']
const PAGE = [':root', ':root.dark', 'html', 'html.dark', 'body', ':root:not(.dark)']
const LAYERS = ['theme', 'base', 'components', 'utilities', 'x', 'y', 'base.x', 'components.y', 'x.y', 'utilities.z']

export function generator(seed) {
  let state = seed * 2654435761 + 1
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const below = (count) => Math.floor(random() * count)
  const pick = (list) => list[below(list.length)]
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make)
  let count = 0

  const declaration = (kinds) => {
    const value = ++count + 10
    const text = pick(
      [
        `--v: ${value}`,
        `color: rgb(${value % 256} ${value >> 8} 0)`,
        `order: ${value}`,
        `margin-top: ${value}px`,
      ].slice(0, kinds),
    )
    return `${text}${kinds > 2 && random() < 0.2 ? ' !important' : ''};`
  }
  const selector = () => some(2, () => some(2, () => pick(SIMPLE)).join(pick([' ', ' ', ' > ']))).join(', ')
  const body = (depth) =>
    some(3, () => {
      const kind = depth > 1 ? 1 : random()
      if (kind < 0.2) return `${pick(NESTED)} { ${body(depth + 1)} }`
      if (kind < 0.27) return `@media (min-width: 1px) { ${body(depth + 1)} }`
      if (kind < 0.32) return `@layer ${pick(['x', 'z'])} { ${body(depth + 1)} }`
      return declaration(4)
    }).join(' ')
  const block = (depth, layers) => {
    const kind = random()
    if (depth < 3 && kind < (depth === 0 ? 0.75 : 0.25))
      return `@layer ${random() < 0.08 ? '' : pick(depth === 0 ? layers : ['x', 'y', 'z'])} { ${some(3, () => block(depth + 1, layers)).join('\n')} }`
    const other = random()
    if (other < 0.15) return `${pick(PAGE)} { ${declaration(2)} }`
    if (other < 0.22) return `@keyframes slide { from, to { left: ${++count}px } }`
    if (other < 0.27) return `@supports (order: 1) { ${selector()} { ${body(0)} } }`
    return `${selector()} { ${body(0)} }`
  }

  /** `extra` more layers are all used. */
  const sheet = (extra = 0, layers = LAYERS) => {
    const names = Array.from({ length: extra }, (_, index) => `${pick(['', '', 'components.'])}l${index}`)
    const many = names.map((name) => `@layer ${name} { ${block(3, layers)} }`)
    return [...many, ...some(8, () => block(0, [...layers, ...names]))].join('\n')
  }
  return { sheet, pick, random }
}
