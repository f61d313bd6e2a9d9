import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { readDirectory, readText } from '../project/disk/files'
import { looseImports } from '../project/walk/script-imports'
import { splitPackageRequest } from '../project/walk/subpaths'

const OURS_IS_OUTERMOST = /^(?:export default|module\.exports =)\s*withUtilities\(/m

/** The name of the Next.js config in a folder. */
export function configFileIn(folder: string): string | undefined {
  return readDirectory(fs, folder).find((name) => /^next\.config\.[cm]?[jt]s$/.test(name))
}

/** The packages that may wrap the config after us, and so add aliases for their own requests that we never see. */
export function outerWrappersIn(folder: string): string[] {
  const name = configFileIn(folder)
  const text = name ? readText(fs, path.join(folder, name)) : ''
  if (OURS_IS_OUTERMOST.test(text)) return []
  return looseImports(text)
    .map(({ request }) => splitPackageRequest(request)[0])
    .filter((name) => !['weftcss', 'next'].includes(name) && !isBuiltin(name))
}
