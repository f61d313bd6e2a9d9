import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt, readFile } from '../../../project/disk/files'
import { ancestorsOf } from '../../../project/disk/paths'

/** Inside a string its quotes would be escaped, so this is found only as a key. */
const SOURCES_KEY = '"sources":'
/** Before Next.js 16, a path starts at `turbopack.root`. */
const FROM_ROOT = 'turbopack:///[project]/'
/** A query, or the name of the module that stands for a client component on the server. */
const SUFFIX = /\?.*|(?<=\.\w+)\/(?:__nextjs-internal-)?proxy\.[cm]js\b.*/s

/**
 * The modules that these source maps of Turbopack name, each with the scripts that hold it. A module's path is that of
 * its file, with one more extension if a loader rule has `as`. `known` holds some of the files, to find the root by.
 */
export function modulesInMaps(
  maps: string[],
  projectFolder: string,
  known: ReadonlySet<string>,
): Map<string, string[]> {
  const sources = maps.flatMap((map) => sourcesIn(map).map((source) => ({ map, source })))
  const fromRoot = sources.flatMap(({ source }) =>
    source.startsWith(FROM_ROOT) ? pathIn(source.slice(FROM_ROOT.length)) : [],
  )
  const [root] = [...ancestorsOf(projectFolder)]
    .map((folder) => ({ folder, fits: fromRoot.filter((name) => known.has(path.join(folder, name))).length }))
    .sort((a, b) => b.fits - a.fits)

  const modules = new Map<string, string[]>()
  for (const { map, source } of sources) {
    const module = source.startsWith(FROM_ROOT)
      ? path.join(root.folder, pathIn(source.slice(FROM_ROOT.length)))
      : source.startsWith('file:')
        ? attempt(() => fileURLToPath(source))?.replace(SUFFIX, '')
        : !source.startsWith('turbopack:') && path.resolve(path.dirname(map), pathIn(source))
    if (module) modules.set(module, [...(modules.get(module) ?? []), map.slice(0, -'.map'.length)])
  }
  return modules
}

function pathIn(source: string): string {
  return (attempt(() => decodeURIComponent(source)) ?? source).replace(SUFFIX, '')
}

/** The maps of a build hold all its code twice over, and to parse them would take ten times as long. */
function sourcesIn(map: string): string[] {
  const bytes = readFile(fs, map) ?? Buffer.of()
  const sources = new Set<string>()
  for (let at = 0; (at = bytes.indexOf(SOURCES_KEY, at)) >= 0;) {
    at += SOURCES_KEY.length
    for (const source of listAt(bytes, at)) sources.add(source)
  }
  // Most modules are those of Next.js itself.
  return [...sources].filter((source) => !source.includes('/node_modules/next/'))
}

/** A name may hold a `]`, so each one is tried as the list's end. */
function listAt(bytes: Buffer, start: number): string[] {
  for (let end = start; (end = bytes.indexOf(']', end) + 1) > 0;) {
    if (!/["[\s]/.test(String.fromCharCode(bytes[end - 2]))) continue
    const text = bytes.toString('utf8', start, end)
    const list: unknown = attempt(() => JSON.parse(text))
    if (Array.isArray(list)) return list.filter((source) => typeof source === 'string')
    if (!text.trimStart().startsWith('[')) break
  }
  return []
}
