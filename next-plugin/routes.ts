import path from 'node:path'
import { isInside } from '../project/disk/paths'
import { Disk } from '../project/walk/disk'

/** In `app/`, other files are compiled only if one of these imports them. */
const APP_FILE = new RegExp(
  '^(?:page|route|layout|template|default|loading|error|global-error|not-found|global-not-found|forbidden|unauthorized' +
    '|sitemap|robots|manifest|(?:icon|apple-icon|opengraph-image|twitter-image)\\d?)$',
)
/** These stand beside `app/` and `pages/`. */
const TOP_FILES = ['middleware', 'proxy', 'instrumentation', 'instrumentation-client', 'mdx-components']
const SCRIPT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js', 'mjs']

export interface Routes {
  /** The files from which Next.js starts to compile. */
  files: string[]
  /** Those of them that wrap pages: `layout` and `_app`. */
  layouts: string[]
  /** The folders in which another may appear. */
  folders: string[]
  /** The paths at which another, or another such folder, may appear. */
  absent: string[]
}

/** The route files that can share a page: those of each root layout, and those of the Pages Router. */
export function groupRoutes({ files, layouts, folders }: Routes): string[][] {
  const pages = folders.filter((folder) => path.basename(folder) === 'pages')
  const tops = [...pages, ...layouts.map((layout) => path.dirname(layout))].sort((a, b) => a.length - b.length)
  const groups = new Map<string, string[]>()
  const everywhere = files.filter((file) => !folders.some((folder) => isInside(folder, file)))
  for (const file of files) {
    if (everywhere.includes(file)) continue
    const top = tops.find((folder) => isInside(folder, file)) ?? file
    groups.set(top, [...(groups.get(top) ?? everywhere), file])
  }
  return [...groups.values()]
}

export function findRoutes(projectFolder: string, pageExtensions: string[]): Routes {
  const disk = new Disk()
  const routes: Routes = { files: [], layouts: [], folders: [], absent: [] }
  const bases = [projectFolder, path.join(projectFolder, 'src')]

  for (const router of ['app', 'pages']) {
    const choices = bases.map((base) => path.join(base, router))
    const folder = choices.find((choice) => disk.isFolder(choice))
    routes.absent.push(...choices.filter((choice) => !disk.isFolder(choice)))
    if (!folder) continue
    routes.folders.push(folder)
    for (const name of disk.list(folder, { hidden: true })) {
      const stems = pageExtensions.flatMap((extension) =>
        name.endsWith(`.${extension}`) ? path.basename(name, `.${extension}`) : [],
      )
      // A folder such as `_parts` is private.
      const isRoute =
        router === 'app'
          ? stems.some((stem) => APP_FILE.test(stem)) && !/(?:^|\/)_/.test(name)
          : stems.length > 0 && !name.endsWith('.d.ts')
      if (!isRoute) continue
      routes.files.push(path.join(folder, name))
      if (stems.includes(router === 'app' ? 'layout' : '_app')) routes.layouts.push(path.join(folder, name))
    }
  }

  const extensions = [...new Set([...pageExtensions, ...SCRIPT_EXTENSIONS])]
  for (const base of bases) {
    for (const file of TOP_FILES.flatMap((name) =>
      extensions.map((extension) => path.join(base, `${name}.${extension}`)),
    ))
      (disk.file(file) ? routes.files : routes.absent).push(file)
  }
  return routes
}
