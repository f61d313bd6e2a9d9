import { once } from '../../core/once'
import type { Build, BuiltFile } from './build'
import { findChanges } from './changes/changes'
import type { Change } from './changes/judge'
import { Holders } from './holders/holders'
import { isComponent, judgeOf } from './judging'
import { type Pair, pairStylesheets } from './pairs'
import type { Cascade } from './rules/cascade'
import { Sheets } from './sheets'

export interface Findings {
  changes: Change[]
  classesBefore: ReadonlySet<string>
  classesAfter: ReadonlySet<string>
  /** The search of the files is made when this is first called. */
  holders(): Holders
  notes: string[]
}

/** A site may have thousands of pages, each with a `<style>` of its own. Past these, a moved rule is a difference. */
const MOST_JOINED_PAGES = 30

/** With no `project`, only the builds' own scripts and pages can show that a class is not in use. */
export function findDifferences(before: Build, after: Build, project?: string): Findings {
  const sheets = new Sheets(before, after)
  const [old, now] = [before, after].map((build) => build.stylesheets.map((file) => sheets.cascadeOf([file])))
  const [classesBefore, classesAfter] = [classesOf(old), classesOf(now)]
  const holders = once(() => {
    const kept = new Set([...classesBefore].filter((name) => classesAfter.has(name)))
    const others = new Set([
      ...sheets.variables,
      ...sheets.renames.keys(),
      ...[...old, ...now].flatMap(({ definitions }) =>
        definitions.filter(({ kind }) => kind.endsWith('keyframes')).map(({ name }) => name),
      ),
    ])
    const components = new Set(
      old.flatMap(({ rules }) => [...rules.values()].filter(isComponent).flatMap(({ target }) => target.ownClasses)),
    )
    const isNew = (key: string): boolean => !old.some(({ rules }) => rules.has(key))
    const attributes = new Set(
      now.flatMap(({ rules }) => [...rules].flatMap(([key, { target }]) => (isNew(key) ? target.attributes : []))),
    )
    return new Holders(
      { classes: new Set([...classesBefore, ...classesAfter]), kept, components, others, attributes },
      before,
      after,
      project,
    )
  })
  const judge = judgeOf(old, now, sheets.values, holders)

  const lostPrefixes = new Set<string>()
  let joinedPages = 0
  const compared = new Map<Cascade, Map<Cascade, Change[]>>()
  const changesOf = (pair: Pair): Change[] => {
    const [first, second] = [sheets.cascadeOf(pair.before), sheets.cascadeOf(pair.after)]
    const known = compared.get(first) ?? compared.set(first, new Map()).get(first)!
    if (!known.has(second)) {
      const found = findChanges(first, second, judge)
      for (const prefix of found.lostPrefixes) lostPrefixes.add(prefix)
      known.set(second, found.changes)
    }
    return known.get(second)!
  }
  // Pages share most of their stylesheets, so those are compared one by one first. Rules may also have moved between them.
  const changesOfPage = (pair: Pair): Change[] => {
    if (pair.before.length !== pair.after.length) return changesOf(pair)
    const apart = pair.before.flatMap((file, index) => changesOf({ before: [file], after: [pair.after[index]] }))
    return apart.length > 0 && ++joinedPages <= MOST_JOINED_PAGES ? changesOf(pair) : apart
  }
  const { loaded, others } = pairStylesheets(before, after, (file) => [...sheets.cascadeOf([file]).rules.keys()])
  const changes = new Set([...loaded.flatMap(changesOfPage), ...others.flatMap(changesOf)])

  const notes: string[] = []
  const namesOf = (files: BuiltFile[]): string => files.map(({ name }) => name).join(', ')
  for (const pair of others) {
    if (pair.after.length === 0 && sheets.cascadeOf(pair.before).rules.size > 0)
      changes.add({ label: namesOf(pair.before), classes: [], text: 'the stylesheet is gone' })
    if (pair.before.length > 1 || pair.after.length > 1)
      notes.push(
        `${namesOf(pair.before)} became ${namesOf(pair.after)}. They were compared as if a page loaded them all.`,
      )
  }
  for (const [name, digest] of before.assets)
    if ((after.assets.get(name) ?? digest) !== digest)
      changes.add({ label: name, classes: [], text: 'the file has other contents' })
  for (const [name, renamed] of sheets.renames) {
    const files = name.startsWith('--') ? holders().useOf(name)?.files : undefined
    if (files?.length)
      changes.add({ label: name, classes: [], text: `is now ${renamed}, but ${files[0]} uses the old name` })
  }
  if (lostPrefixes.size > 0)
    notes.push(
      `Only older browsers need these, which are gone: ${[...lostPrefixes].sort().slice(0, 6).join(', ')}${lostPrefixes.size > 6 ? ', …' : ''}.`,
    )
  return { changes: [...changes], classesBefore, classesAfter, holders, notes }
}

function classesOf(cascades: Cascade[]): Set<string> {
  const classes = new Set<string>()
  for (const { rules } of cascades)
    for (const { target } of rules.values()) for (const name of target.classes) classes.add(name)
  return classes
}
