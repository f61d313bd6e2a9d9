import path from 'node:path'
import { escapeIdentifier } from '../../../core/css/escape'
import { type Diagnostic, DiagnosticError, warning } from '../../../core/diagnostics/diagnostic'
import { decodeText } from '../../../core/text'
import { type Block, readBlocks } from '../../compare/rules/blocks'
import { isStylesheet } from '../../disk/file-kinds'
import { readFile } from '../../disk/files'
import { packageOf, relativePath } from '../../disk/paths'
import type { Project } from '../../project'
import type { Scan } from '../../sources/scan'
import type { Rival, StyledRoot } from './rival'
import { type Change, Winners } from './winners'

/** Classes that stand in one string, and so meet on an element. */
interface ClassList {
  file: string
  names: string[]
}

interface Conflict extends Change {
  /** The class of the rival. */
  name: string
  /** The class that it now beats. Without one, it has another value. */
  loser?: string
  file: string
}

/** What is kept from one check to the next, which mostly has one class more. */
class Readings {
  readonly strings = new WeakMap<Scan, string[][]>()
  readonly blocks = new Map<string, { css: string; blocks: Block[] }>()
}

/** One warning for each rival that changes a winner. */
export function warnOfRivals(project: Project, root: StyledRoot, rivals: readonly Rival[]): Diagnostic[] {
  const lists = classListsWith(project, root, new Set(rivals.flatMap(({ classes }) => classes)))
  const involved = new Set(lists.flatMap(({ names }) => names))
  if (involved.size === 0) return []
  const own = blocksIn(root.sheet.render(involved).css)
  const blocksAt = (place: Rival['place']): Block[] =>
    rivals.flatMap((rival) => (rival.place === place ? blocksOf(project, rival, involved) : []))
  const winners = new Winners(root.sheet, involved, [...blocksAt('before'), ...own, ...blocksAt('after')])

  // Of several rivals with one class, the last is taken to be the one that wins.
  const order = ['before', 'inside', 'after']
  const sorted = rivals.toSorted((a, b) => order.indexOf(a.place) - order.indexOf(b.place))
  const definers = new Map(sorted.flatMap((rival) => rival.classes.map((name) => [name, rival])))
  const conflicts = new Map(rivals.map((rival) => [rival, [] as Conflict[]]))
  const tried = new Set<string>()
  for (const { file, names } of lists)
    for (const name of names) {
      const rival = definers.get(name)
      for (const other of rival ? names : []) {
        if (tried.size === tried.add(`${name} ${other}`).size) continue
        const change = other !== name ? winners.findReversal(name, other) : !rival!.isOwn && winners.findNewValue(name)
        if (change) conflicts.get(rival!)!.push({ ...change, name, loser: other === name ? undefined : other, file })
      }
    }
  return [...conflicts].flatMap(([rival, found]) => (found.length > 0 ? describe(project, root, rival, found) : []))
}

function classListsWith(project: Project, root: StyledRoot, wanted: ReadonlySet<string>): ClassList[] {
  const { strings } = project.cache(Readings)
  const classes = new Set(root.candidates)
  const lists: ClassList[] = []
  for (const scan of root.scans) {
    const { file, candidates } = scan
    // A library's own elements are meant to have its CSS.
    if (isStylesheet(file) || !project.filter.isOwn(file) || !candidates.some((name) => wanted.has(name))) continue
    if (!strings.has(scan))
      strings.set(scan, stringsIn(decodeText(readFile(project.fs, file) ?? ''), new Set(candidates)))
    for (const words of strings.get(scan)!) {
      const names = words.filter((word) => classes.has(word))
      // Prose has a `hidden` or a `table` among many other words.
      const isList = names.length * 2 >= words.length || names.some((name) => /[-:]/.test(name))
      if (isList && names.some((name) => wanted.has(name))) lists.push({ file, names })
    }
  }
  return lists
}

/** The words between one quote or tag and the next. Two strings side by side are as often a choice as a sum. */
function stringsIn(text: string, candidates: ReadonlySet<string>): string[][] {
  const parts = text.split(/["'`{}]|<[/%?\w]|[%?]>|@(?:if|else)/)
  return parts.map((part) => part.trim().split(/\s+/)).filter((words) => words.some((word) => candidates.has(word)))
}

/** Only the rules that can matter: a library has thousands. */
function blocksOf(project: Project, { file, css, classes }: Rival, involved: ReadonlySet<string>): Block[] {
  const { blocks } = project.cache(Readings)
  if (blocks.get(file)?.css !== css) blocks.set(file, { css, blocks: blocksIn(css) })
  const wanted = new Set(classes.filter((name) => involved.has(name)).map((name) => `.${escapeIdentifier(name)}`))
  const isWanted = (selector: string): boolean =>
    selector.match(/\.(?:\\[\da-f]+ |\\.|[\w-])+/g)?.some((each) => wanted.has(each)) ?? false
  return blocks.get(file)!.blocks.filter(({ selectors }) => !selectors || selectors.some(isWanted))
}

/** Other people's CSS may hold hacks that only a browser forgives, and is then not judged. */
function blocksIn(css: string): Block[] {
  try {
    return readBlocks(css, '')
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    return []
  }
}

function describe(project: Project, root: StyledRoot, rival: Rival, conflicts: readonly Conflict[]): Diagnostic {
  const show = (file: string): string => relativePath(project.root, file)
  const { name, loser, file, property, isImportant, isLayered } = conflicts.find((each) => each.loser) ?? conflicts[0]
  const effect = loser ? `beats \`${loser}\` in ${show(file)}` : `gives \`${property}\` another value in ${show(file)}`
  const more =
    conflicts.length > 1
      ? `, and ${conflicts.length - 1} more ${conflicts.length > 2 ? 'results change' : 'result changes'}`
      : ''
  const fix = isImportant
    ? 'Its rule is `!important`, so no order helps: leave its utilities out, or give yours a prefix.'
    : isLayered
      ? `In place of its present import, put it in a lower layer, in ${show(root.file)}:`
      : `Import it before ${rival.place === 'inside' ? 'the utilities of ' : ''}${show(root.file)}.`

  const text = decodeText(readFile(project.fs, rival.file) ?? '')
  const selector = `.${escapeIdentifier(name)}`
  const start = Math.max(0, text.search(new RegExp(`${selector.replace(/[^\w]/g, '\\$&')}(?![\\w\\\\-])`)))
  return warning(
    'duplicate-utilities',
    `This stylesheet defines classes of ${show(root.file)} again. Its \`${name}\` ${effect}${more}. ${fix}`,
    {
      at: { source: { file: rival.file, text }, start, end: start + selector.length },
      notes:
        isLayered && !isImportant
          ? ['', `  @import ${JSON.stringify(requestFor(root, rival))} layer(components);`]
          : undefined,
    },
  )
}

/** A package's `exports` may give the file another name, which only its docs know. */
function requestFor(root: StyledRoot, { file }: Rival): string {
  const installed = packageOf(file)
  if (installed && !root.file.startsWith(installed.directory))
    return `${installed.name}/${relativePath(installed.directory, file)}`
  return relativePath(path.dirname(root.file), file).replace(/^(?!\.\.\/)/, './')
}
