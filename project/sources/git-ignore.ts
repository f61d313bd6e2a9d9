import { createRequire } from 'node:module'
import path from 'node:path'
import type { Ignore } from 'ignore'
import { decodeText } from '../../core/text'
import { type FileSystem, readFile, statOf } from '../disk/files'
import { withSlashes } from '../disk/paths'
import type { Snapshot } from '../disk/snapshot'

/**
 * Git's rules in force in one folder. The user's global ones are left out, and letter case always counts, so that
 * every machine builds the same CSS.
 */
export class GitIgnore {
  private constructor(
    private readonly fs: FileSystem,
    private readonly snapshot: Snapshot,
    /** The root of the repository, with a separator at the end. */
    private readonly top: string,
    private readonly rules?: Ignore,
  ) {}

  /** The rules that a folder has from those above it. Outside a repository, every `.gitignore` above counts. */
  static above(fs: FileSystem, snapshot: Snapshot, folder: string): GitIgnore {
    const parent = path.dirname(folder)
    const isTop = (each: string): boolean => !!statOf(fs, path.join(each, '.git'))
    if (parent === folder || isTop(folder)) return new GitIgnore(fs, snapshot, path.join(folder, path.sep))
    return GitIgnore.above(fs, snapshot, parent).enter(parent, (name) => name !== '.git' || isTop(parent))
  }

  /** The rules for the entries of a folder. `holds` tells whether it may have an entry of that name. */
  enter(folder: string, holds: (name: string) => boolean): GitIgnore {
    const { fs, snapshot } = this
    const outer = holds('.git')
      ? new GitIgnore(fs, snapshot, path.join(folder, path.sep)).withFile(folder, excludeFileOf(fs, folder))
      : this
    return holds('.gitignore') ? outer.withFile(folder, path.join(folder, '.gitignore')) : outer
  }

  ignores(file: string, isFolder: boolean): boolean {
    return !!this.rules?.ignores(byBytes(withSlashes(file.slice(this.top.length))) + (isFolder ? '/' : ''))
  }

  /** One list holds the rules of all files, as a deeper `!` can take back what a higher file says of a folder. */
  private withFile(folder: string, file: string): GitIgnore {
    const content = this.snapshot.read(file)
    const lines = content ? decodeText(content).split(/\r?\n/) : []
    const prefix = withSlashes(path.join(folder, path.sep).slice(this.top.length)).replace(/[*?[\\]/g, '\\$&')
    const own = lines.filter((line) => !/^(?:#|!?\/?\s*$)/.test(line)).map((line) => byBytes(seenFromTop(line, prefix)))
    if (own.length === 0) return this
    const ignore = createRequire(import.meta.url)('ignore') as typeof import('ignore')
    const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add([this.rules ?? [], own].flat())
    return new GitIgnore(this.fs, this.snapshot, this.top, rules)
  }
}

/** Git's `?` stands for one byte, and so not for `é`. */
function byBytes(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (wide) =>
    String.fromCharCode(...Array.from(Buffer.from(wide), (byte) => byte + 256)),
  )
}

/** A rule with a slash before its end starts at its file's folder. Any other matches at every depth below it. */
function seenFromTop(line: string, prefix: string): string {
  if (prefix === '') return line
  const [, negation, pattern] = /^(!?)(.*)/s.exec(line)!
  return `${negation}/${prefix}${/\/(?!\s*$)/.test(pattern) ? pattern.replace(/^\//, '') : `**/${pattern}`}`
}

/** In a submodule or a linked work tree, `.git` is a file that names the real folder. */
function excludeFileOf(fs: FileSystem, repository: string): string {
  const follow = (folder: string, name: string): string | undefined => {
    const target = readFile(fs, path.join(folder, name))?.toString()
    return target && path.resolve(folder, target.replace(/^gitdir:/, '').trim())
  }
  const own = follow(repository, '.git') ?? path.join(repository, '.git')
  return path.join(follow(own, 'commondir') ?? own, 'info', 'exclude')
}
