import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { classPool, component, componentTree, ROOT_CSS } from '../inputs.mjs'

const EDITS = 7
const EDITED_FILE = 'src/0/card-0.js'
const COMMANDS = { weftcss: 'weftcss/dist/cli.js', tailwind: '@tailwindcss/cli/dist/index.mjs' }

function scenario(name, run) {
  return {
    name,
    input: '1,000 files on the disk',
    contenders: ['weftcss', 'tailwind'],
    runs: 7,
    async prepare() {
      const pool = await classPool()
      const files = { 'app.css': ROOT_CSS, ...componentTree(1000, 'src', '.js', (index) => component(index, pool)) }
      return (contender, workspace) => run(workspace.writeApp(`${name}-${contender}`, files), contender, workspace)
    },
  }
}

export const postcss = () =>
  scenario('postcss', (app, contender, workspace) =>
    workspace.runWorker('postcss.cjs', app, { contender, editedFile: EDITED_FILE, edits: EDITS }),
  )

export const command = () =>
  scenario('command', async (app, contender) => {
    const args = [path.join(app, '../../node_modules', COMMANDS[contender]), '-i', 'app.css', '-o', 'dist/app.css']
    const start = (...more) =>
      spawn(process.execPath, [...args, ...more], { cwd: app, stdio: ['pipe', 'ignore', 'pipe'] })
    const output = () => fs.readFileSync(path.join(app, 'dist/app.css'), 'utf8')
    const started = performance.now()
    const [status] = await once(start(), 'exit')
    const cold = performance.now() - started
    if (status !== 0) throw new Error(`The command of ${contender} failed.`)

    const watcher = start('--watch')
    const edit = []
    try {
      await sleep(2500)
      for (let pixels = 9001; edit.length < EDITS; pixels++) {
        const edited = performance.now()
        fs.appendFileSync(path.join(app, EDITED_FILE), `console.log('mt-[${pixels}px]')\n`)
        // Both say when they have written.
        do await once(watcher.stderr, 'data', { signal: AbortSignal.timeout(30_000) })
        while (!output().includes(`margin-top: ${pixels}px`))
        edit.push(performance.now() - edited)
        await sleep(300)
      }
    } finally {
      watcher.kill()
    }
    return { figures: { cold, edit }, css: output() }
  })
