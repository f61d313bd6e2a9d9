// What a selector matches, in one spelling, with its specificity kept apart. So `:is()` and `:where()` can be written out.
import { unescapeIdentifier } from '../../../core/css/escape'
import {
  classNameOf,
  parseSelectors,
  printSelectors,
  type Selector,
  type SelectorPart,
} from '../../../core/css/selector'
import { filterOf, isPseudoElement, specificityOf } from '../../../core/css/specificity'
import { isKnownPseudo } from './pseudos'

export interface Target {
  /** Equal for two selectors that match the same elements. It is not CSS. */
  match: string
  specificity: number
  /** The classes without which it matches nothing, the subject's last. */
  classes: string[]
  /** Those of the subject alone. */
  ownClasses: string[]
  /** The subject's tests of attributes, such as `[type="search"]`. */
  attributes: string[]
  /** Of the subject, and empty where it has none. Two targets that differ in one of these share no element. */
  pseudoElement: string
  type: string
  id: string
}

export interface Reading {
  targets: Target[]
  /** What a browser must know to read it. */
  needs: string[]
}

/**
 * One element. What stands before it in a selector is one more of its tests, so that `.a .b` and `.b:is(.a *)` are
 * equal.
 */
interface Subject {
  /** In any order. */
  tests: string[]
  /** A pseudo-element, and all after it. */
  tail: string
  /** Those that it, and the elements before it, must have. */
  classes: string[]
}

/** An `:is()` that would give more than this stays whole. */
const MOST_SUBJECTS = 256

const INVALID = 'invalid'
const FIRST_NAMES: Record<string, string | undefined> = {
  child: ':first-child',
  'last-child': ':last-child',
  'of-type': ':first-of-type',
  'last-of-type': ':last-of-type',
}

export function readSelector(text: string): Reading {
  const [selector] = parseSelectors(text)
  if (!isWellFormed(selector)) return { targets: [], needs: [INVALID] }
  dropUnmatchable(selector)
  const specificity = specificityOf(selector)
  const targets = subjectsOf(selector, false).map((subject): Target => {
    const { tests, tail, classes } = subject
    return {
      match: print(subject),
      specificity,
      classes,
      ownClasses: tests.filter((test) => test[0] === '.').map((test) => JSON.parse(test.slice(1))),
      attributes: tests.filter((test) => test[0] === '['),
      pseudoElement: /^::[\w-]+/.exec(tail)?.[0] ?? '',
      type: tests.find((test) => test[0] === '<')?.toLowerCase() ?? '',
      id: tests.find((test) => test[0] === '#') ?? '',
    }
  })
  return { targets, needs: needsOf(selector) }
}

/** Whether no browser reads a selector that has these needs. */
export function isInvalid(needs: readonly string[]): boolean {
  return needs.includes(INVALID)
}

function isWellFormed(selector: Selector): boolean {
  if (selector.length === 0 || selector.at(-1)!.kind === 'combinator') return false
  return selector.every(({ kind, text }, index) => {
    if (kind === 'class' || kind === 'id') return /^.(?:--|-?[a-z_\\\x80-\uffff])/i.test(text)
    if (kind === 'combinator') return index > 0 && text.trim().length <= 1
    return (
      !/^::?(?:before|after)$/i.test(text) ||
      index === selector.length - 1 ||
      /^::marker$/i.test(selector[index + 1].text)
    )
  })
}

/** `:is()` and `:where()` pass over a selector that they cannot hold, and it adds no specificity. */
function dropUnmatchable(selector: Selector): void {
  for (const part of selector) {
    if (isList(part))
      part.selectors = part.selectors!.filter((each) => isWellFormed(each) && !each.some(isPseudoElement))
    part.selectors?.forEach(dropUnmatchable)
  }
}

function needsOf(selector: Selector): string[] {
  return selector.flatMap((part) => {
    if (part.kind !== 'pseudo' || isList(part)) return []
    const inner = /^:(?:not|has)$/i.test(part.text) ? (part.selectors ?? []).flatMap(needsOf) : []
    if (/^::?-(?:ms|o)-/.test(nameOf(part))) return [INVALID]
    return isKnownPseudo(nameOf(part)) ? inner : [nameOf(part)]
  })
}

const isList = ({ kind, text, selectors }: SelectorPart): boolean =>
  kind === 'pseudo' && !!selectors && /^:(?:is|where)$/i.test(text)
const nameOf = (part: SelectorPart): string =>
  (isPseudoElement(part) ? part.text.replace(/^:+/, '::') : part.text).toLowerCase()

/** `isAnchored`: it starts from an element that is not written, as in `:has()`. */
function subjectsOf(selector: Selector, isAnchored: boolean): Subject[] {
  const after = (before: Subject, combinator: string): Subject => ({
    tests: [`(${print(before)})${combinator}`],
    tail: '',
    classes: before.classes,
  })
  const start = only(isAnchored ? ['^'] : [])
  let subjects = [isAnchored && selector[0]?.kind !== 'combinator' ? after(start, ' ') : start]
  let isInTail = false
  for (const part of selector) {
    isInTail = part.kind !== 'combinator' && (isInTail || isPseudoElement(part))
    if (part.kind === 'combinator') subjects = subjects.map((subject) => after(subject, part.text.trim() || ' '))
    else if (isInTail) for (const subject of subjects) subject.tail += testsOf(part).join('')
    else {
      const all = alternativesOf(part)
      const members = all.length * subjects.length <= MOST_SUBJECTS ? all : [only([`:is(${printSet(all)})`])]
      subjects = subjects.flatMap((subject) => members.map((member) => merge(subject, member)))
    }
  }
  return subjects
}

const only = (tests: string[], classes: string[] = []): Subject => ({ tests, tail: '', classes })

function merge(a: Subject, b: Subject): Subject {
  // In `.b:is(.a *)`, the class that the rule is about is still `b`.
  const isAboutB = b.tests.some((test) => test[0] === '.')
  return only([...a.tests, ...b.tests], isAboutB ? [...a.classes, ...b.classes] : [...b.classes, ...a.classes])
}

/** The element must pass one of them. `:has(a, b)` is `:is(:has(a), :has(b))`. */
function alternativesOf(part: SelectorPart): Subject[] {
  if (isList(part)) return part.selectors!.flatMap((member) => subjectsOf(member, false))
  if (part.kind !== 'pseudo' || nameOf(part) !== ':has')
    return [only(testsOf(part), part.kind === 'class' ? [classNameOf(part)] : [])]
  return (part.selectors ?? [])
    .flatMap((member) => subjectsOf(member, true))
    .map((inner) => only([`:has(${print(inner)})`]))
}

function testsOf(part: SelectorPart): string[] {
  const { kind, text, selectors } = part
  if (kind === 'class') return [`.${JSON.stringify(classNameOf(part))}`]
  if (kind === 'id') return [`#${JSON.stringify(classNameOf(part))}`]
  if (kind === 'type') return text === '*' ? [] : [`<${unescapeIdentifier(text)}>`]
  if (kind === 'attribute') return [attributeTest(text)]
  if (kind === 'nesting') return ['&']
  const name = nameOf(part)
  if (!selectors) return [name]
  if (name === ':not')
    return selectors.flatMap((each) => subjectsOf(each, false)).map((subject) => `:not(${print(subject)})`)
  if (name === ':has' || isList(part))
    return [`${name}(${printSet(selectors.flatMap((each) => subjectsOf(each, true)))})`]
  const argument = printSelectors(selectors).replace(/\s+/g, ' ')
  if (!name.startsWith(':nth-')) return [`${name}(${argument.replace(/ ?([,>+~]) ?/g, '$1').replaceAll("'", '"')})`]

  const step = argument
    .replace(/ of\b.*/i, '')
    .toLowerCase()
    .replace(/ |^\+|\+ ?0$/g, '')
    .replace(/^even$/, '2n')
    .replace(/^odd$/, '2n+1')
    .replace(/^(-?)1n/, '$1n')
  const filter = printSet(filterOf(part).flatMap((each) => subjectsOf(each, false)))
  return [
    (step === '1' && !filter && FIRST_NAMES[name.slice(':nth-'.length)]) ||
      `${name}(${step}${filter && ` of ${filter}`})`,
  ]
}

function attributeTest(text: string): string {
  const parts =
    /^\[\s*((?:\\[^]|[^\\\s~^$*|=\]])+)\s*(?:([~^$*|]?=)\s*(?:"(.*)"\s*|'(.*)'\s*|((?:\\[\da-f]{1,6} |\\[^]|[^\\\s])+?)(?:\s+|(?=\])))([is]?)\s*)?\]$/is.exec(
      text,
    )
  if (!parts) return text
  const [, name, operator, double, single, bare, flag] = parts
  // `[a=1]` is invalid, where `[a="1"]` is not.
  if (bare !== undefined && !/^(?:--|-?[a-z_\\\x80-\uffff])/i.test(bare)) return text
  const value = operator
    ? operator + JSON.stringify(unescapeIdentifier(double ?? single ?? bare)) + flag.toLowerCase()
    : ''
  return `[${unescapeIdentifier(name)}${value}]`
}

function print({ tests, tail }: Subject): string {
  return ([...new Set(tests)].sort().join('') || '*') + tail
}

function printSet(subjects: Subject[]): string {
  return [...new Set(subjects.map(print))].sort().join(',')
}
