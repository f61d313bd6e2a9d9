import { classPool, component, componentTree, range, ROOT_CSS } from '../inputs.mjs'

const ENTRY = "import './app.css'\nimport cards from './components/index.js'\nconsole.log(cards)\n"
const EDITED_FILE = 'src/components/0/card-0.js'

function scenario({ name, input, runs, task, filesOf, options }) {
  return {
    name,
    input,
    runs,
    contenders: ['weftcss', 'tailwind', ...(options ? [] : ['floor'])],
    async prepare({ postcss }) {
      const files = { 'src/index.js': ENTRY, 'src/app.css': ROOT_CSS, ...(await filesOf()) }
      let recorded
      return async (contender, workspace) => {
        const run = (engine, job) =>
          workspace.runWorker('webpack.cjs', workspace.writeApp(`${name}-${engine}`, files), {
            contender: engine,
            ...job,
          })
        if (contender === 'floor') recorded ??= await run('weftcss', { task: 'record' })
        const job = { task, postcss, options, editedFile: EDITED_FILE }
        return run(contender, contender === 'floor' ? { ...job, recorded } : job)
      }
    },
  }
}

const cards = (count, pool) => componentTree(count, 'src/components', '.js', (index) => component(index, pool))
const scaled = (name, scale) => (scale === 1 ? name : `${name}-x${scale}`)

export function watch(scale) {
  return scenario({
    name: scaled('watch', scale),
    input: `${(1000 * scale).toLocaleString('en-US')} modules`,
    runs: scale === 1 ? 3 : 1,
    task: 'watch',
    filesOf: async () => cards(1000 * scale, await classPool(scale)),
  })
}

export function watchWithTargets() {
  return scenario({
    name: 'watch-targets',
    input: '1,000 modules',
    runs: 3,
    task: 'watch',
    options: { targets: 'firefox 91, chrome 88, safari 14.1' },
    filesOf: async () => cards(1000, await classPool()),
  })
}

export function longWatch() {
  return scenario({
    name: 'leak',
    input: '100 modules',
    runs: 1,
    task: 'longWatch',
    filesOf: async () => cards(100, (await classPool()).slice(-300)),
  })
}

function cssModule(index, pool) {
  const rules = ['card', 'title', 'action'].map((name, rule) => {
    const classes = range(5).map((place) => pool[((index * 15 + rule * 5 + place) * 7919) % pool.length])
    return `.${name} {\n  @apply ${classes.join(' ')};\n}\n`
  })
  return `@reference "../app.css";\n\n${rules.join('\n')}`
}

export function cssModules(scale) {
  const count = 200 * scale
  return scenario({
    name: scaled('css-modules', scale),
    input: `${count.toLocaleString('en-US')} CSS Modules with \`@reference\` and 3 \`@apply\` lines`,
    runs: scale === 1 ? 5 : 1,
    task: 'build',
    async filesOf() {
      // css-loader would rename the `.group` and `.peer` of Tailwind's output, so those would differ.
      const pool = (await classPool()).filter((name) => !/group|peer|\[.*[.&].*\]:/.test(name))
      const user = (index) => `import * as styles from '../../styles/${index}.module.css'\nexport default styles.card\n`
      return {
        ...componentTree(count, 'src/components', '.js', user),
        ...Object.fromEntries(range(count).map((index) => [`src/styles/${index}.module.css`, cssModule(index, pool)])),
      }
    },
  })
}
