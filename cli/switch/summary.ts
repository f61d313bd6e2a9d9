// What the command prints.
import path from 'node:path'
import { createTwoFilesPatch } from 'diff'
import { relativePath } from '../../project/disk/paths'
import type { Change } from './edit/draft'
import type { Plan } from './plan'
import type { Undo } from './steps/undo'

type Show = (file: string) => string

/** The stand-in's folder for a file in it, and otherwise the file. */
function unitOf(file: string): string {
  return /^.*[\\/]\.weftcss[\\/]tailwindcss[\\/]/.exec(file)?.[0] ?? file
}

const isGenerated = ({ file }: Change): boolean => file.split(path.sep).includes('.weftcss')

/** Paths start from the workspace's root. The files of `.weftcss` are weftcss's own, and are only listed. */
export function formatPatch({ draft, workspace }: Plan): string {
  const patches = draft.changes
    .filter((change) => !isGenerated(change))
    .map(({ file, before, after }) => {
      const name = relativePath(workspace.root.folder, file)
      const [from, to] = [before ? `a/${name}` : '/dev/null', after ? `b/${name}` : '/dev/null']
      return createTwoFilesPatch(from, to, `${before ?? ''}`, `${after ?? ''}`, undefined, undefined, {
        context: 3,
      }).replace(/^=+\n/, '')
    })
  return patches.join('')
}

/** `others` are files that the install or the build changed, each with the reason. */
export function formatChanges(title: string, changes: Change[], others: [string, string][], show: Show): string {
  const rows = new Map<string, string>()
  for (const { file, before, after, reasons } of changes) {
    const unit = unitOf(file)
    rows.set(
      show(unit) + (unit === file ? '' : '/'),
      `${!before ? 'new: ' : !after ? 'deleted: ' : ''}${reasons.join('; ')}`,
    )
  }
  for (const [file, reason] of others) if (!rows.has(show(file))) rows.set(show(file), reason)
  const width = Math.min(40, Math.max(...[...rows.keys()].map(({ length }) => length)))
  return `${title}\n${[...rows].map(([name, reason]) => `  ${name.padEnd(width)}  ${reason}\n`).join('')}`
}

export function formatNotes(notes: string[]): string {
  return notes.length > 0 ? `Note:\n${notes.map((note) => `  - ${note.replaceAll('\n', '\n  ')}\n`).join('')}` : ''
}

export function formatUndo(
  { restored, created, backup, isRepository }: Undo,
  install: string | undefined,
  top: string,
  show: Show,
): string {
  const words = (files: string[]): string =>
    [...new Set(files)]
      .map((name) => (/^[\w./@+-]+$/.test(name) ? name : `"${name.replace(/["$`]/g, '\\$&')}"`))
      .join(' ')
  const lines = [
    restored.length > 0 && `git restore ${words(restored.map(show))}`,
    created.length > 0 && `${isRepository ? 'git clean -fdxq' : 'rm -r'} ${words(created.map(show))}`,
    backup && `cp -R ${words([`${backup}/.`, show(top)])}`,
    install,
  ]
  return `To undo:\n${lines.flatMap((line) => (line ? `  ${line}\n` : [])).join('')}`
}
