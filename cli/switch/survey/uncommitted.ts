import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Refusal } from '../failures'
import { git } from './git'
import { LOCK_FILES } from './manager'
import { type Manifest, SECTIONS, type Workspace } from './workspace'

const SHOWN_FILES = 8

/** The files below a folder that differ from the last commit, each with whether Git tracks it. */
function listUncommitted(repository: string, folder: string): Map<string, boolean> {
  const status = git(folder, [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--',
    '.',
    ':(exclude,glob)**/node_modules/**',
    ':(exclude,glob)**/node_modules',
  ])
  if (status === undefined) throw new Refusal(`\`git status\` fails in ${folder}.`)
  return new Map(
    status
      .split('\0')
      .filter(Boolean)
      .map((line) => [path.join(repository, line.slice(3)), !line.startsWith('??')]),
  )
}

/** The files with work that no commit has. The install of weftcss is no such work. */
export function listUnsaved(workspace: Workspace, repository: string): string[] {
  const uncommitted = listUncommitted(repository, workspace.root.folder)
  const excused = filesOfInstall(workspace, uncommitted)
  return [...uncommitted.keys()].filter((file) => !excused.includes(file))
}

/** Git is the way back, so it must have all that the switch may overwrite. */
export function requireCommitted(
  workspace: Workspace,
  repository: string | undefined,
  show: (file: string) => string,
): void {
  if (!repository)
    throw new Refusal(
      `${workspace.root.folder} is in no Git repository. Commit it to one, so that the switch can be undone, or pass --force.`,
    )
  const files = listUnsaved(workspace, repository)
  if (files.length === 0) return
  const more = files.length > SHOWN_FILES ? [`and ${files.length - SHOWN_FILES} more`] : []
  const list = [...files.slice(0, SHOWN_FILES).map(show), ...more].map((line) => `\n  ${line}`)
  throw new Refusal(`There are uncommitted changes. Commit or stash them, or pass --force.${list.join('')}`)
}

function filesOfInstall({ root, members }: Workspace, uncommitted: Map<string, boolean>): string[] {
  const files = members.flatMap(({ folder, manifest, manifestFile, dependencies }) => {
    const committed = uncommitted.get(manifestFile) && git(folder, ['show', 'HEAD:./package.json'])
    if (!committed || !dependencies.weftcss || !hasSameRest(committed, manifest)) return []
    return [manifestFile, path.resolve(folder, dependencies.weftcss.replace(/^file:/, ''))]
  })
  const ofManager = [...LOCK_FILES, '.pnp.cjs', '.pnp.loader.mjs', '.yarn/install-state.gz'].map((name) =>
    path.join(root.folder, name),
  )
  const cached = [...uncommitted.keys()].filter(
    (file) => path.dirname(file) === path.join(root.folder, '.yarn', 'cache'),
  )
  return files.length > 0 ? [...files, ...ofManager, ...cached] : []
}

function hasSameRest(committed: string, manifest: Manifest): boolean {
  const rest = (whole: Manifest): Manifest => {
    const sections = SECTIONS.map((section) => [section, { ...whole[section], weftcss: '' }])
    return { ...whole, ...Object.fromEntries(sections) }
  }
  try {
    return isDeepStrictEqual(rest(JSON.parse(committed.trimStart())), rest(manifest))
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return false
    throw thrown
  }
}
