// An earlier weftcss as a contender, so that a gain or a loss shows within one run.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** The commit of 0.2.0. */
export const LAST_RELEASE = '0997265'

const REPOSITORY = path.join(import.meta.dirname, '..')
const git = (...args) => execFileSync('git', args, { cwd: REPOSITORY, maxBuffer: Infinity, stdio: 'pipe' })

function commitOf(revision) {
  try {
    return git('rev-parse', '--verify', `${revision}^{commit}`).toString().trim()
  } catch (cause) {
    throw new Error(`Git does not know ${revision}. Fetch the whole history, or use --only weftcss,tailwind.`, {
      cause,
    })
  }
}

/** What the table calls it. */
export function nameOfRelease(revision) {
  return revision === LAST_RELEASE ? JSON.parse(git('show', `${commitOf(revision)}:package.json`)).version : revision
}

/** Builds a revision with this checkout's tools, and puts it in the place of the package in `target`. */
export function installRelease(revision, target) {
  const source = fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-release-'))
  try {
    execFileSync('tar', ['-xf', '-'], { cwd: source, input: git('archive', commitOf(revision)) })
    fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(source, 'node_modules'), 'junction')
    const tsdown = path.join(REPOSITORY, 'node_modules/tsdown/dist/run.mjs')
    execFileSync(process.execPath, [tsdown, '--no-dts'], { cwd: source, stdio: 'pipe' })
    for (const name of ['package.json', 'dist']) {
      fs.rmSync(path.join(target, name), { recursive: true })
      fs.cpSync(path.join(source, name), path.join(target, name), { recursive: true })
    }
  } finally {
    fs.rmSync(source, { recursive: true, force: true })
  }
}
