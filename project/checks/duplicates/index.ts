// Finds finished stylesheets, such as a library's, that define a root's classes again and so change which one wins.
import { escapeIdentifier } from '../../../core/css/escape'
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import type { Diagnostic } from '../../../core/diagnostics/diagnostic'
import { findDirectives } from '../../../core/directives/detect'
import { matchesAny } from '../../../core/lint/check'
import { classesInStylesheet } from '../../../core/lint/defined'
import { decodeText } from '../../../core/text'
import { isCssModule } from '../../disk/file-kinds'
import { readFile } from '../../disk/files'
import { patternsOf } from '../../options'
import type { Project } from '../../project'
import type { Scan } from '../../sources/scan'
import type { LoadedSheet } from '../../stylesheets/cache'
import type { Rival, StyledRoot } from './rival'

type Pages = readonly (readonly string[])[]

export interface DuplicateCheck {
  roots: readonly StyledRoot[]
  /** The scans of the stylesheets that are modules. */
  stylesheets: readonly Scan[]
  /** The stylesheets of each page that loads this root, itself among them, in their order. */
  pagesWith?(root: string): Pages | Promise<Pages>
  /** Nothing for a stylesheet with a mistake. */
  load(file: string): Promise<LoadedSheet | undefined>
}

/** What is kept for each root, until it is compiled again. */
class Memories {
  readonly bySheet = new WeakMap<CompiledStylesheet, Memory>()
}

interface Memory {
  imported: Imported[]
  /** The root's classes and the other stylesheets, when they last gave no warning. */
  harmless?: { classStamp: string; others: readonly Scan[] }
  last?: { key: string; warnings: Diagnostic[] }
}

interface Imported {
  file: string
  css: string
  classes: readonly string[]
}

/** Most builds have no stylesheet that names a class of the root. They pay for one look at each name. */
export async function checkDuplicateUtilities(project: Project, check: DuplicateCheck): Promise<Diagnostic[]> {
  const { bySheet } = project.cache(Memories)
  const rootFiles = new Set(check.roots.map(({ file }) => file))
  // A search of the disk knows no pages, and also finds stylesheets that none loads.
  const others = (check.pagesWith ? check.stylesheets : []).filter(
    ({ file }) => file.endsWith('.css') && !isCssModule(file) && !rootFiles.has(file),
  )
  const warnings: Diagnostic[] = []
  for (const root of check.roots) {
    const { sheet } = root
    // The rules of an isolated root are raised above those of its page.
    if (sheet.isolation) continue
    const memory: Memory = bySheet.get(sheet) ?? { imported: importedBy(project, sheet) }
    bySheet.set(sheet, memory)
    // The order of the stylesheets takes a walk of the whole graph, which most edits should not cost.
    const { harmless } = memory
    const isSame =
      harmless?.others.length === others.length && others.every((scan, index) => scan === harmless.others[index])
    if (others.length + memory.imported.length === 0 || (isSame && harmless.classStamp === root.stamp)) continue

    const rivals = await findRivals(project, root, others, memory.imported, check)
    const key = JSON.stringify([root.stamp, rivals.map(({ file, place, css }) => [file, place, css])])
    if (memory.last?.key !== key)
      memory.last = {
        key,
        warnings: rivals.length > 0 ? (await import('./warnings')).warnOfRivals(project, root, rivals) : [],
      }
    memory.harmless = memory.last.warnings.length === 0 ? { classStamp: root.stamp, others } : undefined
    warnings.push(...memory.last.warnings)
  }
  return warnings
}

function importedBy({ fs }: Project, sheet: CompiledStylesheet): Imported[] {
  return sheet.dependencies.flatMap((file) => {
    const css = file.endsWith('.css') ? decodeText(readFile(fs, file) ?? '') : ''
    return css && findDirectives(css) !== true ? { file, css, classes: classesInStylesheet(css) } : []
  })
}

async function findRivals(
  project: Project,
  root: StyledRoot,
  others: readonly Scan[],
  imported: readonly Imported[],
  check: DuplicateCheck,
): Promise<Rival[]> {
  const used = new Set(root.candidates)
  const ignored = patternsOf(project.options.ignoreNames)
  const sharedIn = (classes: readonly string[] = []): string[] =>
    classes.filter((name) => used.has(name) && !matchesAny(ignored, name))
  const rivalOf = (file: string, css: string, shared: string[]): Omit<Rival, 'place'>[] => {
    const isOwn = project.filter.isOwn(file)
    const classes = shared.filter((name) => hasRuleFor(css, name))
    // The project's own `.container` is meant to differ. Only a copy of a utility shows that a file was generated.
    const counts = isOwn ? hasCopy(css, classes, root.sheet) : classes.length > 0
    return counts ? [{ file, css, classes, isOwn }] : []
  }

  const inside = imported.flatMap(({ file, css, classes }) => rivalOf(file, css, sharedIn(classes)))
  const beside: Omit<Rival, 'place'>[] = []
  for (const { file, classes } of new Map(others.map((scan) => [scan.file, scan])).values()) {
    const shared = sharedIn(classes)
    if (shared.length > 0) beside.push(...rivalOf(file, cssOf(await check.load(file)), shared))
  }

  const pages = beside.length > 0 ? await check.pagesWith!(root.file) : []
  const placed = beside.flatMap((rival): Rival | [] => {
    const shared = pages.filter((page) => page.includes(rival.file))
    const isAfter = shared.some((page) => page.indexOf(rival.file) > page.indexOf(root.file))
    return shared.length > 0 ? { ...rival, place: isAfter ? 'after' : 'before' } : []
  })
  return [...inside.map((rival): Rival => ({ ...rival, place: 'inside' })), ...placed]
}

/** With what it imports, unless that may stand in a layer. */
function cssOf(loaded: LoadedSheet | undefined): string {
  if (!loaded) return ''
  const { sheet, text, imports } = loaded
  if (!sheet.isPlain) return sheet.render([]).css
  return [...(/@import[^;]*\blayer\b/.test(text) ? [] : imports), text].join('\n')
}

/** Whether a selector starts with the class and goes on to no other element, as a utility's does. */
function hasRuleFor(css: string, name: string): boolean {
  const selector = `.${escapeIdentifier(name)}`
  for (let index = css.indexOf(selector); index >= 0; index = css.indexOf(selector, index + 1)) {
    const [before, after] = [css.slice(Math.max(0, index - 80), index), css.slice(index + selector.length).slice(0, 80)]
    if (/(?:^|[{},;/])\s*$/.test(before) && /^(?::|\s*[{,])/.test(after)) return true
  }
  return false
}

function hasCopy(css: string, classes: readonly string[], sheet: CompiledStylesheet): boolean {
  const compact = (text: string): string => text.replace(/[\s;]+/g, '')
  const text = classes.length > 0 ? compact(css) : ''
  return classes.some((name) =>
    compact(sheet.cssOf(name))
      .match(/\.[^{}]*\{[^{}]*\}/g)
      ?.some((rule) => text.includes(rule)),
  )
}
