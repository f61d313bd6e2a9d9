import nodeFs from 'node:fs'
import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { error } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { parseFilePattern } from '../disk/file-pattern'
import { readFile, readText, realPath, statOf } from '../disk/files'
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
  const asks = (part: string): boolean => looksLikeRoot(readText(nodeFs, part))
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
    searches.set(
      project,
      (roots = listFiles(
        fs,
        everything,
        outputDirectories,
        (_, name, isFolder) => isFolder || isStylesheet(name),
      ).files.filter(isRoot)),
    )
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

/** Nothing if it has a mistake, which its own build reports. */
export async function loadRoot(
  project: Project,
  context: BundlerContext,
  file: string,
  textOf?: (root: string) => string | undefined,
): Promise<CompiledStylesheet | undefined> {
  context.addDependency(file)
  const text = textOf?.(file) ?? decodeText(readFile(project.fs, file) ?? '')
  const input = { file, text, cssModule: false, dialect: project.options.dialect }
  return (await project.stylesheets.load(input, context, async () => undefined).catch(() => undefined))?.sheet
}

/** The root that a stylesheet with no `@reference` follows. Classic roots with one config are all as good. */
export async function chooseRoot(
  project: Project,
  context: BundlerContext,
  roots: readonly string[],
  textOf?: (root: string) => string | undefined,
): Promise<string | undefined> {
  if (roots.length <= 1) return roots[0]
  const configs = new Set<string | undefined>()
  for (const file of roots) {
    // What a root refers to may be the very stylesheet that is waiting for this answer.
    const refers = readFile(project.fs, file)?.includes('@reference')
    const { design, dependencies } = (refers ? undefined : await loadRoot(project, context, file, textOf)) ?? {}
    configs.add(
      design?.dialect === 'classic'
        ? dependencies!
            .filter((each) => !isStylesheet(each))
            .sort()
            .join('\0')
        : undefined,
    )
  }
  if (configs.size === 1 && !configs.has(undefined)) return roots.toSorted()[0]
  throw error(
    'ambiguous-root',
    'The project has several root stylesheets. Name the one to follow with `@reference` at the top of this file, or with the `stylesheet` option.',
    { notes: roots.map((file) => `  ${relativePath(project.root, file)}`).sort() },
  )
}
