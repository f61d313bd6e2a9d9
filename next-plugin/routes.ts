import path from 'node:path'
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
