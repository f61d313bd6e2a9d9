// Tools name a folder or a config, and not the stylesheet that a build would use. This finds it.
import fs from 'node:fs'
import path from 'node:path'
import { isCssModule } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { readText } from '../disk/files'
import { isFile } from '../disk/is-file'
import { ancestorsOf } from '../disk/paths'
import { looksLikeRoot } from '../pipeline/roots-on-disk'
import { listFiles } from '../sources/list-files'

const CSS_FILE = /\.(?:css|pcss|postcss)$/
const IMPORT = /^\s*@import\s+(?:url\()?["']([^"']+)["']/gm

/** The project's files that a stylesheet imports at any depth, and then itself. */
function partsOf(file: string, seen = new Set([file])): string[] {
  const imported = Array.from(readText(fs, file).matchAll(IMPORT), ([, id]) => path.resolve(path.dirname(file), id))
    .flatMap((stem) => [stem, `${stem}.css`].find(isFile) ?? [])
    .filter((part) => !seen.has(part) && seen.add(part))
  return [...imported.flatMap((part) => partsOf(part, seen)), file]
}

/** The root stylesheets under a folder, each with its parts. One that another imports is only a part. */
export function rootsUnder(folder: string): Map<string, string[]> {
  const pattern = parseFilePattern(folder, '.', () => true)
  const { files } = listFiles(fs, pattern, [], (_file, name, isDirectory) => isDirectory || CSS_FILE.test(name))
  const roots = files
    .filter((file) => !isCssModule(file))
    .map((file) => [file, partsOf(file)] as const)
    .filter(([, parts]) => parts.some((part) => looksLikeRoot(readText(fs, part))))
  return new Map(roots.filter(([file]) => !roots.some(([other, parts]) => other !== file && parts.includes(file))))
}

/** The root that is nearest to a folder: in its package, or else in a package around that, within its repository. */
export function nearestRoot(start: string): string | undefined {
  const folders = [...ancestorsOf(start)]
  const has = (name: string) => (folder: string) => fs.existsSync(path.join(folder, name))
  const top = folders.findIndex(has('.git'))
  const packages =
    top < 0 ? folders.filter(has('package.json')).slice(0, 1) : folders.slice(0, top + 1).filter(has('package.json'))
  const distanceTo = (file: string): number => path.relative(start, file).split('..').length
  for (const folder of packages) {
    const [nearest] = [...rootsUnder(folder).keys()].sort((a, b) => distanceTo(a) - distanceTo(b))
    if (nearest) return nearest
  }
  return undefined
}
