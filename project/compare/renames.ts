// Names that the two builds spell otherwise, and that mean the same.
import type { Build } from './build'

/** A variable, or a class that Vite's CSS Modules or Svelte name after a hash of the CSS, whose formatting may change. */
const NAME = /(?<![\w\\-])--[\w-]+|(?<=\.)(?:_[\w-]+_[a-z\d]{1,5}_\d+|svelte-[a-z\d]{5,8})(?![\w-])/g
const HASH = /_[a-z\d]+_\d+$|(?<=^svelte)-.*/

export interface Renames {
  /** From a name in the old build to its name in the new. */
  renames: Map<string, string>
  /** Gives a stylesheet of the old build the new names. */
  rename(css: string): string
}

export function findRenames(before: Build, after: Build): Renames {
  const namesIn = ({ stylesheets }: Build): Set<string> =>
    new Set(stylesheets.flatMap(({ text }) => text.match(NAME) ?? []))
  const [old, now] = [namesIn(before), namesIn(after)]
  const unclaimed = new Map<string, string[]>()
  for (const name of [...now].filter((each) => !old.has(each))) {
    const stem = name.startsWith('--') ? name : name.replace(HASH, '')
    if (!unclaimed.get(stem)?.push(name)) unclaimed.set(stem, [name])
  }
  const renames = new Map<string, string>()
  for (const name of [...old].filter((each) => !now.has(each))) {
    // Tailwind 1 has `--bg-opacity` and `--transform-rotate`, where later versions have `--tw-bg-opacity` and `--tw-rotate`.
    const stem = name.startsWith('--') ? name.replace(/^--(?:transform-)?/, '--tw-') : name.replace(HASH, '')
    const later = unclaimed.get(stem)?.shift()
    if (later) renames.set(name, later)
  }
  return { renames, rename: (css) => (renames.size > 0 ? css.replace(NAME, (name) => renames.get(name) ?? name) : css) }
}
