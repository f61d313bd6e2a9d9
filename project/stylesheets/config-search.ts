import path from 'node:path'
import type { DialectName } from '../../core/design/design-system'
import { type FileSystem, statOf } from '../disk/files'
import { ancestorsOf, isInside } from '../disk/paths'
import type { Snapshot } from '../disk/snapshot'

/** In the order in which they are tried. */
export const CONFIG_FILE_NAMES = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `tailwind.config.${ending}`)

/** The first `tailwind.config.*` in these folders. */
export function findConfig(snapshot: Snapshot, folders: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => CONFIG_FILE_NAMES.map((name) => path.join(folder, name)))
    .find((file) => snapshot.kindOf(file))
}

/** From a folder up to the root of its package. Nothing if it is in none. */
export function foldersUpToPackage(fs: FileSystem, start: string): string[] | undefined {
  const folders: string[] = []
  for (const folder of ancestorsOf(start)) {
    folders.push(folder)
    if (statOf(fs, path.join(folder, 'package.json'))) return folders
  }
  return undefined
}

/** webpack's `context` is often a folder such as `src`, so the search goes up. Tailwind 3 looks in the working directory. */
export function configFoldersOf(fs: FileSystem, root: string): string[] {
  return [...new Set([...(foldersUpToPackage(fs, root) ?? [root]), projectFolder(root)])]
}

/** Where the `content` patterns of a classic `@config` start. Tailwind 3 takes the working directory. */
export function projectFolder(root: string): string {
  return isInside(process.cwd(), root) ? process.cwd() : root
}

/** That of the nearest stand-in for `tailwindcss`. */
export function linkedDialect(fs: FileSystem, snapshot: Snapshot, start: string): DialectName | undefined {
  for (const folder of ancestorsOf(start)) {
    if (!statOf(fs, path.join(folder, 'package.json'))) continue
    const manifest = snapshot.read(path.join(folder, '.weftcss/tailwindcss/package.json'))
    if (manifest) return /"version":\s*"3\./.test(manifest.toString()) ? 'classic' : 'modern'
  }
  return undefined
}
