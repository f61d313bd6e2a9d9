const fs = require('node:fs')
const path = require('node:path')
const { peakMegabytes, requireInApp, serve, timed } = require('./worker.cjs')

const REBUILDS = 9

const LOADERS = {
  weftcss() {
    const { compile, extractCandidates } = requireInApp('weftcss')
    const extract = (sources) => {
      const all = new Set()
      for (const { content, extension } of sources)
        for (const candidate of extractCandidates(content, { extension })) all.add(candidate)
      return [...all]
    }
    return { compile, extract }
  },
  tailwind() {
    const { compile } = requireInApp('@tailwindcss/node')
    const { Scanner } = requireInApp('@tailwindcss/oxide')
    return { compile, extract: (sources) => new Scanner({}).scanFiles(sources) }
  },
}

serve(async ({ contender, css, files, scale, moreClasses }) => {
  const once = files.map((file) => ({ content: fs.readFileSync(file, 'utf8'), extension: path.extname(file).slice(1) }))
  const sources = [...Array(scale).fill(once).flat(), { content: moreClasses, extension: 'html' }]
  // Reading the input is not part of the work, and neither is its garbage.
  globalThis.gc()

  const [load, engine] = await timed(LOADERS[contender])
  const [extract, candidates] = await timed(() => engine.extract(sources))
  const [compile, sheet] = await timed(() => engine.compile(css, { base: process.cwd(), onDependency() {} }))
  const [build, output] = await timed(() => sheet.build(candidates))
  const memory = peakMegabytes()

  const rebuild = []
  for (let pixels = 9001; rebuild.length < REBUILDS; pixels++) {
    candidates.push(`mt-[${pixels}px]`)
    // The search is timed too: it makes V8 join a string that was left in pieces.
    const [time, hasRule] = await timed(() => sheet.build(candidates).includes(`margin-top: ${pixels}px`))
    if (!hasRule) throw new Error(`${contender} left out the new class.`)
    rebuild.push(time)
  }
  const cold = load + extract + compile + build
  return { figures: { load, extract, compile, build, cold, rebuild, memory }, css: output }
})
