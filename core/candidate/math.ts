const MATH_FUNCTION = /(?:^|-)(?:calc|min|max|clamp|mod|rem|a?sin|a?cos|a?tan|atan2|pow|sqrt|hypot|log|exp|round)$/
const MAY_HOLD_MATH = /(?:calc|min|max|clamp|mod|rem|sin|cos|tan2?|pow|sqrt|hypot|log|exp|round)\(/
const WORD_END = /[^a-z\d%]/gi
const ENDS_WITH_DIMENSION = /\d[a-z%]*$/i

const isDigit = (char: string | undefined): boolean => char !== undefined && char >= '0' && char <= '9'

/** A class cannot hold spaces, but CSS needs them in arithmetic: `calc(100vw-10rem)` gives `calc(100vw - 10rem)`. */
export function spaceOperators(value: string): string {
  if (!MAY_HOLD_MATH.test(value)) return value
  const outer: boolean[] = []
  let isMath = false
  let result = ''
  let wordStart = 0
  // The last character written that is not a space.
  let previous = ''
  // Only what ends a word needs a decision, so the words between are copied whole.
  for (WORD_END.lastIndex = 0; WORD_END.test(value); wordStart = WORD_END.lastIndex) {
    const index = WORD_END.lastIndex - 1
    const char = value[index]
    const word = value.slice(wordStart, index)
    const followsSpace = word === '' && result.endsWith(' ')
    if (word !== '') previous = value[index - 1]
    let text = char
    if (char === '(') {
      outer.push(isMath)
      if (word !== '') isMath = MATH_FUNCTION.test(word)
    } else if (char === ')') isMath = outer.pop() ?? false
    else if (isMath && char === ',') text = ', '
    else if (isMath && char === ' ' && followsSpace) text = ''
    else if (isMath && '+-*/'.includes(char) && isOperator(value, index, wordStart, previous))
      text = followsSpace ? `${char} ` : ` ${char} `
    result += word + text
    if (char !== ' ') previous = char
  }
  return result + value.slice(wordStart)
}

/** Tells an operator from a sign (`*-1`), an exponent (`1e-3`) and a dash in a name (`fit-content`). */
function isOperator(value: string, index: number, wordStart: number, previous: string): boolean {
  const next = value[index + 1] ?? ''
  if ('+-*/(,'.includes(previous)) return false
  if ((previous === 'e' || previous === 'E') && isDigit(value[index - 2])) return false
  if (value[index - 1] === ' ' || previous === ')' || isDigit(next) || (next !== '' && '(+-*/'.includes(next)))
    return true
  return ENDS_WITH_DIMENSION.test(value.slice(wordStart, index))
}
