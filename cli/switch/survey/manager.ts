import fs from 'node:fs'
import path from 'node:path'
import { readText } from '../../../project/disk/files'
import { Refusal } from '../failures'

export const LOCK_FILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
  'bun.lockb',
]

/** `berry` is Yarn from version 2. */
export type Manager = 'npm' | 'pnpm' | 'yarn' | 'berry' | 'bun'

export async function findManager(folder: string): Promise<Manager> {
  const { detect } = await import('package-manager-detector/detect')
  // A project may have several lock files. The manager that made its install is the one in use.
  const strategies = ['packageManager-field', 'install-metadata', 'lockfile', 'devEngines-field'] as const
  const found = await detect({ cwd: folder, stopDir: folder, strategies: [...strategies] })
  const name = found?.name ?? 'npm'
  if (name === 'yarn')
    return found?.agent === 'yarn@berry' || readText(fs, path.join(folder, 'yarn.lock')).includes('\n__metadata:')
      ? 'berry'
      : 'yarn'
  if (name === 'npm' || name === 'pnpm' || name === 'bun') return name
  throw new Refusal(
    `This project uses ${name}. The switch knows npm, pnpm, Yarn and Bun, so follow "By hand" in weftcss's docs/switching.md.`,
  )
}
