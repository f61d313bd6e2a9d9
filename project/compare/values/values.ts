import { isColor } from './colors'
import { differInSystemFallbacks } from './fonts'
import { fitsGrammar, spell } from './lightning'
import { partsOf } from './longhands'
import { areClose, normalValue } from './normal'
import { type Token, tokenize } from './tokens'
import { GLOBAL_KEYWORD, KnownVariables } from './variables'

/** `property` is the one whose grammar `text` follows: a shorthand's, where that could not be taken apart. */
export interface Value {
  property: string
  text: string
}

const TAKES_NEGATIVES =
  /margin|^(?:top|right|bottom|left|order|z-index|translate|rotate|scale|transform|text-indent)$|inset|spacing$|offset$|shadow$|position|delay$|origin$/
export const VENDOR_PREFIX = /(?<![\w-])-(?:webkit|moz|ms|o)-/i

/** Compares values by their meaning. The dearer steps are taken only where the texts differ. */
export class Values {
  readonly variables = new KnownVariables()
  private readonly normals = new Map<string, string>()
  private readonly validity = new Map<string, boolean>()

  /** `isSet` tells of a variable that has a value wherever the two apply, so that its fallback does not count. */
  areSame(a: Value, b: Value, isSet?: (variable: string) => boolean): boolean {
    if (a.property !== b.property) return false
    if (a.text === b.text) return true
    const agree = (left: string, right: string): boolean => {
      const [first, second] = [left, right].map((text) =>
        this.normal(a.property, text).replace(/var\( (\S+) , [^\s()]+ \)/g, (call, name) =>
          isSet?.(name) ? `var( ${name} )` : call,
        ),
      )
      return areClose(first, second) || (a.property === 'font-family' && differInSystemFallbacks(first, second))
    }
    return agree(a.text, b.text) || agree(shortestOf(a), shortestOf(b))
  }

  /** Whether browsers are sure to take it, so that an earlier value of the property is never used. */
  isValid({ property, text }: Value): boolean {
    if (property.startsWith('--') || /\bvar\(/i.test(text) || GLOBAL_KEYWORD.test(text)) return true
    const key = `${property}:${text}`
    if (!this.validity.has(key)) this.validity.set(key, fitsInBrowsers(property, text))
    return this.validity.get(key)!
  }

  normal(property: string, text: string): string {
    const key = `${property}:${text}`
    if (!this.normals.has(key)) this.normals.set(key, normalValue(property, text, this.variables))
    return this.normals.get(key)!
  }
}

function shortestOf({ property, text }: Value): string {
  const shortest = property.startsWith('--') ? undefined : spell(`a{${property}:`, text, '}')
  return shortest === undefined || (!property.startsWith('stroke-') && gainsUnit(text, shortest)) ? text : shortest
}

/** Lightning CSS reads `width: 5` as `5px`, where a browser drops the declaration. */
function gainsUnit(text: string, shortest: string): boolean {
  const numbersIn = (tokens: Token[], wanted: string): number[] =>
    tokens.flatMap((token) => {
      if (token.kind === 'call') return token.name === 'calc' ? [] : numbersIn(token.tokens, wanted)
      return token.kind === 'number' && token.unit === wanted && token.amount !== 0 ? token.amount : []
    })
  const [before, after] = [tokenize(text), tokenize(shortest)]
  const count = (tokens: Token[], amount: number): number =>
    numbersIn(tokens, 'px').filter((each) => each === amount).length
  return numbersIn(before, '').some((amount) => count(after, amount) > count(before, amount))
}

/** Lightning CSS does not check signs, and takes `auto` and a bare number for any length. */
function fitsInBrowsers(property: string, text: string): boolean {
  const tokens = tokenize(text)
  // A common shorthand is whole only where its parts did not fit.
  if (partsOf(property) && !/position$|^grid|^white-space$|^text-wrap$/.test(property)) return false
  if (VENDOR_PREFIX.test(text) && !property.endsWith('transition-property')) return false
  if (/(?:^|-)color$/.test(property) && tokens.length === 1 && tokens[0].kind !== 'call' && isColor(tokens[0]))
    return true
  if (!TAKES_NEGATIVES.test(property) && tokens.some((token) => token.kind === 'number' && token.amount < 0))
    return false
  if (property.startsWith('padding') && /auto/i.test(text)) return false
  return fitsGrammar(property, text) && !gainsUnit(text, spell(`a{${property}:`, text, '}') ?? text)
}
