import fs from 'node:fs'
import { asOlderVersion, type OlderVersion } from '../../core/config/version'
import { decodeText } from '../../core/text'
import { isFile } from '../disk/is-file'

const DECLARATION = /\btailwindVersion["']?\s*[:=]\s*([012])\b/

/** A guess at a config's `tailwindVersion` from the text of its files, for when it has not run or has failed. */
export function versionInFiles(files: readonly string[]): OlderVersion | undefined {
  for (const file of files.filter(isFile)) {
    const found = DECLARATION.exec(decodeText(fs.readFileSync(file)))
    if (found) return asOlderVersion(Number(found[1]))
  }
  return undefined
}
