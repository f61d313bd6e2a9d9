import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import type { BundlerContext } from '../context'
import { isStylesheet } from '../disk/file-kinds'
import { readFile, realPath, statOf } from '../disk/files'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { LoadedSheet, SheetInput } from '../stylesheets/cache'
import { RootsOnDisk } from './roots-on-disk'

/** What a tool knows of the root stylesheets. */
export interface KnownRoots {
  /** Those of the build. With none, the project's folder is searched. */
  roots(): Promise<readonly string[]>
  /** The CSS that a root's earlier loaders, such as Sass, made of it. */
  textOf?(root: string): string | undefined
}

/** Loads stylesheets, and decides for every tool which root one with no `@reference` follows. */
export class RootFinder {
  /** The roots, if they came from a search of the disk. */
  private guesses?: readonly string[]

  constructor(
    private readonly project: Project,
    private readonly context: BundlerContext,
    private readonly known: KnownRoots,
    private readonly stylesheetOption = project.options.stylesheet,
  ) {}

  async load(input: SheetInput): Promise<LoadedSheet> {
    try {
      return await this.loadWith(input, () => this.choose())
    } catch (thrown) {
      const isAmbiguous = thrown instanceof DiagnosticError && thrown.diagnostic.id === 'ambiguous-root'
      const loaded = isAmbiguous && this.guesses && (await this.loadAmong(input, this.guesses))
      if (!loaded) throw thrown
      return loaded
    }
  }

  /** Nothing if it has a mistake, which its own build reports. */
  loadRoot(file: string): Promise<LoadedSheet | undefined> {
    const { fs, options } = this.project
    this.context.addDependency(file)
    const text = this.known.textOf?.(file) ?? decodeText(readFile(fs, file) ?? '')
    return unlessMistaken(
      this.loadWith({ file, text, cssModule: false, dialect: options.dialect }, async () => undefined),
    )
  }

  async loadAll(): Promise<CompiledStylesheet[]> {
    return this.loadEach(await this.files())
  }

  async loadEach(files: readonly string[]): Promise<CompiledStylesheet[]> {
    const roots = await Promise.all(files.map((file) => this.loadRoot(file)))
    return roots.flatMap((root) => root?.sheet ?? [])
  }

  /** The one root. Of several that one config sets, any will do. */
  async choose(): Promise<string | undefined> {
    const roots = await this.files()
    if (roots.length <= 1) return roots[0]
    const configs = new Set<string | undefined>()
    for (const file of roots) configs.add(await this.configOf(file))
    if (configs.size === 1 && !configs.has(undefined)) return roots.toSorted()[0]
    throw error(
      'ambiguous-root',
      'The project has several root stylesheets. Name the one to follow with `@reference` at the top of this file, or with the `stylesheet` option.',
      { notes: roots.map((file) => `  ${relativePath(this.project.root, file)}`).sort() },
    )
  }

  private async files(): Promise<readonly string[]> {
    if (this.stylesheetOption) return [this.namedRoot(this.stylesheetOption)]
    const roots = await this.known.roots()
    return roots.length > 0 ? roots : (this.guesses = await this.project.cache(RootsOnDisk).find(this.context))
  }

  private namedRoot(stylesheet: string): string {
    const { fs, root } = this.project
    const file = path.resolve(root, stylesheet)
    if (statOf(fs, file)?.isFile()) return realPath(fs, file)
    const missing = error('invalid-option', `The \`stylesheet\` option names ${file}, and there is no such file.`)
    missing.dependencies = [file]
    throw missing
  }

  /** The files of the config that sets a root's theme, as one text. */
  private async configOf(root: string): Promise<string | undefined> {
    // What a root refers to may be the very stylesheet that is waiting for this answer.
    if (readFile(this.project.fs, root)?.includes('@reference')) return undefined
    const sheet = (await this.loadRoot(root))?.sheet
    if (!sheet?.design.conventions.isSetByConfig) return undefined
    const files = sheet.dependencies.filter((each) => !isStylesheet(each))
    return [...files.sort(), isolationOf(sheet)].join('\0')
  }

  /**
   * Some of the roots on a disk are another app's, and nothing tells which. That does not matter where all that can
   * serve the stylesheet give the same CSS. Otherwise it is compiled with none, as Tailwind would.
   */
  private async loadAmong(input: SheetInput, roots: readonly string[]): Promise<LoadedSheet | undefined> {
    const byCss = new Map<string, LoadedSheet>()
    for (const root of roots) {
      const loaded = await unlessMistaken(this.loadWith(input, async () => root))
      if (loaded) byCss.set(isolationOf(loaded.sheet) + loaded.sheet.render([]).css, loaded)
    }
    // With no root it would not be isolated, and lose to the one that it is meant for.
    if (byCss.size > 1 && [...byCss.values()].some(({ sheet }) => sheet.isolation)) return undefined
    return byCss.size === 1 ? [...byCss.values()][0] : unlessMistaken(this.loadWith(input, async () => undefined))
  }

  private loadWith(input: SheetInput, findRoot: () => Promise<string | undefined>): Promise<LoadedSheet> {
    return this.project.stylesheets.load(input, this.context, async () => {
      const file = await findRoot()
      return file === undefined ? undefined : { file, text: this.known.textOf?.(file) }
    })
  }
}

const isolationOf = ({ isolation }: CompiledStylesheet): string => `${isolation?.container} ${isolation?.rem}`

/** Nothing in place of a mistake in a stylesheet, for work that leaves it to that stylesheet's own build to report. */
export async function unlessMistaken<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    return undefined
  }
}
