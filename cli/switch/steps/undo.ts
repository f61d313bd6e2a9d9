import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isInside } from '../../../project/disk/paths'
import type { Transaction } from './transaction'

/** The way back from a switch that is done. */
export interface Undo {
  isRepository: boolean
  /** Files that the last commit has as they were. */
  restored: string[]
  /** Files and folders that are new. */
  created: string[]
  /** A folder with copies of the files whose earlier text is in no commit, by their path from the top. */
  backup?: string
}

/** `isSaved` tells whether the last commit has a file as it was. Nothing for that if there is no repository. */
export function prepareUndo(
  { changed, madeFolders }: Transaction,
  top: string,
  isSaved?: (file: string) => boolean,
): Undo {
  const undo: Undo = { isRepository: !!isSaved, restored: [], created: [] }
  for (const { file, before } of changed) {
    if (!before) undo.created.push(madeFolders.find((folder) => isInside(folder, file)) ?? file)
    else if (isSaved?.(file)) undo.restored.push(file)
    else {
      undo.backup ??= fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-undo-'))
      const copy = path.join(undo.backup, path.relative(top, file))
      fs.mkdirSync(path.dirname(copy), { recursive: true })
      fs.writeFileSync(copy, before)
    }
  }
  return undo
}
