const fs = require('node:fs')
const { Session } = require('node:inspector/promises')
const { setTimeout: sleep } = require('node:timers/promises')
const { promisify } = require('node:util')
const { createCompiler } = require('./webpack-config.cjs')
const { peakMegabytes, requireInApp, serve, timed } = require('./worker.cjs')

const EDITS = 7
const output = (extension) => fs.readFileSync(`dist/main.${extension}`, 'utf8')

function assertSuccess(stats) {
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

async function build(job) {
  const compiler = createCompiler(job)
  assertSuccess(await promisify(compiler.run).call(compiler))
}

/** Starts watching. `edit` appends code to the edited file, and waits for the compilation that holds it. */
async function startWatching(job) {
  const compiler = createCompiler(job)
  const original = fs.readFileSync(job.editedFile, 'utf8')
  let stylesheetsBuilt = 0
  compiler.hooks.compilation.tap('bench', ({ hooks }) =>
    hooks.buildModule.tap('bench', ({ resource }) => void (resource?.endsWith('.css') && stylesheetsBuilt++)),
  )

  let onDone
  const compiled = () => new Promise((resolve) => (onDone = resolve))
  compiler.watch({}, (thrown, stats) => {
    if (thrown) throw thrown
    assertSuccess(stats)
    onDone(performance.now())
  })
  await compiled()

  return async function edit(code, { pause, expectedCss = '' }) {
    // Lets the watcher start again, and any echo of the last edit die down.
    await sleep(pause)
    stylesheetsBuilt = 0
    const start = performance.now()
    fs.writeFileSync(job.editedFile, original + code)
    let end
    do end = await compiled()
    while (!output('js').includes(code) || !output('css').includes(expectedCss))
    return { time: end - start, stylesheetsBuilt }
  }
}

/** Unlike `gc()`, this empties V8's cache of compiled code, which holds each stylesheet that webpack has evaluated. */
async function collectAllGarbage() {
  const session = new Session()
  session.connect()
  await session.post('HeapProfiler.collectGarbage')
  // Disconnecting from inside the answer's callback hangs Node.
  await sleep(0)
  session.disconnect()
}

const classEdit = (pixels) => `console.log('<p class="mt-[${pixels}px]">')\n`
const ruleOf = (pixels) => `margin-top: ${pixels}px`

const TASKS = {
  async record(job) {
    const tape = {}
    await build({ ...job, tape })
    return tape
  },

  async build(job) {
    // Loading webpack is the same for all. Loading the engine is part of the work.
    requireInApp('webpack')
    const [time] = await timed(() => build(job))
    return { figures: { build: time, memory: peakMegabytes() }, css: output('css') }
  },

  async watch(job) {
    const [start, edit] = await timed(() => startWatching(job))
    const [added, same] = [[], []]
    let code = ''
    for (let pixels = 9001; added.length < EDITS; pixels++)
      added.push(await edit((code += classEdit(pixels)), { pause: 250, expectedCss: ruleOf(pixels) }))
    while (job.contender !== 'floor' && same.length < EDITS)
      same.push(await edit((code += `console.log('a new word${same.length}')\n`), { pause: 250 }))

    const times = (edits) => edits.map(({ time }) => time)
    const rebuilt = Math.max(...same.map(({ stylesheetsBuilt }) => stylesheetsBuilt))
    const figures = { start, newClass: times(added), memory: peakMegabytes() }
    return {
      figures: { ...figures, ...(same.length > 0 && { sameClasses: times(same), rebuilt }) },
      css: output('css'),
    }
  },

  /** Each edit swaps one class for another that has not been seen. The first hundred warm the JIT up. */
  async longWatch(job) {
    const edit = await startWatching(job)
    const css = output('css')
    const heap = []
    for (let count = 1; count <= 500; count++) {
      await edit(classEdit(9000 + count), { pause: 10, expectedCss: ruleOf(9000 + count) })
      if (count % 100 !== 0) continue
      await collectAllGarbage()
      const { heapUsed, external } = process.memoryUsage()
      heap.push((heapUsed + external) / 2 ** 20)
    }
    return { figures: { heap: heap[0], growth: heap.at(-1) - heap[0], memory: peakMegabytes() }, css }
  },
}

serve((job) => TASKS[job.task](job))
