import { type Dirent, realpathSync, type Stats, statSync } from 'node:fs'
import { decodeText } from '../../core/text'

/** Node's `fs`, or webpack's input file system, which may be cached or in memory. */
export interface FileSystem {
  statSync(file: string): Stats
  readdirSync(directory: string): string[]
  readdirSync(directory: string, options: { withFileTypes: true }): Dirent[]
  readFileSync(file: string): Buffer
  readFileSync(file: string, encoding: 'utf8'): string | Buffer
  realpathSync?(file: string): string
}

/** A file can go at any moment, and the watcher then starts another build. So failing to read one is no error. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Whether an error of the file system says that there is no such file. */
export function isMissing(thrown: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'EISDIR'].includes((thrown as NodeJS.ErrnoException).code ?? '')
}

export function statOf(fs: FileSystem, file: string): Stats | undefined {
  // An error takes ten times as long as the look itself. webpack's file system skips its cache when it is given options.
  return attempt(() => (fs.statSync === statSync ? statSync(file, { throwIfNoEntry: false }) : fs.statSync(file)))
}

export function readFile(fs: FileSystem, file: string): Buffer | undefined {
  return attempt(() => fs.readFileSync(file))
}

/**
 * Empty for a file that cannot be read. Node.js reads UTF-8 in half the time that it takes for bytes. It is not for
 * webpack's cached file system, which skips its cache, and so its virtual files, when it is given an encoding.
 */
export function readText(fs: FileSystem, file: string): string {
  const text = attempt(() => fs.readFileSync(file, 'utf8')) ?? ''
  return decodeText(text.includes('\ufffd') ? (readFile(fs, file) ?? '') : text)
}

export function readDirectory(fs: FileSystem, directory: string): string[] {
  return attempt(() => fs.readdirSync(directory).toSorted()) ?? []
}

export function readJson(fs: FileSystem, file: string): Record<string, unknown> | undefined {
  return attempt(() => JSON.parse(new TextDecoder().decode(fs.readFileSync(file))))
}

export function realPath(fs: FileSystem, file: string): string {
  return attempt(() => fs.realpathSync?.(file) ?? realpathSync(file)) ?? file
}

/** Changes whenever the file does. */
export function signatureOf(stats: Stats | undefined): string {
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : 'missing'
}
