// The table, as plain functions that throw, so that it also runs where Vitest does not.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { ADAPTERS, COMMAND } from './adapters.mjs'
import { createFolder, until } from './disk.mjs'
import { MODERN, page, PROJECTS } from './projects.mjs'
import { EditedProject } from './random-edits.mjs'

const SEEDS = process.env.EDIT_SEEDS?.split(',').map(Number)
const EDITS = Number(process.env.EDIT_COUNT ?? 14)

function assertStep({ css, said }, { has = [], lacks = [], says, fails }) {
  if (fails) return (assert.equal(css, undefined, 'The build passed.'), assert.match(said, fails))
  assert.ok(css !== undefined, said)
  for (const text of has) assert.ok(css.includes(text), `The CSS lacks ${text}`)
  for (const text of lacks) assert.ok(!css.includes(text), `The CSS has ${text}`)
  if (says) assert.match(said, says)
}

async function inFolder(files, work, within) {
  const folder = createFolder(files, within)
  try {
    return await work(folder)
  } finally {
    folder.remove()
  }
}

async function watching(adapter, folder, settings, work) {
  const watcher = await adapter.watch(folder, settings)
  try {
    await work(watcher.latest)
  } finally {
    await watcher.stop()
  }
}

/** In another folder, so that no cache of the process knows its files. */
const coldBuild = (adapter, files) => inFolder(files, (folder) => adapter.build(folder, {}))

const labelled = (label, thrown) => Object.assign(thrown, { message: `${label}: ${thrown.message}` })

/** An adapter with no `build` is only watched, and its first build is the cold one. */
export function runSteps(adapter, { steps: [first, ...edits], ...settings }) {
  const run = async (folder) => {
    if (adapter.build) assertStep(await adapter.build(folder, settings), first)
    folder.write({ dist: null })
    await watching(adapter, folder, settings, async (latest) => {
      for (const [index, step] of [{ ...first, write: {} }, ...edits].entries()) {
        // Windows deletes a folder only once a watcher in it has let go.
        await until(() => folder.write(step.write))
        await until(async () => assertStep(await latest(), step)).catch((thrown) => {
          throw labelled(`Step ${index + 1}`, thrown)
        })
      }
    })
  }
  return inFolder(first.write, run, adapter.within)
}

function runRandomEdits(adapter, seed) {
  const project = new EditedProject(seed)
  return inFolder(project.files(), (folder) =>
    watching(adapter, folder, {}, async (latest) => {
      const done = []
      while (done.length <= EDITS) {
        done.push(done.length === 0 ? 'start' : project.edit())
        await until(() => project.save(folder))
        const cold = await coldBuild(adapter, project.files())
        assert.equal(cold.css === undefined, project.isDamaged, cold.said)
        await until(async () => assert.equal((await latest()).css, cold.css)).catch((thrown) => {
          throw labelled(`After ${done.join(', ')}`, thrown)
        })
      }
    }),
  )
}

const SITE = { 'app.css': MODERN, 'a.html': page('z-1') }

/** What differs most between systems. */
const COMMAND_CHECKS = {
  'a watcher writes while a reader has the output open, and writes a deleted output again': () =>
    inFolder(SITE, (folder) =>
      watching(ADAPTERS['the command'], folder, {}, async (latest) => {
        await until(() => assertStep(latest(), { has: ['.z-1 '] }))
        const reader = fs.openSync(folder.at('dist/app.css'))
        folder.write({ 'a.html': page('z-2') })
        await until(() => assertStep(latest(), { has: ['.z-2 '] })).finally(() => fs.closeSync(reader))
        folder.write({ dist: null })
        await until(() => assertStep(latest(), { has: ['.z-2 '] }))
      }),
    ),
  'a watcher ends when its pipe closes': () =>
    inFolder(SITE, async (folder) => {
      const child = spawn(process.execPath, [COMMAND, '-i', 'app.css', '-o', 'out.css', '-w'], { cwd: folder.dir })
      const closed = once(child, 'close')
      try {
        await until(() => assert.ok(folder.read('out.css')))
        child.stdin.end()
        await until(() => assert.equal(child.exitCode, 0))
      } finally {
        child.kill()
        await closed
      }
    }),
  'the input is not overwritten under another spelling of its name': () =>
    inFolder(SITE, (folder) => {
      if (!fs.existsSync(folder.at('App.css'))) fs.symlinkSync('app.css', folder.at('App.css'))
      const args = [COMMAND, '-i', 'app.css', '-o', 'App.css']
      assert.match(spawnSync(process.execPath, args, { cwd: folder.dir, encoding: 'utf8' }).stderr, /the same file/)
      assert.equal(folder.read('app.css'), MODERN)
    }),
}

/** `[name, run]`. By default each adapter gets one seed, and the seeds alternate between the dialects. */
export function checksFor({ hasLinks }) {
  const projects = Object.entries(PROJECTS).filter(([, { needsLinks }]) => hasLinks || !needsLinks)
  return [
    ...Object.entries(ADAPTERS).flatMap(([tool, adapter], index) => [
      ...projects.map(([name, project]) => [`${tool}: ${name}`, () => runSteps(adapter, project)]),
      ...(SEEDS ?? [index + 1]).map((seed) => [
        `${tool}: after each random edit of seed ${seed}, the CSS is a cold build's`,
        () => runRandomEdits(adapter, seed),
      ]),
    ]),
    ...Object.entries(COMMAND_CHECKS).map(([name, run]) => [`the command: ${name}`, run]),
  ]
}
