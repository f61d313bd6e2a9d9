import type { Cascade, Definition } from '../rules/cascade'
import type { Change, Judge } from './judge'
import { compareSettings, NONE, print } from './settings'

export function compareDefinitions(before: Cascade, after: Cascade, judge: Judge): Change[] {
  const [old, now] = [groupDefinitions(before, judge), groupDefinitions(after, judge)]
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) => {
    const [first = [], second = []] = [old.get(key), now.get(key)]
    const { kind, name } = first[0] ?? second[0]
    // Browsers passed over it. One that is new was left uncompiled, and is worth telling.
    if (kind === 'tailwind' && second.length === 0) return []
    const isInOne = first.length === 0 || second.length === 0
    if (
      isInOne &&
      (kind === 'property' ? !judge.liveness.counts(name) : kind.endsWith('keyframes') && !judge.liveness.plays(name))
    )
      return []
    return Array.from({ length: Math.max(first.length, second.length) }, (_, index) => {
      const [a, b]: (Definition | undefined)[] = [first[index], second[index]]
      const label =
        (a ?? b)!.label +
        (kind === 'font-face' ? ` ${print((a ?? b)!.parts.get('')?.byProperty.get('font-family') ?? [])}` : '')
      const texts = !a
        ? ['is new']
        : !b
          ? ['is gone']
          : a.place !== b.place || a.name !== b.name
            ? [`is now ${b.label}`]
            : compareParts(a, b, judge)
      return texts.map((text) => ({ label, classes: [], text }))
    }).flat()
  })
}

function compareParts(before: Definition, after: Definition, judge: Judge): string[] {
  return [...new Set([...before.parts.keys(), ...after.parts.keys()])].flatMap((part) =>
    compareSettings(before.parts.get(part) ?? NONE, after.parts.get(part) ?? NONE, judge).map((text) =>
      `${part} ${text}`.trim(),
    ),
  )
}

/** Definitions whose order matters stand in one list. One that a later one replaces or repeats is left out. */
function groupDefinitions({ definitions }: Cascade, judge: Judge): Map<string, Definition[]> {
  const groups = new Map<string, Definition[]>()
  for (const definition of definitions) {
    const { kind, name, place, parts } = definition
    const replaces = /keyframes$|^(?:property|counter-style)$/.test(kind)
    const family = parts.get('')?.byProperty.get('font-family')?.at(-1)!.value.text
    const key = `${kind} ${replaces ? name : kind === 'font-face' ? judge.values.normal('font-family', family ?? '') : ''}`
    const isOutdated = (earlier: Definition): boolean =>
      earlier.place === place &&
      earlier.name === name &&
      (replaces || compareParts(earlier, definition, judge).length === 0)
    groups.set(key, [...(groups.get(key) ?? []).filter((earlier) => !isOutdated(earlier)), definition])
  }
  return groups
}
