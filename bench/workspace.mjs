// A temporary npm workspace that has both engines installed, with one generated app for each scenario and contender.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { createJiti } from 'jiti'
import { installRelease } from './release.mjs'

/** The tests' helpers are TypeScript, which Node 20 does not run by itself. */
export const importTestHelper = (name) => createJiti(import.meta.url).import(`../test/${name}`)

const helper = await importTestHelper('next-plugin/support/workspace.ts')

const PACKAGES = [
  ...['@tailwindcss/turbopack', '@tailwindcss/postcss', '@tailwindcss/cli'],
  ...['webpack', 'css-loader', 'postcss-loader', 'mini-css-extract-plugin'],
  // The command of 0.2 watches with it.
  'chokidar',
]

/** One with this checkout's build, and one with the release. Each is made on first use. */
export function createWorkspaces(options) {
  let current, release
  process.on('SIGINT', () => process.exit(130))
  return {
    current: () => (current ??= createWorkspace(options)),
    release: () => (release ??= createWorkspace(options, options.release)),
  }
}

function createWorkspace({ keep, profile }, release) {
  const root = helper.createWorkspace(16, {}, PACKAGES)
  process.on('exit', () => (keep ? console.error(`The projects are in ${root}`) : helper.removeFolder(root)))
  if (release) installRelease(release, path.join(root, 'node_modules/weftcss'))

  return {
    /** Writes an app afresh, and gives its folder. */
    writeApp(name, files) {
      const folder = path.join(root, 'apps', release ? `${name}-release` : name)
      helper.removeFolder(folder)
      helper.writeFiles(folder, { 'package.json': '{ "private": true }', '.gitignore': '.next\ndist\n', ...files })
      // A watcher takes files that were written just before it started for edits.
      const past = new Date(Date.now() - 60_000)
      for (const file of ['', ...fs.readdirSync(folder, { recursive: true })])
        fs.utimesSync(path.join(folder, file), past, past)
      return folder
    },

    /** Runs a file of `workers/` in a fresh process in `folder`, and gives its answer to `job`. */
    async runWorker(name, folder, job) {
      const profiling = profile ? ['--cpu-prof', `--cpu-prof-dir=${path.resolve(profile, path.basename(folder))}`] : []
      const child = fork(path.join(import.meta.dirname, 'workers', name), {
        cwd: folder,
        execArgv: ['--expose-gc', ...profiling],
      })
      let answer
      child.once('message', (message) => (answer = message)).send(job)
      await once(child, 'close')
      if (!answer) throw new Error(`${name} gave no result in ${folder}.`)
      return answer
    },
  }
}
