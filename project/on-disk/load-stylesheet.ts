import fs from 'node:fs'
import path from 'node:path'
import type { Host } from '../../core/design/host'
import { foldersUpToPackage } from '../stylesheets/config-search'
import { stylesheetAt } from '../stylesheets/resolve'

/** For use with no project: it resolves as the command does in the package that holds the importing file. */
export const loadStylesheet: Host['loadStylesheet'] = async (id, base) => {
  const { StylesheetResolver } = await import('../walk/stylesheet-resolver')
  const folder = path.resolve(base)
  const resolver = new StylesheetResolver({ root: foldersUpToPackage(fs, folder)?.at(-1) ?? folder })
  const file = resolver.resolve(id, folder) ?? resolver.resolve(id.replace(/^~/, ''), folder)
  if (!file) throw new Error(`Cannot find \`${id}\`.`)
  return stylesheetAt(file, fs.readFileSync(file))
}
