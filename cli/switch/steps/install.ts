import fs from 'node:fs'
import path from 'node:path'
import { readText } from '../../../project/disk/files'
import type { Manager } from '../survey/manager'
import type { Member } from '../survey/workspace'
import { type Runner, StepFailure } from './process'

/** Each may write its lock file, also where `CI` is set, and installs the development packages. */
const INSTALLS: Record<Manager, { command: string; flags?: string; env?: Record<string, string | undefined> }> = {
  npm: { command: 'npm install' },
  pnpm: { command: 'pnpm install', flags: ' --no-frozen-lockfile', env: { npm_config_confirm_modules_purge: 'false' } },
  yarn: { command: 'yarn install' },
  berry: { command: 'yarn install', env: { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' } },
  bun: { command: 'bun install' },
}

/** A bundler keeps Tailwind's CSS in these, and cannot tell that the package behind the name has changed. */
const CACHES = [
  ...['webpack', 'rspack', 'default-production', 'default-development'].map((name) => `node_modules/.cache/${name}`),
  ...[
    '.next/cache/webpack',
    '.angular/cache',
    '.cache/webpack',
    '.parcel-cache',
    'tmp/cache/webpacker',
    'tmp/shakapacker',
  ],
]

export const installCommandOf = (manager: Manager): string => INSTALLS[manager].command

export async function install(runner: Runner, manager: Manager, folder: string, title: string): Promise<void> {
  const { command, flags = '', env } = INSTALLS[manager]
  const step = { title, command: command + flags, folder, env: { NODE_ENV: undefined, ...env } }
  try {
    await runner.run(step)
  } catch (thrown) {
    if (!(thrown instanceof StepFailure) || manager !== 'npm' || !thrown.output.includes('ERESOLVE')) throw thrown
    // The project's own peers conflict, so it was installed with one of these flags. Its lock file tells which.
    const hasPeers = readText(fs, path.join(folder, 'package-lock.json')).includes('"peer": true')
    await runner.run({
      ...step,
      title: 'Again, as peer dependencies conflict',
      command: `${command} ${hasPeers ? '--force' : '--legacy-peer-deps'}`,
    })
  }
}

/** npm leaves the stand-in's link to the command in place, and then does not make Tailwind's own file executable. */
export function unlinkCommands(members: Member[]): void {
  for (const { folder } of members)
    for (const name of ['tailwind', 'tailwindcss'])
      fs.rmSync(path.join(folder, 'node_modules', '.bin', name), { force: true })
}

/** What brings Tailwind back, once the files are as they were. With npm it must make those links anew. */
export function reinstallCommandOf(manager: Manager, hasLockFile: boolean): string {
  if (manager !== 'npm') return installCommandOf(manager)
  return hasLockFile ? 'npm ci' : 'rm -f node_modules/.bin/tailwind* && npm install'
}

export function clearCaches(members: Member[]): void {
  for (const { folder } of members)
    for (const name of CACHES) fs.rmSync(path.join(folder, name), { recursive: true, force: true })
}
