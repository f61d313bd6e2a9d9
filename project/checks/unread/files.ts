// The files that Tailwind 4's search of the disk would read, and that may well be part of a page.
import path from 'node:path'
import { isBinary, isScript, isTemplate, isTestFile } from '../../disk/file-kinds'
import { parseFilePattern } from '../../disk/file-pattern'
import { statOf } from '../../disk/files'
import { isInside, withSlashes } from '../../disk/paths'
import type { Project } from '../../project'
import { listWrittenFiles } from '../../sources/written-files'

/**
 * - `page`: a template, server code, content or data.
 * - `script`: one that a server runs, or sends as it is.
 * - `component`: any other script. It is dead unless a page leads to it.
 * - `doc`: Markdown where a repository keeps its docs. It is a page only if it has front matter.
 * - `text`: it counts if it is a list of classes.
 * - `safelist`: its name says that it is such a list.
 * - `extra`: a kind that seldom holds classes, and is looked at only when other files lose some.
 */
export type FileKind = 'page' | 'script' | 'component' | 'doc' | 'text' | 'safelist' | 'extra'

const TOOL_FOLDER = /^(?:\..*|bower_components|coverage|storybook-static|__\w+__)$/
const FOREIGN_FOLDER = /^(?:examples?|vendor|stories|tests?|e2e|cypress)$/
/** Below these, a folder of any name holds pages, as Laravel's `views/vendor` and a site's `content/stories` do. */
const PAGES_FOLDER = /(?:^|\/)(?:views|templates|layouts|content|_?posts)\//
/** At the top, these hold what some build made. */
const BUILT_FOLDER = /^(?:dist|out|build|_site|target|tmp)$/

const SAFELIST =
  /safe[_-]?list|(?:^|[._-])(?:tailwind|tw|css|purge)[_-]?(?:classes|(?:white|allow)list)|^(?:classes|(?:white|allow)list)\.txt$/i
const NO_PAGE =
  /^\.|\.(?:patch|diff|sh|d\.[cm]?ts)$|[.-](?:min|bundle|chunk)\.|\.config\.|^(?:package|composer|[jt]sconfig)\b.*\.json$/
const REPOSITORY_DOC = /^(?:readme|changelog|changes|history|contributing|license|licence)\b/i
const SERVED_SCRIPT =
  /(?:^|\/)(?:public|static|wwwroot|server|views|templates|_data|_includes)\/|^(?:src\/)?server\.|\.11ty\./
/** Its shortcodes write markup. */
const ELEVENTY_CONFIG = /^\.?eleventy\.(?:config\.)?[cm]?js$/

/** Where Tailwind would start: the working directory, or the project's own package inside it. */
export function searchBaseOf({ root, fs }: Project): string {
  const top = process.cwd()
  if (!isInside(top, root)) return root
  let folder = root
  while (folder !== top && !statOf(fs, path.join(folder, 'package.json'))) folder = path.dirname(folder)
  return folder
}

export function listPossibleSources(project: Project, base: string): Map<string, FileKind> {
  const { length } = path.join(base, path.sep)
  const kinds = new Map<string, FileKind>()
  const wants = (file: string, name: string, isFolder: boolean): boolean => {
    const relative = withSlashes(file.slice(length))
    if (isFolder) {
      if (BUILT_FOLDER.test(relative)) return file === project.sharedOutput?.directory
      return !TOOL_FOLDER.test(name) && (!FOREIGN_FOLDER.test(name) || PAGES_FOLDER.test(relative))
    }
    const kind = kindOf(relative, name)
    if (kind) kinds.set(file, kind)
    return !!kind
  }
  const everything = parseFilePattern(base, '.', () => true)
  return new Map(listWrittenFiles(project, everything, wants).files.map((file) => [file, kinds.get(file)!]))
}

function kindOf(relative: string, name: string): FileKind | undefined {
  if (isBinary(name) || !isTemplate(name) || isTestFile(PAGES_FOLDER.test(relative) ? name : relative)) return undefined
  if (SAFELIST.test(name)) return 'safelist'
  if (ELEVENTY_CONFIG.test(name)) return 'script'
  if (NO_PAGE.test(name) || (REPOSITORY_DOC.test(name) && !PAGES_FOLDER.test(relative) && !isScript(name)))
    return undefined
  if (/\.(?:[jt]sx|vue|svelte|astro)$/.test(name))
    return /^(?:src\/)?(?:server[./]|pages\/.*\.astro$)|\.11ty\./.test(relative) ? 'script' : 'component'
  if (isScript(name)) return SERVED_SCRIPT.test(relative) ? 'script' : 'component'
  if (/\.txt$/i.test(name)) return 'text'
  if (/\.(?:svg|csv|sql|rst|adoc)$/.test(name)) return 'extra'
  const isDoc = /\.(?:md|markdown)$/.test(name) && (/^[A-Z_-]+\./.test(name) || /^(?:docs?\/|[^/]*$)/.test(relative))
  return isDoc ? 'doc' : 'page'
}
