import fs from 'node:fs'
import path from 'node:path'
import { checkEmittedCss, type Fix } from '../../../project/checks/uncompiled'
import { isStylesheet } from '../../../project/disk/file-kinds'
import { parseFilePattern } from '../../../project/disk/file-pattern'
import { attempt, readText } from '../../../project/disk/files'
import { lenient } from '../../../project/pipeline/diagnostics'
import { listFiles } from '../../../project/sources/list-files'
import { print } from '../../print'
import type { Site } from '../../site'
import { readWalkRecord, recordOf } from '../walk-record'
import { checkMissedModules } from './missed-modules'

/** Checks what Turbopack wrote to `distDir`, which owes nothing to the guesses of the walk. */
export async function checkBuild(site: Site, distDir: string): Promise<void> {
  const [server, client] = ['server', 'static'].map((name) => filesIn(path.join(distDir, name)))
  const emitted = client.filter((file) => file.endsWith('.css')).map((file) => ({ file, css: readText(fs, file) }))
  const maps = [...server, ...client].filter((file) => file.endsWith('.js.map'))
  const css = emitted.map((each) => each.css).join('\n')
  const record = readWalkRecord(site) ?? (css ? await site.walk().then((walk) => recordOf(walk)) : undefined)

  const sourceFiles = (): string[] => [...(record?.files ?? []), ...projectFiles(site)].filter(isStylesheet)
  const uncompiled = checkEmittedCss(site.project, emitted, { sourceFiles, fixFor })
  const missed = record ? await checkMissedModules(site, record, maps, css) : []
  print(site, [...uncompiled, ...missed].map(lenient))
}

function filesIn(folder: string): string[] {
  const names = attempt(() => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? []
  return names.sort().map((name) => path.join(folder, name))
}

function projectFiles({ project }: Site): string[] {
  const everything = parseFilePattern(project.root, '.', () => true)
  return listFiles(fs, everything, project.outputDirectories).files
}

function fixFor(file: string): Fix {
  if (/\.(?:css|s[ac]ss)$/.test(file))
    return {
      text: 'Turbopack did not pass this file through weftcss. Put `withUtilities()` outside any wrapper that replaces `turbopack.rules`.',
    }
  return {
    text: 'Turbopack passes only `.css`, `.scss` and `.sass` files through weftcss. Give this file such a name.',
  }
}
