import fs from 'node:fs'
import path from 'node:path'

const NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `vite.config.${extension}`)

/** Vite tells a PostCSS plugin nothing of its settings, so they are read from this file. */
export function findViteConfig(folder: string): string | undefined {
  return NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file))
}
