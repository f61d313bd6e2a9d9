import type { Candidate, Modifier, Value } from '../../candidate/types'
import { splitList, splitWords } from '../../css/split'
import { OPACITIES, withAlpha } from '../utilities/color'
import { inferDataType, isDataType, isLength } from '../../candidate/data-types'
import type { Utility } from '../utilities/registry'
import type { Matcher } from '../../config/api/target'
import { type Dictionary, own } from '../../config/objects'
import { BARE_VALUE, type BareValue } from './default-theme'
import { renameClass } from './static-utilities'
import { COLOR_KEYWORDS, withoutAlphaPlaceholder } from './theme-function'

/** The utility for one root of `matchUtilities`, and the one for its negative if it has one. */
export function matchedUtilities(matcher: Matcher): Utility[] {
  const types = matcher.types.map(({ name }) => name)
  const isColor = types.includes('color')
  const values = isColor ? { ...COLOR_KEYWORDS, ...matcher.values } : matcher.values

  const read = (candidate: Candidate): { value: unknown; modifier: unknown } | undefined => {
    const found = findValue(candidate.value, values, types)
    if (found?.value === undefined || found.value === null) return undefined
    const value = withoutAlphaPlaceholder(found.value)
    if (!candidate.modifier) return { value, modifier: null }
    const modifier = findModifier(candidate.modifier, matcher.modifiers, isColor)
    if (found.isFraction) return { value, modifier: modifier ?? null }
    if (modifier === undefined) return undefined
    return { value: isColor && typeof value === 'string' ? withAlpha(value, String(modifier)) : value, modifier }
  }

  return (matcher.supportsNegativeValues ? ['', '-'] : ['']).map((sign) => ({
    kind: 'functional',
    root: sign + matcher.root,
    isFallback: types.length > 1 && types.includes('any'),
    readsClassName: true,
    supportsInvalidValues: matcher.supportsInvalidValues,
    classNames: () =>
      Object.keys(values)
        .filter((name) => name !== BARE_VALUE)
        .map((name) => sign + (name === 'DEFAULT' ? matcher.root : `${matcher.root}-${name}`)),
    modifierNames: () =>
      typeof matcher.modifiers === 'object' ? Object.keys(matcher.modifiers) : isColor ? OPACITIES : [],
    compile(candidate, _theme, className) {
      const found = read(candidate)
      const body = found && matcher.build(sign ? `calc(${found.value} * -1)` : found.value, found.modifier)
      return body?.length ? renameClass(body, matcher.root, className) : undefined
    },
  }))
}

/** `isFraction` says that the modifier was part of the value, as in `w-1/2`. */
function findValue(
  value: Value | undefined,
  values: Dictionary,
  types: readonly string[],
): { value: unknown; isFraction?: boolean } | undefined {
  if (!value) return { value: own(values, 'DEFAULT') }
  if (value.kind === 'arbitrary') {
    const fits =
      types.includes('any') ||
      (value.hint ? types.includes(value.hint) : types.some((type) => hasType(value.text, type)))
    return fits ? { value: value.text } : undefined
  }
  if (value.text === BARE_VALUE) return undefined
  const fraction = value.fraction && own(values, value.fraction)
  if (fraction) return { value: fraction, isFraction: true }
  const named = own(values, value.text)
  if (named !== undefined) return { value: named }
  const bare = (own(values, BARE_VALUE) as BareValue | undefined)?.({
    kind: 'named',
    value: value.text,
    fraction: value.fraction ?? null,
  })
  return { value: bare, isFraction: value.fraction !== undefined && bare?.includes('/') }
}

/** `shadow` and `size` are types of Tailwind 3. */
function hasType(value: string, type: string): boolean {
  if (type === 'shadow') return splitList(value).every(hasOffsets)
  const name = type === 'size' ? 'bg-size' : type
  return isDataType(name) && inferDataType(value, [name]) !== undefined
}

function hasOffsets(shadow: string): boolean {
  return splitWords(shadow).filter((word) => word === '0' || isLength(word)).length >= 2
}

function findModifier({ kind, text }: Modifier, modifiers: Matcher['modifiers'], isColor: boolean): unknown {
  if (modifiers === 'any' || kind === 'arbitrary') return text
  return own(modifiers, text) ?? (isColor && !Number.isNaN(Number(text)) ? `${text}%` : undefined)
}
