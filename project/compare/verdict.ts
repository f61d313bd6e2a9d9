// Sorts the changes by class. The result is what `weftcss diff --json` prints.
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { isScript } from '../disk/file-kinds'
import type { Build } from './build'
import type { Findings } from './compare'
import type { Holders } from './holders/holders'

export interface Size {
  stylesheets: number
  bytes: number
  gzipBytes: number
}

export interface LoneClass {
  name: string
  /** Up to about 50 of the files that hold it. */
  files: string[]
  /** Why it counts as used, where no file holds it whole. */
  doubt?: string
}

export interface Verdict {
  same: boolean
  sizes: { old: Size; new: Size }
  lost: LoneClass[]
  changed: { name: string; changes: { rule: string; change: string }[] }[]
  new: LoneClass[]
  rules: { rule: string; changes: string[] }[]
  /** Classes that only the old build has, and that no page uses. */
  savings: string[]
  /** The lines that bring the lost classes back, and the stylesheet that their paths start from. */
  sources: { stylesheet?: string; lines: string[] }
  notes: string[]
}

const LONGEST_LIST = 100

export function verdictOf(before: Build, after: Build, findings: Findings): Verdict {
  const { changes, classesBefore, classesAfter, holders, notes } = findings
  const lone = { before: new Set<string>(), after: new Set<string>() }
  const changed = new Map<string, Map<string, { rule: string; change: string }>>()
  const rules = new Map<string, Set<string>>()
  for (const { label, classes, text, only } of changes) {
    const missing = only && classes.findLast((name) => !(only === 'before' ? classesAfter : classesBefore).has(name))
    const name = classes.at(-1)
    if (missing) lone[only].add(missing)
    else if (name)
      changed.set(name, (changed.get(name) ?? new Map()).set(`${label} ${text}`, { rule: label, change: text }))
    else rules.set(label, (rules.get(label) ?? new Set()).add(text))
  }
  const describe = (name: string): LoneClass => {
    const { files = [], doubt } = holders().useOf(name) ?? {}
    return { name, files, ...(doubt && { doubt }) }
  }
  // Those that a file is known to hold come first.
  const listOf = (names: Set<string>): LoneClass[] =>
    [...names].map(describe).sort((a, b) => Number(!!a.doubt) - Number(!!b.doubt))
  return {
    same: changes.length === 0,
    sizes: { old: sizeOf(before), new: sizeOf(after) },
    lost: listOf(lone.before),
    // Another order matters only where two classes meet, so the classes whose own rules changed come first.
    changed: [...changed]
      .map(([name, each]) => ({ name, changes: [...each.values()] }))
      .sort((a, b) => Number(isReordered(a)) - Number(isReordered(b))),
    new: listOf(lone.after),
    rules: joinAlike([...rules].map(([rule, texts]) => ({ rule, changes: [...texts] }))),
    savings: [...classesBefore].filter(
      (name) => !classesAfter.has(name) && !lone.before.has(name) && !holders().useOf(name),
    ),
    sources: lone.before.size > 0 ? sourcesFor([...lone.before], holders()) : { lines: [] },
    notes,
  }
}

/** The selectors of one list, such as `:root, :host`, are one rule again. */
function joinAlike(rules: Verdict['rules']): Verdict['rules'] {
  const joined: Verdict['rules'] = []
  for (const { rule, changes } of rules) {
    const last = joined.at(-1)
    const layer = /^@layer \S+ /.exec(rule)?.[0] ?? ''
    const selector = rule.slice(layer.length)
    const isAlike =
      last?.changes.join() === changes.join() &&
      last.rule.startsWith(layer) &&
      !`${selector} ${last.rule.slice(layer.length)}`.includes('@')
    if (isAlike && last.rule.length < LONGEST_LIST) last.rule += `, ${selector}`
    else joined.push({ rule, changes })
  }
  return joined
}

export function isReordered({ changes }: Verdict['changed'][number]): boolean {
  return changes.every(({ change }) => change.endsWith(', by order'))
}

function sizeOf({ stylesheets }: Build): Size {
  const total = (measure: (text: string) => number): number =>
    stylesheets.reduce((sum, { text }) => sum + measure(text), 0)
  return {
    stylesheets: stylesheets.length,
    bytes: total(Buffer.byteLength),
    gzipBytes: total((text) => gzipSync(text).length),
  }
}

function sourcesFor(lost: string[], holders: Holders): Verdict['sources'] {
  const [stylesheet] = holders.roots
  const patterns = new Set<string>()
  const unwritten: string[] = []
  for (const name of lost) {
    const use = holders.useOf(name)
    if (use?.isInSource) {
      const own = use.files.map(patternFor)
      if (!own.some((pattern) => patterns.has(pattern))) patterns.add(own[0])
    } else if (use?.files.length && !/["{}\\]/.test(name)) unwritten.push(name)
  }
  const lines = [...patterns].sort().map((pattern) => {
    const relative = path.posix.relative(path.posix.dirname(`/${stylesheet ?? ''}`), `/${pattern}`)
    return `@source ${JSON.stringify(relative.startsWith('../') ? relative : `./${relative}`)};`
  })
  return { stylesheet, lines: unwritten.length > 0 ? [...lines, `@source inline("${unwritten.join(' ')}");`] : lines }
}

/** A template stands for those of its kind in its top folder or package. A script or a file at the top stands alone. */
function patternFor(file: string): string {
  const folder = /^(?:.*node_modules\/(?:@[^/]+\/)?|vendor\/[^/]+\/)?[^/]+(?=\/)/.exec(file)?.[0]
  const extension = path.posix.extname(file)
  const isAlone = !folder || !extension || (isScript(file) && !folder.includes('node_modules/'))
  return isAlone ? file : `${folder}/**/*${extension}`
}
