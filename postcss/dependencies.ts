// What the host is told to watch.
import path from 'node:path'
import type { Result } from 'postcss'
import { isInside } from '../project/disk/paths'
import type { Outcome } from '../project/on-disk/disk-project'
import type { Listing } from '../project/sources/list-files'

interface FolderPattern {
  dir: string
  glob: string
}

/** Gives the folders that were searched, but in which the host will not notice a new folder. */
export function declareDependencies(
  { messages, opts }: Result,
  { snapshot, searches }: Outcome,
  own: string,
): string[] {
  const common = { plugin: 'weftcss', parent: opts.from }
  for (const file of snapshot.files) if (file !== own) messages.push({ type: 'dependency', file, ...common })
  // A host takes a missing `dependency` for one that it must look at again and again.
  for (const file of snapshot.missing) messages.push({ type: 'missing-dependency', file, ...common })

  const untold: string[] = []
  for (const search of searches) {
    for (const { dir, glob } of patternsOf(search)) {
      if (glob === '*' && !search.pattern.glob) untold.push(dir)
      // postcss-loader and Next.js watch all of a folder whatever the glob, and would take in the packages and their own output.
      const holdsPackages = dir === search.pattern.base && search.skipped.includes(path.join(dir, 'node_modules'))
      if (search.pattern.glob || !holdsPackages) messages.push({ type: 'dir-dependency', dir, glob, ...common })
    }
  }
  return untold
}

/** Patterns that cover what a search read, and no folder that it skipped: Vite watches each file that matches. */
function patternsOf({ pattern: { base, glob }, skipped, snapshot }: Listing): FolderPattern[] {
  if (glob) return [{ dir: base, glob }]
  const opened = new Set([base])
  for (const each of skipped)
    for (let folder = path.dirname(each); isInside(base, folder) && !opened.has(folder); folder = path.dirname(folder))
      opened.add(folder)
  return snapshot.folders.flatMap((dir) =>
    opened.has(dir) ? { dir, glob: '*' } : opened.has(path.dirname(dir)) ? { dir, glob: '**/*' } : [],
  )
}
