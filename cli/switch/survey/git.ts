import { spawnSync } from 'node:child_process'
import path from 'node:path'

/** Its output, or nothing if it fails or Git is missing. */
export function git(folder: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return status === 0 ? stdout : undefined
}

/** The top of the repository that holds the package in a folder. Nothing if there is none, or if it ignores the package. */
export function findRepository(folder: string): string | undefined {
  const up = git(folder, ['rev-parse', '--show-cdup'])
  return up === undefined || git(folder, ['check-ignore', 'package.json']) ? undefined : path.resolve(folder, up.trim())
}
