import fs from 'node:fs'
import path from 'node:path'
import { attempt, realPath, statOf } from '../disk/files'
import { relativePath } from '../disk/paths'

/** Finds the real paths of folders, and remembers the symbolic links on the way. Each folder is looked at once. */
export class Links {
  /** Each link that was crossed, and where it leads. */
  readonly targets = new Map<string, string>()
  private readonly realFolders = new Map<string, string>()

  /** The file need not exist. */
  inRealFolder(file: string): string {
    const folder = path.dirname(file)
    const real = this.realFolder(folder)
    return real === folder ? file : path.join(real, path.basename(file))
  }

  realFolder(folder: string): string {
    let real = this.realFolders.get(folder)
    if (real === undefined) {
      real = path.dirname(folder) === folder ? folder : this.follow(this.inRealFolder(folder))
      this.realFolders.set(folder, real)
    }
    return real
  }

  /** A request for the same place that crosses no link. Nothing unless this one is relative and crosses one. */
  bypass(folder: string, request: string): string | undefined {
    if (!/^\.\.?\//.test(request)) return undefined
    const written = path.resolve(folder, request)
    const real = statOf(fs, written)?.isDirectory() ? this.realFolder(written) : this.inRealFolder(written)
    if (real === written) return undefined
    const steps = relativePath(folder, real)
    return steps.startsWith('../') ? steps : `./${steps}`
  }

  private follow(folder: string): string {
    if (!attempt(() => fs.lstatSync(folder, { throwIfNoEntry: false }))?.isSymbolicLink()) return folder
    const target = realPath(fs, folder)
    this.targets.set(folder, target)
    return target
  }
}
