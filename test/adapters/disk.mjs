import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const PATIENCE = Number(process.env.EDIT_PATIENCE ?? 30_000)

/** Wine keeps a deleted folder for as long as a watcher is in it, as Windows did before version 10. It is moved aside. */
function remove(target) {
  try {
    fs.rmSync(target, { recursive: true, force: true })
  } catch (thrown) {
    if (process.platform !== 'win32' || thrown.code !== 'ENOTEMPTY') throw thrown
    fs.renameSync(target, path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-deleted-')), 'folder'))
  }
}

/** A folder of its own, whose name has what paths and globs stumble over. */
export function createFolder(files, within = os.tmpdir()) {
  const parent = fs.realpathSync.native(fs.mkdtempSync(path.join(within, 'weftcss-adapters-')))
  const dir = path.join(parent, 'my site (new) [1]')
  const folder = {
    dir,
    at: (file) => path.join(dir, file),
    read: (file) => (fs.existsSync(folder.at(file)) ? fs.readFileSync(folder.at(file), 'utf8') : undefined),
    /** `null` deletes a file or a folder. */
    write(changes) {
      for (const [file, content] of Object.entries(changes)) {
        const target = folder.at(file)
        if (content === null) remove(target)
        else {
          fs.mkdirSync(path.dirname(target), { recursive: true })
          if (content.linkTo) fs.symlinkSync(folder.at(content.linkTo), target, 'junction')
          else fs.writeFileSync(target, content)
        }
      }
    },
    remove: () => remove(parent),
  }
  folder.write({ 'package.json': '{}', '.git/HEAD': '', '.gitignore': 'dist\n', 'node_modules/.keep': '', ...files })
  return folder
}

/** Runs `check` until it stops throwing. */
export async function until(check) {
  for (const start = Date.now(); ; await sleep(20)) {
    try {
      return await check()
    } catch (thrown) {
      if (Date.now() - start > PATIENCE) throw thrown
    }
  }
}
