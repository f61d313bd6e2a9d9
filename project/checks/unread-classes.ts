import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { matchesAny } from '../../core/lint/check'
import { type Evidence, findEvidence } from '../../core/lint/evidence'
import { knownNamesOf } from '../../core/lint/known-names'
import { readText, signatureOf, statOf } from '../disk/files'
import { extensionOf, relativePath } from '../disk/paths'
import { patternsOf } from '../options'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { sourcesOf } from '../sources/source-set'
import { listPossiblePages, searchBaseOf } from './unread-files'

/** Once this many files call for one `@source` line, the others under it are not opened. */
const MOST_PER_LINE = 200
const LARGEST_FILE = 500_000
/** A page that brings its own Tailwind. */
const SELF_STYLED = /cdn\.tailwindcss\.com|@tailwindcss\/browser|https?:\/\/[^"'\s]*tailwind[^"'\s]*\.css/

export interface UnreadCheck {
  roots: readonly { file: string; sheet: CompiledStylesheet }[]
  scans: readonly Scan[]
  /** The classes that got CSS, for each stylesheet. */
  selected: readonly (readonly string[])[]
  /** Files that are not compiled yet, but will be when a page asks for them. */
  laterFiles?(): Promise<Iterable<string>>
}

interface Suspect extends Evidence {
  file: string
  signature: string
}

interface Survey {
  /** The roots' `@source` rules when it was made. */
  rules: string
  base: string
  suspects: Suspect[]
  isPartial: boolean
}

const surveys = new WeakMap<Project, Survey>()

/** Warns of classes in files that Tailwind 4 would have found on the disk. The disk is searched once, not at each edit. */
export async function checkUnreadClasses(project: Project, check: UnreadCheck): Promise<Diagnostic[]> {
  const root = check.roots.find(({ sheet }) => sheet.design.dialect === 'modern' && sheet.usesModuleGraph)
  if (!root) return []
  const rules = JSON.stringify(check.roots.map(({ sheet }) => sheet.sources))
  let survey = surveys.get(project)
  if (survey?.rules === rules && survey.suspects.length === 0) return []

  const read = new Set(check.scans.map(({ file }) => file))
  if (survey?.rules !== rules) {
    const sources = check.roots.map(({ sheet }) => sourcesOf(project, sheet))
    const isUnread = (file: string): boolean =>
      !read.has(file) && !project.filter.isExcluded(file) && !sources.some((each) => each.mentions(file))
    surveys.set(project, (survey = { rules, ...search(project, root.sheet, isUnread) }))
    const later = new Set(survey.suspects.length > 0 ? await check.laterFiles?.() : [])
    survey.suspects = survey.suspects.filter(({ file }) => !later.has(file))
  }
  survey.suspects = survey.suspects.flatMap((suspect) =>
    suspect.signature === signatureOf(statOf(project.uncachedFs, suspect.file))
      ? suspect
      : (judge(project, root.sheet, suspect.file) ?? []),
  )

  const suspects = survey.suspects.filter(({ file }) => !read.has(file))
  if (suspects.length === 0) return []
  const hasCss = new Set([
    ...check.selected.flat(),
    ...check.scans.flatMap(({ classes }) => classes ?? []),
    ...check.roots.flatMap(({ sheet }) => knownNamesOf(sheet).unconditionalClasses()),
  ])
  const ignored = patternsOf(project.options.ignoreNames)
  const isLost = (name: string): boolean => !hasCss.has(name) && !matchesAny(ignored, name)
  const losers = suspects
    .map((suspect) => ({ ...suspect, classes: [...new Set([...suspect.telling, ...suspect.classes])].filter(isLost) }))
    .filter(({ classes }) => classes.length > 0)
  return losers.length > 0 ? [describe(project, root.file, { ...survey, suspects: losers })] : []
}

function search(
  project: Project,
  sheet: CompiledStylesheet,
  isUnread: (file: string) => boolean,
): Omit<Survey, 'rules'> {
  const base = searchBaseOf(project)
  const counts = new Map<string, number>()
  const suspects: Suspect[] = []
  let isPartial = false
  for (const file of listPossiblePages(project, base).filter(isUnread)) {
    const pattern = patternFor(base, file)
    const count = counts.get(pattern) ?? 0
    isPartial ||= count === MOST_PER_LINE
    const suspect = count < MOST_PER_LINE && judge(project, sheet, file)
    if (!suspect) continue
    suspects.push(suspect)
    counts.set(pattern, count + 1)
  }
  return { base, suspects, isPartial }
}

function judge({ uncachedFs: fs }: Project, sheet: CompiledStylesheet, file: string): Suspect | undefined {
  const text = readText(fs, file)
  if (text.length > LARGEST_FILE) return undefined
  const evidence = findEvidence(text, extensionOf(file), (name) => !name.startsWith('--') && sheet.affects(name))
  if (!evidence || SELF_STYLED.test(text) || text.includes('\0')) return undefined
  return { ...evidence, file, signature: signatureOf(statOf(fs, file)) }
}

/** From `base`: the files of its kind in its top folder. Data at the top is named alone, to leave the tools' files out. */
function patternFor(base: string, file: string): string {
  const [top, below] = file.slice(base.length + Number(!base.endsWith(path.sep))).split(path.sep)
  const extension = path.extname(file)
  if (below !== undefined) return `${top}/**/*${extension}`
  return /^(?:\.json|\.ya?ml|\.toml|\.[cm]?[jt]s|)$/.test(extension) ? top : `*${extension}`
}

function describe(project: Project, root: string, { base, suspects, isPartial }: Survey): Diagnostic {
  const classes = [...new Set(suspects.flatMap((suspect) => suspect.classes))]
  const toBase = relativePath(path.dirname(root), base) || '.'
  const start = toBase.startsWith('.') ? toBase : `./${toBase}`
  const patterns = new Set(suspects.map(({ file }) => `${start}/${patternFor(base, file)}`))
  const count = (amount: number, one: string, many: string): string => `${amount} ${amount === 1 ? one : many}`
  const examples = classes.slice(0, 3).map((name) => `\`${name}\``)
  const message =
    `${isPartial ? 'At least ' : ''}${count(classes.length, 'class gets', 'classes get')} no CSS, such as ${examples.join(', ')}, ` +
    `in ${count(suspects.length, 'file', 'files')} that Tailwind would read and that nothing imports. ` +
    `Add this to ${relativePath(project.root, root)}, or write \`@source not\` for files that no page shows:`

  const { file } = suspects[0]
  const text = readText(project.uncachedFs, file)
  const offset = Math.max(0, text.indexOf(classes[0]))
  return warning('unread-classes', message, {
    at: { source: { file, text }, start: offset, end: offset + classes[0].length },
    notes: ['', ...[...patterns].sort().map((pattern) => `  @source ${JSON.stringify(pattern)};`)],
  })
}
