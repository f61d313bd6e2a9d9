import fs from 'node:fs'
import path from 'node:path'
import { attempt, readFile, realPath, statOf } from '../project/disk/files'

/** Windows refuses to rename onto a file that a reader has open. A container refuses it for a file that is mounted alone. */
const RENAME_REFUSED = ['EPERM', 'EACCES', 'EBUSY']

/**
 * Tells whether it wrote: a file that holds the text already is left alone, as watchers would take it for a change.
 * Where the system allows it, a reader sees the old file or the new one, and never a part of either.
 */
export function writeOutput(named: string, text: string): boolean {
  const file = realPath(fs, named)
  const stats = statOf(fs, file)
  const bytes = Buffer.from(text)
  if (stats?.isFile() && stats.size === bytes.length && readFile(fs, file)?.equals(bytes)) return false
  // A device such as /dev/null, a file with a second name, and a link to a file that is yet to come must not be replaced.
  const mustStay = stats ? !stats.isFile() || stats.nlink > 1 : !!attempt(() => fs.lstatSync(file))
  if (mustStay || !replace(file, bytes, stats)) fs.writeFileSync(file, bytes)
  return true
}

/** False if the system refuses, but may still let the file be written in place. */
function replace(file: string, bytes: Buffer, old: fs.Stats | undefined): boolean {
  const temporary = `${file}.${process.pid}.tmp`
  fs.mkdirSync(path.dirname(file), { recursive: true })
  try {
    fs.writeFileSync(temporary, bytes)
    if (old) {
      // As for root in a container, with a file of the host's user.
      if (process.getuid && old.uid !== process.getuid()) fs.chownSync(temporary, old.uid, old.gid)
      fs.chmodSync(temporary, old.mode)
    }
    fs.renameSync(temporary, file)
    return true
  } catch (thrown) {
    if (!old || !RENAME_REFUSED.includes((thrown as NodeJS.ErrnoException).code!)) throw thrown
    return false
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}

/** Also where the names differ by letter case or by a link. A file's number can be too large for a JavaScript number. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => attempt(() => fs.statSync(file, { bigint: true })))
  return a === b || (!!first?.ino && first.isFile() && first.ino === second?.ino && first.dev === second.dev)
}
