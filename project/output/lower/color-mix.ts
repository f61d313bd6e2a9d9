// Lightning CSS works out a mix of plain colours. These are the ones with a variable in them.
import type { Container, Declaration, Root } from 'postcss'
import { splitList, splitWords } from '../../../core/css/split'
import { printValue, replaceCalls } from '../../../core/css/value'
import { ColorVariables, VARIABLE } from './channels'
import { guardOf, isInKeyframes, withFallback } from '../tree'

const CONDITION = '(color: color-mix(in lab, red, red))'
const IS_DYNAMIC = /var\(|currentcolor/i

/** A colour, and the percentages by which its alpha is multiplied. */
interface Faded {
  color: string
  shares: string[]
  /** It is the second of two real colours. */
  isSecond?: boolean
}

/** Of a mix of two real colours, only the larger part is kept. */
function readMix(text: string): Faded {
  const inner = /^color-mix\(([^]*)\)$/i.exec(text)?.[1]
  if (!inner || !IS_DYNAMIC.test(inner)) return { color: text, shares: [] }
  const [first, second] = splitList(inner)
    .slice(-2)
    .map((part) => (/^[\d.]+%/.test(part) ? splitWords(part).reverse() : splitWords(part)))
  const isClear = ([color]: string[]): boolean => /^(?:transparent|#0000)$/i.test(color)
  const shareOf = (part: string[], other: string[]): string =>
    part[1] ??
    (other[1] ? (other[1].endsWith('%') ? `${100 - parseFloat(other[1])}%` : `calc(100% - ${other[1]})`) : '50%')
  if (!second) return readMix(first[0])
  const [main, rest] =
    isClear(first) || (!isClear(second) && parseFloat(shareOf(first, second)) < 50) ? [second, first] : [first, second]
  const { color, shares } = readMix(main[0])
  return isClear(rest)
    ? { color, shares: [...shares, shareOf(main, rest)] }
    : { color, shares, isSecond: main === second }
}

/** Percentages cannot be multiplied, so of those in variables only a lone one counts. */
function productOf(shares: string[]): string {
  const plain = shares.filter((share) => /^[\d.]+%$/.test(share))
  return plain.length > 0 ? `${plain.reduce((all, share) => (all * parseFloat(share)) / 100, 100)}%` : shares[0]
}

export function lowerColorMix(root: Root, isRoot: boolean): void {
  const variables = new ColorVariables(root)
  const mixing: Declaration[] = []
  root.walkDecls(
    (declaration) =>
      void (declaration.value.includes('color-mix(') && IS_DYNAMIC.test(declaration.value) && mixing.push(declaration)),
  )
  for (const declaration of mixing) lowerDeclaration(declaration, variables)
  variables.addCompanions(isRoot)
}

function lowerDeclaration(declaration: Declaration, variables: ColorVariables): void {
  const guard = guardOf(declaration, /color-mix/)
  const helpers: Declaration[] = []
  let keepsSecond = false
  const value = replaceCalls(declaration.value, (call) => {
    const text = printValue([call])
    if (call.name !== 'color-mix' || !IS_DYNAMIC.test(text)) return undefined
    const { color, shares, isSecond = false } = readMix(text)
    keepsSecond ||= isSecond
    const [, name, given] = VARIABLE.exec(color) ?? []
    const known = shares.length > 0 && !(guard && name && variables.isFixed(name)) && variables.channelsOf(color)
    if (!known) return color
    const share = productOf(shares)
    const faded = `${known.space}(${known.channels} / ${known.alpha ? `calc(${known.alpha} * ${share})` : share})`
    if (isInKeyframes(declaration)) return color
    // Where the companions are missing the helper is invalid, and the colour shows as it is.
    const prop = `--tw-mixed-${declaration.prop.replace(/^--(?:tw-)?/, '')}${helpers.length || ''}`
    helpers.push(declaration.clone({ prop, value: faded }))
    const isStatic = given && !IS_DYNAMIC.test(given + share)
    return `var(${prop}, ${isStatic && variables.isFixed(name) ? `color-mix(in srgb, ${given} ${share}, transparent)` : color})`
  })

  if (!guard) {
    if (value === declaration.value) return
    declaration.before(helpers)
    return withFallback(declaration, value, CONDITION)
  }
  // A fallback stands before the guard already. Unless it is a mix of plain colours, it is the first colour alone.
  if (helpers.length === 0 && (!keepsSecond || `${guard.prev()}`.includes('color-mix('))) return
  let nodes: (Declaration | Container)[] = [...helpers, declaration.clone({ value })]
  for (let parent = declaration.parent as Container; parent !== guard; parent = parent.parent as Container)
    nodes = [parent.clone({ nodes: [] }).append(nodes)]
  guard.before(nodes)
}
