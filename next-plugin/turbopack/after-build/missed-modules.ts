import fs from 'node:fs'
import path from 'node:path'
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../../core/diagnostics/diagnostic'
import { matchesAny } from '../../../core/lint/check'
import { classesInStylesheet } from '../../../core/lint/defined'
import type { BundlerContext } from '../../../project/context'
import { isBinary, isStylesheet } from '../../../project/disk/file-kinds'
import { readText, realPath, statOf } from '../../../project/disk/files'
import { packageOf, relativePath } from '../../../project/disk/paths'
import { patternsOf } from '../../../project/options'
import { RootFinder } from '../../../project/pipeline/root-finder'
import type { Project } from '../../../project/project'
import type { Site } from '../../site'
import type { WalkRecord } from '../walk-record'
import { modulesInMaps } from './source-maps'

/** A file that Turbopack compiled and that the walk did not reach. */
interface Missed {
  file: string
  /** The emitted scripts that hold it. */
  scripts: string[]
}

interface Loss {
  file: string
  classes: string[]
}

/** From this many files of one kind in a folder, one `@source` line names them all. */
const FEWEST_FOR_GLOB = 3
const QUOTED = /(?<=["'`])[^"'`\n]{1,500}(?=["'`])/g
/** A compiler may write a class with one of these in another way. */
const RESPELT = /[^ -~]|["'`\\]/

/** Holds the walk against the source `maps` of a build, and warns of the classes that are not in its `css`. */
export async function checkMissedModules(
  site: Site,
  record: WalkRecord,
  maps: string[],
  css: string,
): Promise<Diagnostic[]> {
  const { project } = site
  const missed = findMissed(project, record, maps)
  if (missed.length === 0) return []
  const styled = new Set([...classesInStylesheet(css), ...(css.match(/--[\w-]+(?=\s*:)/g) ?? [])])
  const ignored = patternsOf(project.options.ignoreNames)
  const scriptTexts = new Map<string, string>()
  const textOf = (script: string): string =>
    scriptTexts.get(script) ?? scriptTexts.set(script, readText(fs, script)).get(script)!

  const known = { roots: async () => record.roots, textOf: (root: string) => site.sassOutput(root) }
  const finder = new RootFinder(project, contextOf(site), known)
  const warnings: Diagnostic[] = []
  for (const root of record.roots) {
    const sheet = (await finder.loadRoot(root))?.sheet
    if (!sheet?.usesModuleGraph) continue
    const sources = project.sourcesOf(sheet)
    const losses = missed.flatMap(({ file, scripts }) => {
      // A class in a comment, or in code that nothing uses, is not in the scripts.
      const isShipped = (name: string): boolean =>
        RESPELT.test(name) || scripts.some((each) => textOf(each).includes(name))
      const classes = sources.excludes(file) ? [] : classesOf(project, sheet, file)
      const lost = classes.filter((name) => !styled.has(name) && !matchesAny(ignored, name) && isShipped(name))
      return lost.length > 0 ? { file, classes: lost } : []
    })
    if (losses.length > 0) warnings.push(describe(project, root, losses))
  }
  return warnings
}

function findMissed(project: Project, record: WalkRecord, maps: string[]): Missed[] {
  const walked = new Set(record.files)
  const isInOutput = (file: string): boolean =>
    project.outputDirectories.some((each) => file.startsWith(each + path.sep))
  const missed = new Map<string, string[]>()
  for (const [module, scripts] of modulesInMaps(maps, project.root, walked)) {
    const spellings = [module, module.replace(/(?<=\.\w+)\.[cm]?[jt]sx?$/, '')]
    if (spellings.some((each) => walked.has(each)) || !project.counts(module)) continue
    const file = spellings.find((each) => statOf(fs, each)?.isFile())
    if (file && project.counts(file) && !isStylesheet(file) && !isBinary(file) && !isInOutput(file))
      missed.set(file, [...(missed.get(file) ?? []), ...scripts])
  }
  return [...missed.keys()].sort().map((file) => ({ file, scripts: missed.get(file)! }))
}

/** A plain word such as `table` is mostly prose or code, and counts only in a class list or a string of classes. */
function classesOf(project: Project, sheet: CompiledStylesheet, file: string): string[] {
  const { candidates = [], usage = [] } = project.files.get(file) ?? {}
  const strings = (readText(fs, file).match(QUOTED) ?? []).map((string) => string.trim().split(/\s+/))
  const listed = new Set([...usage, ...strings.filter((words) => words.every((word) => sheet.affects(word))).flat()])
  return candidates.filter((name) => sheet.affects(name) && (/[^a-z]/.test(name) || listed.has(name)))
}

/** Turbopack has ended, so the walk's resolver stands in for its own. */
function contextOf({ walker }: Site): BundlerContext {
  return {
    getResolve: () => async (folder, request) => walker.resolveStylesheet(request, folder),
    addDependency() {},
    addContextDependency() {},
    addMissingDependency() {},
  }
}

function describe(project: Project, root: string, losses: Loss[]): Diagnostic {
  const classes = [...new Set(losses.flatMap((loss) => loss.classes))]
  const examples = classes.slice(0, 3).map((name) => `\`${name}\``)
  const files = losses.length === 1 ? 'this file' : `this file and ${losses.length - 1} more`
  const message =
    `Turbopack compiled ${files}, by an import that weftcss cannot see, so ` +
    `${classes.length === 1 ? '1 class gets' : `${classes.length} classes get`} no CSS, such as ${examples.join(', ')}. ` +
    `Add this to ${relativePath(project.root, root)}:`
  const lines = patternsFor(losses.map(({ file }) => stablePath(project, file))).map((pattern) => {
    const steps = relativePath(path.dirname(root), pattern)
    return `  @source ${JSON.stringify(steps.startsWith('../') ? steps : `./${steps}`)};`
  })

  const { file } = losses[0]
  const text = readText(fs, file)
  const start = Math.max(0, text.indexOf(classes[0]))
  const at = { source: { file, text }, start, end: start + classes[0].length }
  return warning('missed-module', message, { at, notes: ['', ...lines] })
}

function patternsFor(files: string[]): string[] {
  const globs = files.map((file) => path.join(path.dirname(file), `*${path.extname(file)}`))
  const counts = new Map<string, number>()
  for (const glob of globs) counts.set(glob, (counts.get(glob) ?? 0) + 1)
  return [...new Set(globs.map((glob, index) => (counts.get(glob)! >= FEWEST_FOR_GLOB ? glob : files[index])))]
}

/** Under pnpm, the real path of a package holds its version. The project's link to it does not. */
function stablePath({ root }: Project, file: string): string {
  const installed = packageOf(file)
  const link = installed && path.join(root, 'node_modules', installed.name)
  return link && realPath(fs, link) === installed.directory ? link + file.slice(installed.directory.length) : file
}
