// Finds the classes in files that Tailwind 4 would have found on the disk, and that no module graph holds.
import path from 'node:path'
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../../core/diagnostics/diagnostic'
import { matchesAny } from '../../../core/lint/check'
import { knownNamesOf } from '../../../core/lint/known-names'
import { once } from '../../../core/once'
import { isCssModule, isStylesheet } from '../../disk/file-kinds'
import { readText } from '../../disk/files'
import { relativePath } from '../../disk/paths'
import { patternsOf } from '../../options'
import type { Project } from '../../project'
import type { Scan } from '../../sources/scan'
import { type Suspect, UnreadSearch } from './search'

interface Root {
  file: string
  sheet: CompiledStylesheet
}

export interface UnreadSources {
  /** For `@source "…"` in the root stylesheet. */
  patterns: string[]
  files: string[]
  classes: string[]
}

export interface UnreadCheck<Loaded extends Root = Root> {
  roots: readonly Loaded[]
  /** The scans of all modules, stylesheets too, whichever root they count for. */
  modules(): readonly Scan[]
  /** The classes that got CSS in one root. */
  classesOf(root: Loaded): Promise<readonly string[]>
  /** Files that are not compiled yet, but will be when a page asks for them. */
  laterFiles?(): Promise<Iterable<string>>
}

/** The `@source` lines that a root needs beside these modules, whether or not a module happens to have the same classes. */
export async function findUnreadSources(
  project: Project,
  root: Root,
  modules: ReadonlySet<string>,
): Promise<UnreadSources> {
  if (!wouldSearch(root)) return { patterns: [], files: [], classes: [] }
  const coverage = { isModule: (file: string) => modules.has(file), hasCss: () => false }
  const search = new UnreadSearch(project, root.sheet)
  await search.run(coverage)
  return summarize(root, search, search.findLosses(coverage))
}

/** By root. The disk is searched again only when a root's `@source` rules change, not at each edit. */
class Searches {
  readonly byRoot = new Map<string, { rules: string; search: UnreadSearch }>()
}

/** One warning for each root that loses classes. */
export async function checkUnreadClasses<Loaded extends Root>(
  project: Project,
  check: UnreadCheck<Loaded>,
): Promise<Diagnostic[]> {
  const { byRoot } = project.cache(Searches)
  const modules = once(() => new Set(check.modules().map(({ file }) => file)))
  const defined = once(() => check.modules().flatMap(({ classes }) => classes ?? []))
  const laterFiles = once(async () => [...((await check.laterFiles?.()) ?? [])])
  const isModule = (file: string): boolean => modules().has(file)
  const ignored = patternsOf(project.options.ignoreNames)

  const warnings: Diagnostic[] = []
  for (const root of rootsOfPages(project, check.roots)) {
    const rules = JSON.stringify(root.sheet.sources)
    const known = byRoot.get(root.file)
    if (known?.rules === rules && !known.search.hasSuspects) continue

    const selected = await check.classesOf(root)
    const styled = once(() => new Set([...selected, ...defined(), ...knownNamesOf(root.sheet).unconditionalClasses()]))
    const coverage = { isModule, hasCss: (name: string) => styled().has(name) || matchesAny(ignored, name) }
    const search = known?.rules === rules ? known.search : new UnreadSearch(project, root.sheet)
    if (search !== known?.search) {
      await search.run(coverage)
      if (search.hasSuspects) search.drop(await laterFiles())
      byRoot.set(root.file, { rules, search })
    }
    const losses = search.findLosses(coverage)
    if (losses.length > 0) warnings.push(describe(project, root, summarize(root, search, losses), search.isPartial))
  }
  return warnings
}

function wouldSearch({ sheet }: Root): boolean {
  return sheet.design.conventions.searchesDisk && sheet.usesModuleGraph
}

/** A template links to no CSS Module, `<style>` block or library's stylesheet, though those may import `tailwindcss` too. */
function rootsOfPages<Loaded extends Root>(project: Project, roots: readonly Loaded[]): Loaded[] {
  const linked = roots.filter(({ file }) => isStylesheet(file) && !isCssModule(file) && project.filter.isOwn(file))
  return (linked.length > 0 ? linked : roots.slice(0, 1)).filter(wouldSearch)
}

function summarize(root: Root, search: UnreadSearch, losses: readonly Suspect[]): UnreadSources {
  const toBase = relativePath(path.dirname(root.file), search.base) || '.'
  const start = /^\.\.?(?:\/|$)/.test(toBase) ? toBase : `./${toBase}`
  const files = losses.map(({ file }) => file)
  return {
    patterns: search
      .patternsFor(files)
      .map((pattern) => `${start}/${pattern}`)
      .sort(),
    files,
    classes: [...new Set(losses.flatMap(({ classes }) => classes))],
  }
}

function describe(
  project: Project,
  root: Root,
  { patterns, files, classes }: UnreadSources,
  isPartial: boolean,
): Diagnostic {
  const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`
  const examples = classes.slice(0, 3).map((name) => `\`${name}\``)
  const message =
    `${isPartial ? 'At least ' : ''}${count(classes.length, 'class gets', 'classes get')} no CSS, such as ${examples.join(', ')}, ` +
    `in ${count(files.length, 'file', 'files')} that Tailwind would read and that no module imports. ` +
    `Add this to ${relativePath(project.root, root.file)}, or write \`@source not\` there for files that it does not style:`

  const [file] = files
  const text = readText(project.uncachedFs, file)
  const offset = Math.max(0, text.indexOf(classes[0]))
  return warning('unread-classes', message, {
    at: { source: { file, text }, start: offset, end: offset + classes[0].length },
    notes: ['', ...patterns.map((pattern) => `  @source ${JSON.stringify(pattern)};`)],
  })
}
