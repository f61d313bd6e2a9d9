import { decodeArbitrary } from '../../../../candidate/arbitrary'
import type { Matcher } from '../../../../config/api/target'
import { own } from '../../../../config/objects'
import { bracketed, isValidValue } from '../../../values/arbitrary'
import { DATA_TYPES } from '../../../values/types'
import { readChannels } from '../../common/colors'
import { spelling } from '../colors'

const isLength = (value: string): boolean => DATA_TYPES.get('length')!(value) || DATA_TYPES.get('percentage')!(value)

const TESTS: Record<string, (value: string) => boolean> = {
  any: () => true,
  list: () => true,
  angle: (value) => /(?:deg|grad|rad|turn)$/.test(value),
  color: (value) => readChannels(value) !== undefined,
  length: (value) => value !== '0' && isLength(value),
}

/** The value that `text` names beside the matcher's own: `[3px]`, `[color:var(--x)]`, or `red-500/50`. */
export function unlistedValue(text: string, matcher: Matcher, types: readonly string[], opacities: unknown): unknown {
  const inner = bracketed(text)
  if (inner !== undefined) {
    const [, hint, written = inner] = /^(any|list|angle|color|length):(.+)/.exec(inner) ?? []
    // An underscore did not stand for a space yet.
    const value = decodeArbitrary(written.replaceAll('_', '\\_'))
    const suits = hint ? types.includes(hint) : types.some((type) => TESTS[type]?.(value))
    return suits && isValidValue(value) ? value : undefined
  }
  const slash = text.lastIndexOf('/')
  if (slash < 0 || !matcher.types.some(({ name }) => name === 'color')) return undefined
  const [color, opacity] = [own(matcher.values, text.slice(0, slash)), text.slice(slash + 1)]
  const alpha = bracketed(opacity) ?? own(opacities, opacity)
  return color === undefined || alpha === undefined ? undefined : spelling.withAlpha(color, alpha as string)
}
