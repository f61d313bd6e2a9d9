import nodeFs from 'node:fs'
import path from 'node:path'
import { error } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import { parseFilePattern } from '../disk/file-pattern'
import { readFile, realPath, statOf } from '../disk/files'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import { isCssModule, isStylesheet } from '../disk/file-kinds'
import { listFiles } from '../sources/list-files'

const ASKS_FOR_UTILITIES =
  /@(?:import|use)\s+(?:url\()?["']?~?(?:tailwindcss|weftcss)(?:\/(?:index|utilities)(?:\.css)?)?["')](?![^;]*reference)|@tailwind\s+utilities/i

/** Whether the text itself, without its imports, asks for utilities. */
export function looksLikeRoot(css: string): boolean {
  return ASKS_FOR_UTILITIES.test(css.replace(/\/\*[^]*?(?:\*\/|$)|^[ \t]*\/\/.*/gm, ''))
}

/** Of these stylesheets, each with its parts, those that ask for utilities, themselves or through an import. */
export function rootsOf({ stylesheets }: { stylesheets: ReadonlyMap<string, readonly string[]> }): string[] {
  const asks = (part: string): boolean => looksLikeRoot(decodeText(readFile(nodeFs, part) ?? ''))
  return [...stylesheets].flatMap(([file, parts]) => (!isCssModule(file) && parts.some(asks) ? [file] : [])).sort()
}

const searches = new WeakMap<Project, string[]>()

/** For a build that holds no root stylesheet, such as that of a server or of a component library. */
export function findRootsOnDisk(project: Project): string[] {
  const { fs, root, outputDirectories } = project
  const isRoot = (file: string): boolean => isStylesheet(file) && looksLikeRoot(decodeText(readFile(fs, file) ?? ''))
  let roots = searches.get(project)
  if (roots?.length !== 1 || !isRoot(roots[0])) {
    const everything = parseFilePattern(root, '.', () => true)
    searches.set(project, (roots = listFiles(fs, everything, outputDirectories).files.filter(isRoot)))
  }
  return roots
}

/** The file that the `stylesheet` option names. */
export function configuredRoot({ fs, root }: Project, stylesheet: string): string {
  const file = path.resolve(root, stylesheet)
  if (statOf(fs, file)?.isFile()) return realPath(fs, file)
  const missing = error('invalid-option', `The \`stylesheet\` option names ${file}, and there is no such file.`)
  missing.dependencies = [file]
  throw missing
}

export function onlyRoot(project: Project, roots: readonly string[]): string | undefined {
  if (roots.length <= 1) return roots[0]
  throw error(
    'ambiguous-root',
    'The project has several root stylesheets. Name the one to follow with `@reference` at the top of this file, or with the `stylesheet` option.',
    { notes: roots.map((file) => `  ${relativePath(project.root, file)}`).sort() },
  )
}
