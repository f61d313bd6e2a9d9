import path from 'node:path'
import type { FilePattern } from '../disk/file-pattern'
import { type FileSystem, realPath } from '../disk/files'
import { isInside } from '../disk/paths'
import { type FolderEntry, Snapshot } from '../disk/snapshot'
import { GitIgnore } from './git-ignore'

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.svn', '.next', '.turbo', '.yarn', '.weftcss'])
/** A glob does enter these: a Tailwind 3 project of Django has templates in its `venv`. */
const TOOL_FOLDERS = new Set([
  ...NEVER_ENTERED,
  ...['.jj', '.parcel-cache', '.pnpm-store', '.svelte-kit', '.vercel', '.venv', 'venv', '__pycache__'],
])
/** What the command writes before it renames it, and leaves behind when it is killed. */
const HALF_WRITTEN = /\.\d+\.tmp$/

export interface Listing {
  pattern: FilePattern
  files: string[]
  /** The folders that were passed over, as Git ignores them or they are a tool's. */
  skipped: string[]
  /** Its folders are those in which a new file can appear. */
  snapshot: Snapshot
}

/** A first, cheap test of each file and folder. */
export type Wants = (file: string, name: string, isFolder: boolean) => boolean

/**
 * The files that a pattern names below its base, which is a folder. For a plain folder, those that Git ignores are
 * left out. A glob says what it wants, and gets it.
 */
export function listFiles(
  fs: FileSystem,
  pattern: FilePattern,
  skipped: readonly string[],
  wants: Wants = () => true,
  snapshot = new Snapshot(fs),
): Listing {
  const { base, glob } = pattern
  const listing: Listing = { pattern, files: [], skipped: [], snapshot }
  const isInPackage = base.split(path.sep).includes('node_modules')
  const rulesAtBase = glob || isInPackage ? undefined : rulesFor(fs, snapshot, base)
  const toolFolders = rulesAtBase ? TOOL_FOLDERS : NEVER_ENTERED
  /** Links wait for the real folders, and each is followed once, or folders that link to one another would not end. */
  const links = new Map<string, { link: string; rules?: GitIgnore }>()

  const visit = (folder: string, outer?: GitIgnore): void => {
    const entries = snapshot.list(folder)
    const rules = outer?.enter(folder, holderOf(entries))
    const prefix = path.join(folder, path.sep)
    for (const { name, kind: listedKind } of entries) {
      const file = prefix + name
      const kind = listedKind === 'other' ? snapshot.kindOf(file) : listedKind
      if (!kind || !wants(file, name, kind === 'folder')) continue
      const isBarred = toolFolders.has(name) && !glob?.includes(name) && !(isInPackage && name === 'node_modules')
      if (isBarred || rules?.ignores(file, kind === 'folder') || (kind === 'folder' && skipped.includes(file))) {
        if (kind === 'folder') listing.skipped.push(file)
        // A new one could take the entry back, and bundlers overlook dot files in a folder that they watch.
        if (rules) snapshot.kindOf(`${prefix}.gitignore`)
      } else if (kind === 'file') {
        if (!HALF_WRITTEN.test(name) && (!glob || pattern.matches(file))) listing.files.push(file)
      } else if (pattern.reaches(file)) {
        if (listedKind === 'folder') visit(file, rules)
        else followLater(file, rules)
      }
    }
  }
  const followLater = (link: string, rules?: GitIgnore): void => {
    const holder = realPath(fs, path.dirname(link))
    const place = path.join(holder, path.basename(link))
    const target = realPath(fs, link)
    const leadsBack = isInside(target, holder) && isInside(realPath(fs, base), target)
    if (!leadsBack && !links.has(place)) links.set(place, { link, rules })
  }
  visit(base, rulesAtBase)
  for (const { link, rules } of links.values()) visit(link, rules)
  return listing
}

/** Nothing for a folder that Git ignores, or all of whose contents it does. To name such a folder is to ask for all of it. */
function rulesFor(fs: FileSystem, snapshot: Snapshot, base: string): GitIgnore | undefined {
  const above = GitIgnore.above(fs, snapshot, base)
  if (above.ignores(base, true)) return undefined
  const entries = snapshot.list(base)
  const inside = above.enter(base, holderOf(entries))
  const ignores = ({ name, kind }: FolderEntry): boolean => inside.ignores(path.join(base, name), kind === 'folder')
  const ignoresAnyName = ignores({ name: 'any name at all', kind: 'file' })
  return ignoresAnyName && entries.every((entry) => entry.name.startsWith('.') || ignores(entry)) ? undefined : above
}

function holderOf(entries: FolderEntry[]): (name: string) => boolean {
  return (name) => entries.some((entry) => entry.name === name)
}
