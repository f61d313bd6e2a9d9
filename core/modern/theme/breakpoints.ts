import { compareText } from '../../text'

/** The unit of a width, or the name of its function: only widths of one kind can be compared by size. */
function kindOf(width: string): string {
  const call = width.indexOf('(')
  return call < 0 ? width.replace(/[\d.]+/g, '') : width.slice(0, call)
}

/** From narrow to wide, or with `direction` -1 from wide to narrow, grouped by unit. */
export function compareBreakpoints(a: string, b: string, direction: 1 | -1 = 1): number {
  const difference = direction * (parseInt(a) - parseInt(b))
  return compareText(kindOf(a), kindOf(b)) || (Number.isNaN(difference) ? compareText(a, b) : difference)
}
