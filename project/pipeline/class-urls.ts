import path from 'node:path'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { readFile, statOf } from '../disk/files'
import { fileOfResource, relativePath } from '../disk/paths'
import { loaderUtils } from '../loader-utils'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'

/**
 * The bundler fails on a `url()` that it cannot resolve. A class may stand in a comment or in dead code, so one that
 * names a missing file is left out instead. `file` is the stylesheet.
 */
export async function checkClassUrls(
  project: Project,
  context: BundlerContext,
  file: string,
  urlsByClass: ReadonlyMap<string, readonly string[]>,
  scans: Iterable<Scan>,
): Promise<{ dropped: ReadonlyMap<string, string>; assets: string[]; warnings: Diagnostic[] }> {
  const base = path.dirname(file)
  const assets: string[] = []
  const dropped = new Map<string, string>()
  // A copy, as another stylesheet's selection may change the map meanwhile.
  for (const [candidate, urls] of [...urlsByClass]) {
    for (const url of urls) {
      if (!namesFile(url)) continue
      const asset = await findAsset(project, context, base, url)
      if (asset) assets.push(asset)
      else dropped.set(candidate, url)
    }
  }
  for (const asset of assets) context.addDependency(asset)
  if (dropped.size === 0) return { dropped, assets, warnings: [] }

  const warnings: Diagnostic[] = []
  for (const scan of scans) {
    let text: string | undefined
    for (const candidate of scan.candidates) {
      if (!dropped.has(candidate)) continue
      text ??= decodeText(readFile(project.fs, scan.file) ?? '')
      const start = Math.max(0, text.indexOf(candidate))
      const message =
        `\`${candidate}\` gets no CSS, as \`${dropped.get(candidate)}\` was not found. ` +
        `Write the path from the stylesheet, ${relativePath(project.root, file)}.`
      const at = { source: { file: scan.file, text }, start, end: start + candidate.length }
      warnings.push(warning('unresolved-url', message, { at }))
    }
  }
  return { dropped, assets, warnings }
}

/** Not a URL with a scheme, one from the site's root, or a bare fragment. */
function namesFile(url: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|\/|$)/i.test(url) && loaderUtils().isUrlRequest(url)
}

async function findAsset(
  project: Project,
  context: BundlerContext,
  base: string,
  url: string,
): Promise<string | undefined> {
  const request = decodeUrl(url.replace(/[?#].*/s, ''))
  const beside = path.resolve(base, request)
  if (statOf(project.fs, beside)?.isFile()) return beside
  context.addMissingDependency(beside)
  if (request.startsWith('.')) return undefined
  const resolve = context.getResolve({ dependencyType: 'url', extensions: [], mainFiles: [], preferRelative: true })
  const inPackage = request.startsWith('~') ? loaderUtils().urlToRequest(request) : request
  const resource = await resolve(base, inPackage).catch(() => undefined)
  return resource ? fileOfResource(resource) : undefined
}

function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}
