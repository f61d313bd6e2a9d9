const MATH_FUNCTION = /(?:^|-)(?:calc|min|max|clamp|mod|rem|a?sin|a?cos|a?tan|atan2|pow|sqrt|hypot|log|exp|round)$/
const MAY_HOLD_MATH = /(?:calc|min|max|clamp|mod|rem|sin|cos|tan2?|pow|sqrt|hypot|log|exp|round)\(/
const ENDS_WITH_DIMENSION = /\d[a-z%]*$/i

const isDigit = (char: string | undefined): boolean => char !== undefined && char >= '0' && char <= '9'

/** A class cannot hold spaces, but CSS needs them in arithmetic: `calc(100vw-10rem)` gives `calc(100vw - 10rem)`. */
export function spaceOperators(value: string): string {
  if (!MAY_HOLD_MATH.test(value)) return value
  const inMath: boolean[] = []
  let result = ''
  let wordStart = 0
  // The last character written that is not a space.
  let previous = ''
  for (let index = 0; index < value.length; index++) {
    const char = value[index]
    const isMath = inMath.at(-1) ?? false
    let text = char
    if (char === '(') {
      const name = value.slice(wordStart, index)
      inMath.push(name === '' ? isMath : MATH_FUNCTION.test(name))
    } else if (char === ')') inMath.pop()
    else if (isMath && char === ',') text = ', '
    else if (isMath && char === ' ' && result.endsWith(' ')) text = ''
    else if (isMath && '+-*/'.includes(char) && isOperator(value, index, wordStart, previous))
      text = result.endsWith(' ') ? `${char} ` : ` ${char} `
    result += text
    if (char !== ' ') previous = char
    if (!/[a-z\d%]/i.test(char)) wordStart = index + 1
  }
  return result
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
