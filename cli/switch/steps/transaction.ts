import fs from 'node:fs'
import path from 'node:path'
import { type Change, readBytes } from '../edit/draft'

/** Writes files, and can put each back as it was. */
export class Transaction {
  private readonly originals = new Map<string, { content?: Buffer; mode?: number }>()
  readonly madeFolders: string[] = []

  /** Remembers a file that another program may write or make. */
  guard(file: string): void {
    if (!this.originals.has(file))
      this.originals.set(file, { content: readBytes(file), mode: fs.statSync(file, { throwIfNoEntry: false })?.mode })
  }

  apply(changes: Change[]): void {
    for (const { file, after } of changes) {
      this.guard(file)
      const made = after && fs.mkdirSync(path.dirname(file), { recursive: true })
      if (made) this.madeFolders.push(made)
      // A file that is written in place keeps its mode and its links. A new one is executable if it is a command.
      if (after) fs.writeFileSync(file, after, { mode: after.toString('latin1', 0, 2) === '#!' ? 0o777 : 0o666 })
      else fs.rmSync(file)
    }
  }

  /** The files that differ from what they were. */
  get changed(): { file: string; before?: Buffer }[] {
    return [...this.originals].flatMap(([file, { content }]) => {
      const now = readBytes(file)
      return (content && now ? content.equals(now) : content === now) ? [] : [{ file, before: content }]
    })
  }

  rollBack(): void {
    for (const { file } of this.changed) {
      const { content, mode } = this.originals.get(file)!
      if (!content) fs.rmSync(file)
      else {
        fs.mkdirSync(path.dirname(file), { recursive: true })
        fs.writeFileSync(file, content, { mode })
      }
    }
    for (const folder of this.madeFolders) fs.rmSync(folder, { recursive: true, force: true })
  }
}
