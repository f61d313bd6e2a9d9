import fs from 'node:fs'

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // A part of the path is a file.
    return false
  }
}
