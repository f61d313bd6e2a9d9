import path from 'node:path'
import type { LoadedStylesheet } from '../../core/design/host'
import { CONFIG_FILE_NAMES } from '../modules/find-config'
import type { BundlerContext, ResolveOptions } from '../context'
import { type FileSystem, statOf } from '../disk/files'
import { fileOfResource, isInside } from '../disk/paths'

/** As css-loader resolves an `@import`. */
const STYLESHEET_RESOLUTION: ResolveOptions = {
  dependencyType: 'css',
  conditionNames: ['style', '...'],
  mainFields: ['css', 'style', 'main', '...'],
  mainFiles: ['index', '...'],
  extensions: ['.css', '...'],
  preferRelative: true,
}

export async function resolveStylesheet(
  context: BundlerContext,
  id: string,
  base: string,
): Promise<string | undefined> {
  const resolve = context.getResolve(STYLESHEET_RESOLUTION)
  // `~` is the old mark of a package, and in some projects an alias.
  for (const request of new Set([id, id.replace(/^~/, '')])) {
    const resource = await resolve(base, request).catch(() => undefined)
    if (resource) return fileOfResource(resource)
  }
  return undefined
}

export function stylesheetAt(file: string, content: string | Uint8Array): LoadedStylesheet {
  return { path: file, base: path.dirname(file), content }
}

/**
 * The paths at which a `tailwind.config.*` may be, in order. webpack's `context` is often a folder such as `src`, so
 * the search goes up to the package's root. Tailwind 3 looks in the working directory.
 */
export function configPaths(fs: FileSystem, root: string): string[] {
  const directories = [root]
  for (let directory = root; !statOf(fs, path.join(directory, 'package.json'));) {
    if (directory === (directory = path.dirname(directory))) {
      directories.length = 1
      break
    }
    directories.push(directory)
  }
  if (isInside(process.cwd(), root)) directories.push(process.cwd())
  return [...new Set(directories)].flatMap((directory) => CONFIG_FILE_NAMES.map((name) => path.join(directory, name)))
}

/** Where the `content` patterns of a classic `@config` start. Tailwind 3 takes the working directory. */
export function projectFolder(root: string): string {
  return isInside(process.cwd(), root) ? process.cwd() : root
}
