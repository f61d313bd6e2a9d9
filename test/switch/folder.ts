import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

/** A temporary folder with these files. It goes when the test ends. */
export function createFolder(files) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-switch-')))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }), 120_000)
  const write = (more) => {
    for (const [name, text] of Object.entries<any>(more)) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true })
      fs.writeFileSync(path.join(dir, name), text)
    }
  }
  write(files)
  return { dir, write, read: (name) => fs.readFileSync(path.join(dir, name), 'utf8') }
}
