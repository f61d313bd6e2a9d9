import { type Setting, Settings } from '../rules/settings'
import type { Judge } from './judge'
import { isPrivate } from './liveness'

export const NONE = new Settings()

interface Hooks {
  /** Whether the variable has a value wherever these settings apply. */
  isSet?(variable: string): boolean
  /** Gets each setting that is the same in both. */
  keep?(before: Setting, after: Setting): void
}

/** A sentence for each declaration that differs. */
export function compareSettings(
  before: Settings,
  after: Settings,
  { values, liveness }: Judge,
  { isSet, keep }: Hooks = {},
): string[] {
  const texts = new Set<string>()
  for (const key of new Set([...before.byProperty.keys(), ...after.byProperty.keys()])) {
    const [old = [], now = []] = [before.byProperty.get(key), after.byProperty.get(key)]
    const { property } = old[0] ?? now[0]
    if (liveness.isOnlyReset(property)) continue
    const isSame =
      old.length === now.length && old.every(({ value }, index) => values.areSame(value, now[index].value, isSet))
    const isCustom = property.startsWith('--')
    if (isSame) {
      if (keep && (!isCustom || !isPrivate(property) || liveness.counts(property)))
        old.forEach((setting, index) => keep(setting, now[index]))
      continue
    }
    const isInOne = old.length === 0 || now.length === 0
    if (isCustom && (isInOne || isPrivate(property)) && !liveness.counts(property)) continue
    // One build has the standard form beside a prefixed one, and so it was left out there.
    if (isInOne && (before.prefixes?.has(property) || after.prefixes?.has(property))) continue
    texts.add(
      now.length === 0
        ? `${print(old)} is gone`
        : old.length === 0
          ? `${print(now)} is new`
          : `${print(old)} → ${print(now)}`,
    )
  }
  return [...texts]
}

export function print(list: readonly Setting[]): string {
  return list
    .map(
      ({ declaration: { property, value, important } }) =>
        `${property}: ${value.replace(/\s+/g, ' ')}${important ? ' !important' : ''}`,
    )
    .join('; ')
}
