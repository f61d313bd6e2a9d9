import fs from 'node:fs'
import path from 'node:path'
import { isInside } from '../project/disk/paths'

const NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `vite.config.${extension}`)

/** Vite tells a PostCSS plugin nothing of its settings, so they are read from this file. */
export function findViteConfig(base: string): string | undefined {
  const folders = isInside(process.cwd(), base) ? [base, process.cwd()] : [base]
  return folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name))).find((file) => fs.existsSync(file))
}
