// The files of a project that may put a class on a page. Git's rules are not asked: an ignored template is still shown.
import fs from 'node:fs'
import path from 'node:path'
import { isBinary, isScript, isStylesheet, isTestFile } from '../../disk/file-kinds'
import { attempt, readText, statOf } from '../../disk/files'
import { relativePath } from '../../disk/paths'

/**
 * - `script`: it reaches a page only through the build.
 * - `template`: it may reach a page by itself.
 * - `note`: it tells of the project, and only its markup counts.
 */
export type Kind = 'script' | 'template' | 'note' | 'stylesheet'

export interface ProjectFile {
  /** From the project's folder, with `/`. */
  name: string
  kind: Kind
  text: string
}

const SKIPPED_FOLDER = /^(?:\.(?!vitepress$|vuepress$|storybook$).*|node_modules|coverage|__pycache__|venv)$/
const SKIPPED_FILE =
  /^\.|\.(?:map|lock|lockb|log|tsbuildinfo|snap|patch|diff|pack|pyc)$|^(?:package(?:-lock)?|npm-shrinkwrap|composer|[jt]sconfig.*)\.json$|^pnpm-.*\.yaml$/
const NOTE =
  /^(?:readme|changelog|changes|history|contributing|licen[cs]e|notice|code_of_conduct|security|agents|claude)\b[^/]*$/i
const COMPONENT = /\.(?:vue|svelte|astro)$/
/** Plain JavaScript that is served, or run by a server, as it is. */
const UNBUILT_SCRIPT = /^(?:(?:.*\/)?(?:public|wwwroot)\/.*|static\/.*|server)\.[cm]?js$/
const PACKAGE_PATH = /["'`]((?:\.{1,2}\/)*node_modules\/(?:@[\w.-]+\/)?[\w-][\w.-]*)/g
const LARGEST_FILE = 20_000_000

/** With the packages that its stylesheets and Tailwind configs name. `skipped` holds files and folders. */
export function* readProjectFiles(project: string, skipped: ReadonlySet<string>): Generator<ProjectFile> {
  const entered = new Set<string>()
  const folders = [project]
  for (const folder of folders) {
    const real = attempt(() => fs.realpathSync(folder))
    if (!real || entered.has(real)) continue
    entered.add(real)
    for (const entry of attempt(() => fs.readdirSync(folder).sort()) ?? []) {
      const file = path.join(folder, entry)
      const stats = skipped.has(file) ? undefined : statOf(fs, file)
      if (stats?.isDirectory() && !SKIPPED_FOLDER.test(entry)) folders.push(file)
      if (!stats?.isFile() || stats.size > LARGEST_FILE || SKIPPED_FILE.test(entry) || isBinary(entry)) continue
      const [name, text] = [relativePath(project, file), readText(fs, file)]
      if (text.includes('\0') && !isScript(entry)) continue
      if (isStylesheet(entry) || entry.startsWith('tailwind'))
        for (const [, request] of text.matchAll(PACKAGE_PATH))
          if (!name.includes('node_modules/')) folders.push(path.join(folder, request))
      yield { name, kind: kindOf(name), text }
    }
  }
}

function kindOf(name: string): Kind {
  if (isStylesheet(name)) return 'stylesheet'
  if (isScript(name) || COMPONENT.test(name))
    return UNBUILT_SCRIPT.test(name) && !isTestFile(name) ? 'template' : 'script'
  return NOTE.test(path.basename(name)) ? 'note' : 'template'
}
