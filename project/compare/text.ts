import { isReordered, type LoneClass, type Size, type Verdict } from './verdict'

const MOST_ITEMS = 12
const MOST_CHANGES = 2
const WIDEST = 200

const count = (amount: number, one: string, many = `${one}s`): string =>
  `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`
const classes = (amount: number): string => count(amount, 'class', 'classes')

/** At most about 120 lines, however many the differences are. */
export function printVerdict(verdict: Verdict): string {
  const { lost, changed, rules, savings, sizes, sources, notes } = verdict
  const tally = [
    lost.length > 0 && `${classes(lost.length)} lost`,
    changed.length > 0 && `${classes(changed.length)} changed`,
    verdict.new.length > 0 && `${classes(verdict.new.length)} new`,
    rules.length > 0 && `${count(rules.length, 'other rule')} changed`,
  ].filter(Boolean)
  const sections = [
    [
      verdict.same ? 'The page is the same.' : `The page is not the same: ${tally.join(', ')}.`,
      `CSS: ${printSize(sizes.old)} → ${printSize(sizes.new)}`,
      ...(savings.length > 0 ? [cut(`Saved ${classes(savings.length)} that no page uses: ${sample(savings, 5)}`)] : []),
    ],
    section('Lost', lost.map(printLone)),
    sources.lines.length > 0
      ? [
          `To bring them back, add to ${sources.stylesheet ?? "the root stylesheet (the paths start from the project's folder)"}:`,
          ...limited(sources.lines.map((line) => [shortSource(line)])),
        ]
      : [],
    section(
      'Changed',
      changed
        .filter((each) => !isReordered(each))
        .map(({ name, changes }) => [
          name,
          ...details(
            changes.map(({ rule, change }) =>
              isPlainRule(rule, name) ? change : `${cut(withoutLayers(rule), WIDEST * 0.6)}: ${change}`,
            ),
          ),
        ]),
    ),
    section(
      'Changed in order, which shows where one element has both',
      changed
        .filter(isReordered)
        .map(({ name, changes }) => [
          `${name.padEnd(24)} ${changes[0].change.replace(/@layer \S+ |, by order$/g, '')}`,
        ]),
    ),
    section('New', verdict.new.map(printLone)),
    section(
      'Other rules',
      rules.map(({ rule, changes }) => [rule, ...details(changes)]),
    ),
    notes.slice(0, MOST_ITEMS).map((note) => cut(note, WIDEST * 2)),
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

function printSize({ stylesheets, bytes, gzipBytes }: Size): string {
  const size = (amount: number): string => (amount < 1000 ? `${amount} B` : `${(amount / 1000).toFixed(1)} kB`)
  return `${size(bytes)} (${size(gzipBytes)} gzipped${stylesheets === 1 ? '' : `, ${count(stylesheets, 'stylesheet')}`})`
}

function printLone({ name, files, doubt }: LoneClass): string[] {
  return [
    [name.padEnd(24), files.length > 0 && `in ${sample(files, 2)}`, doubt && `(in doubt: ${doubt})`]
      .filter(Boolean)
      .join(' ')
      .trimEnd(),
  ]
}

function section(title: string, items: string[][]): string[] {
  return items.length > 0 ? [`${title}:`, ...limited(items.map((lines) => lines.map((line) => cut(line))))] : []
}

function limited(items: string[][]): string[] {
  const rest =
    items.length > MOST_ITEMS
      ? [`… and ${(items.length - MOST_ITEMS).toLocaleString('en')} more (--json lists all)`]
      : []
  return [...items.slice(0, MOST_ITEMS).flat(), ...rest].map((line) => `  ${line}`)
}

function details(changes: string[]): string[] {
  const shown = changes.slice(0, MOST_CHANGES).map((change) => `  ${withoutLongStart(change)}`)
  if (changes.length > MOST_CHANGES)
    shown.push(`${cut(shown.pop()!, WIDEST - 20)} (and ${changes.length - MOST_CHANGES} more)`)
  return shown
}

/** Two long values often differ only at their ends. */
function withoutLongStart(change: string): string {
  const [, start, before, after] = /^(.*?[\w-]+: )(.*) → [\w-]+: (.*)$/.exec(change) ?? []
  if (change.length <= WIDEST - 20 || !start) return change
  const [old, now] = [before, after].map((value) => value.replace(/, /g, ','))
  let shared = 0
  while (shared < old.length && old[shared] === now[shared]) shared++
  const rest = (value: string): string => cut(shared > 20 ? `…${value.slice(shared - 15)}` : value, WIDEST / 3)
  return `${start}${rest(old)} → ${rest(now)}`
}

/** A line that is cut could not be pasted. */
function shortSource(line: string): string {
  return line.length > WIDEST * 5 ? '@source inline("…"); with the names that --json gives' : line
}

const withoutLayers = (rule: string): string => rule.replace(/^(?:@layer \S+ )+/, '')
const isPlainRule = (rule: string, name: string): boolean => withoutLayers(rule).replaceAll('\\', '') === `.${name}`
const cut = (line: string, width = WIDEST): string => (line.length > width ? `${line.slice(0, width - 1)}…` : line)
const sample = (names: string[], most: number): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ', …' : '')
