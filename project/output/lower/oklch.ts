// Browsers clip a colour that the screen cannot show, where Lightning CSS would look for a near one, and give another.
import type { Container, Declaration, Root } from 'postcss'
import { guardOf, isInKeyframes, postcss } from '../tree'

/** Up to its alpha, which stays as it is written and so may be a variable. */
const OKLCH = /oklch\(\s*([\d.]+%?)\s+([\d.]+)\s+([\d.]+|none)(?:deg)?(?=\s*[/)])/gi
const WIDE_CONDITION = '(color: color(display-p3 0 0 0))'

// The matrices of CSS Color 4.
const OKLAB_TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
]
const CONES_TO_SRGB = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
]
const SRGB_TO_P3 = [
  [0.8224621, 0.177538, 0],
  [0.0331941, 0.9668058, 0],
  [0.0170827, 0.0723974, 0.9105199],
]

const times = (matrix: number[][], vector: number[]): number[] =>
  matrix.map((row) => row.reduce((sum, factor, index) => sum + factor * vector[index], 0))
const withGamma = (linear: number): number =>
  Math.sign(linear) *
  (Math.abs(linear) > 0.0031308 ? 1.055 * Math.abs(linear) ** (1 / 2.4) - 0.055 : 12.92 * Math.abs(linear))
const numberOf = (text: string): number => (parseFloat(text) || 0) / (text.endsWith('%') ? 100 : 1)

function linearOf([lightness, chroma, hue]: string[]): number[] {
  const angle = (numberOf(hue) * Math.PI) / 180
  const lab = [numberOf(lightness), numberOf(chroma) * Math.cos(angle), numberOf(chroma) * Math.sin(angle)]
  return times(
    CONES_TO_SRGB,
    times(OKLAB_TO_CONES, lab).map((cone) => cone ** 3),
  )
}

const isWide = (parts: string[]): boolean =>
  linearOf(parts)
    .map(withGamma)
    .some((channel) => channel < -0.004 || channel > 1.004)

/** Each plain `oklch()` of a value, as an sRGB screen shows it. */
export function inSrgb(value: string): string {
  return value.replace(OKLCH, (_, ...parts: string[]) => {
    const channels = linearOf(parts).map((linear) => Math.round(255 * Math.min(1, Math.max(0, withGamma(linear)))))
    return `rgb(${channels.join(' ')}`
  })
}

function inP3(value: string): string {
  return value.replace(OKLCH, (_, ...parts: string[]) => {
    const channels = times(SRGB_TO_P3, linearOf(parts)).map((linear) => +withGamma(linear).toFixed(3))
    return `color(display-p3 ${channels.join(' ')}`
  })
}

/** A variable that holds a colour beyond sRGB keeps it for the browsers that can show it. */
export function lowerOklch(root: Root): void {
  const wide = new Map<Container, Declaration[]>()
  root.walkDecls((declaration) => {
    const { prop, value, parent } = declaration
    if (!value.includes('oklch(') || /["']/.test(value) || guardOf(declaration, /color:/)) return
    const isKept =
      parent?.type === 'rule' && prop.startsWith('--') && !value.includes('color-mix(') && !isInKeyframes(parent)
    const isLast = (): boolean =>
      parent!.nodes.findLast((node) => node.type === 'decl' && node.prop === prop) === declaration
    if (isKept && [...value.matchAll(OKLCH)].some((match) => isWide(match.slice(1))) && isLast())
      wide.set(parent, [...(wide.get(parent) ?? []), declaration.clone({ value: inP3(value) })])
    declaration.value = inSrgb(value)
  })
  for (const [rule, declarations] of wide) {
    const guard = postcss().atRule({ name: 'supports', params: WIDE_CONDITION, source: rule.source })
    rule.after(guard.append(rule.clone({ nodes: [] }).append(declarations)))
  }
}
