import path from 'node:path'
import { isBinary, isScript, isTemplate } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { type FileSystem, statOf } from '../disk/files'
import { isInside } from '../disk/paths'
import { listFiles } from './list-files'
import type { ModuleFilter } from './module-filter'

const TOOLS =
  'babel|postcss|tailwind|webpack|rspack|vite|next|nuxt|svelte|vue|eslint|stylelint|posthtml|svgo|lingui|relay'
/** Wherever it stands. */
const TOOL_CONFIG = new RegExp(
  String.raw`^\.|\.d\.[cm]?ts$|^(?:package\.json|browserslist)$|^[jt]sconfig\b|^(?:${TOOLS})\.(?:.*\.)?config\.`,
)
/** Beside a `package.json`, any other config is a tool's too, but for those that hold a site's data. */
const OTHER_CONFIG = /^(?!site|app|theme|nav|menu|content|blog)[^.]+\.config\./

/** doT's partials end in `.dot`, which a search takes for Word's. */
const mayBePartial = (file: string): boolean => isTemplate(file) || file.endsWith('.dot')

interface Reader {
  root: string
  fs: FileSystem
  filter: ModuleFilter
  outputDirectories: readonly string[]
}

/** Of what the loaders of a module depend on, the files whose text may have gone into it, such as a template's partials. */
export function partialsAmong(
  { root, fs, filter, outputDirectories }: Reader,
  module: string,
  files: Iterable<string>,
  folders: Iterable<string>,
): string[] {
  const listed = [...folders]
    .filter((folder) => !isInside(folder, root) && filter.isOwn(path.join(folder, '_')))
    .flatMap(
      (folder) =>
        listFiles(
          fs,
          parseFilePattern(folder, '.', () => true),
          outputDirectories,
        ).files,
    )
  return [...new Set([...files, ...listed])].filter((file) => {
    const name = path.basename(file)
    if (file === module || isBinary(file) || !mayBePartial(file) || TOOL_CONFIG.test(name)) return false
    if (OTHER_CONFIG.test(name) && statOf(fs, path.join(path.dirname(file), 'package.json'))) return false
    // In a package that does not count, scripts and data are the loader's own.
    if (!filter.counts(file) && (filter.isExcluded(file) || isScript(file) || name.endsWith('.json'))) return false
    return statOf(fs, file)?.isFile()
  })
}
