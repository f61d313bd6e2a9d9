import { isContained } from '../../css/contained'
import { isDataType } from '../../candidate/data-types'
import type { Utility } from './registry'
import type { Roots } from './roots'
import { decodeArbitrary, isNamedValue, readArbitrary, readOperand } from '../../candidate/arbitrary'
import { bracketsBalance, findQuotedGroupEnd, rootLengths, splitClassName } from '../../candidate/split'
import type { Candidate, Modifier, Value } from '../../candidate/types'

/** One way to read a class, and the utilities that are asked about it. */
export interface Reading {
  candidate: Candidate
  utilities: readonly Utility[]
}

/** `[color:red]/50` */
export interface ArbitraryProperty {
  property: string
  value: string
  modifier?: Modifier
}

const HINT = /^([a-z-]*):/

/** Takes `!` off the end, where Tailwind 4 has it, or off the start, where Tailwind 3 has it. */
export function withoutImportant(name: string): string {
  return name[name.length - 1] === '!' ? name.slice(0, -1) : name[0] === '!' ? name.slice(1) : name
}

/** Nothing if there are two slashes, or if what follows the slash is no modifier. */
function splitModifier(name: string): { stem: string; modifier?: Modifier } | undefined {
  if (!name.includes('/')) return { stem: name }
  const [stem, text, extra] = splitClassName(name, '/')
  if (text === undefined) return { stem }
  const modifier = extra === undefined ? readOperand(text) : undefined
  return modifier && { stem, modifier }
}

export function parseArbitraryProperty(base: string): ArbitraryProperty | undefined {
  const parts = splitModifier(base)
  const match = parts && /^\[([a-z-][^:]*):([^]+)\]$/.exec(parts.stem)
  if (!match || !isContained(match[2])) return undefined
  return { property: match[1], value: decodeArbitrary(match[2]), modifier: parts.modifier }
}

/** Every reading of a class without its variants and its `!`. */
export function parseCandidate(base: string, roots: Roots): Reading[] {
  const readings: Reading[] = []
  const whole = roots.get(base)
  if (whole && whole.statics.length > 0 && !base.includes('['))
    readings.push({ candidate: { kind: 'static', root: base }, utilities: whole.statics })
  const parts = splitModifier(base)
  if (!parts) return readings
  const { stem, modifier } = parts

  const lengths = rootLengths(stem, roots.has)
  for (let index = 0; index < lengths.length; index++) {
    const { root, functionals, strict, lenient } = roots.get(stem.slice(0, lengths[index]))!
    if (functionals.length === 0) continue
    const text = stem.slice(root.length + 1)
    const isBracketed = text[0] === '[' && text.endsWith(']')
    const value = text === '' ? undefined : isBracketed ? readBracketed(text) : readUnbracketed(text, modifier)
    const candidate: Candidate = { kind: 'functional', root, value, modifier }
    if (value || text === '') readings.push({ candidate, utilities: isBracketed ? strict : functionals })
    const anything = isBracketed && lenient.length > 0 ? readAnything(text) : undefined
    if (anything) readings.push({ candidate: { ...candidate, value: anything }, utilities: lenient })
  }
  return readings
}

function readUnbracketed(text: string, modifier: Modifier | undefined): Value | undefined {
  if (isNamedValue(text))
    return { kind: 'named', text, fraction: modifier?.kind === 'named' ? `${text}/${modifier.text}` : undefined }
  const [, hint, variable] = /^\((?:([a-z-]+):)?(--[^]*)\)$/.exec(text) ?? []
  const value = variable === undefined ? undefined : readOperand(`(${variable})`)
  return value && { kind: 'arbitrary', text: value.text, hint }
}

function readBracketed(text: string): Value | undefined {
  const inner = text.slice(1, -1)
  // Nested quoted groups are not valid CSS, so only a plugin can use one. The output of any class is checked.
  if (findQuotedGroupEnd(text, 0) === text.length - 1) return { kind: 'arbitrary', text: decodeArbitrary(inner) }
  const hint = HINT.exec(inner)?.[1]
  const value = hint === '' ? undefined : readArbitrary(hint ? inner.slice(hint.length + 1) : inner)
  return value === undefined ? undefined : { kind: 'arbitrary', text: value, hint }
}

/** For `supportsInvalidValues`. In `each-[hover:flex]`, `hover` is part of the value, as it names no type. */
function readAnything(text: string): Value | undefined {
  const inner = text.slice(1, -1)
  if (inner === '' || !bracketsBalance(inner)) return readBracketed(text)
  const hint = HINT.exec(inner)?.[1]
  if (hint && isDataType(hint)) return { kind: 'arbitrary', text: decodeArbitrary(inner.slice(hint.length + 1)), hint }
  return { kind: 'arbitrary', text: decodeArbitrary(inner) }
}
