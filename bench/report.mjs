const HEADINGS = ['row', 'work', 'weftcss', 'Tailwind', 'ratio', 'floor', 'target']

function number(value) {
  const digits = Math.abs(value) < 10 ? 1 : 0
  return value.toLocaleString('en-US', { maximumFractionDigits: digits })
}

function table(headings, lines) {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...lines.map((line) => line[column].length)),
  )
  return [headings, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n')
}

const verdict = (text, isMet) => `${text}: ${isMet ? 'met' : 'MISSED'}`

function targetOf({ target, most, tenfoldOf, figure }, ours, theirs, results) {
  if (ours === undefined) return ''
  if (most !== undefined) return verdict(most, ours <= most)
  if (target !== undefined && theirs !== undefined) return verdict(target, ours / theirs <= target)
  const ordinary = results.get(tenfoldOf?.scenario)?.weftcss[figure]
  return ordinary === undefined ? '' : verdict(`grew ${number(ours / ordinary)} times`, ours / ordinary <= 10)
}

function lineOf(row, results) {
  const { name, work, scenario, figure, unit = 'ms' } = row
  const result = results.get(scenario)
  if (!result) return [name, work, 'FAILED', '', '', '', '']
  const [ours, theirs, floor] = ['weftcss', 'tailwind', 'floor'].map((contender) => result[contender]?.[figure])
  const amount = (value) => (value === undefined ? '' : `${number(value)} ${unit}`.trim())
  // A difference, such as growth, can be close to zero, where a ratio says nothing.
  const hasRatios = (unit === 'ms' || figure === 'memory') && theirs !== undefined
  const ratio = (value) => (hasRatios && value !== undefined ? (value / theirs).toFixed(2) : '')
  const target = targetOf(row, ours, theirs, results)
  return [name, work, amount(ours), amount(theirs), ratio(ours), ratio(floor) || amount(floor), target]
}

function scenarioLineOf([{ name, input }, { weftcss, tailwind, classes }]) {
  const memory = [weftcss?.memory, tailwind?.memory].filter((value) => value !== undefined)
  return [name, input, classes.map(number).join(' / '), memory.map(number).join(' / ')]
}

/** Two Markdown tables: the rows, and what each scenario ran on. */
export function reportOf(rows, results) {
  const lines = rows.map((row) => lineOf(row, results))
  const scenarioHeadings = ['scenario', 'input', 'classes, weftcss / Tailwind', 'peak MB, weftcss / Tailwind']
  return `${table(HEADINGS, lines)}\n\n${table(scenarioHeadings, [...results].map(scenarioLineOf))}`
}
