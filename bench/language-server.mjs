// The editor's language server on a stand-in, beside Tailwind: `npm run bench:editor`. It reads /proc, so Linux only.
import fs from 'node:fs'
import os from 'node:os'
import { parseArgs } from 'node:util'
import { createJiti } from 'jiti'
import { startServer } from '../test/support/language-server.mjs'
import { createToolProject, languageServer } from '../test/support/tailwind-tools.mjs'
import { median } from './measure.mjs'

const { values: options } = parseArgs({ options: { runs: { type: 'string', default: '5' } } })
const { standInFiles } = await createJiti(import.meta.url).import('../stand-in/folder.ts')

const PAGE = { 'src/a.html': '<p class="">' }
const PROJECTS = {
  4: { ...PAGE, 'src/app.css': '@import "tailwindcss";\n@plugin "@tailwindcss/typography";\n.btn { @apply p-4; }' },
  3: {
    ...PAGE,
    'src/app.css': '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n.btn { @apply p-4; }',
    'tailwind.config.js': `module.exports = { content: ['src/*.html'], plugins: [require('@tailwindcss/typography')] }`,
  },
}

/** From the start of the process to its first list of classes. */
async function measureOnce({ dir }) {
  const start = performance.now()
  const server = await startServer(languageServer(), dir)
  try {
    const items = await server.open('src/a.html', 'html').completeAfter('class="')
    const time = performance.now() - start
    if (items.length < 10_000) throw new Error(`The server offered ${items.length} classes.\n${server.log.join('\n')}`)
    const read = (name) => fs.readFileSync(`/proc/${server.pid}/${name}`, 'utf8')
    const [user, system] = read('stat').split(') ')[1].split(' ').slice(11, 13).map(Number)
    return [time, (user + system) * 10, Number(/VmHWM:\s+(\d+)/.exec(read('status'))[1]) / 1024]
  } finally {
    await server.stop()
  }
}

console.log(`Node ${process.versions.node}, load ${os.loadavg()[0].toFixed(1)}, medians of ${options.runs} runs.\n`)
console.log('| package | first completion, ms | processor time, ms | peak memory, MB |\n| --- | --: | --: | --: |')
for (const major of [4, 3]) {
  const contenders = [
    { name: `stand-in ${major}`, project: createToolProject(standInFiles(major), PROJECTS[major]), samples: [] },
    { name: `Tailwind ${major}`, project: createToolProject(major, PROJECTS[major]), samples: [] },
  ]
  try {
    for (let round = 0; round < Number(options.runs); round++)
      for (const { project, samples } of round % 2 === 0 ? contenders : contenders.toReversed())
        samples.push(await measureOnce(project))
  } finally {
    for (const { project } of contenders) project.remove()
  }
  for (const { name, samples } of contenders) {
    const medians = samples[0].map((_, column) => Math.round(median(samples.map((sample) => sample[column]))))
    console.log(`| ${[name, ...medians].join(' | ')} |`)
  }
}
