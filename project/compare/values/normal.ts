// One spelling for each value. It is for comparing, and is not CSS: its words stand between single spaces.
import { collect, printSum, sumOf, type Term } from './calc'
import { DEGREES, normalColor, withHexColors } from './colors'
import { normalFamilies, normalRanges } from './fonts'
import { isPrefixedTwin, normalFunction } from './functions'
import { normalUrl } from './hashes'
import { initialValueOf } from './initial'
import { normalSvg } from './svg'
import { keywordOf, splitAt, type Token, tokenize, variableOf } from './tokens'
import { type KnownVariables, LENGTH_UNIT } from './variables'

const PIXELS: Record<string, number | undefined> = { in: 96, pt: 4 / 3, pc: 16, cm: 96 / 2.54, mm: 9.6 / 2.54 }
const DOTS: Record<string, number | undefined> = { x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }
/** Their words are names that an author chose: `Red` is no colour there, and is not `red`. */
const HOLDS_NAMES =
  /^(?:-\w+-)?(?:animation(?:-name)?$|font(?:-family)?$|grid|counter|container|view-trans|list-style|content$|page$)/
/** A percentage of a size that is not fixed acts as `auto`, so there `0%` is not `0`. */
const KEEPS_PERCENT = /height$|block-size$|^(?:-\w+-)?flex|^grid|^color$|-color$/
const MATH =
  /^(?:(?:-webkit-|-moz-)?calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|a?(?:sin|cos|tan)2?|log|exp)$/
/** A list that is shorter than the list of transitions or layers is repeated. */
const REPEATS = /^(?:transition-(?!property)|animation-(?!name)|(?:background|mask)-(?!image))/
/** Browsers lay nothing out beyond this, and tools write infinity in several ways. */
const LONGEST = 2 ** 25

interface Context {
  property: string
  variables: KnownVariables
  /** The name of the function around, if any. */
  within?: string
  /** `0px` is not `0` here, as in `calc()`, or in a variable that `calc()` may read. */
  keepsUnits: boolean
}

export function normalValue(property: string, value: string, variables: KnownVariables): string {
  const isCustom = property.startsWith('--')
  let tokens = tokenize(value)
  if (tokens.length === 1 && keywordOf(tokens[0]) === 'initial')
    tokens = tokenize(initialValueOf(property) ?? 'initial')
  const context = { property, variables, keepsUnits: isCustom || property === 'flex' }
  if (property === 'unicode-range') return normalRanges(value)
  if (property === 'font-family') return normalFamilies(tokens)
  if (/^(?:border|outline)(?!.*-(?:color|image))/.test(property) && tokens.length === 3)
    tokens = tokens.filter((token) => keywordOf(token) !== 'currentcolor')
  const items = splitAt(tokens, ',').map((item) =>
    normalTokens(property.endsWith('box-shadow') ? withoutIdleLengths(item) : item, context),
  )
  if (REPEATS.test(property) && new Set(items).size === 1) return items[0]
  return items
    .filter((item) => !/^(?:transition|will-change)/.test(property) || !isPrefixedTwin(item, items))
    .join(' , ')
}

const NUMBER = /^(-?[\d.]+(?:e[+-]\d+)?)([a-z%~≈]*)$/
const ROUNDING: Record<string, number | undefined> = { '~': 2e-4, '≈': 2e-3 }

/** Whether two normal values are equal, but for rounding: minifiers keep six digits of a fraction, or five places. */
export function areClose(a: string, b: string): boolean {
  if (a === b) return true
  // esbuild writes a colour that sRGB has in hexadecimal digits. Only a gradient can tell the two apart.
  const isLowered = a.split('oklab(').length !== b.split('oklab(').length && !a.includes('gradient(')
  const [left, right] = [a, b].map((text) => (isLowered ? withHexColors(text) : text).split(' '))
  const isClose = (word: string, index: number): boolean => {
    if (word === right[index]) return true
    const [first, second] = [NUMBER.exec(word), NUMBER.exec(right[index])]
    if (!first || first[2] !== second?.[2]) return false
    const [x, y] = [Number(first[1]), Number(second[1])]
    if (Number.isSafeInteger(x) && Number.isSafeInteger(y)) return x === y
    return Math.abs(x - y) <= (ROUNDING[first[2]] ?? Math.max(6e-6, Math.abs(x) * 6e-6))
  }
  return left.length === right.length && left.every(isClose)
}

/** A shadow's blur and spread are 0 where they are left out. */
function withoutIdleLengths(shadow: Token[]): Token[] {
  const last = shadow.findLastIndex(({ kind }) => kind === 'number')
  const lengths = shadow.filter((token) => token.kind === 'number' || (token.kind === 'call' && MATH.test(token.name)))
  const isIdle =
    lengths.length > 2 && lengths.length < 5 && lengths.at(-1) === shadow[last] && parseFloat(shadow[last].source) === 0
  return isIdle && !shadow.some(variableOf) ? withoutIdleLengths(shadow.toSpliced(last, 1)) : shadow
}

function normalTokens(tokens: readonly Token[], context: Context): string {
  return tokens.map((token) => normalToken(token, context)).join(' ')
}

function normalToken(token: Token, context: Context): string {
  const holdsNames = HOLDS_NAMES.test(context.property)
  const color = holdsNames
    ? undefined
    : normalColor(token, (alpha) => normalToken(alpha, { ...context, keepsUnits: true }))
  if (color) return color
  switch (token.kind) {
    case 'number':
      return normalNumber(inBaseUnit(token), context)
    case 'string':
      return quote(token.text)
    case 'url':
      return `url( ${normalSvg(token.text) ?? quote(normalUrl(token.text))} )`
    case 'call':
      return normalCall(token, context)
    case 'word': {
      const keepsCase = holdsNames || context.property.startsWith('--') || token.text.startsWith('--')
      return (keepsCase && keywordOf(token) !== 'currentcolor' ? token.text : keywordOf(token)).replace(
        /^[\d.]|[^\w-]/g,
        escape,
      )
    }
    default:
      return token.kind === 'hash' ? `#${token.text}` : token.text
  }
}

const escape = (char: string): string => `\\${char.charCodeAt(0)};`
const quote = (text: string): string => `"${text.replace(/[ "\\]/g, escape)}"`

interface Quantity {
  amount: number
  unit: string
}

function inBaseUnit({ amount, unit }: Quantity): Quantity {
  if (unit === 'ms') return { amount: amount / 1000, unit: 's' }
  if (PIXELS[unit]) return { amount: amount * PIXELS[unit], unit: 'px' }
  if (DEGREES[unit]) return { amount: amount * DEGREES[unit], unit: 'deg' }
  return DOTS[unit] ? { amount: amount * DOTS[unit], unit: 'dppx' } : { amount, unit }
}

function normalNumber({ amount, unit }: Quantity, { property, within, keepsUnits }: Context): string {
  if (unit === 'px' && amount > LONGEST) return `${LONGEST}px`
  if (amount !== 0) return `${Number(amount.toPrecision(12))}${unit}`
  if (LENGTH_UNIT.test(unit)) return keepsUnits ? '0px' : '0'
  const isBare = unit === '%' ? !KEEPS_PERCENT.test(property) : unit === 'deg' && within !== undefined
  return isBare && !keepsUnits ? '0' : `0${unit}`
}

function normalCall(call: Token & { kind: 'call' }, context: Context): string {
  const { name, tokens } = call
  const inside = { ...context, within: name, keepsUnits: context.keepsUnits || MATH.test(name) || name === 'color-mix' }
  if (name === 'local' || name === 'format') return `${name}( ${normalFamilies(tokens)} )`
  if (MATH.test(name)) return normalMath(name, tokens, context, inside) ?? `${name}( ${normalTokens(tokens, inside)} )`
  return normalFunction(
    name,
    splitAt(tokens, ',').map((part) => normalTokens(part, inside)),
  )
}

function normalMath(name: string, tokens: Token[], outside: Context, inside: Context): string | undefined {
  const { variables } = inside
  const lengths = new Set<string>()
  let hasOpenSum = false
  const termOf = (token: Token): Term => {
    if (token.kind === 'number') {
      const { amount, unit } = inBaseUnit(token)
      return { amount, factors: unit ? [unit] : [] }
    }
    const [text, variable] = [normalToken(token, inside), variableOf(token)]
    if (variable && variables.isLength(variable)) lengths.add(text)
    hasOpenSum ||= !!variable && variables.mayBeSum(variable)
    return { amount: 1, factors: [text] }
  }
  const isLength = ({ factors }: Term): boolean =>
    factors.length === 1 && (LENGTH_UNIT.test(factors[0]) || lengths.has(factors[0]))
  const sums = splitAt(tokens, ',').map((part) => {
    const terms = sumOf(part, termOf)
    const rest = terms?.filter((term) => term.amount !== 0 || !isLength(term))
    if (rest?.length === 0) return [{ amount: 0, factors: ['px'] }]
    // A length of zero adds nothing, but `calc(0px + 1)` is invalid.
    return rest?.some(({ factors }) => factors.length === 0) ? terms : rest && collect(rest)
  })
  if (hasOpenSum || sums.includes(undefined)) return undefined
  if (!name.endsWith('calc'))
    return normalFunction(
      name,
      sums.map((terms) => printSum(terms!)),
    )
  if (sums.length > 1) return undefined

  const terms = sums[0]!
  const [{ amount, factors }] = terms
  if (terms.length === 1 && factors.length <= 1) {
    const [factor = ''] = factors
    if (/^[a-z%]*$/.test(factor)) return normalNumber({ amount, unit: factor }, outside)
    if (amount === 1 && (lengths.has(factor) || MATH.test(factor.split('(')[0]))) return factor
  }
  return `calc( ${printSum(terms)} )`
}
