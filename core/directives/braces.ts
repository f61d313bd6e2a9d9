import { findBracketEnd, split } from '../css/split'
import { error } from '../diagnostics/diagnostic'
import { LIMITS, limitError } from '../limits'

/** `{hover:,}z-{1..3}` gives six names. More than `most` is an error, raised before they are made. */
export function expandBraces(pattern: string, most: number, depth = 0): string[] {
  if (depth > LIMITS.nestingDepth) throw limitError('nestingDepth')
  let results = ['']
  let position = 0
  for (let open; (open = pattern.indexOf('{', position)) >= 0;) {
    const close = findBracketEnd(pattern, open)
    if (close < 0) throw error('invalid-directive', `A \`{\` is never closed in \`${pattern}\`. Add the missing \`}\`.`)
    const before = pattern.slice(position, open)
    const choices = choicesOf(pattern.slice(open + 1, close), most / results.length, depth)
    results = results.flatMap((start) => choices.map((choice) => start + before + choice))
    position = close + 1
    // No class is this long, and going on would take time for nothing.
    if (position > LIMITS.candidateLength && depth === 0 && results[0].length > LIMITS.candidateLength) return []
  }
  return results.map((start) => start + pattern.slice(position))
}

function choicesOf(group: string, most: number, depth: number): string[] {
  const terms = group.split('..')
  if ((terms.length === 2 || terms.length === 3) && terms.every(isInteger)) return numbersOf(terms.map(Number), most)
  const choices: string[] = []
  for (const part of split(group, ',')) {
    for (const choice of expandBraces(part, most - choices.length, depth + 1)) choices.push(choice)
    if (choices.length > most) throw limitError('inlineSourceExpansion')
  }
  return choices
}

const isInteger = (text: string): boolean => /^-?\d+$/.test(text)

/** The two ends decide the direction, whatever the sign of the step. */
function numbersOf([first, last, signedStep = 1]: number[], most: number): string[] {
  const step = Math.abs(signedStep)
  if (step === 0) throw error('invalid-directive', 'The step of a range cannot be zero. Write `{1..9..2}`, for one.')
  const length = Math.floor(Math.abs(last - first) / step) + 1
  if (!(length <= most)) throw limitError('inlineSourceExpansion')
  return Array.from({ length }, (_, index) => String(first + index * (last < first ? -step : step)))
}
