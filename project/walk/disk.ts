import fs from 'node:fs'
import path from 'node:path'
import { attempt, readDirectory } from '../disk/files'
import { provenSignatureOf } from '../disk/snapshot'
import { Links } from './links'

export interface FileState {
  realPath: string
  /** Equal to an earlier one only if the content is. */
  signature: string
}

/** The disk as one walk sees it. Each path is looked at once, so make a new one for each walk. */
export class Disk {
  private states = new Map<string, FileState | 'folder' | undefined>()
  private links = new Links()

  file(file: string): FileState | undefined {
    const state = this.state(file)
    return state === 'folder' ? undefined : state
  }

  isFolder(folder: string): boolean {
    return this.state(folder) === 'folder'
  }

  names(folder: string): string[] {
    return this.isFolder(folder) ? readDirectory(fs, folder) : []
  }

  /** Paths from `folder`, with `/`, in a fixed order. It does not enter packages. */
  list(folder: string, { hidden = false } = {}, ancestors: string[] = []): string[] {
    const real = this.links.realFolder(folder)
    if (ancestors.includes(real)) return []
    return (attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [])
      .filter(({ name }) => (hidden || !name.startsWith('.')) && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const child = path.join(folder, entry.name)
        if (entry.isFile() || !this.isFolder(child)) return entry.name
        return this.list(child, { hidden }, [...ancestors, real]).map((inner) => `${entry.name}/${inner}`)
      })
  }

  private state(file: string): FileState | 'folder' | undefined {
    if (!this.states.has(file))
      this.states.set(
        file,
        attempt(() => this.inspect(file)),
      )
    return this.states.get(file)
  }

  private inspect(file: string): FileState | 'folder' | undefined {
    const link = fs.lstatSync(file, { throwIfNoEntry: false })
    if (!link) return undefined
    const stats = link.isSymbolicLink() ? fs.statSync(file) : link
    if (!stats.isFile()) return stats.isDirectory() ? 'folder' : undefined
    return {
      realPath: stats === link ? this.links.inRealFolder(file) : fs.realpathSync(file),
      signature: provenSignatureOf(stats),
    }
  }
}
