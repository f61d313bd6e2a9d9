import path from 'node:path'
import type { Verdict } from '../../../project/compare/verdict'
import { isInside } from '../../../project/disk/paths'
import type { Job } from './recipe'
import { addDirectives, pathFrom } from './stylesheets'

/** Gives the `@source` lines of a check to the roots that take their classes from modules. It returns those it edited. */
export function addLostSources(
  { draft, graphRoots, workspace }: Pick<Job, 'draft' | 'graphRoots' | 'workspace'>,
  { stylesheet = '', lines }: Verdict['sources'],
): string[] {
  const base = path.dirname(path.resolve(workspace.root.folder, stylesheet))
  const patterns = lines
    .flatMap((line) => /^@source "(.*)";$/.exec(line)?.slice(1) ?? [])
    .map((each) => path.join(base, each))
  const edited: string[] = []
  for (const root of graphRoots) {
    // Each root had searched its own package.
    const { folder } = workspace.members.find(({ files }) => files.includes(root)) ?? workspace.root
    const own = patterns
      .filter((each) => graphRoots.size === 1 || isInside(folder, each))
      .map((each) => pathFrom(root, each))
    const text = draft.read(root)
    addDirectives(draft, root, 'source', own, '@source for classes that the check found lost')
    if (draft.read(root) !== text) edited.push(root)
  }
  return edited
}
