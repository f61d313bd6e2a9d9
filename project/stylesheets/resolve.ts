import path from 'node:path'
import type { LoadedStylesheet } from '../../core/design/host'
import type { BundlerContext, ResolveOptions } from '../context'
import { fileOfResource } from '../disk/paths'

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
