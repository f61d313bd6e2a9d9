// The files that Tailwind 4's search of the disk would read, and that may well be part of a page.
import path from 'node:path'
import { isBinary, isScript, isTestFile } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { statOf } from '../disk/files'
import { isInside, withSlashes } from '../disk/paths'
import type { Project } from '../project'
import { isTemplate, listWrittenFiles } from '../sources/source-set'

const FOREIGN_FOLDER =
  /^(?:\..*|examples?|vendor|bower_components|coverage|storybook-static|stories|tests?|e2e|cypress|__\w+__)$/
/** At the top, these hold what some build made. */
const BUILT_FOLDER = /^(?:dist|out|build|_site|target|tmp)$/
const NO_PAGE =
  /^\.|\.(?:svg|txt|snap|patch|diff|sh|csv|sql|rst|adoc|[jt]sx|vue|svelte|astro)$|[.-](?:min|bundle|chunk)\.|\.config\.|^(?:package|composer|[jt]sconfig)\b.*\.json$/
const REPOSITORY_DOC = /^(?:readme|changelog|changes|history|contributing|license|licence)\b/i
/** A script elsewhere is a component that nothing imports, and so is dead. */
const SERVED_SCRIPT = /(?:^|\/)(?:public|static|wwwroot|server|views|templates)\/|^server\./

/** Where Tailwind would start: the working directory, or the project's own package inside it. */
export function searchBaseOf({ root, fs }: Project): string {
  const top = process.cwd()
  if (!isInside(top, root)) return root
  let folder = root
  while (folder !== top && !statOf(fs, path.join(folder, 'package.json'))) folder = path.dirname(folder)
  return folder
}

export function listPossiblePages(project: Project, base: string): string[] {
  const { length } = path.join(base, path.sep)
  const wants = (file: string, name: string, isDirectory: boolean): boolean => {
    const relative = withSlashes(file.slice(length))
    if (isDirectory)
      return !FOREIGN_FOLDER.test(name) && (!BUILT_FOLDER.test(relative) || file === project.sharedOutput?.directory)
    if (NO_PAGE.test(name) || isBinary(name) || !isTemplate(name) || isTestFile(relative)) return false
    if (isScript(name)) return SERVED_SCRIPT.test(relative)
    const isDoc = /\.(?:md|markdown)$/.test(name) && (/^[A-Z_-]+\./.test(name) || /^(?:docs?\/|[^/]*$)/.test(relative))
    return !isDoc && !REPOSITORY_DOC.test(name)
  }
  const everything = parseFilePattern(base, '.', () => true)
  return listWrittenFiles({ ...project, fs: project.uncachedFs }, everything, wants).files
}
