import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createFolder } from './folder'

const CLI = path.resolve(import.meta.dirname, '../../dist/cli.js')
const GIT = {
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GIT_CONFIG_GLOBAL: '/dev/null',
}

/** A project in a Git repository. `env` is for all that runs in it. */
export function createRepository(files, env = {}) {
  const folder = createFolder({ '.gitignore': 'node_modules\ndist\n', ...files })
  // Vitest's variables would let a build find this project's packages, or make it a test build.
  const { NODE_PATH, NODE_ENV, VITEST, TEST, ...inherited } = process.env
  const options = (more = {}) => ({ cwd: folder.dir, env: { ...inherited, ...GIT, ...env, ...more } })
  const shell = (command) => execFileSync('sh', ['-ec', command], { ...options(), encoding: 'utf8', stdio: 'pipe' })

  function start(args, more?, cli = CLI) {
    const child = spawn(process.execPath, [cli, 'switch', ...args], options(more))
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    const ended = new Promise<{ code: number | null; output: string }>((resolve) =>
      child.on('close', (code) => resolve({ code, output })),
    )
    return { child, ended }
  }

  return {
    ...folder,
    shell,
    start,
    switch: (...args) => start(args).ended,
    commit: () => shell('git init -q; git add -A; git commit -qm Save'),
    status: () => shell('git status --porcelain'),
    has: (name) => fs.existsSync(path.join(folder.dir, name)),
  }
}

/** A committed project whose `npm install` needs no network. */
export function createOffline(files) {
  const tools = createFolder({})
  const script = `#!/bin/sh\nexec "${process.execPath}" "${path.join(import.meta.dirname, 'offline-npm.cjs')}"\n`
  fs.writeFileSync(path.join(tools.dir, 'npm'), script, { mode: 0o755 })
  const project = createRepository(files, {
    PATH: `${tools.dir}${path.delimiter}${process.env.PATH}`,
    TMPDIR: tools.dir,
  })
  project.shell('npm install')
  project.commit()
  return project
}
