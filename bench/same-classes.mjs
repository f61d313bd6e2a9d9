import postcss from 'postcss'

const CLASS_SELECTOR = /(?<!\\)\.((?:\\[\da-f]{1,6} ?|\\.|[\w\x80-\uffff-])+)/gi
const ESCAPE = /\\(?:([\da-f]{1,6}) ?|(.))/gi

/** The extractor may find this share of classes more than Tailwind's, but none less. */
const MOST_EXTRA = 0.03

function classesIn(css) {
  const names = new Set()
  postcss.parse(css).walkRules(({ selector, parent }) => {
    if (parent.name === 'keyframes') return
    for (const [, name] of selector.matchAll(CLASS_SELECTOR))
      names.add(name.replace(ESCAPE, (_, hex, character) => character ?? String.fromCodePoint(parseInt(hex, 16))))
  })
  return names
}

/** How many classes each stylesheet has. Throws unless they did the same work. */
export function compareClasses(weftcssCss, tailwindCss) {
  const [ours, theirs] = [classesIn(weftcssCss), classesIn(tailwindCss)]
  const missing = [...theirs].filter((name) => !ours.has(name))
  const extra = [...ours].filter((name) => !theirs.has(name))
  const sample = (names) => `${names.length} classes: ${names.slice(0, 10).join(' ')}`
  if (theirs.size === 0) throw new Error('Tailwind gave no classes.')
  if (missing.length > 0) throw new Error(`weftcss lacks ${sample(missing)}`)
  if (extra.length > theirs.size * MOST_EXTRA) throw new Error(`weftcss adds ${sample(extra)}`)
  return [ours.size, theirs.size]
}
