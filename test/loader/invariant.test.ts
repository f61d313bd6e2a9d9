import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as h from './harness'

const EDITS_PER_RUN = 24
const CLASSES = [
  'mt-1',
  'mt-2',
  'flex',
  'hover:italic',
  'md:grid',
  'text-moss',
  'text-fern',
  'lift',
  'p-7',
  'bg-[url(./dot.svg)]',
]

/** A project, as the values that edits change. */
const START = {
  modules: { a: 'mt-1 text-moss', b: 'lift text-fern' },
  views: { x: 'flex' },
  moss: 1,
  fern: 1,
  lift: 1,
  applied: 'text-moss',
  hasImage: true,
  fault: 'none',
}

function filesOf({ modules, views, moss, fern, lift, applied, hasImage, fault }) {
  return {
    'index.js': h.entry('', './card.module.css', ...Object.keys(modules).map((name) => `./src/${name}.js`)),
    'app.css': `${h.ROOT_CSS}@import "./theme.css";\n@config "./config.js";\n@plugin "./plugin.js";\n@source "./views";\n${fault === 'root' ? '.a { @apply nope }' : ''}`,
    'theme.css': `@theme { --color-moss: #00000${moss} ${fault === 'import' ? '' : '}'}`,
    'config.js': `module.exports = { theme: { extend: { colors: require('./colors.js') } } }`,
    'colors.js': `module.exports = { fern: '#11111${fern}' ${fault === 'config' ? '' : '}'}`,
    'plugin.js': `module.exports = ({ addUtilities }) => addUtilities({ '.lift': { top: '${lift}px' } })`,
    'card.module.css': `.card { @apply ${fault === 'module' ? 'nope' : applied} }`,
    'views/keep.txt': '',
    ...(hasImage && { 'dot.svg': '<svg/>' }),
    ...Object.fromEntries(Object.entries(modules).map(([name, classes]) => [`src/${name}.js`, h.uses(classes)])),
    ...Object.fromEntries(
      Object.entries(views).map(([name, classes]) => [`views/${name}/page.html`, `<p class="${classes}">`]),
    ),
  }
}

const without = (files, name) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== name))
const group = fc.constantFrom('modules', 'views')
const name = fc.constantFrom('a', 'b', 'x', 'y')
const classes = fc.subarray(CLASSES).map((names) => names.join(' '))
const digit = fc.integer({ min: 0, max: 9 })
const set = (key, values) => values.map((value) => () => ({ [key]: value }))

const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(group, name, classes)
      .map(([group, name, classes]) => (state) => ({ [group]: { ...state[group], [name]: classes } })),
  },
  fc.tuple(group, name).map(([group, name]) => (state) => ({ [group]: without(state[group], name) })),
  fc.tuple(group, name).map(([group, name]) => (state) => {
    const [first = name] = Object.keys(state[group])
    return { [group]: { ...without(state[group], first), [name]: state[group][first] ?? '' } }
  }),
  set('moss', digit),
  set('fern', digit),
  set('lift', digit),
  set('applied', fc.constantFrom('text-moss', 'text-fern lift', 'bg-teal-300 animate-spin')),
  fc.constant((state) => ({ hasImage: !state.hasImage })),
  { weight: 2, arbitrary: set('fault', fc.constantFrom('root', 'import', 'config', 'module')) },
)

/** The files to write for each step. A step after a fault repairs it. */
function* steps(seed) {
  let state = START
  for (const change of fc.sample(edit, { seed, numRuns: EDITS_PER_RUN })) {
    const before = filesOf(state)
    state = { ...state, fault: 'none', ...change(state) }
    const after = filesOf(state)
    const changed = Object.keys({ ...before, ...after }).filter((file) => before[file] !== after[file])
    if (changed.length > 0)
      yield { state, files: Object.fromEntries(changed.map((file) => [file, after[file] ?? null])) }
  }
}

// A config's error holds a stack, whose frames differ from one load to the next.
const outcome = ({ css, errors, warnings }) => ({ css, errors: errors.map((error) => error.split('\n')[0]), warnings })

test.each(h.PIPELINES.map((pipeline, index) => [pipeline, Number(process.env.SEED ?? 1) + index]))(
  'after any edits, a watching and a cached build give the CSS of a cold one: %s, seed %i',
  async (pipeline, seed) => {
    const project = h.createProject(filesOf(START))
    const into = (folder) => ({ pipeline, output: { path: project.path(folder) } })
    const watcher = await h.watch(h.configFor(project, into('watched')))
    for (const { state, files } of steps(seed)) {
      const count = watcher.results.length
      project.write(files)
      for (const file of Object.keys(files)) {
        if (files[file] === null && file.startsWith('views/')) fs.rmdirSync(project.path(`${file}/..`))
      }
      const cold = await h.build(project, { ...into('cold'), cache: false })
      expect(cold.errors.length > 0).toBe(state.fault !== 'none')
      const cached = await h.build(project, { ...into('cached'), cache: h.diskCache(project) })
      expect(outcome(cached), JSON.stringify(files)).toEqual(outcome(cold))
      await watcher.until((last) => expect(outcome(last), JSON.stringify(files)).toEqual(outcome(cold)))
      expect(watcher.results.slice(count).flatMap(({ css }) => css ?? 'crashed')).not.toContain('crashed')
    }
  },
)

test.each(['extract', 'native'])('each kind of edit causes one compilation: %s', async (pipeline) => {
  const project = h.createProject(filesOf(START))
  const watcher = await h.watch(h.configFor(project, { pipeline }))
  const edited = filesOf({ ...START, moss: 2, fern: 2, lift: 2, applied: 'italic', views: { x: 'grid', y: 'p-7' } })
  const files = ['theme.css', 'colors.js', 'plugin.js', 'card.module.css', 'views/x/page.html', 'views/y/page.html']
  for (const edit of [...files.map((file) => ({ [file]: edited[file] })), { 'views/y/page.html': null }]) {
    const before = watcher.results.at(-1).css
    const results = await watcher.after(() => project.write(edit))
    expect(
      results.map(({ css }) => css !== before),
      JSON.stringify(edit),
    ).toEqual([true])
  }
})

test.each(['development', 'production'])(
  'a barrel with no side effects counts alike, cold or not: %s',
  async (mode) => {
    const importing = (names) => `import './app.css'\nimport { ${names} } from 'kit'\nconsole.log(${names})`
    const project = h.createProject({
      'index.js': importing('a'),
      'node_modules/kit/package.json': JSON.stringify({
        name: 'kit',
        version: '1.0.0',
        sideEffects: false,
        peerDependencies: { tailwindcss: '*' },
      }),
      'node_modules/kit/index.js': `export { a } from './a.js'\nexport { b } from './b.js'`,
      'node_modules/kit/a.js': `export const a = 'mt-1'`,
      'node_modules/kit/b.js': `export const b = 'mt-2'`,
    })
    const into = (folder) => ({ mode, output: { path: project.path(folder) } })
    const watcher = await h.watch(h.configFor(project, { ...into('watched'), cache: true }))
    for (const names of ['a, b', 'a', 'b']) {
      const [watched] = await watcher.after(() => project.write({ 'index.js': importing(names) }))
      const cold = await h.cssOf(project, { ...into('cold'), cache: false })
      expect(cold).toContain(names === 'b' ? '.mt-2' : '.mt-1')
      expect(h.classesIn(watched.css)).toEqual(h.classesIn(cold))
      expect(watched.css).toBe(cold)
      expect(await h.cssOf(project, { ...into('cached'), cache: h.diskCache(project) })).toBe(cold)
    }
  },
)
