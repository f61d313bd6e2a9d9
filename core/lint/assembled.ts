import type { DesignSystem } from '../design/design-system'
import { isClass } from '../design/is-class'
import { HOLE } from './words'

/** Whether `name` is what the pattern gives for some filling of its holes. */
export function fits(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split(HOLE)
  const last = rest.pop()!
  if (!name.startsWith(first) || !name.endsWith(last)) return false
  let offset = first.length
  for (const part of rest) {
    const index = name.indexOf(part, offset + 1)
    if (index < 0) return false
    offset = index + part.length
  }
  return offset < name.length - last.length
}

/** What one file gave to the build. */
export interface FileWords {
  candidates: readonly string[]
  /** Those in its class lists. */
  usage?: readonly string[]
  isOwn: boolean
}

export interface WholeNames {
  /** The classes that fit a pattern and stand whole in some file, and so have CSS. */
  names: string[]
  /** A file of the project holds several, and styles no element itself: a safelist, a comment or a table. */
  isListed: boolean
}

/** A rebuild asks again about every file, though few have changed. */
const fitting = new WeakMap<readonly string[], Map<string, string[]>>()

export function findWholeNames(
  pattern: string,
  files: Iterable<FileWords>,
  isClass: (name: string) => boolean,
): WholeNames {
  const start = pattern.slice(0, pattern.indexOf(HOLE))
  const names = new Set<string>()
  for (const { candidates, usage, isOwn } of files) {
    const known = fitting.get(candidates) ?? fitting.set(candidates, new Map()).get(candidates)!
    if (!known.has(pattern))
      known.set(
        pattern,
        candidates.filter((word) => word.startsWith(start) && fits(pattern, word)),
      )
    const classes = known.get(pattern)!.filter(isClass)
    // A component's own choice of two colours says nothing of the values that another file fills in.
    if (isOwn && classes.length > 1 && !usage?.length) return { names: classes, isListed: true }
    for (const name of classes) names.add(name)
  }
  return { names: [...names].sort(), isListed: false }
}

/** Roots that hand-written class names share too often: `row-${index}`, `list-${id}`. */
const EVERYDAY_ROOTS = new Set(
  'row col list table content select field form tab grid flex box scroll filter group place object block inline placeholder outline transition'
    .split(' ')
    .map((root) => `${root}-${HOLE}`),
)

/** A utility that the pattern could give, such as `bg-red-500` for `bg-${color}-500`, if it is meant to give one. */
export function exampleOf(
  pattern: string,
  design: DesignSystem,
  classesThatStart: (start: string) => string[],
): string | undefined {
  const isValid = (name: string): boolean => isClass(design, name)
  const firstValid = (fillings: string[]): string | undefined =>
    fillings.map((filling) => pattern.replaceAll(HOLE, filling)).find(isValid)
  const [before, after] = pattern.split(HOLE)

  if (/[[(]/.test(before)) return firstValid(['1', '1px', 'red', 'x', '--x'])
  if (before === '') return after.startsWith(design.separator) ? firstValid(['hover']) : undefined
  if (before.endsWith(design.separator) && after === '') return firstValid(['flex'])
  if (before.endsWith('/')) return firstValid(['50'])
  // A hole right after a whole class mostly holds more classes: `flex${active ? ' underline' : ''}`. `m${side}-2` is no such.
  if (!before.endsWith('-')) return /(?:^|\W)[mp]$/.test(before) && /^-\d/.test(after) ? firstValid(['x']) : undefined

  const variantsEnd = before.lastIndexOf(design.separator)
  const variants = variantsEnd < 0 ? '' : before.slice(0, variantsEnd + design.separator.length)
  const [, mark, utility, modifier] = /^(!?)([^]*?)((?:\/\d+)?!?)$/.exec(pattern.slice(variants.length))!
  if (variants === '' && EVERYDAY_ROOTS.has(utility)) return undefined
  const head = utility.slice(0, utility.indexOf(HOLE))
  const names = classesThatStart(head).filter((name) => fits(utility, name))
  const typical = names.find((name) => /-(?:red-500|4)$/.test(name)) ?? names[0]
  return typical && [variants + mark + typical + modifier].find(isValid)
}
