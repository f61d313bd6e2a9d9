import fs from 'node:fs'
import path from 'node:path'

/** In the order in which they are tried. */
export const CONFIG_FILE_NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `tailwind.config.${ending}`)

/** The `tailwind.config.*` in a folder. */
export async function findConfig(directory: string): Promise<string | undefined> {
  return CONFIG_FILE_NAMES.map((name) => path.join(directory, name)).find((file) => fs.existsSync(file))
}
