/** The unit of a width, or the name of its function: only widths of one kind can be compared by size. */
function kindOf(width: string): string {
  const call = width.indexOf('(')
  return call < 0 ? width.replace(/[\d.]+/g, '') : width.slice(0, call)
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** From narrow to wide, grouped by unit. */
export function compareBreakpoints(a: string, b: string): number {
  const difference = parseInt(a) - parseInt(b)
  return compareText(kindOf(a), kindOf(b)) || (Number.isNaN(difference) ? compareText(a, b) : difference)
}
