import { decodeArbitrary } from '../../candidate/arbitrary'
import { findQuotedGroupEnd } from '../../candidate/split'
import { isContained } from '../../css/contained'

/** Their values are names that start with two dashes, not variables. */
const TAKES_DASHED_NAME =
  /^(?:(?:scroll|view)-timeline(?:-name)?|timeline-scope|animation-timeline|font-palette|anchor-(?:name|scope)|position-(?:anchor|try|try-options))$/

/** What stands in the brackets, if `text` is one bracketed value. */
export function bracketed(text: string): string | undefined {
  return text.length > 2 && text[0] === '[' && text.endsWith(']') ? text.slice(1, -1) : undefined
}

/** `--x` stands for `var(--x)`. */
export function decodeValue(text: string, property = ''): string {
  if (!text.startsWith('--') || TAKES_DASHED_NAME.test(property)) return decodeArbitrary(text)
  return text.includes(',') ? decodeArbitrary(`var(${text})`) : `var(${text})`
}

/** Whether a value could stand in a declaration. Quoted groups may nest, for a plugin that takes them apart. */
export function isValidValue(value: string): boolean {
  return value !== '' && (isContained(value, ':') || findQuotedGroupEnd(`[${value}]`, 0) === value.length + 1)
}
