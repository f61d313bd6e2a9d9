// What the scenarios compile: published libraries, and generated components that use those libraries' classes.
import { LIBRARIES, libraryCandidates, libraryFiles } from '../test/support/libraries.mjs'
import { loadClassJudge } from '../test/support/valid-classes.mjs'

const CORPUS = LIBRARIES.filter((name) => name !== 'flowbite-svelte')

export const ROOT_CSS = '@import "tailwindcss";\n'

export const corpusFiles = () => libraryFiles(CORPUS)

export const smallLibraryFiles = () => libraryFiles(['@heroui/theme']).filter((file) => file.endsWith('.mjs'))

export const range = (length) => Array.from({ length }, (_, index) => index)

let validClasses

/** The libraries' classes, and for each further step of `scale` a copy of them under a variant of its own. */
export async function classPool(scale = 1) {
  // Quotes would need escapes, which Tailwind does not read, and a `url()` would need its file.
  validClasses ??= (await libraryCandidates(CORPUS))
    .filter(await loadClassJudge())
    .filter((name) => !/["'`\\]|url\(/.test(name))
  return range(scale).flatMap((copy) => validClasses.map((name) => (copy === 0 ? name : `data-v${copy}:${name}`)))
}

/** A component of about 1 kB with 24 classes. It is JSX, or else a function that gives HTML. */
export function component(index, pool, { jsx = false } = {}) {
  // A prime stride spreads neighbours in the sorted pool over different files.
  const list = (element) => range(6).map((place) => pool[((index * 24 + element * 6 + place) * 7919) % pool.length])
  const attribute = (element) => `${jsx ? 'className' : 'class'}="${list(element).join(' ')}"`
  const hole = (code) => `${jsx ? '' : '$'}{${code}}`
  const markup = `<section ${attribute(0)}>
      <h2 ${attribute(1)}>${hole('title')}</h2>
      <p ${attribute(2)}>${hole(`total${index}`)} items</p>
      <button ${attribute(3)}>Open</button>
    </section>`
  return `export default function Card${index}({ title = 'Card ${index}', items = [] }) {
  const total${index} = items.reduce((sum, item) => sum + item.count, 0)
  return (
    ${jsx ? markup : `\`${markup}\``}
  )
}
`
}

/** Components in folders of a hundred, as `<folder>/<group>/card-<index><extension>`, and a module for each group. */
export function componentTree(count, folder, extension, sourceOf) {
  const files = {}
  const groups = range(count / 100)
  const listing = (paths) =>
    `${paths.map((file, index) => `import Part${index} from '${file}'\n`).join('')}` +
    `export default [${paths.map((_, index) => `Part${index}`).join(', ')}].flat()\n`
  for (const group of groups) {
    const indexes = range(100).map((offset) => group * 100 + offset)
    for (const index of indexes) files[`${folder}/${group}/card-${index}${extension}`] = sourceOf(index)
    files[`${folder}/${group}/index.js`] = listing(indexes.map((index) => `./card-${index}${extension}`))
  }
  files[`${folder}/index.js`] = listing(groups.map((group) => `./${group}/index.js`))
  return files
}
