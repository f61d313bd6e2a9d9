import { bracketsBalance } from '../../candidate/split'
import { splitClassName } from '../../candidate/split'
import type { Matcher } from '../../config/api/target'
import { negated } from '../../config/negate'
import { own } from '../../config/objects'
import { bracketed, decodeValue, isValidValue } from './arbitrary'
import { withAlpha, withAlphaPlaceholder } from '../../config/tailwind3/color'
import { DATA_TYPES } from './types'

/** What a class gives a matcher. */
export interface Resolved {
  value: unknown
  modifier?: unknown
  /** For an arbitrary value, those of the matcher's types that it has. */
  types?: Matcher['types']
}

export interface Request {
  /** What follows the root and its dash: `red-500/50`, `[3px]`, `/name`, or `DEFAULT` for nothing. */
  text: string
  isNegative: boolean
  /** No other utility has this root, so a type hint cannot be meant for another. */
  isAlone: boolean
  /** The theme's `opacity`. */
  opacities: unknown
}

export function resolveValue(matcher: Matcher, request: Request): Resolved | undefined {
  const { text, isNegative } = request
  const parts = splitClassName(text, '/')
  // A type hint goes with neither a sign nor a modifier.
  if ((isNegative || parts.length > 1) && !matcher.supportsInvalidValues && /^\[[\w-]+:/.test(text)) return undefined
  const isNamed = own(matcher.values, isNegative ? `-${text}` : text) !== undefined
  if (parts.length === 1 || isNamed) return resolveWhole(matcher, request)
  const last = parts.pop()!
  const stem = parts.join('/')
  const modifier = resolveModifier(matcher, last)
  if (modifier !== undefined) {
    const resolved = resolveWhole(matcher, { ...request, text: stem || 'DEFAULT' })
    return resolved && { ...resolved, modifier }
  }
  return (
    resolveTranslucent(matcher, stem, last, request) ?? (bracketed(stem) ? undefined : resolveWhole(matcher, request))
  )
}

function resolveModifier({ modifiers }: Matcher, text: string): unknown {
  if (modifiers === undefined || text === '') return undefined
  if (modifiers === 'any') return text
  const inner = bracketed(text)
  return own(modifiers, text) ?? (inner && decodeValue(inner))
}

function takesColors({ types }: Matcher): boolean {
  return types.some(({ name }) => name === 'color')
}

/** `red-500/50` and `[#08c]/[.3]`. */
function resolveTranslucent(matcher: Matcher, stem: string, opacity: string, request: Request): Resolved | undefined {
  if (request.isNegative || !takesColors(matcher)) return undefined
  const writtenAlpha = bracketed(opacity)
  const color = own(matcher.values, stem) ?? bracketed(stem)
  const alpha = writtenAlpha ? decodeValue(writtenAlpha) : own(request.opacities, opacity)
  const value = color && alpha !== undefined ? withAlpha(withAlphaPlaceholder(color), alpha as string) : undefined
  return value !== undefined && isValidValue(String(value)) ? { value } : undefined
}

function resolveWhole(matcher: Matcher, { text, isNegative, isAlone }: Request): Resolved | undefined {
  const named = own(matcher.values, isNegative ? `-${text}` : text)
  if (named !== undefined) return { value: takesColors(matcher) ? withAlphaPlaceholder(named) : named }
  const inner = bracketed(text)
  if (!isNegative) return inner === undefined ? undefined : resolveArbitrary(matcher, inner, isAlone)
  if (!matcher.supportsNegativeValues) return undefined
  const positive = resolveWhole(matcher, { text, isAlone, isNegative: false, opacities: undefined })
  const value = positive && negated(positive.value)
  return value === undefined ? undefined : { ...positive, value }
}

function resolveArbitrary(matcher: Matcher, inner: string, isAlone: boolean): Resolved | undefined {
  const written = /^([\w-]+):/.exec(inner)?.[1]
  const hint = written && DATA_TYPES.has(written) ? written : undefined
  const value = decodeValue(hint ? inner.slice(hint.length + 1) : inner)
  if (!(matcher.supportsInvalidValues ? bracketsBalance(inner) : isValidValue(value))) return undefined
  const types = matcher.types.filter(({ name }) => (hint ? name === hint : DATA_TYPES.get(name)?.(value)))
  return types.length > 0 || (hint && isAlone) ? { value, types } : undefined
}
