import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { Unusual } from '../failures'
import { Editor } from './editor'
import { Script } from './script'

/** One file's change. A file that is new has no `before`, and one that goes has no `after`. */
export interface Change {
  file: string
  before?: Buffer
  after?: Buffer
  /** What was done to it, for the summary. */
  reasons: string[]
}

/** Nothing if there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  return fs.existsSync(file) && fs.statSync(file).isFile() ? fs.readFileSync(file) : undefined
}

/** Latin-1 keeps every byte of a file that is not UTF-8. */
const encodingOf = (bytes: Buffer | undefined): BufferEncoding => (bytes && !isUtf8(bytes) ? 'latin1' : 'utf8')
const isSame = (a: Buffer | undefined, b: Buffer | undefined): boolean => (a && b ? a.equals(b) : a === b)

/** The project as it will be. Every edit is made here, in memory, before the first file is written. */
export class Draft {
  private planned = new Map<string, Change>()
  private readonly scripts = new Map<string, Script | undefined>()

  get changes(): Change[] {
    return [...this.planned.values()]
      .filter(({ before, after }) => !isSame(before, after))
      .sort((a, b) => (a.file < b.file ? -1 : 1))
  }

  /** Whether a file has changed on the disk since its edit was planned. */
  get isStale(): boolean {
    return this.changes.some(({ file, before }) => !isSame(before, readBytes(file)))
  }

  read(file: string): string | undefined {
    const bytes = this.planned.has(file) ? this.planned.get(file)!.after : readBytes(file)
    return bytes?.toString(encodingOf(bytes))
  }

  /** With no content, the file is deleted. */
  write(file: string, content: string | Buffer | undefined, reason: string): void {
    const { before, reasons } = this.planned.get(file) ?? { before: readBytes(file), reasons: [] }
    const after = typeof content === 'string' ? Buffer.from(content, encodingOf(before)) : content
    this.planned.set(file, { file, before, after, reasons: [...new Set([...reasons, reason])] })
    this.scripts.delete(file)
  }

  /** Nothing if the file is missing, or cannot be parsed. */
  script(file: string): Script | undefined {
    if (!this.scripts.has(file)) {
      const text = this.read(file)
      this.scripts.set(file, text === undefined ? undefined : Script.parse(file, text))
    }
    return this.scripts.get(file)
  }

  edit(file: string, reason: string, change: (editor: Editor, script: Script) => void): void {
    const script = this.script(file)
    if (!script) throw new Unusual('it cannot be parsed')
    const editor = new Editor(script)
    change(editor, script)
    const text = editor.toString()
    if (text === script.text) return
    if (!Script.parse(file, text)) throw new Unusual('the edit would break it')
    this.write(file, text, reason)
  }

  /** Makes all of some edits or none. It gives the reason if a config was too unusual for them. */
  attempt(edits: () => void): string | undefined {
    const saved = new Map(this.planned)
    try {
      edits()
      return undefined
    } catch (thrown) {
      if (!(thrown instanceof Unusual)) throw thrown
      this.planned = saved
      this.scripts.clear()
      return thrown.message
    }
  }
}
