// Which stylesheets of the old build are to be held against which of the new.
import type { Build, BuiltFile } from './build'
import { withoutHash } from './values/hashes'

export interface Pair {
  before: BuiltFile[]
  after: BuiltFile[]
}

export interface Pairing {
  /** The stylesheets of a page, for each page that both builds have. Pages that load the same ones count once. */
  loaded: Pair[]
  /** The stylesheets that no such page loads. Several stand together where one build splits what the other joins. */
  others: Pair[]
}

/** `keysOf` gives the rules of a stylesheet, by which it is known under another name. */
export function pairStylesheets(before: Build, after: Build, keysOf: (file: BuiltFile) => string[]): Pairing {
  const loaded = new Map<string, Pair>()
  for (const [page, old] of before.pages) {
    const now = after.pages.get(page)
    if (!now || old.length + now.length === 0) continue
    const key = [
      old.map((file) => before.stylesheets.indexOf(file)),
      now.map((file) => after.stylesheets.indexOf(file)),
    ].join(';')
    loaded.set(key, { before: old, after: now })
  }
  const linked = new Set([...loaded.values()].flatMap((pair) => [...pair.before, ...pair.after]))
  const rest = (build: Build): BuiltFile[] => build.stylesheets.filter((file) => !linked.has(file))
  return { loaded: [...loaded.values()], others: pairUnlinked(rest(before), rest(after), keysOf) }
}

function pairUnlinked(before: BuiltFile[], after: BuiltFile[], keysOf: (file: BuiltFile) => string[]): Pair[] {
  const pairs: Pair[] = []
  const [olds, news] = [new Set(before), new Set(after)]
  const take = (old: BuiltFile, now: BuiltFile): void => {
    if (olds.has(old) && news.has(now) && olds.delete(old) && news.delete(now))
      pairs.push({ before: [old], after: [now] })
  }
  for (const nameOf of [(name: string) => name, withoutHash]) {
    const only = (files: Set<BuiltFile>, name: string): BuiltFile | undefined => {
      const named = [...files].filter((file) => nameOf(file.name) === name)
      return named.length === 1 ? named[0] : undefined
    }
    for (const name of [...olds].map((file) => nameOf(file.name))) {
      const [old, now] = [only(olds, name), only(news, name)]
      if (old && now) take(old, now)
    }
  }

  const keys = new Map([...before, ...after].map((file) => [file, undefined as Set<string> | undefined]))
  const setOf = (file: BuiltFile): Set<string> => keys.get(file) ?? keys.set(file, new Set(keysOf(file))).get(file)!
  const shared = (a: BuiltFile, b: BuiltFile): number => [...setOf(a)].filter((key) => setOf(b).has(key)).length
  const likeness = (a: BuiltFile, b: BuiltFile): number =>
    a.text === b.text ? 2 : shared(a, b) / Math.max(1, setOf(a).size, setOf(b).size)
  const candidates = [...olds].flatMap((old) => [...news].map((now) => ({ old, now, likeness: likeness(old, now) })))
  for (const { old, now, likeness } of candidates.sort((a, b) => b.likeness - a.likeness))
    if (likeness > 0) take(old, now)
  if (olds.size === 1 && news.size === 1) take([...olds][0], [...news][0])

  // What is left was split off another file, or joined to one, or else is lost or new.
  for (const [side, other, files] of [
    ['before', 'after', olds],
    ['after', 'before', news],
  ] as const)
    for (const file of files) {
      const gain = (pair: Pair): number =>
        [...setOf(file)].filter(
          (key) => pair[other].some((each) => setOf(each).has(key)) && !pair[side].some((each) => setOf(each).has(key)),
        ).length
      const [best] = pairs.map((pair) => ({ pair, gain: gain(pair) })).sort((a, b) => b.gain - a.gain)
      if (!best?.gain) {
        pairs.push({ before: [], after: [], [side]: [file] })
        continue
      }
      // No page tells their order, so they take the one that they have in the joined file.
      const joined = best.pair[other].flatMap((each) => [...setOf(each)])
      const middleOf = (each: BuiltFile): number => {
        const places = joined.flatMap((key, index) => (setOf(each).has(key) ? index : []))
        return places[places.length >> 1] ?? 0
      }
      best.pair[side] = [...best.pair[side], file].sort((a, b) => middleOf(a) - middleOf(b))
    }
  return pairs
}
