import type { Modifier } from '../../../candidate/types'
import { atRule, declaration, type Node } from '../../../css/ast'
import { splitList } from '../../../css/split'
import { parseValue, printValue, type ValueNode } from '../../../css/value'
import { alphaAsPercentage, withAlpha } from '../color'
import { inferDataType } from '../../../candidate/data-types'
import { isQuarterStep } from '../../../candidate/numbers'
import { colors, type Meaning } from './meanings'

const SHADOW_KEYWORDS = new Set(['inset', 'inherit', 'initial', 'revert', 'unset'])
const LENGTH = /^(?:-?\.?\d|(?:calc|min|max|clamp|--spacing)\()/i
const NEWER_COLOR_CALL = /^(?:contrast-color|device-cmyk)\(/i

function roleOf(node: ValueNode): 'color' | 'length' | 'unknown' | undefined {
  const text = node.kind === 'call' ? `${node.name}()` : node.text
  if (node.kind === 'separator' || SHADOW_KEYWORDS.has(text.toLowerCase())) return undefined
  if (inferDataType(text, ['color']) || NEWER_COLOR_CALL.test(text)) return 'color'
  return LENGTH.test(text) ? 'length' : 'unknown'
}

/** Rewrites the colour of one shadow, unless it cannot be told which part that is, as in `0 0 var(--a) var(--b)`. */
function replaceColor(shadow: string, replace: (color: string) => string): string {
  const nodes = parseValue(shadow)
  const roles = nodes.map(roleOf)
  const count = (role: string): number => roles.filter((other) => other === role).length
  let index = roles.indexOf('color')
  if (index < 0) {
    if (count('length') < 2 || count('unknown') > 1) return shadow
    index = roles.indexOf('unknown')
  }
  if (index < 0) return `${shadow} ${replace('currentcolor')}`
  return printValue(nodes.with(index, { kind: 'word', text: replace(printValue([nodes[index]])) }))
}

/** The opacity that a modifier gives to a shadow, or nothing if it names none. */
export function shadowAlpha({ kind, text }: Modifier): string | undefined {
  if (kind === 'arbitrary') return text
  return isQuarterStep(text) ? `${text}%` : undefined
}

export interface ShadowTarget {
  /** `--tw-shadow` has the variables `--tw-shadow-color` and `--tw-shadow-alpha`. */
  stem: string
  property: string
  join(shadows: string[]): string
}

/** Declares a list of shadows whose colours give way to a class such as `shadow-red-500`. */
export function declareShadows({ stem, property, join }: ShadowTarget, list: string, alpha?: string): Node[] {
  const declare = (fade: (color: string) => string): Node =>
    declaration(
      property,
      join(splitList(list).map((shadow) => replaceColor(shadow, (color) => `var(${stem}-color, ${fade(color)})`))),
    )
  const unfaded = declare((color) => color)
  if (alpha === undefined) return [unfaded]

  // A browser that lacks relative colours drops a plain declaration, but cannot tell while a variable is in it.
  let hidesRelativeColor = false
  const faded = declare((color) => {
    if (color.startsWith('current')) return withAlpha(color, alpha)
    hidesRelativeColor ||= color.startsWith('var(') || alpha.startsWith('var(')
    return `oklab(from ${color} l a b / ${alphaAsPercentage(alpha)})`
  })
  const opacity = declaration(`${stem}-alpha`, alpha)
  return hidesRelativeColor
    ? [opacity, unfaded, atRule('supports', '(color: lab(from red l a b))', [faded])]
    : [opacity, faded]
}

/** Reads the colour of a kind of shadow. `around` adds what else the rule holds. */
export function shadowColors(stem: string, namespace: string, around: (color: Node) => Node[]): Meaning {
  const declare = (color: string): Node =>
    declaration(`${stem}-color`, color === 'inherit' ? color : withAlpha(color, `var(${stem}-alpha)`))
  return colors((color) => around(declare(color)), [namespace], ['color'])
}
