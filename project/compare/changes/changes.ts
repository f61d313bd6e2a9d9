// What differs between the rules of two builds, once it is known which classes and variables are in use.
import { isPlainWord } from '../holders/words'
import type { Cascade, Rule } from '../rules/cascade'
import { NEEDED_PREFIXES } from '../rules/prefixes'
import { compareDefinitions } from './definitions'
import type { Change, Judge } from './judge'
import { compareLayers } from './layers'
import { findSwaps, type Kept, type Swap } from './order'
import { compareSettings, NONE } from './settings'

export interface Changes {
  changes: Change[]
  /** Prefixed forms that the new build lacks, and that only older browsers need. */
  lostPrefixes: Set<string>
}

const MARKERS = /^(?:dark|light|group|peer)$/

export function findChanges(before: Cascade, after: Cascade, judge: Judge): Changes {
  const changes: Change[] = []
  const lostPrefixes = new Set([...before.prefixes].filter((prefix) => !after.prefixes.has(prefix)))
  const kept: Kept[] = []
  const { pairs, gone, added } = pairRules(before, after, judge)
  for (const [rule, other] of pairs) {
    const isSet = (name: string): boolean =>
      [rule, other].every(({ settings: { byProperty } }) =>
        /^[\d.]+$/.test((byProperty.get(`${name}!`) ?? byProperty.get(name))?.at(-1)!.value.text ?? ''),
      )
    const texts = compareSettings(rule.settings, other.settings, judge, {
      isSet: (name) => isSet(name) && judge.values.variables.isSingle(name),
      keep: (setting, { order }) =>
        kept.push({ rule, setting, orderAfter: order, specificityAfter: other.target.specificity }),
    })
    for (const prefix of rule.settings.prefixes ?? []) {
      if (other.settings.prefixes?.has(prefix) || other.settings.byProperty.has(prefix)) continue
      if (NEEDED_PREFIXES.has(prefix)) texts.push(`${prefix} is gone, which Safari needs`)
      else lostPrefixes.add(prefix)
    }
    // A class that was saved may stay in the list of a rule that another class needs.
    const isSaved =
      texts.length > 0 &&
      other.isOnlyInLists &&
      !rule.isOnlyInLists &&
      rule.target.ownClasses.length === 1 &&
      rule.target.ownClasses.every((name) => !MARKERS.test(name) && !judge.isUsed(name))
    if (!isSaved) for (const text of texts) changes.push(changeOf(rule, text))
  }
  for (const change of compareLoneRules(gone, added, pairs, judge)) changes.push(change)
  for (const swap of findSwaps(kept, judge)) changes.push(changeOf(swap.loser.rule, describeSwap(swap)))
  return {
    changes: [...changes, ...compareLayers(before, after, judge), ...compareDefinitions(before, after, judge)],
    lostPrefixes,
  }
}

const changeOf = ({ label, target }: Rule, text: string): Change => ({ label, classes: target.classes, text })

/** In a closed layer, a rule whose specificity changed is still the same rule: only its rivals can make that matter. */
function pairRules(
  before: Cascade,
  after: Cascade,
  judge: Judge,
): { pairs: [Rule, Rule][]; gone: Rule[]; added: Rule[] } {
  const placeOf = ({ layer, conditions, target }: Rule): string => `${layer} ${conditions} ${target.match}`
  const added = new Set([...after.rules].flatMap(([key, rule]) => (before.rules.has(key) ? [] : rule)))
  const movable = new Map([...added].filter(({ layer }) => judge.isClosed(layer)).map((rule) => [placeOf(rule), rule]))
  const pairs: [Rule, Rule][] = []
  const gone: Rule[] = []
  for (const [key, rule] of before.rules) {
    const moved = after.rules.has(key) ? undefined : movable.get(placeOf(rule))
    const other = moved && added.delete(moved) ? moved : after.rules.get(key)
    if (other) pairs.push([rule, other])
    else gone.push(rule)
  }
  return { pairs, gone, added: [...added] }
}

function describeSwap({ loser, winner, by }: Swap): string {
  const rival = winner.rule === loser.rule ? winner.setting.declaration.property : winner.rule.label
  return `now loses ${loser.setting.declaration.property} to ${rival}, by ${by}`
}

/** The rules that only one build has. They are no change if they need a class that no page has. */
function compareLoneRules(gone: Rule[], added: Rule[], pairs: [Rule, Rule][], judge: Judge): Change[] {
  const classesOf = (rules: Rule[]): Set<string> => new Set(rules.flatMap(({ target }) => target.classes))
  const [losing, gaining, kept] = [gone, added, pairs.map(([rule]) => rule)].map(classesOf)
  const isUnused = (name: string, _: number, beside: string[]): boolean => {
    // A class that loses one rule and gains another was not saved, but changed.
    if (losing.has(name) && gaining.has(name)) return false
    // A word is harder to find than a name, and scripts add these as the page runs.
    if (MARKERS.test(name) || (isPlainWord(name) && kept.has(name) && beside.some(judge.isUsed))) return false
    return !judge.isUsed(name)
  }
  // `[&.open]:flex` is in use where a file holds it, though none may hold `open`.
  const isIdle = ({ target: { classes } }: Rule): boolean =>
    classes.some(isUnused) && !classes.some((name) => name.includes(':') && judge.isUsed(name))

  const changes: Change[] = []
  const moved = new Map<string, Rule[]>()
  const counted = added.filter((rule) => !isIdle(rule) && rule.target.attributes.every(judge.mayHaveAttribute))
  for (const rule of counted) if (!moved.get(rule.target.match)?.push(rule)) moved.set(rule.target.match, [rule])
  const explained = new Set<Rule>()
  for (const rule of gone.filter((each) => !isIdle(each))) {
    const texts = compareSettings(rule.settings, NONE, judge)
    if (texts.length === 0) continue
    const other = moved
      .get(rule.target.match)
      ?.find((each) => !explained.has(each) && compareSettings(rule.settings, each.settings, judge).length === 0)
    if (other) changes.push(changeOf(rule, describeMove(rule, other)))
    if (other) explained.add(other)
    else for (const text of texts) changes.push({ ...changeOf(rule, text), only: 'before' })
  }
  for (const rule of counted.filter((each) => !explained.has(each)))
    for (const text of compareSettings(NONE, rule.settings, judge))
      changes.push({ ...changeOf(rule, text), only: 'after' })
  return changes
}

function describeMove(before: Rule, after: Rule): string {
  const counts = ({ target: { specificity } }: Rule): string =>
    [1e6, 1e3, 1].map((unit) => Math.floor(specificity / unit) % 1e3).join(',')
  if (before.layer !== after.layer) return `layer: ${before.layer || 'none'} → ${after.layer || 'none'}`
  if (counts(before) !== counts(after)) return `specificity: ${counts(before)} → ${counts(after)}, as ${after.selector}`
  return `is now ${after.label}`
}
