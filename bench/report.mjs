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

function amount(value, unit) {
  if (value === undefined) return ''
  return unit === 's' ? `${(value / 1000).toFixed(value < 2000 ? 2 : 1)} s` : `${number(value)} ${unit}`.trim()
}

function lineOf({ name, work, scenario, figure, unit = 'ms', hasRatios = true }, results) {
  const result = results.get(scenario)
  if (!result) return [`\`${name}\``, work, 'FAILED', '', '', '', '']
  const [ours, release, theirs, floor] = ['weftcss', 'release', 'tailwind', 'floor'].map(
    (contender) => result[contender]?.[figure],
  )
  const ratio = (value) => (hasRatios && value !== undefined && theirs ? (value / theirs).toFixed(2) : '')
  const amounts = [ours, release, theirs].map((value) => amount(value, unit))
  return [`\`${name}\``, work, ...amounts, ratio(ours), ratio(floor)]
}

function scenarioLineOf([{ name, input }, { weftcss, tailwind, classes }]) {
  const memory = [weftcss?.memory, tailwind?.memory].filter((value) => value !== undefined)
  return [name, input, classes.map(number).join(' / '), memory.map(number).join(' / ')]
}

/** Two Markdown tables: the rows, as docs/performance.md has them, and what each scenario ran on. */
export function reportOf(rows, results, releaseName) {
  const headings = ['row', 'work', 'weftcss', releaseName, 'Tailwind', 'ratio', 'floor']
  const lines = rows.map((row) => lineOf(row, results))
  const scenarioHeadings = ['scenario', 'input', 'classes, weftcss / Tailwind', 'peak MB, weftcss / Tailwind']
  return `${table(headings, lines)}\n\n${table(scenarioHeadings, [...results].map(scenarioLineOf))}`
}
