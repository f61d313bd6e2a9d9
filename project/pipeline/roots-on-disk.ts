import nodeFs from 'node:fs'
import path from 'node:path'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { isCssModule, isStylesheet } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { readText } from '../disk/files'
import type { Snapshot } from '../disk/snapshot'
import { SnapshotCache } from '../disk/snapshot-cache'
import type { Project } from '../project'
import { listWrittenFiles } from '../sources/written-files'
import { resolveStylesheet } from '../stylesheets/resolve'

const ASKS_FOR_UTILITIES =
  /@(?:import|use)\s+(?:url\()?["']?~?(?:tailwindcss|weftcss)(?:\/(?:index|utilities)(?:\.css)?)?["')](?![^;]*reference)|@tailwind\s+utilities/i

/** Stylesheets, each with its parts: itself, and all that it imports at any depth. */
export type Parts = ReadonlyMap<string, readonly string[]>

/** Whether the text itself, without its imports, asks for utilities. */
export function looksLikeRoot(css: string): boolean {
  return ASKS_FOR_UTILITIES.test(css.replace(/\/\*[^]*?(?:\*\/|$)|^[ \t]*\/\/.*/gm, ''))
}

/** Those that ask for utilities, themselves or through an import. */
export function rootsOf(
  { stylesheets }: { stylesheets: Parts },
  textOf = (file: string): string => readText(nodeFs, file),
): string[] {
  const asks = (part: string): boolean => looksLikeRoot(textOf(part))
  return [...stylesheets].flatMap(([file, parts]) => (!isCssModule(file) && parts.some(asks) ? [file] : [])).sort()
}

/** For a build that shows no root stylesheet: that of a server, of a component library, or of a tool with no modules. */
export class RootsOnDisk {
  private readonly searches: SnapshotCache<string[]>

  constructor(private readonly project: Project) {
    this.searches = new SnapshotCache(project.uncachedFs, 'the search for root stylesheets')
  }

  /** A root that another imports is only a part of that one. */
  async find(context: BundlerContext): Promise<string[]> {
    const { value } = await this.searches.getLater('', async (snapshot) => {
      const { stylesheets, textOf } = await this.readAll(snapshot, context)
      const roots = rootsOf({ stylesheets }, textOf)
      // Astro's integration keeps the root in its package, and Tailwind 3 lets every stylesheet apply these components.
      const hasComponents = (file: string): boolean => /^\s*@tailwind\s+components/m.test(textOf(file))
      const all = roots.length > 0 ? roots : [...stylesheets.keys()].filter(hasComponents).sort()
      const imports = (file: string, other: string): boolean => stylesheets.get(file)!.includes(other)
      return all.filter((file) => !all.some((other) => imports(other, file) && !imports(file, other)))
    })
    return value
  }

  private async readAll(
    snapshot: Snapshot,
    context: BundlerContext,
  ): Promise<{ stylesheets: Parts; textOf(file: string): string }> {
    const { project } = this
    const [{ findImports }, { StylesheetResolver }] = await Promise.all([
      import('../walk/imports'),
      import('../walk/stylesheet-resolver'),
    ])
    const texts = new Map<string, string>()
    const textOf = (file: string): string =>
      texts.get(file) ?? texts.set(file, decodeText(snapshot.read(file) ?? '')).get(file)!
    // Ours knows the partials of Sass, and the bundler's its aliases.
    const resolve = async (request: string, folder: string): Promise<string | undefined> =>
      project.cache(StylesheetResolver).resolve(request, folder, snapshot) ??
      resolveStylesheet(context, request, folder)
    const imported = new Map<string, string[]>()
    const importsOf = async (file: string): Promise<string[]> => {
      if (imported.has(file)) return imported.get(file)!
      const requests = findImports(file, textOf(file)).flatMap((each) => ('request' in each ? each.request : []))
      const local = requests.filter((request) => !/^(?:[a-z][\w+.-]+:|\/\/)/i.test(request))
      const found = await Promise.all(local.map((request) => resolve(request, path.dirname(file))))
      return imported.set(file, found.filter((each) => each !== undefined).filter(isStylesheet)).get(file)!
    }

    const everything = parseFilePattern(project.root, '.', () => true)
    const listing = listWrittenFiles(project, everything)
    snapshot.merge(listing.snapshot)
    const stylesheets = new Map<string, string[]>()
    for (const file of listing.files) {
      if (!isStylesheet(file) || isCssModule(file) || project.filter.isExcluded(file)) continue
      const parts = new Set([file])
      for (const part of parts) for (const each of await importsOf(part)) parts.add(each)
      stylesheets.set(file, [...parts])
    }
    return { stylesheets, textOf }
  }
}
