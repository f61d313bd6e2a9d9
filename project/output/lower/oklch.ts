// Browsers clip a colour that the screen cannot show, where Lightning CSS would look for a near one, and give another.
import type { Container, Declaration, Root } from 'postcss'
import { linearSrgbOf, times, withGamma } from '../../../core/css/oklab'
import { guardOf, isInKeyframes, postcss } from '../tree'

/** Up to its alpha, which stays as it is written and so may be a variable. */
const OKLCH = /oklch\(\s*([\d.]+%?)\s+([\d.]+)\s+([\d.]+|none)(?:deg)?(?=\s*[/)])/gi
const WIDE_CONDITION = '(color: color(display-p3 0 0 0))'

const SRGB_TO_P3 = [
  [0.8224621, 0.177538, 0],
  [0.0331941, 0.9668058, 0],
  [0.0170827, 0.0723974, 0.9105199],
]

const numberOf = (text: string): number => (parseFloat(text) || 0) / (text.endsWith('%') ? 100 : 1)

function linearOf([lightness, chroma, hue]: string[]): number[] {
  const angle = (numberOf(hue) * Math.PI) / 180
  const lab = [numberOf(lightness), numberOf(chroma) * Math.cos(angle), numberOf(chroma) * Math.sin(angle)]
  return linearSrgbOf(lab)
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
